/** The ways into a DrawScope, and the modifiers that draw on their own account. */
import { type Declaration, extensions, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Callable, Value } from '../../../interpreter/values';
import { type Brush, brushOf } from '../graphics/brush';
import { saving } from '../graphics/canvas';
import { paintFor } from '../graphics/draw-calls';
import type { DrawScope } from '../graphics/draw-scope';
import { Stroke } from '../graphics/effects';
import { outlineOf, RECTANGLE } from '../graphics/shapes';
import { DRAW, FOUNDATION } from '../packages';
import { hostAs } from '../results';
import { ComposeColor } from '../values/color';
import type { Size } from '../values/geometry';
import { Density, Dp } from '../values/units';
import { spacerPolicy } from './containers';
import { behaving, emitLayout, LATEST_MODIFIER, type Modifier } from './modifier';
import type { Policy } from './policies';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    CacheDrawScope: CacheDrawScope;
    DrawResult: DrawResult;
    BorderStroke: BorderStroke;
  }
}

type Painting = (scope: DrawScope) => unknown;

export class CacheDrawScope extends Density {
  constructor(readonly size: Size) {
    super();
  }
}

export class DrawResult {
  constructor(readonly paint: Painting) {}
}

export class BorderStroke {
  constructor(
    readonly width: Dp,
    readonly brush: Brush,
  ) {}
}

export function painting(modifier: Value | undefined, paint: Painting): Modifier {
  return behaving(modifier, () => ({ paint }));
}

export const behindContent =
  (paint: Painting): Painting =>
  (scope) => (paint(scope), scope.content?.(scope));

function paintingByUser(modifier: Value | undefined, paint: Painting, run: Run): Modifier {
  return (run.state(LATEST_MODIFIER).modifier = painting(modifier, paint));
}

function drawBehind(modifier: Value, block: Callable, run: Run): Modifier {
  return paintingByUser(
    modifier,
    behindContent((scope) => block.callOn(scope)),
    run,
  );
}

export function background(
  modifier: Value | undefined,
  ink: ComposeColor | Brush,
  shape: Value = RECTANGLE,
  alpha: number,
  run: Run,
): Modifier {
  const fill: Painting = ({ canvas, size }) =>
    outlineOf(shape, size, run).drawOn(canvas, paintFor(size, ink, alpha, undefined, null, undefined, run));
  return painting(modifier, behindContent(fill));
}

/** A border lies inside its shape: it is the inner half of a stroke that is twice as wide. */
export function border(
  modifier: Value | undefined,
  width: Dp,
  ink: ComposeColor | Brush,
  shape: Value = RECTANGLE,
  run: Run,
): Modifier {
  return painting(modifier, (scope) => {
    scope.content?.(scope);
    const { canvas, size } = scope;
    const pixels = width.value === 0 ? 1 : Math.ceil(width.toPx(run));
    if (!(pixels > 0 && size.minDimension > 0)) return;
    const outline = outlineOf(shape, size, run);
    saving(canvas, () => {
      outline.clip(canvas);
      outline.drawOn(canvas, paintFor(size, ink, 1, new Stroke(2 * pixels), null, undefined, run));
    });
  });
}

function canvas(modifier: Value, onDraw: Callable, run: Run): void {
  const policy: Policy = (children, room) =>
    spacerPolicy(children, room).with({ lacksSize: room.minWidth < room.maxWidth || room.minHeight < room.maxHeight });
  emitLayout(drawBehind(modifier, onDraw, run), policy, run);
}

export const drawModifierDeclarations: readonly Declaration[] = [
  topLevel(FOUNDATION, {
    'void Canvas(Object modifier, Function onDraw)': canvas,
    'void Canvas(Object modifier, Object contentDescription, Function onDraw)': (modifier, _, onDraw, run) =>
      canvas(modifier, onDraw, run),
  }),
  extensions(DRAW, 'Modifier', {
    'Modifier drawBehind(Function onDraw)': drawBehind,
    'Modifier drawWithContent(Function onDraw)': (modifier, onDraw, run) =>
      paintingByUser(modifier, (scope) => onDraw.callOn(scope), run),
    'Modifier drawWithCache(Function onBuildDrawCache)': (modifier, build, run) =>
      paintingByUser(
        modifier,
        (scope) => hostAs(DrawResult, build.callOn(new CacheDrawScope(scope.size)), run)?.paint(scope),
        run,
      ),
  }),
  libraryClass(
    DRAW,
    'CacheDrawScope',
    { host: CacheDrawScope, extends: 'Density' },
    {
      'Size size': ({ size }) => size,
      'LayoutDirection layoutDirection': () => 'Ltr',
      'DrawResult onDrawBehind(Function block)': (_, block) =>
        new DrawResult(behindContent((scope) => block.callOn(scope))),
      'DrawResult onDrawWithContent(Function block)': (_, block) => new DrawResult((scope) => block.callOn(scope)),
    },
  ),
  libraryClass(DRAW, 'DrawResult', { host: DrawResult }, {}),
  libraryClass(
    FOUNDATION,
    'BorderStroke',
    { host: BorderStroke, standIn: () => new BorderStroke(new Dp(2), brushOf(ComposeColor.BLACK)) },
    {
      'new(Dp width, ComposeColor color)': (width, color) => new BorderStroke(width, brushOf(color)),
      'new(Dp width, Brush brush)': (width, brush) => new BorderStroke(width, brush),
      'Dp width': ({ width }) => width,
      'Brush brush': ({ brush }) => brush,
    },
  ),
  extensions(FOUNDATION, 'Modifier', {
    'Modifier background(ComposeColor color, Object shape = _)': (self, color, shape, run) =>
      background(self, color, shape, 1, run),
    'Modifier background(Brush brush, Object shape = _, float alpha = 1)': background,
    'Modifier border(Dp width, ComposeColor color, Object shape = _)': border,
    'Modifier border(Dp width, Brush brush, Object shape)': border,
    'Modifier border(BorderStroke border, Object shape = _)': (self, { width, brush }, shape, run) =>
      border(self, width, brush, shape, run),
  }),
];
