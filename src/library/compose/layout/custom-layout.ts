/** Layout that the user's code does, and what it can learn of the result. */
import { IDENTITY, invert } from '../../../graphics/geometry/matrix-algebra';
import { mapPoint } from '../../../graphics/geometry/matrix-mapping';
import { mapRect } from '../../../graphics/geometry/rect-mapping';
import { type Declaration, extensions, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run, StateKey } from '../../../interpreter/run';
import { Callable, type Value } from '../../../interpreter/values';
import { INT_MIN } from '../../../jvm/arithmetic';
import { GrowableList } from '../../java/collections/list';
import { UI_LAYOUT } from '../packages';
import { hostAs, numberFrom } from '../results';
import { COMPOSER, type Subcomposition } from '../runtime/composer';
import { HOST } from '../runtime/host';
import { ComposeRect, IntSize, Offset } from '../values/geometry';
import { Density } from '../values/units';
import { layered } from './layer-modifiers';
import { behaving, emitLayout, measuring, appended } from './modifier';
import { FIRST_BASELINE, LAST_BASELINE, Measurable, Place, Placeable, type Placement } from './placeable';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Measurable: Measurable;
    Placeable: Placeable;
    MeasureScope: MeasureScope;
    LayoutCoordinates: Place;
  }
}

/** Where `place` puts its placeable: into the innermost `layout` block. */
const PLACING: StateKey<{ placements: Placement[] }> = { create: () => ({ placements: [] }) };

class MeasureScope extends Density {
  /** Given in a SubcomposeLayout. */
  slot?: (id: Value) => Subcomposition;
}

export function measuredByUser(measure: (scope: MeasureScope) => Value | undefined, run: Run): Placeable {
  let result: Placeable | undefined;
  run.state(HOST).guard(() => (result = hostAs(Placeable, measure(new MeasureScope()), run)));
  return result ?? new Placeable(0, 0);
}

function layout(width: number, height: number, lines: Value, place: Callable, run: Run): Placeable {
  const placing = run.state(PLACING);
  const outer = placing.placements;
  const placements: Placement[] = (placing.placements = []);
  try {
    place.callOn(new Density());
  } finally {
    placing.placements = outer;
  }
  const pairs = lines === null ? [] : [...run.elements(run.invoke(lines, 'entrySet'))];
  const positions = pairs.map(
    (pair) => [run.invoke(pair, 'getKey'), numberFrom(run.invoke(pair, 'getValue'), run) ?? 0] as const,
  );
  return new Placeable(width, height, placements, { lines: new Map(positions) });
}

function place(placeable: Placeable, x: number, y: number, zIndex: number, run: Run): void {
  run.state(PLACING).placements.push({ placeable, x, y, zIndex });
}

function placeWithLayer(
  placeable: Placeable,
  x: number,
  y: number,
  zIndex: number,
  block: Callable | undefined,
  run: Run,
): void {
  place(block ? placeable.with(layered((layer) => block.callOn(layer), placeable, run)) : placeable, x, y, zIndex, run);
}

function applyPolicy(policy: Value, scope: MeasureScope, args: readonly Value[], run: Run): Value | undefined {
  return policy instanceof Callable
    ? policy.callOn(scope, ...args)
    : run.state(HOST).callOnExtension(policy, 'measure', scope, args);
}

function customLayout(content: Callable | undefined, modifier: Value | undefined, policy: Value, run: Run): void {
  emitLayout(
    modifier,
    (children, room) =>
      measuredByUser((scope) => applyPolicy(policy, scope, [new GrowableList([...children]), room], run), run),
    run,
    () => content?.call(),
  );
}

function multiContentLayout(contents: Value, modifier: Value | undefined, policy: Value, run: Run): void {
  const lists = [...run.elements(contents)].map(
    (content) => new GrowableList(run.state(COMPOSER).subcomposition()(() => hostAs(Callable, content, run)?.call())),
  );
  emitLayout(
    modifier,
    (_, room) => measuredByUser((scope) => applyPolicy(policy, scope, [new GrowableList([...lists]), room], run), run),
    run,
  );
}

function subcomposeLayout(modifier: Value | undefined, policy: Callable, run: Run): void {
  const composer = run.state(COMPOSER);
  const compose = composer.subcomposition();
  const slot = (id: Value): Subcomposition => composer.subcomposition([id]);
  emitLayout(
    modifier,
    (_, room) => {
      let placeable = new Placeable(0, 0);
      compose(() => (placeable = measuredByUser((scope) => policy.callOn(Object.assign(scope, { slot }), room), run)));
      return placeable;
    },
    run,
  );
}

function positionIn(ancestor: Place | undefined, { toRoot }: Place, { x, y } = Offset.ZERO): Offset {
  return new Offset(...mapPoint(invert(ancestor?.toRoot ?? IDENTITY) ?? IDENTITY, ...mapPoint(toRoot, x, y)));
}

function boundsIn(ancestor: Place | undefined, { toRoot, placeable }: Place): ComposeRect {
  const inRoot = mapRect(toRoot, [0, 0, placeable.width, placeable.height]);
  return new ComposeRect(mapRect(invert(ancestor?.toRoot ?? IDENTITY) ?? IDENTITY, inRoot));
}

/** Tells `listener` of the layout's place whenever `describe` gives something new for it. */
function watching(
  modifier: Value,
  describe: (place: Place) => string,
  listener: (place: Place) => unknown,
  run: Run,
): object {
  const expand = (): Value => {
    const told = run.state(COMPOSER).remember([], () => ({ description: '' }));
    const onPlaced = (place: Place): void => {
      if (told.description === describe(place)) return;
      told.description = describe(place);
      listener(place);
    };
    return behaving(undefined, () => ({ onPlaced }));
  };
  return appended(modifier, { expand });
}

const sizeOf = ({ placeable }: Place): IntSize => new IntSize(placeable.width, placeable.height);

function onPlaced(modifier: Value, listener: Callable, run: Run): object {
  return watching(
    modifier,
    (at) => `${sizeOf(at)} ${at.toRoot.join()}`,
    (at) => listener.call(at),
    run,
  );
}

export const customLayoutDeclarations: readonly Declaration[] = [
  topLevel(UI_LAYOUT, {
    'void Layout(Function content, Object modifier = _, Object measurePolicy)': customLayout,
    'void Layout(Modifier modifier = _, Object measurePolicy)': (modifier, policy, run) =>
      customLayout(undefined, modifier, policy, run),
    'void Layout(List contents, Object modifier = _, Object measurePolicy)': multiContentLayout,
    'void SubcomposeLayout(Object modifier = _, Function measurePolicy)': subcomposeLayout,
    'AlignmentLine FirstBaseline': () => FIRST_BASELINE,
    'AlignmentLine LastBaseline': () => LAST_BASELINE,
    'AlignmentLine HorizontalAlignmentLine(Function merger)': () => ({ ...FIRST_BASELINE }),
  }),
  libraryClass(UI_LAYOUT, 'AlignmentLine', {}, { 'static int Unspecified': INT_MIN }),
  libraryClass(UI_LAYOUT, 'MeasurePolicy', { isInterface: true }, {}),
  libraryClass(
    UI_LAYOUT,
    'Measurable',
    { host: Measurable },
    {
      'Placeable measure(Constraints constraints)': ({ measure }, room) => measure(room),
      'Object layoutId': ({ data }) => data.layoutId ?? null,
      'Object parentData': ({ data }) => data.custom ?? null,
    },
  ),
  libraryClass(
    UI_LAYOUT,
    'Placeable',
    { host: Placeable },
    {
      'int width': ({ width }) => width,
      'int height': ({ height }) => height,
      'int measuredWidth': ({ width }) => width,
      'int measuredHeight': ({ height }) => height,
      'Object parentData': ({ behaviour }) => behaviour.parentData ?? null,
      'int get(AlignmentLine alignmentLine)': (placeable, line) => placeable.line(line) ?? INT_MIN,
      'void place(int x, int y, float zIndex = 0)': place,
      'void placeRelative(int x, int y, float zIndex = 0)': place,
      'void place(IntOffset position, float zIndex = 0)': (self, { x, y }, zIndex, run) =>
        place(self, x, y, zIndex, run),
      'void placeRelative(IntOffset position, float zIndex = 0)': (self, { x, y }, zIndex, run) =>
        place(self, x, y, zIndex, run),
      'void placeWithLayer(int x, int y, float zIndex = 0, Function layerBlock = _)': placeWithLayer,
      'void placeRelativeWithLayer(int x, int y, float zIndex = 0, Function layerBlock = _)': placeWithLayer,
    },
  ),
  typeAlias(UI_LAYOUT, 'MeasureResult', 'Placeable'),
  libraryClass(
    UI_LAYOUT,
    'MeasureScope',
    { host: MeasureScope, extends: 'Density' },
    {
      'LayoutDirection layoutDirection': () => 'Ltr',
      'Placeable layout(int width, int height, Map? alignmentLines = null, Function placementBlock)': (_, ...args) =>
        layout(...args),
      'Object subcompose(Object slotId, Function content)': ({ slot }, id, content, run) =>
        slot ? new GrowableList(slot(id)(() => content.call())) : run.unknown('`subcompose` needs a SubcomposeLayout'),
    },
  ),
  libraryClass(
    UI_LAYOUT,
    'LayoutCoordinates',
    { host: Place },
    {
      'IntSize size': sizeOf,
      'boolean isAttached': () => true,
      'LayoutCoordinates? parentLayoutCoordinates': ({ parentLayout }) => parentLayout ?? null,
      'LayoutCoordinates? parentCoordinates': ({ parent }) => parent ?? null,
      'Offset windowToLocal(Offset relativeToWindow)': (self, point) =>
        positionIn(self, new Place(self.placeable), point),
      'Offset positionInRoot()': (self) => positionIn(undefined, self),
      'Offset positionInWindow()': (self) => positionIn(undefined, self),
      'Offset positionInParent()': (self) => positionIn(self.parentLayout, self),
      'Offset localToRoot(Offset relativeToLocal)': (self, point) => positionIn(undefined, self, point),
      'Offset localToWindow(Offset relativeToLocal)': (self, point) => positionIn(undefined, self, point),
      'Offset localPositionOf(LayoutCoordinates sourceCoordinates, Offset relativeToSource = _)': (
        self,
        source,
        point,
      ) => positionIn(self, source, point),
      'ComposeRect boundsInRoot()': (self) => boundsIn(undefined, self),
      'ComposeRect boundsInWindow()': (self) => boundsIn(undefined, self),
      'ComposeRect boundsInParent()': (self) => boundsIn(self.parentLayout, self),
    },
  ),
  extensions(UI_LAYOUT, 'Modifier', {
    'Modifier layout(Function measure)': (modifier, measure, run) =>
      measuring(modifier, (inner, room) =>
        measuredByUser((scope) => measure.callOn(scope, new Measurable(inner), room), run),
      ),
    'Modifier layoutId(Object layoutId)': (modifier, layoutId) => appended(modifier, { data: { layoutId } }),
    'Modifier onSizeChanged(Function onSizeChanged)': (modifier, listener, run) =>
      watching(
        modifier,
        (at) => String(sizeOf(at)),
        (at) => listener.call(sizeOf(at)),
        run,
      ),
    'Modifier onGloballyPositioned(Function onGloballyPositioned)': onPlaced,
    'Modifier onPlaced(Function onPlaced)': onPlaced,
  }),
];
