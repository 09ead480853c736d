/** Enough of RecyclerView to show an ItemDecoration: a list of sample rows. Adapters are not run. */
import type { Rect } from '../../../../graphics/geometry/rect';
import { type Declaration, libraryClass, membersOf, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { GRAVITY_FLAGS } from '../../../../project/resources/platform';
import {
  accessorsOf,
  emptyCallbacksOf,
  intConstantsOf,
  statelessClass,
  withoutEffectOnPicture,
} from '../member-tables';
import { LayoutParams, layoutParamsClass } from '../views/layout-params';
import { exactly, MATCH_PARENT } from '../views/measure-spec';
import type { View } from '../views/view';
import { plainView, viewClass } from '../views/view-class';
import type { ViewGroup } from '../views/view-group';
import { LinearLayout, Orientation } from './linear-layout';
import { TextView } from './text-view';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    RecyclerView: RecyclerView;
    'RecyclerView.LayoutManager': LayoutManager;
    LinearLayoutManager: LayoutManager;
    'RecyclerView.LayoutParams': RowParams;
  }
}

const PACKAGE = 'androidx.recyclerview.widget';
const SUPPORT = 'android.support.v7.widget';
const ROW_DP = 72;

/** How many rows a stand-in list has, and how many pages a stand-in pager. */
export const SAMPLE_ITEM_COUNT = 5;
export const SAMPLE_ADAPTER = { javaClass: `${PACKAGE}.RecyclerView.Adapter` };

class LayoutManager {
  readonly javaClass = `${PACKAGE}.LinearLayoutManager`;

  list: ViewGroup | undefined;

  constructor(public orientation: number = Orientation.VERTICAL) {}
}

class RowParams extends LayoutParams {
  position = 0;
}

class RecyclerView extends LinearLayout {
  adapter: Value = null;
  private manager: LayoutManager | null = null;

  get layoutManager(): LayoutManager | null {
    return this.manager;
  }

  set layoutManager(manager: LayoutManager | null) {
    this.manager = manager;
    if (manager) manager.list = this;
  }

  override get paramsClass(): string {
    return `${PACKAGE}.RecyclerView.LayoutParams`;
  }
}

function sampleList(run: Run): RecyclerView {
  const list = plainView(RecyclerView, `${PACKAGE}.RecyclerView`, run);
  Object.assign(list, {
    orientation: Orientation.VERTICAL,
    layoutManager: new LayoutManager(),
    adapter: SAMPLE_ADAPTER,
  });
  for (let position = 0; position < SAMPLE_ITEM_COUNT; position++) {
    const row = plainView(TextView, 'android.widget.TextView', run);
    Object.assign(row, { text: `Item ${position + 1}`, gravity: GRAVITY_FLAGS.center });
    list.addView(row, -1, Object.assign(new RowParams(list.paramsClass, MATCH_PARENT, list.dp(ROW_DP)), { position }));
  }
  const { screenWidth, screenHeight } = list.context.theme.resources.device;
  list.measure(exactly(screenWidth), exactly(screenHeight));
  list.layout(0, 0, screenWidth, screenHeight);
  return list;
}

function positionOf(list: RecyclerView, child: View): number {
  return list.children.indexOf(child);
}

function boundsOf(_list: unknown, { left, top, right, bottom }: View, out: Rect): void {
  out.set([left, top, right, bottom]);
}

export const recyclerViewDeclarations: readonly Declaration[] = [
  viewClass(`${PACKAGE}.RecyclerView`, RecyclerView, { extends: 'ViewGroup', standIn: sampleList }),
  membersOf('RecyclerView', {
    'Object getAdapter()': (list) => list.adapter,
    'int getChildAdapterPosition(View child)': positionOf,
    'int getChildLayoutPosition(View child)': positionOf,
    'void getDecoratedBoundsWithMargins(View view, Rect outBounds)': boundsOf,
  }),
  accessorsOf('RecyclerView', ['RecyclerView.LayoutManager? layoutManager']),
  intConstantsOf('RecyclerView', {
    ...Orientation,
    NO_POSITION: -1,
    SCROLL_STATE_IDLE: 0,
    SCROLL_STATE_DRAGGING: 1,
    SCROLL_STATE_SETTLING: 2,
  }),
  withoutEffectOnPicture('RecyclerView', [
    'void setHasFixedSize(boolean hasFixedSize)',
    'void setItemAnimator(Object animator)',
    'void addOnScrollListener(Object listener)',
  ]),
  layoutParamsClass(PACKAGE, 'RecyclerView.LayoutParams', 'ViewGroup.MarginLayoutParams'),
  membersOf('RecyclerView.LayoutParams', {
    'int getViewLayoutPosition()': (params) => params.position,
    'int getViewAdapterPosition()': (params) => params.position,
  }),
  statelessClass(PACKAGE, 'RecyclerView.Adapter'),
  membersOf('RecyclerView.Adapter', {
    'int getItemCount()': () => SAMPLE_ITEM_COUNT,
    'int getItemViewType(int position)': () => 0,
  }),
  withoutEffectOnPicture('RecyclerView.Adapter', [
    'void registerAdapterDataObserver(Object observer)',
    'void unregisterAdapterDataObserver(Object observer)',
  ]),
  statelessClass(PACKAGE, 'RecyclerView.State'),
  membersOf('RecyclerView.State', { 'int getItemCount()': () => SAMPLE_ITEM_COUNT }),
  statelessClass(PACKAGE, 'RecyclerView.ItemDecoration'),
  emptyCallbacksOf('RecyclerView.ItemDecoration', [
    'void onDraw(Canvas c, Object parent, Object state = null)',
    'void onDrawOver(Canvas c, Object parent, Object state = null)',
  ]),
  membersOf('RecyclerView.ItemDecoration', {
    'void getItemOffsets(Rect outRect, Object view, Object parent, Object state)': (_decoration, out) => out.setEmpty(),
  }),
  libraryClass(
    PACKAGE,
    'RecyclerView.LayoutManager',
    { host: LayoutManager },
    {
      'int getItemCount()': () => SAMPLE_ITEM_COUNT,
      'void getDecoratedBoundsWithMargins(View view, Rect outBounds)': boundsOf,
      'int getChildCount()': ({ list }) => list?.children.length ?? 0,
      'View? getChildAt(int index)': ({ list }, index) => list?.children[index] ?? null,
      'View? findViewByPosition(int position)': ({ list }, position) => list?.children[position] ?? null,
      'int getPosition(View view)': ({ list }, child) => list?.children.indexOf(child) ?? -1,
      'int getWidth()': ({ list }) => list?.width ?? 0,
      'int getHeight()': ({ list }) => list?.height ?? 0,
      'boolean canScrollVertically()': ({ orientation }) => orientation === Orientation.VERTICAL,
      'boolean canScrollHorizontally()': ({ orientation }) => orientation === Orientation.HORIZONTAL,
      'int getDecoratedLeft(View child)': (_manager, child) => child.left,
      'int getDecoratedTop(View child)': (_manager, child) => child.top,
      'int getDecoratedRight(View child)': (_manager, child) => child.right,
      'int getDecoratedBottom(View child)': (_manager, child) => child.bottom,
    },
  ),
  libraryClass(
    PACKAGE,
    'LinearLayoutManager',
    { extends: 'RecyclerView.LayoutManager' },
    {
      'new(Object context, int orientation = 1, boolean reverseLayout = false)': (_context, orientation) =>
        new LayoutManager(orientation),
      'int findFirstVisibleItemPosition()': () => 0,
      'int findLastVisibleItemPosition()': () => SAMPLE_ITEM_COUNT - 1,
    },
  ),
  accessorsOf('LinearLayoutManager', ['int orientation']),
  intConstantsOf('LinearLayoutManager', Orientation),
  typeAlias(SUPPORT, 'RecyclerView', 'RecyclerView'),
  typeAlias(SUPPORT, 'LinearLayoutManager', 'LinearLayoutManager'),
];
