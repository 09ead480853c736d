/** Scrolling layouts, lazy lists and pagers. They stay at the place where they start. */
import { type Declaration, extensions, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable, numberOf, type Value } from '../../../interpreter/values';
import { DEVICE } from '../../device';
import type { DrawScope } from '../graphics/draw-scope';
import { FOUNDATION } from '../packages';
import { hostAs } from '../results';
import { COMPOSER } from '../runtime/composer';
import { byName, computedTopLevel, type NamedValues, words } from '../tables';
import { Alignment, alignmentFrom } from './alignment';
import type { Axis } from './constraints';
import { arrangementFrom, LAYOUT_SCOPE } from './containers';
import { withLayer } from './layer-modifiers';
import { emitLayout, measuring, type Modifier } from './modifier';
import { Measurable, Placeable } from './placeable';
import { boxPolicy, linePolicy } from './policies';
import { filling, padded, Padding } from './size-modifiers';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ScrollState: ScrollState;
    LazyListScope: LazyItems;
    PagerState: PagerState;
  }
}

const LAZY = `${FOUNDATION}.lazy`;
/** Far more than any picture shows, so that a scroll clips only along its own axis. */
const ROOM_ACROSS = 100_000;

class ScrollState {
  constructor(readonly value: number) {}
}

class PagerState {
  constructor(
    readonly page: number,
    readonly count: Callable,
  ) {}
}

class LazyItems {
  readonly runs: { readonly count: number; readonly compose: (index: number) => unknown }[] = [];

  *[Symbol.iterator](): Iterator<() => unknown> {
    for (const { count, compose } of this.runs) for (let index = 0; index < count; index++) yield () => compose(index);
  }
}

function scrolling(modifier: Value | undefined, axis: Axis, state: Value | undefined): Modifier {
  return measuring(modifier, (inner, room) => {
    const placeable = inner(room.along(axis, room.min(axis), Infinity));
    const [width, height] = [room.constrainWidth(placeable.width), room.constrainHeight(placeable.height)];
    const hidden = placeable.length(axis) - (axis === 0 ? width : height);
    const shift = -Math.min(hidden, state instanceof ScrollState ? state.value : 0) + 0;
    const paint = (scope: DrawScope): void => {
      if (axis === 0) scope.canvas.clipRect(0, -ROOM_ACROSS, width, ROOM_ACROSS);
      else scope.canvas.clipRect(-ROOM_ACROSS, 0, ROOM_ACROSS, height);
      scope.content?.(scope);
    };
    const placement = axis === 0 ? { placeable, x: shift, y: 0 } : { placeable, x: 0, y: shift };
    return new Placeable(width, height, [placement], { paint, clips: true, hiddenHeight: axis === 1 ? hidden : 0 });
  });
}

/** It composes items only until its room is full. */
function lazyList(axis: Axis, given: NamedValues, run: Run): void {
  const composer = run.state(COMPOSER);
  const compose = composer.subcomposition();
  const arrangement = arrangementFrom(given.verticalArrangement ?? given.horizontalArrangement, run);
  const line = linePolicy(
    run,
    axis,
    arrangement,
    alignmentFrom(given.horizontalAlignment ?? given.verticalAlignment, run),
  );
  const content = hostAs(Callable, given.content, run);
  const modifier = padded(
    withLayer(given.modifier, { clip: true }, run),
    hostAs(Padding, given.contentPadding, run) ?? Padding.ZERO,
    run,
  );
  emitLayout(
    modifier,
    (_, room) => {
      const shown: Measurable[] = [];
      const { screenWidth, screenHeight } = run.state(DEVICE);
      let spare = room.max(axis) < Infinity ? room.max(axis) : Math.max(screenWidth, screenHeight);
      compose(() => {
        const items = new LazyItems();
        content?.callOn(items);
        for (const item of items) {
          if (spare <= 0) break;
          const parts = composer
            .subcomposition()(item)
            .map(({ measure }) => measure(room.loose.along(axis, 0, Infinity)));
          spare -= Math.max(
            1,
            parts.reduce((sum, part) => sum + part.length(axis), 0),
          );
          shown.push(...parts.map((part) => new Measurable(() => part)));
        }
      });
      return line(shown, room);
    },
    run,
  );
}

function pager(axis: Axis, given: NamedValues, run: Run): void {
  const page = hostAs(PagerState, given.state, run)?.page ?? 0;
  const padding = hostAs(Padding, given.contentPadding, run) ?? Padding.ZERO;
  const modifier = padded(withLayer(filling(given.modifier, [axis], 1), { clip: true }, run), padding, run);
  const policy = boxPolicy(run, new Alignment(axis === 0 ? [-1, 0] : [0, -1]));
  emitLayout(modifier, policy, run, () => hostAs(Callable, given.pageContent, run)?.callOn(LAYOUT_SCOPE, page));
}

function addItems(
  items: LazyItems,
  elements: Value,
  compose: (element: Value, index: number) => unknown,
  run: Run,
): void {
  const all = [...run.elements(elements)];
  items.runs.push({ count: all.length, compose: (index) => compose(all[index], index) });
}

function addItem({ runs }: LazyItems, _key: Value, _type: Value, content: Callable): void {
  runs.push({ count: 1, compose: () => content.callOn(LAYOUT_SCOPE) });
}

const listParameters = (arrangement: string, alignment: string): string[] =>
  words(
    `modifier state contentPadding reverseLayout ${arrangement} ${alignment} flingBehavior userScrollEnabled content`,
  );
const pagerParameters = (alignment: string): string[] =>
  words(
    `state modifier contentPadding pageSize beyondViewportPageCount pageSpacing ${alignment} flingBehavior userScrollEnabled reverseLayout key pageContent`,
  );

export const scrollingDeclarations: readonly Declaration[] = [
  libraryClass(
    FOUNDATION,
    'ScrollState',
    { host: ScrollState, standIn: () => new ScrollState(0) },
    {
      'new(int initial)': (initial) => new ScrollState(initial),
      'int value': ({ value }) => value,
      'boolean isScrollInProgress': () => false,
    },
  ),
  topLevel(FOUNDATION, { 'ScrollState rememberScrollState(int initial = 0)': (initial) => new ScrollState(initial) }),
  extensions(FOUNDATION, 'Modifier', {
    'Modifier verticalScroll(Object state, Object enabled = _, Object flingBehavior = _)': (self, state) =>
      scrolling(self, 1, state),
    'Modifier horizontalScroll(Object state, Object enabled = _, Object flingBehavior = _)': (self, state) =>
      scrolling(self, 0, state),
  }),
  computedTopLevel(LAZY, {
    ...byName('void LazyColumn', listParameters('verticalArrangement', 'horizontalAlignment'), (given, run) =>
      lazyList(1, given, run),
    ),
    ...byName('void LazyRow', listParameters('horizontalArrangement', 'verticalAlignment'), (given, run) =>
      lazyList(0, given, run),
    ),
  }),
  libraryClass(
    LAZY,
    'LazyListScope',
    { host: LazyItems },
    {
      'void item(Object key = null, Object contentType = null, Function content)': addItem,
      'void stickyHeader(Object key = null, Object contentType = null, Function content)': addItem,
      'void items(int count, Object key = _, Object contentType = _, Function itemContent)': (
        { runs },
        count,
        _key,
        _type,
        content,
      ) => runs.push({ count, compose: (index) => content.callOn(LAYOUT_SCOPE, index) }),
      'void items(List|Array items, Object key = _, Object contentType = _, Function itemContent)': (
        self,
        items,
        _key,
        _type,
        content,
        run,
      ) => addItems(self, items, (element) => content.callOn(LAYOUT_SCOPE, element), run),
      'void itemsIndexed(List|Array items, Object key = _, Object contentType = _, Function itemContent)': (
        self,
        items,
        _key,
        _type,
        content,
        run,
      ) => addItems(self, items, (element, index) => content.callOn(LAYOUT_SCOPE, index, element), run),
    },
  ),
  typeAlias(LAZY, 'LazyItemScope', 'BoxScope'),
  libraryClass(
    `${FOUNDATION}.pager`,
    'PagerState',
    { host: PagerState },
    {
      'int currentPage': ({ page }) => page,
      'int settledPage': ({ page }) => page,
      'int targetPage': ({ page }) => page,
      'int pageCount': ({ count }) => numberOf(count.call()) ?? 0,
      'float currentPageOffsetFraction': () => 0,
      'boolean isScrollInProgress': () => false,
      'float getOffsetDistanceInPages(int page)': (state, page) => page - state.page,
    },
  ),
  topLevel(`${FOUNDATION}.pager`, {
    'PagerState rememberPagerState(int initialPage = 0, Function pageCount)': (page, count) =>
      new PagerState(page, count),
  }),
  computedTopLevel(`${FOUNDATION}.pager`, {
    ...byName('void HorizontalPager', pagerParameters('verticalAlignment'), (given, run) => pager(0, given, run)),
    ...byName('void VerticalPager', pagerParameters('horizontalAlignment'), (given, run) => pager(1, given, run)),
  }),
];
