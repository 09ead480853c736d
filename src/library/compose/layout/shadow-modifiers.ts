/** `dropShadow` and `innerShadow`. Unlike an elevation's shadow, these are a blur of the shape on a device too. */
import { Path } from '../../../graphics/geometry/path';
import { translation } from '../../../graphics/geometry/matrix-elements';
import { BlurMaskFilter } from '../../../graphics/paint/mask-filter';
import type { Paint } from '../../../graphics/paint/paint';
import { type Declaration, extensions, FIELD, libraryClass, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Callable, Value } from '../../../interpreter/values';
import { Brush } from '../graphics/brush';
import { saving } from '../graphics/canvas';
import { paintFor } from '../graphics/draw-calls';
import type { DrawScope } from '../graphics/draw-scope';
import { outlineOf } from '../graphics/shapes';
import { DRAW, GRAPHICS } from '../packages';
import { ComposeColor } from '../values/color';
import { Offset, Size } from '../values/geometry';
import { Density, densityOf, Dp, DpOffset } from '../values/units';
import { behindContent, painting } from './draw-modifiers';
import type { Modifier } from './modifier';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ShapeShadow: ShapeShadow;
    ShadowScope: ShapeShadow;
  }
}

type ShadowDrawing = (scope: DrawScope, shape: Value, shadow: ShapeShadow, run: Run) => void;

const NONE = new Dp(0);

/** In pixels. It is also the scope in which a block sets one up. */
class ShapeShadow extends Density {
  radius = 0;
  spread = 0;
  color = ComposeColor.BLACK;
  brush: Brush | null = null;
  offset = Offset.ZERO;
  alpha = 1;
  blendMode = 'SrcOver';

  paint(size: Size, run: Run): Paint {
    const paint = paintFor(size, this.brush ?? this.color, this.alpha, undefined, null, this.blendMode, run);
    if (this.radius > 0) paint.maskFilter = new BlurMaskFilter(this.radius, 'NORMAL');
    return paint;
  }
}

function shadowOf(
  radius: Dp,
  ink: ComposeColor | Brush = ComposeColor.BLACK,
  spread: Dp = NONE,
  offset: DpOffset = new DpOffset(0, 0),
  alpha: number,
  blendMode = 'SrcOver',
  run: Run,
): ShapeShadow {
  return Object.assign(
    new ShapeShadow(`${GRAPHICS}.shadow.Shadow`),
    ink instanceof Brush ? { brush: ink } : { color: ink },
    {
      radius: radius.toPx(run),
      spread: spread.toPx(run),
      offset: new Offset(...offset.parts).times(densityOf(run)),
      alpha,
      blendMode,
    },
  );
}

/** The shape, larger by `growth` on every side, where the shadow falls. */
function shadowPath({ size }: DrawScope, shape: Value, growth: number, { x, y }: Offset, run: Run): Path {
  const grown = new Size(Math.max(0, size.width + 2 * growth), Math.max(0, size.height + 2 * growth));
  const path = new Path();
  path.addPath(outlineOf(shape, grown, run).path().data, translation(x - growth, y - growth));
  return path;
}

const dropShadow: ShadowDrawing = (scope, shape, shadow, run) => {
  const path = shadowPath(scope, shape, shadow.spread, shadow.offset, run);
  behindContent(({ canvas, size }) => canvas.drawPath(path, shadow.paint(size, run)))(scope);
};

/** It is cast by a frame around the shape, and lies over the content. */
const innerShadow: ShadowDrawing = (scope, shape, shadow, run) => {
  scope.content?.(scope);
  const { canvas, size } = scope;
  const frame = shadowPath(scope, shape, -shadow.spread, shadow.offset, run);
  const margin = 3 * Math.abs(shadow.radius) + Math.abs(shadow.spread) + shadow.offset.distance + 1;
  frame.addRect([-margin, -margin, size.width + margin, size.height + margin], 'CW');
  frame.fillType = 'EVEN_ODD';
  saving(canvas, () => {
    outlineOf(shape, size, run).clip(canvas);
    canvas.drawPath(frame, shadow.paint(size, run));
  });
};

function given(draw: ShadowDrawing): (modifier: Value, shape: Value, shadow: ShapeShadow, run: Run) => Modifier {
  return (modifier, shape, shadow, run) => painting(modifier, (scope) => draw(scope, shape, shadow, run));
}

function setUp(draw: ShadowDrawing): (modifier: Value, shape: Value, block: Callable, run: Run) => Modifier {
  return (modifier, shape, block, run) =>
    painting(modifier, (scope) => {
      const shadow = new ShapeShadow();
      block.callOn(shadow);
      draw(scope, shape, shadow, run);
    });
}

export const shadowModifierDeclarations: readonly Declaration[] = [
  libraryClass(
    `${GRAPHICS}.shadow`,
    'ShapeShadow',
    { name: 'Shadow' },
    {
      'new(Dp radius, ComposeColor color = _, Dp spread = _, DpOffset offset = _, float alpha = 1, ComposeBlendMode blendMode = _)':
        shadowOf,
      'new(Dp radius, Brush brush, Dp spread = _, DpOffset offset = _, float alpha = 1, ComposeBlendMode blendMode = _)':
        shadowOf,
    },
  ),
  libraryClass(
    DRAW,
    'ShadowScope',
    { host: ShapeShadow, extends: 'Density' },
    {
      'float radius': FIELD,
      'float spread': FIELD,
      'ComposeColor color': FIELD,
      'Brush? brush': FIELD,
      'Offset offset': FIELD,
      'float alpha': FIELD,
      'ComposeBlendMode blendMode': FIELD,
    },
  ),
  ...['DropShadowScope', 'InnerShadowScope'].map((name) => typeAlias(DRAW, name, 'ShadowScope')),
  extensions(DRAW, 'Modifier', {
    'Modifier dropShadow(Object shape, ShapeShadow shadow)': given(dropShadow),
    'Modifier dropShadow(Object shape, Function block)': setUp(dropShadow),
    'Modifier innerShadow(Object shape, ShapeShadow shadow)': given(innerShadow),
    'Modifier innerShadow(Object shape, Function block)': setUp(innerShadow),
  }),
];
