/** Lazy lists and grids, where their state starts them. They compose items only until their room is full. */
import { type Declaration, extensions, libraryClass, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable, type Value } from '../../../interpreter/values';
import { DEVICE } from '../../device';
import { FOUNDATION } from '../packages';
import { hostAs, quietlyAs } from '../results';
import { COMPOSER } from '../runtime/composer';
import { byName, computedTopLevel, type NamedValues, words } from '../tables';
import { alignmentFrom, Arrangement } from './alignment';
import type { Axis, Constraints } from './constraints';
import { arrangementFrom, LAYOUT_SCOPE } from './containers';
import { withLayer } from './layer-modifiers';
import { ItemInfo, LayoutInfo, LazyState } from './lazy-state';
import { emitLayout, measuring, type Modifier } from './modifier';
import { Measurable, Placeable } from './placeable';
import { boxPolicy, linePolicy, type Policy } from './policies';
import { filling, padded, Padding } from './size-modifiers';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    LazyListScope: LazyItems;
    GridCells: GridCells;
  }
}

const LAZY = `${FOUNDATION}.lazy`;
/** A grid whose width has no bound would otherwise have no end of columns. */
const MOST_COLUMNS = 1000;

/** The room of the list whose items are being composed, for `fillParentMaxSize`. */
const LIST_ROOM = { create: (): { room?: Constraints } => ({}) };

class GridCells {
  constructor(readonly countFor: (width: number, spacing: number) => number) {}
}

class LazyItems {
  private readonly runs: { readonly count: number; readonly compose: (index: number) => unknown }[] = [];

  add(count: number, compose: (index: number) => unknown): void {
    this.runs.push({ count, compose });
  }

  addEach(elements: Iterable<Value>, compose: (element: Value, index: number) => unknown): void {
    const all = [...elements];
    this.add(all.length, (index) => compose(all[index], index));
  }

  get count(): number {
    return this.runs.reduce((sum, { count }) => sum + count, 0);
  }

  /** One item after another from the `first`, composed as they are asked for. An item's layouts lie in a line. */
  *composed(first: number, line: Policy, run: Run): Generator<Measurable> {
    let skipped = first;
    for (const { count, compose } of this.runs) {
      for (let index = Math.max(0, skipped); index < count; index++) {
        const layouts = run.state(COMPOSER).subcomposition()(() => compose(index));
        yield layouts.length === 1 ? layouts[0] : new Measurable((room) => line(layouts, room));
      }
      skipped -= count;
    }
  }
}

function* inRows(cells: Iterable<Measurable>, count: number, spacing: number, run: Run): Generator<Measurable> {
  const line = linePolicy(run, 0, Arrangement.packed(-1, spacing));
  const empty: Measurable['measure'] = (room) => boxPolicy(run)([], room);
  const rowOf = (row: readonly Measurable[]): Measurable => {
    const even = Array.from(
      { length: count },
      (_, at) => new Measurable(row.at(at)?.measure ?? empty, { weight: { share: 1, fills: true } }),
    );
    return new Measurable((room) => line(even, room));
  };
  let row: Measurable[] = [];
  for (const cell of cells) {
    if (row.push(cell) < count) continue;
    yield rowOf(row);
    row = [];
  }
  if (row.length > 0) yield rowOf(row);
}

function measureUntilFull(
  lines: Iterable<Measurable>,
  axis: Axis,
  room: Constraints,
  hidden: number,
  run: Run,
): Placeable[] {
  const { screenWidth, screenHeight } = run.state(DEVICE);
  const placeables: Placeable[] = [];
  let spare = hidden + (room.max(axis) < Infinity ? room.max(axis) : Math.max(screenWidth, screenHeight));
  for (const { measure } of lines) {
    const placeable = measure(room.loose.along(axis, 0, Infinity));
    placeables.push(placeable);
    spare -= Math.max(1, placeable.length(axis));
    if (spare <= 0) break;
  }
  return placeables;
}

export function viewport({ modifier, contentPadding }: NamedValues, run: Run): Modifier {
  return padded(withLayer(modifier, { clip: true }, run), hostAs(Padding, contentPadding, run) ?? Padding.ZERO, run);
}

function lazyLayout(axis: Axis, given: NamedValues, run: Run): void {
  const compose = run.state(COMPOSER).subcomposition();
  const [across, down] = [given.horizontalArrangement, given.verticalArrangement].map((each) =>
    arrangementFrom(each, run),
  );
  const isReversed = given.reverseLayout === true;
  const arrangement = (axis === 0 ? across : down) ?? Arrangement.packed(isReversed ? 1 : -1);
  const alignment = alignmentFrom(given.horizontalAlignment ?? given.verticalAlignment, run);
  const [columns, spacing] = [hostAs(GridCells, given.columns, run), across?.spacing ?? 0];
  // A grid's state is not supported, and nearly always starts at the top.
  const state = columns ? undefined : hostAs(LazyState, given.state, run);
  const hidden = state?.firstOffset ?? 0;

  const measure = (room: Constraints): Placeable => {
    const items = new LazyItems();
    let placeables: Placeable[] = [];
    compose(() => {
      run.state(LIST_ROOM).room = room;
      hostAs(Callable, given.content, run)?.callOn(items);
      const cells = items.composed(state?.firstIndex ?? 0, linePolicy(run, axis, undefined, alignment), run);
      const count = columns && Math.max(1, Math.min(columns.countFor(room.maxWidth, spacing), MOST_COLUMNS));
      placeables = measureUntilFull(count ? inRows(cells, count, spacing, run) : cells, axis, room, hidden, run);
    });
    const shown = placeables.map((placeable) => new Measurable(() => placeable));
    const list = linePolicy(run, axis, arrangement, alignment)(isReversed ? shown.toReversed() : shown, room);
    if (!state) return list;
    const visible = itemsShown(state, placeables, axis, arrangement.spacing);
    const info = layoutInfoOf(list, axis, visible, items.count, quietlyAs(Padding, given.contentPadding), run);
    const shift = isReversed ? hidden : 0 - hidden;
    const placement = { placeable: list, x: axis === 0 ? shift : 0, y: axis === 1 ? shift : 0 };
    return new Placeable(list.width, list.height, [placement], { onPlaced: () => state.laidOut(info) });
  };
  emitLayout(viewport(given, run), (_, room) => measure(room), run);
}

function layoutInfoOf(
  list: Placeable,
  axis: Axis,
  items: readonly ItemInfo[],
  count: number,
  padding: Padding = Padding.ZERO,
  run: Run,
): LayoutInfo {
  const sides = [
    [padding.start, padding.end],
    [padding.top, padding.bottom],
  ].map((pair) => pair.map((side) => side.roundToPx(run)));
  const [width, height] = [list.width, list.height].map((length, at) => length + sides[at][0] + sides[at][1]);
  const [length, [before, after]] = [list.length(axis), sides[axis]];
  return new LayoutInfo(
    items.filter(({ offset }) => offset < length),
    count,
    length,
    before,
    after,
    [width, height],
  );
}

function itemsShown(
  { firstIndex, firstOffset }: LazyState,
  items: readonly Placeable[],
  axis: Axis,
  spacing: number,
): ItemInfo[] {
  let offset = 0 - firstOffset;
  return items.map((item, at) => {
    const info = new ItemInfo(firstIndex + at, offset, item.length(axis));
    offset += info.size + spacing;
    return info;
  });
}

function fillingParent(modifier: Value, axes: readonly Axis[], fraction: number, run: Run): Modifier {
  const list = run.state(LIST_ROOM).room;
  const bounded = measuring(modifier, (inner, room) =>
    inner(axes.reduce((given, axis) => given.along(axis, 0, (list ?? room).max(axis)), room)),
  );
  return filling(bounded, axes, fraction);
}

function addItem(items: LazyItems, _key: Value, _type: Value, content: Callable): void {
  items.add(1, () => content.callOn(LAYOUT_SCOPE));
}

const parameters = (placing: string): string[] =>
  words(`modifier state contentPadding reverseLayout ${placing} flingBehavior userScrollEnabled content`);

export const lazyLayoutDeclarations: readonly Declaration[] = [
  computedTopLevel(LAZY, {
    ...byName('void LazyColumn', parameters('verticalArrangement horizontalAlignment'), (given, run) =>
      lazyLayout(1, given, run),
    ),
    ...byName('void LazyRow', parameters('horizontalArrangement verticalAlignment'), (given, run) =>
      lazyLayout(0, given, run),
    ),
  }),
  computedTopLevel(
    `${LAZY}.grid`,
    byName(
      'void LazyVerticalGrid',
      ['columns', ...parameters('verticalArrangement horizontalArrangement')],
      (given, run) => lazyLayout(1, given, run),
    ),
  ),
  libraryClass(
    `${LAZY}.grid`,
    'GridCells',
    { host: GridCells },
    {
      'static GridCells Fixed(int count)': (count) => new GridCells(() => count),
      'static GridCells Adaptive(Dp minSize)': (least, run) =>
        new GridCells((width, spacing) => Math.floor((width + spacing) / (least.roundToPx(run) + spacing))),
    },
  ),
  libraryClass(
    LAZY,
    'LazyListScope',
    { host: LazyItems },
    {
      'void item(Object key = null, Object contentType = null, Function content)': addItem,
      'void stickyHeader(Object key = null, Object contentType = null, Function content)': addItem,
      'void items(int count, Object key = _, Object contentType = _, Function itemContent)': (
        self,
        count,
        _key,
        _type,
        content,
      ) => self.add(count, (index) => content.callOn(LAYOUT_SCOPE, index)),
      'void items(List|Array items, Object key = _, Object contentType = _, Function itemContent)': (
        self,
        items,
        _key,
        _type,
        content,
        run,
      ) => self.addEach(run.elements(items), (element) => content.callOn(LAYOUT_SCOPE, element)),
      'void itemsIndexed(List|Array items, Object key = _, Object contentType = _, Function itemContent)': (
        self,
        items,
        _key,
        _type,
        content,
        run,
      ) => self.addEach(run.elements(items), (element, index) => content.callOn(LAYOUT_SCOPE, index, element)),
    },
  ),
  typeAlias(LAZY, 'LazyItemScope', 'BoxScope'),
  typeAlias(`${LAZY}.grid`, 'LazyGridScope', 'LazyListScope'),
  extensions(LAZY, 'Modifier', {
    'Modifier fillParentMaxSize(float fraction = 1)': (self, fraction, run) =>
      fillingParent(self, [0, 1], fraction, run),
    'Modifier fillParentMaxWidth(float fraction = 1)': (self, fraction, run) => fillingParent(self, [0], fraction, run),
    'Modifier fillParentMaxHeight(float fraction = 1)': (self, fraction, run) =>
      fillingParent(self, [1], fraction, run),
  }),
];
