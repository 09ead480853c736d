/** ViewCompat, and the core KTX extensions for views. */
import { Canvas } from '../../../../graphics/canvas/canvas';
import { type Declaration, extensions, libraryClass, typeAlias } from '../../../../interpreter/declare';
import { type Callable, HostFunction, type Value } from '../../../../interpreter/values';
import { JvmException } from '../../../../jvm/exception';
import { listOf } from '../../../java/collections/list-views';
import { createBitmap } from '../../canvas/bitmap';
import { canvasOptions } from '../../canvas/run-links';
import { forwardersOf, intConstantsOf, withoutEffectOnPicture } from '../member-tables';
import { type View, Visibility } from './view';
import { post } from './view-class';

const PACKAGE = 'androidx.core.view';

// prettier-ignore
const FORWARDED = [
  'animate', 'getAlpha', 'getBackgroundTintList', 'getElevation', 'getFitsSystemWindows', 'getLayoutDirection',
  'getMinimumHeight', 'getMinimumWidth', 'getPaddingEnd', 'getPaddingStart', 'getRotation', 'getScaleX', 'getScaleY',
  'getTranslationX', 'getTranslationY', 'getTranslationZ', 'getX', 'getY', 'getZ', 'isAttachedToWindow', 'isLaidOut',
  'isPaddingRelative', 'offsetLeftAndRight', 'offsetTopAndBottom', 'postInvalidateOnAnimation', 'postOnAnimation',
  'postOnAnimationDelayed', 'setAlpha', 'setBackground', 'setBackgroundTintList', 'setBackgroundTintMode',
  'setClipBounds', 'setElevation', 'setLayerType', 'setPaddingRelative', 'setPivotX', 'setPivotY', 'setRotation',
  'setScaleX', 'setScaleY', 'setTranslationX', 'setTranslationY', 'setTranslationZ', 'setX', 'setY', 'setZ',
];

function visibilityFlag(
  on: number,
  off: number,
): { get(view: View): boolean; set(view: View, isOn: boolean): unknown } {
  return { get: (view) => view.visibility === on, set: (view, isOn) => view.call('setVisibility', isOn ? on : off) };
}

function once(listeners: Set<Value>, view: View, action: Callable): void {
  const listener: Value = new HostFunction(() => {
    listeners.delete(listener);
    action.call(view.run.valueOf(view));
    return true;
  });
  listeners.add(listener);
}

export const viewCompatDeclarations: readonly Declaration[] = [
  libraryClass(PACKAGE, 'ViewCompat', {}, {}),
  forwardersOf('ViewCompat', FORWARDED),
  intConstantsOf('ViewCompat', {
    LAYOUT_DIRECTION_LTR: 0,
    LAYOUT_DIRECTION_RTL: 1,
    LAYER_TYPE_NONE: 0,
    LAYER_TYPE_SOFTWARE: 1,
    LAYER_TYPE_HARDWARE: 2,
  }),
  withoutEffectOnPicture('ViewCompat', [
    'static void setAccessibilityDelegate(Object view, Object delegate)',
    'static void setImportantForAccessibility(Object view, Object mode)',
    'static void setOnApplyWindowInsetsListener(Object view, Object listener)',
    'static void setTransitionName(Object view, Object name)',
    'static void requestApplyInsets(Object view)',
    'static void setSystemGestureExclusionRects(Object view, Object rects)',
    'static void setNestedScrollingEnabled(Object view, boolean enabled)',
    'static void saveAttributeDataForStyleable(Object... data)',
  ]),
  typeAlias('android.support.v4.view', 'ViewCompat', 'ViewCompat'),

  extensions(PACKAGE, 'View', {
    'boolean isVisible': visibilityFlag(Visibility.VISIBLE, Visibility.GONE),
    'boolean isInvisible': visibilityFlag(Visibility.INVISIBLE, Visibility.VISIBLE),
    'boolean isGone': visibilityFlag(Visibility.GONE, Visibility.VISIBLE),
    'int marginLeft': (view) => view.layoutParams?.leftMargin ?? 0,
    'int marginStart': (view) => view.layoutParams?.leftMargin ?? 0,
    'int marginTop': (view) => view.layoutParams?.topMargin ?? 0,
    'int marginRight': (view) => view.layoutParams?.rightMargin ?? 0,
    'int marginEnd': (view) => view.layoutParams?.rightMargin ?? 0,
    'int marginBottom': (view) => view.layoutParams?.bottomMargin ?? 0,
    'void setPadding(int size)': (view, size) => view.call('setPadding', size, size, size, size),
    'void updatePadding(int left = _, int top = _, int right = _, int bottom = _)': (view, left, top, right, bottom) =>
      view.call('setPadding', ...[left, top, right, bottom].map((edge, index) => edge ?? view.padding[index])),
    'void updateLayoutParams(Function block)': (view, block, run) => {
      block.callOn(run.valueOf(view.layoutParams));
      view.requestLayout();
    },
    'void doOnLayout(Function action)': (view, action, run) =>
      view.isLaidOut ? action.call(run.valueOf(view)) : once(view.layoutListeners, view, action),
    'void doOnNextLayout(Function action)': (view, action) => once(view.layoutListeners, view, action),
    'void doOnPreDraw(Function action)': (view, action) => once(view.window.preDrawListeners, view, action),
    'void doOnAttach(Function action)': (view, action, run) =>
      view.isAttachedToWindow ? action.call(run.valueOf(view)) : once(view.attachListeners, view, action),
    'Runnable postDelayed(long delayInMillis, Runnable action)': (view, delay, action) => {
      post(view, action, delay);
      return action;
    },
    'Bitmap drawToBitmap(Bitmap.Config config = _)': (view, config, run) => {
      if (!view.isLaidOut)
        throw new JvmException('IllegalStateException', 'View needs to be laid out before calling drawToBitmap()');
      const bitmap = createBitmap(view.width, view.height, config ?? 'ARGB_8888', run);
      view.call('draw', Canvas.onBitmap(bitmap, canvasOptions(run)));
      return bitmap;
    },
  }),
  extensions(PACKAGE, 'ViewGroup', {
    'List children': (group, run) => listOf(group.children.map((child) => run.valueOf(child))),
    'int size': (group) => group.children.length,
    'View? get(int index)': (group, index) => group.children[index] ?? null,
    'boolean isEmpty()': (group) => group.children.length === 0,
    'boolean isNotEmpty()': (group) => group.children.length > 0,
    'void forEach(Function action)': (group, action, run) =>
      group.children.forEach((child) => action.call(run.valueOf(child))),
    'void forEachIndexed(Function action)': (group, action, run) =>
      group.children.forEach((child, index) => action.call(index, run.valueOf(child))),
  }),
];
