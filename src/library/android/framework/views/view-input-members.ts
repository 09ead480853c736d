/** A View's touch, clicks and focus. */
import { type Declaration, membersOf } from '../../../../interpreter/declare';
import { Action, type MotionEvent } from '../input/motion-event';
import { TIMEOUTS } from '../input/view-configuration';
import {
  accessorsOf,
  emptyCallbacksOf,
  gettersOf,
  intConstantsOf,
  libraryInterface,
  withoutEffectOnPicture,
} from '../member-tables';
import { LOOPER } from '../time/looper';
import type { View } from './view';

const LONG_PRESS = 'long press';
const FOCUSABLE = 1;
const FOCUSABLE_AUTO = 0x10;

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

export function callClickListener(view: View): boolean {
  const { clickListener } = view;
  if (clickListener !== null) view.run.invoke(clickListener, 'onClick', [view]);
  return clickListener !== null;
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
  if (view.focusListener !== null) view.run.invoke(view.focusListener, 'onFocusChange', [view, isFocused]);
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
    'boolean performClick()': callClickListener,
    'boolean callOnClick()': callClickListener,
    'boolean performLongClick()': (view, run) =>
      view.longClickListener !== null && run.test(run.invoke(view.longClickListener, 'onLongClick', [view])),
    'void setOnFocusChangeListener(View.OnFocusChangeListener? l)': (view, listener) => (view.focusListener = listener),
    'int getFocusable()': (view) => (view.isFocusable ? FOCUSABLE : FOCUSABLE_AUTO),
    'void setFocusable(int focusable)': (view, focusable) => (view.isFocusable = focusable === FOCUSABLE),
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

    'void setOnGenericMotionListener(Object l)',
  ]),
  intConstantsOf('View', { NOT_FOCUSABLE: 0, FOCUSABLE, FOCUSABLE_AUTO }),
  libraryInterface('android.view', 'View.OnFocusChangeListener', ['void onFocusChange(View v, boolean hasFocus)']),
  libraryInterface('android.view', 'View.OnTouchListener', ['boolean onTouch(View v, MotionEvent event)']),
  libraryInterface('android.view', 'View.OnClickListener', ['void onClick(View v)']),
  libraryInterface('android.view', 'View.OnLongClickListener', ['boolean onLongClick(View v)']),
];
