import { type Declaration, membersOf, typeAlias } from '../../../../interpreter/declare';
import { requireNonNull } from '../../../java/lang/object';
import {
  accessorsOf,
  emptyCallbacksOf,
  intConstantsOf,
  libraryInterface,
  withoutEffectOnPicture,
} from '../member-tables';
import { LayoutParams } from './layout-params';
import { childSpec } from './measure-spec';
import { type View, Visibility } from './view';
import { viewClass } from './view-class';
import { ViewGroup } from './view-group';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    ViewGroup: ViewGroup;
  }
}

function addWithOwnParams(group: ViewGroup, child: View, index: number): void {
  group.call('addView', child, index, child.layoutParams ?? group.call('generateDefaultLayoutParams'));
}

function removeAll(group: ViewGroup): void {
  for (const child of [...group.children]) group.removeView(child);
}

export const viewGroupDeclarations: readonly Declaration[] = [
  viewClass('android.view.ViewGroup', ViewGroup, { extends: 'View' }),
  typeAlias('android.view', 'ViewParent', 'ViewGroup'),
  membersOf('ViewGroup', {
    'int getChildCount()': (group) => group.children.length,
    'View? getChildAt(int index)': (group, index) => group.children[index] ?? null,
    'int indexOfChild(View? child)': (group, child) => (child ? group.children.indexOf(child) : -1),
    'void addView(View child)': (group, child) => group.call('addView', child, -1),
    'void addView(View child, int index)': addWithOwnParams,
    'void addView(View child, int width, int height)': (group, child, width, height) =>
      group.call('addView', child, -1, new LayoutParams(group.paramsClass, width, height)),
    'void addView(View child, ViewGroup.LayoutParams params)': (group, child, params) =>
      group.call('addView', child, -1, params),
    'void addView(View child, int index, ViewGroup.LayoutParams params)': (group, child, index, params) =>
      group.addView(child, index, params),
    'void removeView(View? view)': (group, child) => group.removeView(child),
    'void removeViewAt(int index)': (group, index) =>
      group.removeView(requireNonNull(group.children[index] ?? null, `There is no child at ${index}`)),
    'void removeAllViews()': removeAll,
    'void removeAllViewsInLayout()': removeAll,
    'void bringChildToFront(View child)': (group, child) => group.bringChildToFront(child),

    'ViewGroup.LayoutParams generateDefaultLayoutParams()': (group) => group.defaultParams(),
    'ViewGroup.LayoutParams generateLayoutParams(AttributeSet? attrs)': (group, set) =>
      LayoutParams.fromXml(group.paramsClass, group.context, set),
    'ViewGroup.LayoutParams generateLayoutParams(ViewGroup.LayoutParams p)': (group, params) =>
      params.copyAs(group.paramsClass),
    'boolean checkLayoutParams(ViewGroup.LayoutParams? p)': (group, params, run) => {
      const wanted = run.findClass(group.paramsClass);
      return params !== null && wanted !== undefined && run.classOf(params).isSubtypeOf(wanted);
    },
    'static int getChildMeasureSpec(int spec, int padding, int childDimension)': (spec, used, wanted) =>
      childSpec(spec, used, wanted),
    'void measureChild(View child, int parentWidthMeasureSpec, int parentHeightMeasureSpec)': (
      group,
      child,
      width,
      height,
    ) => group.measureChild(child, width, height),
    'void measureChildWithMargins(View child, int parentWidthMeasureSpec, int widthUsed, int parentHeightMeasureSpec, int heightUsed)':
      (group, child, width, usedWidth, height, usedHeight) =>
        group.measureChildWithMargins(child, width, height, usedWidth, usedHeight),
    'void measureChildren(int widthMeasureSpec, int heightMeasureSpec)': (group, width, height) => {
      for (const child of group.children)
        if (child.visibility !== Visibility.GONE) group.call('measureChild', child, width, height);
    },

    'void dispatchDraw(Canvas? canvas)': (group, canvas) => canvas && group.dispatchDraw(canvas),
    'boolean drawChild(Canvas canvas, View child, long drawingTime)': (group, canvas, child) => {
      group.drawChild(canvas, child);
      return false;
    },
    'boolean dispatchTouchEvent(MotionEvent ev)': (group, event) => group.dispatchTouch(event),
    'void requestDisallowInterceptTouchEvent(boolean disallowIntercept)': (group, isDisallowed) => {
      for (let each: ViewGroup | null = group; each; each = each.parent) each.isInterceptDisallowed = isDisallowed;
    },
    'int getChildDrawingOrder(int childCount, int drawingPosition)': (_group, _count, position) => position,
    'void setOnHierarchyChangeListener(ViewGroup.OnHierarchyChangeListener? listener)': (group, listener) =>
      (group.hierarchyListener = listener),
    'boolean shouldDelayChildPressedState()': () => false,
  }),
  membersOf('View', { 'void bringToFront()': (view) => view.parent?.bringChildToFront(view) }),
  accessorsOf('ViewGroup', ['boolean clipChildren', 'boolean clipToPadding', 'boolean isChildrenDrawingOrderEnabled']),
  libraryInterface('android.view', 'ViewGroup.OnHierarchyChangeListener', [
    'void onChildViewAdded(View parent, View child)',
    'void onChildViewRemoved(View parent, View child)',
  ]),
  emptyCallbacksOf('ViewGroup', [
    'boolean onInterceptTouchEvent(MotionEvent ev)',
    'void onViewAdded(View child)',
    'void onViewRemoved(View child)',
  ]),
  intConstantsOf('ViewGroup', {
    FOCUS_BEFORE_DESCENDANTS: 0x20000,
    FOCUS_AFTER_DESCENDANTS: 0x40000,
    FOCUS_BLOCK_DESCENDANTS: 0x60000,
  }),
  withoutEffectOnPicture('ViewGroup', [
    'void setDescendantFocusability(int focusability)',
    'void setMotionEventSplittingEnabled(boolean split)',
    'void setLayoutTransition(Object transition)',

    'void setTouchscreenBlocksFocus(boolean touchscreenBlocksFocus)',
  ]),
];
