/** Where a lazy list starts, and what it shows from there. */
import { type Declaration, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { GrowableList } from '../../java/collections/list';
import { FOUNDATION } from '../packages';
import { COMPOSER } from '../runtime/composer';
import { Timeline } from '../runtime/timeline';
import { IntSize } from '../values/geometry';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    LazyListState: LazyState;
    LazyListLayoutInfo: LayoutInfo;
    LazyListItemInfo: ItemInfo;
  }
}

const LAZY = `${FOUNDATION}.lazy`;

export class ItemInfo {
  constructor(
    readonly index: number,
    readonly offset: number,
    readonly size: number,
  ) {}
}

export class LayoutInfo {
  /** `length` lies between the padding `before` and `after` it. */
  constructor(
    readonly visibleItems: readonly ItemInfo[],
    readonly itemCount: number,
    readonly length: number,
    readonly before: number = 0,
    readonly after: number = 0,
    /** The whole list's, padding and all. */
    readonly viewportSize: readonly [number, number] = [0, 0],
  ) {}

  get hidesItems(): boolean {
    const last = this.visibleItems.at(-1);
    return last !== undefined && (last.index < this.itemCount - 1 || last.offset + last.size > this.length);
  }
}

export class LazyState {
  readonly layout: Timeline<LayoutInfo>;

  constructor(
    readonly firstIndex: number,
    readonly firstOffset: number,
    run: Run,
  ) {
    this.layout = new Timeline(new LayoutInfo([], 0, 0), run);
  }

  laidOut(info: LayoutInfo): void {
    if (JSON.stringify(info) !== JSON.stringify(this.layout.entry.value)) this.layout.set(info);
  }
}

export const lazyStateDeclarations: readonly Declaration[] = [
  libraryClass(
    LAZY,
    'LazyListState',
    { host: LazyState, standIn: (run) => new LazyState(0, 0, run) },
    {
      'new(int firstVisibleItemIndex = 0, int firstVisibleItemScrollOffset = 0)': (index, offset, run) =>
        new LazyState(index, offset, run),
      'int firstVisibleItemIndex': ({ firstIndex }) => firstIndex,
      'int firstVisibleItemScrollOffset': ({ firstOffset }) => firstOffset,
      'LazyListLayoutInfo layoutInfo': ({ layout }) => layout.get(),
      'boolean isScrollInProgress': () => false,
      'boolean canScrollForward': ({ layout }) => layout.get().hidesItems,
      'boolean canScrollBackward': ({ firstIndex, firstOffset }) => firstIndex + firstOffset > 0,
    },
  ),
  libraryClass(
    LAZY,
    'LazyListLayoutInfo',
    { host: LayoutInfo },
    {
      'List visibleItemsInfo': ({ visibleItems }) => new GrowableList([...visibleItems]),
      'int totalItemsCount': ({ itemCount }) => itemCount,
      'IntSize viewportSize': ({ viewportSize }) => new IntSize(...viewportSize),
      'int viewportStartOffset': ({ before }) => 0 - before,
      'int viewportEndOffset': ({ length, after }) => length + after,
    },
  ),
  libraryClass(
    LAZY,
    'LazyListItemInfo',
    { host: ItemInfo },
    { 'int index': ({ index }) => index, 'int offset': ({ offset }) => offset, 'int size': ({ size }) => size },
  ),
  topLevel(LAZY, {
    'LazyListState rememberLazyListState(int initialFirstVisibleItemIndex = 0, int initialFirstVisibleItemScrollOffset = 0)':
      (index, offset, run) => run.state(COMPOSER).remember([], () => new LazyState(index, offset, run)),
  }),
];
