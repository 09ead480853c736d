import { type ClassOptions, type Declaration, membersOf } from '../../../../interpreter/declare';
import type { Run, StateKey } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { ACTIVITY, type Context } from '../content/context';
import {
  accessorsOf,
  emptyCallbacksOf,
  gettersOf,
  intConstantsOf,
  libraryInterface,
  withoutEffectOnPicture,
} from '../member-tables';
import type { AttributeSet } from '../resources/attributes';
import { DISPLAY } from '../resources/display';
import { RESOURCE_IDS } from '../resources/ids';
import { Handler } from '../time/handler';
import { delayUntil, FRAME_MILLIS, LOOPER, uptimeMillis } from '../time/looper';
import { NO_ID, TextAlignment, View, type ViewOrigin, Visibility } from './view';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    View: View;
  }
}

export type ViewHost<T extends View = View> = new (origin: ViewOrigin) => T;

const CONSTRUCTOR = 'new(Context? context, AttributeSet? attrs = null, int defStyleAttr = 0, int defStyleRes = 0)';
const VIEW_HANDLER: StateKey<Handler> = { create: () => new Handler() };

/** A view that the preview makes for itself. */
export function plainView<T extends View>(host: ViewHost<T>, javaClass: string, run: Run): T {
  return new host({
    run,
    javaClass,
    context: run.state(ACTIVITY),
    attributeSet: null,
    styleAttribute: 0,
    styleResource: 0,
  });
}

/** Declares a view class with the usual constructors; its own members follow through `membersOf`. */
export function viewClass(
  javaClass: string,
  host: ViewHost,
  options: Pick<ClassOptions<View>, 'extends' | 'implements' | 'traced' | 'standIn'>,
): Declaration {
  const split = javaClass.lastIndexOf('.');
  const create = (
    context: Context | null,
    attributeSet: AttributeSet | null,
    styleAttribute: number,
    styleResource: number,
    run: Run,
  ): View =>
    new host({ run, javaClass, context: context ?? run.state(ACTIVITY), attributeSet, styleAttribute, styleResource });
  const standIn = (run: Run): View => {
    const view = plainView(host, javaClass, run);
    const { screenWidth, screenHeight } = view.context.theme.resources.device;
    view.setMeasuredDimension(screenWidth, screenHeight);
    return Object.assign(view, { right: screenWidth, bottom: screenHeight, isLaidOut: true });
  };
  return {
    kind: 'class',
    packageName: javaClass.slice(0, split),
    key: javaClass.slice(split + 1),
    options: { host, standIn, ...options },
    members: { [CONSTRUCTOR]: create },
  };
}

function isShown(view: View | null): boolean {
  return !view || (view.isAttachedToWindow && view.visibility === Visibility.VISIBLE && isShown(view.parent));
}

function rootOf(view: View): View {
  return view.parent ? rootOf(view.parent) : view;
}

/** All views post through one Handler, so either may take back what the other posted. */
export function post({ run }: View, runnable: Value, delay: number | bigint = 0): boolean {
  return run.state(LOOPER).postRunnable(run.state(VIEW_HANDLER), runnable, delay);
}

function invalidateAfter(view: View, delay: number): void {
  view.run.state(LOOPER).post({ action: () => view.invalidate() }, delay);
}

export const viewDeclarations: readonly Declaration[] = [
  viewClass('android.view.View', View, { implements: ['Drawable.Callback'] }),
  membersOf('View', {
    'static int generateViewId()': (run) => run.state(RESOURCE_IDS).freshId(),
    'Resources getResources()': (view) => view.context.theme.resources,
    'Display getDisplay()': () => DISPLAY,
    'ViewTreeObserver getViewTreeObserver()': (view) => view.window,
    'View getRootView()': rootOf,
    'View? findViewById(int id)': (view, id) => (id === NO_ID ? null : view.findView((other) => other.id === id)),
    'View? findViewWithTag(Object tag)': (view, tag, run) =>
      view.findView((other) => run.equal(other.tags.get(undefined) ?? null, tag)),
    'Object getTag()': (view) => view.tags.get(undefined) ?? null,
    'Object getTag(int key)': (view, key) => view.tags.get(key) ?? null,
    'void setTag(Object tag)': (view, tag) => view.tags.set(undefined, tag),
    'void setTag(int key, Object tag)': (view, key, tag) => view.tags.set(key, tag),
    // False, so that code takes the way it takes on a device and not its short cut for the layout editor.
    'boolean isInEditMode()': () => false,
    'boolean isShown()': isShown,
    'boolean hasWindowFocus()': (view) => view.isAttachedToWindow,
    'int getWindowVisibility()': (view) => (view.isAttachedToWindow ? Visibility.VISIBLE : Visibility.GONE),
    'void setVisibility(int visibility)': (view, visibility) => view.setVisibility(visibility),
    'void addOnAttachStateChangeListener(View.OnAttachStateChangeListener listener)': (view, listener) =>
      view.attachListeners.add(listener),
    'void removeOnAttachStateChangeListener(Object listener)': (view, listener) =>
      view.attachListeners.delete(listener),

    'void invalidate()': (view) => view.invalidate(),
    'void invalidate(Rect dirty)': (view) => view.invalidate(),
    'void invalidate(int l, int t, int r, int b)': (view) => view.invalidate(),
    'void postInvalidate(int... dirty)': (view) => view.invalidate(),
    'void postInvalidateOnAnimation(int... dirty)': (view) => view.invalidate(),
    'void postInvalidateDelayed(long delayMilliseconds, int... dirty)': (view, delay) =>
      invalidateAfter(view, Number(delay)),
    'void invalidateDrawable(Drawable drawable)': (view) => view.invalidate(),
    'void scheduleDrawable(Drawable who, Runnable what, long when)': (view, _who, what, when, run) =>
      post(view, what, delayUntil(when, run)),
    'void unscheduleDrawable(Drawable who, Object what = null)': (_view, _who, what, run) =>
      run.state(LOOPER).remove(run.state(VIEW_HANDLER), (subject) => subject === what),
    'long getDrawingTime()': (_view, run) => uptimeMillis(run),
    'Handler? getHandler()': (view, run) => (view.isAttachedToWindow ? run.state(VIEW_HANDLER) : null),
    'boolean post(Runnable? action)': (view, action) => post(view, action),
    'boolean postDelayed(Runnable? action, long delayMillis)': (view, action, delay) => post(view, action, delay),
    'void postOnAnimation(Runnable? action)': (view, action) => post(view, action, FRAME_MILLIS),
    'void postOnAnimationDelayed(Runnable? action, long delayMillis)': (view, action, delay) =>
      post(view, action, Math.max(Number(delay), FRAME_MILLIS)),
    'boolean removeCallbacks(Object action)': (_view, action, run) => {
      run.state(LOOPER).remove(run.state(VIEW_HANDLER), (subject) => subject === action);
      return true;
    },
  }),
  gettersOf('View', ['Context context', 'ViewGroup? parent', 'int visibility', 'boolean isAttachedToWindow']),
  accessorsOf('View', [
    'int id',
    'Object contentDescription',
    'int overScrollMode',
    'int importantForAccessibility',
    'int textAlignment',
  ]),
  intConstantsOf('View', { ...Visibility, NO_ID }),
  libraryInterface('android.view', 'View.OnAttachStateChangeListener', [
    'void onViewAttachedToWindow(View v)',
    'void onViewDetachedFromWindow(View v)',
  ]),
  emptyCallbacksOf('View', [
    'void onFinishInflate()',
    'void onAttachedToWindow()',
    'void onAnimationStart()',
    'void onAnimationEnd()',
    'void onDetachedFromWindow()',
    'void onWindowVisibilityChanged(int visibility)',
    'void onWindowFocusChanged(boolean hasWindowFocus)',
    'void onVisibilityChanged(View changedView, int visibility)',
    'void onVisibilityAggregated(boolean isVisible)',
    'void onConfigurationChanged(Object newConfig)',
    'void onRtlPropertiesChanged(int layoutDirection)',
  ]),
  withoutEffectOnPicture('View', [
    'void setSaveEnabled(boolean enabled)',
    'void setHasTransientState(boolean hasTransientState)',
    'void setKeepScreenOn(boolean keepScreenOn)',
    'void setSaveFromParentEnabled(boolean enabled)',
    'void setScrollContainer(boolean isScrollContainer)',
    'void setScrollBarStyle(int style)',
    'void setScrollbarFadingEnabled(boolean fadeScrollbars)',
    'void setFilterTouchesWhenObscured(boolean enabled)',
    'void setWillNotCacheDrawing(boolean willNotCacheDrawing)',
    'void setDrawingCacheQuality(Object quality)',
    'void destroyDrawingCache()',
    'void setSystemUiVisibility(Object visibility)',

    'void awakenScrollBars()',
    'void setHapticFeedbackEnabled(boolean enabled)',
    'void setSoundEffectsEnabled(boolean enabled)',
    'void performHapticFeedback(Object... constantAndFlags)',
    'void playSoundEffect(Object soundConstant)',

    'void setImportantForAutofill(Object mode)',
    'void setAccessibilityDelegate(Object delegate)',
    'void setAccessibilityLiveRegion(Object mode)',
    'void sendAccessibilityEvent(Object eventType)',
    'void announceForAccessibility(Object text)',
    'void setStateDescription(Object stateDescription)',
    'void setTooltipText(Object tooltipText)',
    'void setTransitionName(Object transitionName)',
    'void setPointerIcon(Object pointerIcon)',
    'void setSystemGestureExclusionRects(Object rects)',
    'void setFitsSystemWindows(boolean fitSystemWindows)',
    'void requestApplyInsets()',
    'void setOnApplyWindowInsetsListener(Object listener)',

    'void setNestedScrollingEnabled(boolean enabled)',
    'void setHorizontalScrollBarEnabled(boolean enabled)',
    'void setVerticalScrollBarEnabled(boolean enabled)',
    'void setDrawingCacheEnabled(boolean enabled)',
    'void setDefaultFocusHighlightEnabled(boolean enabled)',
    'void setStateListAnimator(Object stateListAnimator)',
    'void jumpDrawablesToCurrentState()',
    'void saveAttributeDataForStyleable(Object... data)',
  ]),
  intConstantsOf('View', {
    IMPORTANT_FOR_ACCESSIBILITY_AUTO: 0,
    IMPORTANT_FOR_ACCESSIBILITY_YES: 1,
    IMPORTANT_FOR_ACCESSIBILITY_NO: 2,
    OVER_SCROLL_ALWAYS: 0,
    OVER_SCROLL_IF_CONTENT_SCROLLS: 1,
    OVER_SCROLL_NEVER: 2,
    ...TextAlignment,
  }),
];
