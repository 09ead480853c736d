/** A View's touch, clicks and focus. */
import { type Declaration, membersOf } from '../../../../interpreter/declare';
import { Action, type MotionEvent } from '../input/motion-event';
import { TIMEOUTS } from '../input/view-configuration';
import { accessorsOf, emptyCallbacksOf, gettersOf, libraryInterface, withoutEffectOnPicture } from '../member-tables';
import { LOOPER } from '../time/looper';
import type { View } from './view';

const LONG_PRESS = 'long press';

export function dispatchToSelf(view: View, event: MotionEvent): boolean {
  const { run, touchListener } = view;
  if (touchListener !== null && view.isEnabled && run.test(run.invoke(touchListener, 'onTouch', [view, event])))
    return true;
  return run.test(view.call('onTouchEvent', event));
}

/** Whether anything in the view or below it would react to a finger. */
export function reactsToTouch(view: View): boolean {
  const overrides = ['onTouchEvent', 'dispatchTouchEvent'].some((method) => view.run.hasMethod(view, method, true));
  return overrides || view.touchListener !== null || view.clickListener !== null || view.children.some(reactsToTouch);
}

function pressAndClick(view: View, event: MotionEvent): boolean {
  if (!view.isClickable && !view.isLongClickable) return false;
  if (!view.isEnabled) return true;
  const looper = view.run.state(LOOPER);
  const isInside = event.x >= 0 && event.y >= 0 && event.x < view.width && event.y < view.height;
  if (event.action === Action.DOWN) {
    view.call('setPressed', true);
    const action = (): unknown => view.call('performLongClick') === true && view.call('setPressed', false);
    if (view.isLongClickable) looper.post({ owner: view, subject: LONG_PRESS, action }, TIMEOUTS.longPress);
  } else if (event.action !== Action.MOVE || !isInside) {
    looper.remove(view, (subject) => subject === LONG_PRESS);
    if (event.action === Action.UP && view.isPressed) view.call('performClick');
    view.call('setPressed', false);
  }
  return true;
}

function setFocus(view: View, isFocused: boolean): boolean {
  if (!view.isFocusableInTouchMode || view.isFocused === isFocused) return view.isFocused;
  view.isFocused = isFocused;
  view.call('onFocusChanged', isFocused, 0, null);
  view.call('refreshDrawableState');
  return isFocused;
}

export const viewInputDeclarations: readonly Declaration[] = [
  membersOf('View', {
    'boolean dispatchTouchEvent(MotionEvent event)': dispatchToSelf,
    'boolean onTouchEvent(MotionEvent event)': pressAndClick,
    'void setOnTouchListener(View.OnTouchListener? l)': (view, listener) => (view.touchListener = listener),
    'void setOnClickListener(View.OnClickListener? l)': (view, clickListener) =>
      Object.assign(view, { clickListener, isClickable: true }),
    'void setOnLongClickListener(View.OnLongClickListener? l)': (view, longClickListener) =>
      Object.assign(view, { longClickListener, isLongClickable: true }),
    'boolean hasOnClickListeners()': (view) => view.clickListener !== null,
    'boolean performClick()': (view, run) => {
      if (view.clickListener !== null) run.invoke(view.clickListener, 'onClick', [view]);
      return view.clickListener !== null;
    },
    'boolean callOnClick()': (view) => view.call('performClick') === true,
    'boolean performLongClick()': (view, run) =>
      view.longClickListener !== null && run.test(run.invoke(view.longClickListener, 'onLongClick', [view])),
    'boolean requestFocus()': (view) => setFocus(view, true),
    'void clearFocus()': (view) => setFocus(view, false),
    'boolean hasFocus()': (view) => view.findView((other) => other.isFocused) !== null,
    'boolean isInTouchMode()': () => true,
  }),
  gettersOf('View', ['boolean isFocused']),
  accessorsOf('View', [
    'boolean isClickable',
    'boolean isLongClickable',
    'boolean isFocusable',
    'boolean isFocusableInTouchMode',
  ]),
  emptyCallbacksOf('View', ['void onFocusChanged(boolean gainFocus, int direction, Rect? previouslyFocusedRect)']),
  withoutEffectOnPicture('View', [
    'void setOnKeyListener(Object l)',
    'void setOnHoverListener(Object l)',
    'void setOnDragListener(Object l)',
    'void setOnFocusChangeListener(Object l)',
    'void setOnGenericMotionListener(Object l)',
  ]),
  libraryInterface('android.view', 'View.OnTouchListener', ['boolean onTouch(View v, MotionEvent event)']),
  libraryInterface('android.view', 'View.OnClickListener', ['void onClick(View v)']),
  libraryInterface('android.view', 'View.OnLongClickListener', ['boolean onLongClick(View v)']),
];
