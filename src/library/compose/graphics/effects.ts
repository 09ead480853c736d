/** What changes how a shape is inked: its stroke, path effect and colour filter. */
import { ColorMatrix } from '../../../graphics/color/color-matrix';
import {
  BlendModeColorFilter,
  type ColorFilter,
  ColorMatrixColorFilter,
  LightingColorFilter,
} from '../../../graphics/paint/color-filter';
import type { Paint } from '../../../graphics/paint/paint';
import {
  ComposePathEffect,
  CornerPathEffect,
  DashPathEffect,
  PathDashPathEffect,
  type PathEffect,
} from '../../../graphics/paint/path-effect';
import { type Declaration, extensions, libraryClass } from '../../../interpreter/declare';
import { floatText } from '../../../jvm/number-text';
import type { Snapshot, Snapshotable } from '../../../trace/snapshot';
import { DRAW_SCOPE, GRAPHICS } from '../packages';
import { blendModeFrom, engineName } from './enums';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    DrawStyle: DrawStyle;
    Stroke: Stroke;
    UiPathEffect: UiPathEffect;
    ComposeColorFilter: ComposeColorFilter;
    ComposeColorMatrix: ComposeColorMatrix;
  }
}

export class UiPathEffect {
  constructor(readonly native: PathEffect) {}
}

export class ComposeColorFilter {
  constructor(readonly native: ColorFilter) {}
}

class ComposeColorMatrix {
  constructor(readonly native: ColorMatrix) {}
}

/** The base class fills. */
export class DrawStyle implements Snapshotable {
  private shown?: Snapshot;

  applyTo(paint: Paint): void {
    paint.style = 'FILL';
  }

  snapshot(): Snapshot {
    return (this.shown ??= { kind: 'text', text: String(this) });
  }

  toString(): string {
    return 'Fill';
  }
}

export class Stroke extends DrawStyle {
  constructor(
    readonly width: number,
    readonly miter = 4,
    readonly cap = 'Butt',
    readonly join = 'Miter',
    readonly pathEffect: UiPathEffect | null = null,
  ) {
    super();
  }

  override applyTo(paint: Paint): void {
    paint.style = 'STROKE';
    paint.strokeWidth = this.width;
    paint.strokeMiter = this.miter;
    paint.strokeCap = engineName(this.cap);
    paint.strokeJoin = engineName(this.join);
    paint.pathEffect = this.pathEffect?.native ?? null;
  }

  override toString(): string {
    return `Stroke(width=${floatText(this.width)}, miter=${floatText(this.miter)}, cap=${this.cap}, join=${this.join})`;
  }
}

const FILL = Object.assign(new DrawStyle(), { javaClass: `${DRAW_SCOPE}.Fill` });

export const strokeAndFilterDeclarations: readonly Declaration[] = [
  libraryClass(DRAW_SCOPE, 'DrawStyle', { host: DrawStyle, standIn: () => FILL }, { 'String toString()': String }),
  libraryClass(DRAW_SCOPE, 'Fill', { extends: 'DrawStyle' }, { 'static Fill INSTANCE': () => FILL }),
  libraryClass(
    DRAW_SCOPE,
    'Stroke',
    { host: Stroke, extends: 'DrawStyle', standIn: () => new Stroke(8) },
    {
      'new(float width = 0, float miter = 4, StrokeCap cap = _, StrokeJoin join = _, UiPathEffect? pathEffect = null)':
        (width, miter, cap, join, effect) => new Stroke(width, miter, cap, join, effect),
      'static float HairlineWidth': 0,
      'static float DefaultMiter': 4,
      'static StrokeCap DefaultCap': 'Butt',
      'static StrokeJoin DefaultJoin': 'Miter',
      'float width': ({ width }) => width,
      'float miter': ({ miter }) => miter,
      'StrokeCap cap': ({ cap }) => cap,
      'StrokeJoin join': ({ join }) => join,
      'UiPathEffect? pathEffect': ({ pathEffect }) => pathEffect,
    },
  ),
  libraryClass(
    GRAPHICS,
    'UiPathEffect',
    {
      name: 'PathEffect',
      host: UiPathEffect,
      standIn: () => new UiPathEffect(new DashPathEffect(Float32Array.of(24, 12), 0)),
    },
    {
      'static UiPathEffect dashPathEffect(float[] intervals, float phase = 0)': (intervals, phase) =>
        new UiPathEffect(new DashPathEffect(intervals, phase)),
      'static UiPathEffect cornerPathEffect(float radius)': (radius) => new UiPathEffect(new CornerPathEffect(radius)),
      'static UiPathEffect chainPathEffect(UiPathEffect outer, UiPathEffect inner)': (outer, inner) =>
        new UiPathEffect(new ComposePathEffect(outer.native, inner.native)),
      'static UiPathEffect stampedPathEffect(ComposePath shape, float advance, float phase, StampedPathEffectStyle style)':
        (shape, advance, phase, style) =>
          new UiPathEffect(new PathDashPathEffect(shape.native.data, advance, phase, engineName(style))),
    },
  ),
  libraryClass(
    GRAPHICS,
    'ComposeColorFilter',
    { name: 'ColorFilter', host: ComposeColorFilter },
    {
      'static ComposeColorFilter tint(ComposeColor color, ComposeBlendMode blendMode = _)': (color, mode = 'SrcIn') =>
        new ComposeColorFilter(new BlendModeColorFilter(color.argb, blendModeFrom(mode))),
      'static ComposeColorFilter colorMatrix(ComposeColorMatrix colorMatrix)': ({ native }) =>
        new ComposeColorFilter(new ColorMatrixColorFilter(native.values)),
      'static ComposeColorFilter lighting(ComposeColor multiply, ComposeColor add)': (multiply, add) =>
        new ComposeColorFilter(new LightingColorFilter(multiply.argb, add.argb)),
    },
  ),
  libraryClass(
    GRAPHICS,
    'ComposeColorMatrix',
    { name: 'ColorMatrix', host: ComposeColorMatrix },
    {
      'new(float[] values = _)': (values) => new ComposeColorMatrix(new ColorMatrix(values)),
      'float[] values': ({ native }) => native.values,
      'float get(int row, int column)': ({ native }, row, column) => native.values[5 * row + column],
      'void set(int row, int column, float v)': ({ native }, row, column, v) => (native.values[5 * row + column] = v),
      'void reset()': ({ native }) => native.reset(),
      'void timesAssign(ComposeColorMatrix colorMatrix)': ({ native }, other) => native.setConcat(native, other.native),
      'void setToSaturation(float sat)': ({ native }, saturation) => native.setSaturation(saturation),
      'void setToScale(float redScale, float greenScale, float blueScale, float alphaScale)': (
        { native },
        r,
        g,
        b,
        a,
      ) => native.setScale(r, g, b, a),
      'void setToRotateRed(float degrees)': ({ native }, degrees) => native.setRotate(0, degrees),
      'void setToRotateGreen(float degrees)': ({ native }, degrees) => native.setRotate(1, degrees),
      'void setToRotateBlue(float degrees)': ({ native }, degrees) => native.setRotate(2, degrees),
    },
  ),
  extensions(GRAPHICS, 'PathEffect', { 'UiPathEffect toComposePathEffect()': (effect) => new UiPathEffect(effect) }),
  extensions(GRAPHICS, 'UiPathEffect', { 'PathEffect asAndroidPathEffect()': ({ native }) => native }),
  extensions(GRAPHICS, 'ComposeColorFilter', { 'ColorFilter asAndroidColorFilter()': ({ native }) => native }),
  extensions(GRAPHICS, 'ColorFilter', {
    'ComposeColorFilter asComposeColorFilter()': (filter) => new ComposeColorFilter(filter),
  }),
];
