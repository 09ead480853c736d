/** A View's size, place, padding and scrolling. */
import { mapRect } from '../../../../graphics/geometry/rect-mapping';
import { type Declaration, membersOf } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { numberOf, Unknown, type Value } from '../../../../interpreter/values';
import { accessorsOf, emptyCallbacksOf, gettersOf, intConstantsOf, libraryInterface } from '../member-tables';
import {
  defaultSize,
  MEASURED_SIZE_MASK,
  MEASURED_STATE_TOO_SMALL,
  Mode,
  modeOf,
  resolveSize,
  sizeOf,
} from './measure-spec';
import type { View } from './view';
import { transformOf } from './view-drawing';

const MEASURED_STATE_MASK = ~MEASURED_SIZE_MASK;

/** An unknown size must still count as a measurement, or measuring would throw. */
function knownSize(size: Value, run: Run): number {
  if (size instanceof Unknown) run.reached(size, 'graphics');
  return numberOf(size) ?? 0;
}

function setPadding(view: View, left: number, top: number, right: number, bottom: number): void {
  if ([left, top, right, bottom].some((edge, index) => edge !== view.padding[index])) view.requestLayout();
  view.padding = [left, top, right, bottom];
}

function placeOnScreen(view: View | null): [x: number, y: number] {
  if (!view) return [0, 0];
  const [x, y] = placeOnScreen(view.parent);
  return [
    x + view.left + view.translationX - (view.parent?.scrollX ?? 0),
    y + view.top + view.translationY - (view.parent?.scrollY ?? 0),
  ];
}

const RIGHT_TO_LEFT = 1;
const RIGHT_TO_LEFT_TEXT = [4, 7];

export const viewLayoutDeclarations: readonly Declaration[] = [
  membersOf('View', {
    'static int getDefaultSize(int size, int measureSpec)': (size, spec) => defaultSize(size, spec),
    'static int resolveSize(int size, int measureSpec)': (size, spec) => resolveSize(size, spec),
    'static int resolveSizeAndState(int size, int measureSpec, int childMeasuredState)': (size, spec, state) => {
      const isTooSmall = modeOf(spec) === Mode.AT_MOST && sizeOf(spec) < size;
      return resolveSize(size, spec) | (isTooSmall ? MEASURED_STATE_TOO_SMALL : 0) | (state & MEASURED_STATE_MASK);
    },
    'static int combineMeasuredStates(int curState, int newState)': (first, second) => first | second,
    'int getMeasuredState()': (view) =>
      (view.measuredWidthAndState & MEASURED_STATE_MASK) | ((view.measuredHeightAndState & MEASURED_STATE_MASK) >>> 16),
    'void measure(int widthMeasureSpec, int heightMeasureSpec)': (view, width, height) => view.measure(width, height),
    'void onMeasure(int widthMeasureSpec, int heightMeasureSpec)': (view, width, height) =>
      view.onMeasure(width, height),
    'void setMeasuredDimension(Object measuredWidth, Object measuredHeight)': (view, width, height, run) =>
      view.setMeasuredDimension(knownSize(width, run), knownSize(height, run)),
    'void layout(int l, int t, int r, int b)': (view, left, top, right, bottom) =>
      view.layout(left, top, right, bottom),
    'void onLayout(boolean changed, int left, int top, int right, int bottom)': (view) => view.onLayout(),
    'boolean setFrame(int left, int top, int right, int bottom)': (view, left, top, right, bottom) =>
      view.setFrame([left, top, right, bottom]),
    'void requestLayout()': (view) => view.requestLayout(),
    'void forceLayout()': (view) => view.requestLayout(),
    'boolean isLayoutRequested()': (view) => view.window.needsLayout,
    'boolean isInLayout()': () => false,
    'int getBaseline()': () => -1,
    'int getLayoutDirection()': () => 0,
    'void setLayoutDirection(int layoutDirection)': (_view, direction, run) =>
      direction === RIGHT_TO_LEFT && run.reached(run.unknown('right-to-left layout is not supported'), 'graphics'),
    'void setTextDirection(int textDirection)': (_view, direction, run) =>
      RIGHT_TO_LEFT_TEXT.includes(direction) &&
      run.reached(run.unknown('right-to-left text is not supported'), 'graphics'),
    'static int LAYOUT_DIRECTION_INHERIT': 2,
    'static int LAYOUT_DIRECTION_LOCALE': 3,
    'static int TEXT_DIRECTION_INHERIT': 0,
    'static int TEXT_DIRECTION_FIRST_STRONG': 1,
    'static int TEXT_DIRECTION_LTR': 3,
    'static int TEXT_DIRECTION_RTL': 4,
    'static int TEXT_DIRECTION_LOCALE': 5,
    'boolean isLayoutDirectionResolved()': () => true,
    'void setLayoutParams(ViewGroup.LayoutParams params)': (view, params) => {
      view.layoutParams = params;
      view.requestLayout();
    },
    'void addOnLayoutChangeListener(View.OnLayoutChangeListener listener)': (view, listener) =>
      view.layoutListeners.add(listener),
    'void removeOnLayoutChangeListener(Object listener)': (view, listener) => view.layoutListeners.delete(listener),

    'int getPaddingLeft()': (view) => view.padding[0],
    'int getPaddingStart()': (view) => view.padding[0],
    'int getPaddingTop()': (view) => view.padding[1],
    'int getPaddingRight()': (view) => view.padding[2],
    'int getPaddingEnd()': (view) => view.padding[2],
    'int getPaddingBottom()': (view) => view.padding[3],
    'boolean isPaddingRelative()': () => false,
    'void setPadding(int left, int top, int right, int bottom)': setPadding,
    'void setPaddingRelative(int start, int top, int end, int bottom)': setPadding,

    'float getX()': (view) => view.left + view.translationX,
    'float getY()': (view) => view.top + view.translationY,
    'void setX(float x)': (view, x) => (view.translationX = x - view.left),
    'void setY(float y)': (view, y) => (view.translationY = y - view.top),
    'void offsetLeftAndRight(int offset)': (view, offset) =>
      Object.assign(view, { left: view.left + offset, right: view.right + offset }),
    'void offsetTopAndBottom(int offset)': (view, offset) =>
      Object.assign(view, { top: view.top + offset, bottom: view.bottom + offset }),
    'void getLocationOnScreen(int[] outLocation)': (view, out) => ([out[0], out[1]] = placeOnScreen(view)),
    'void getLocationInWindow(int[] outLocation)': (view, out) => ([out[0], out[1]] = placeOnScreen(view)),
    'void getHitRect(Rect outRect)': (view, out) => {
      const [left, top, right, bottom] = mapRect(transformOf(view).values, [0, 0, view.width, view.height]).map(
        Math.trunc,
      );
      out.set([view.left + left, view.top + top, view.left + right, view.top + bottom]);
    },
    'void getDrawingRect(Rect outRect)': ({ scrollX, scrollY, width, height }, out) =>
      out.set([scrollX, scrollY, scrollX + width, scrollY + height]),
    'void getWindowVisibleDisplayFrame(Rect outFrame)': ({ context }, out) => {
      const { screenWidth, screenHeight } = context.theme.resources.device;
      out.set([0, 0, screenWidth, screenHeight]);
    },
    'boolean getLocalVisibleRect(Rect r)': (view, out) => {
      out.set([0, 0, view.width, view.height]);
      return !out.isEmpty();
    },
    'boolean getGlobalVisibleRect(Rect r)': (view, out) => {
      const [x, y] = placeOnScreen(view);
      out.set([x, y, x + view.width, y + view.height]);
      return !out.isEmpty();
    },
    'boolean getFitsSystemWindows()': () => false,
    'Object getRootWindowInsets()': () => null,

    'void setOnScrollChangeListener(View.OnScrollChangeListener? l)': (view, listener) =>
      (view.scrollListener = listener),
    'void scrollTo(int x, int y)': (view, x, y) => view.scrollTo(x, y),
    'void scrollBy(int x, int y)': (view, x, y) => view.call('scrollTo', view.scrollX + x, view.scrollY + y),
    'void setScrollX(int value)': (view, x) => view.call('scrollTo', x, view.scrollY),
    'void setScrollY(int value)': (view, y) => view.call('scrollTo', view.scrollX, y),
  }),
  gettersOf('View', [
    'int width',
    'int height',
    'int scrollX',
    'int scrollY',
    'boolean isLaidOut',
    'ViewGroup.LayoutParams? layoutParams',
  ]),
  gettersOf('View', [
    'int measuredWidth',
    'int measuredHeight',
    'int measuredWidthAndState',
    'int measuredHeightAndState',
  ]),
  gettersOf('View', ['int suggestedMinimumWidth', 'int suggestedMinimumHeight']),
  accessorsOf('View', ['int left', 'int top', 'int right', 'int bottom', 'int minimumWidth', 'int minimumHeight']),
  emptyCallbacksOf('View', [
    'void onSizeChanged(int w, int h, int oldw, int oldh)',
    'void onScrollChanged(int l, int t, int oldl, int oldt)',
    'void computeScroll()',
  ]),
  intConstantsOf('View', {
    MEASURED_SIZE_MASK,
    MEASURED_STATE_MASK,
    MEASURED_STATE_TOO_SMALL,
    MEASURED_HEIGHT_STATE_SHIFT: 16,
    LAYOUT_DIRECTION_LTR: 0,
    LAYOUT_DIRECTION_RTL: 1,
  }),
  libraryInterface('android.view', 'View.OnScrollChangeListener', [
    'void onScrollChange(View v, int scrollX, int scrollY, int oldScrollX, int oldScrollY)',
  ]),
  libraryInterface('android.view', 'View.OnLayoutChangeListener', [
    'void onLayoutChange(View v, int left, int top, int right, int bottom, int oldLeft, int oldTop, int oldRight, int oldBottom)',
  ]),
];
