import type { Paint } from '../../../graphics/paint/paint';
import { BitmapShader, LinearGradient, RadialGradient, Shader, SweepGradient } from '../../../graphics/paint/shader';
import { illegalArgument } from '../../../graphics/exceptions';
import { type Declaration, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import type { Pair } from '../../kotlin/tuples';
import { GRAPHICS } from '../packages';
import { hostAs, numberFrom } from '../results';
import { ComposeColor } from '../values/color';
import { Offset, Size } from '../values/geometry';
import { tileModeFrom } from './enums';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Brush: Brush;
    SolidColor: SolidColor;
    ShaderBrush: ShaderBrush;
  }
}

interface Stops {
  readonly colors: readonly number[];
  readonly positions: readonly number[] | null;
}

const STAND_IN = new ComposeColor(0xff888888);
const FAR_CORNER = new Offset(Infinity, Infinity);

export abstract class Brush {
  /** `size` is that of the whole drawing area, whatever is being drawn. */
  abstract applyTo(paint: Paint, size: Size, alpha: number, run: Run): void;
}

export class SolidColor extends Brush {
  constructor(readonly color: ComposeColor) {
    super();
  }

  applyTo(paint: Paint, _size: Size, alpha: number): void {
    paint.shader = null;
    paint.color = this.color.faded(alpha).argb;
  }
}

class ShaderBrush extends Brush {
  /** Without `shaderFor`, it is the user's subclass that makes the shader. */
  constructor(readonly shaderFor?: (size: Size) => Shader) {
    super();
  }

  applyTo(paint: Paint, size: Size, alpha: number, run: Run): void {
    const make = (): Shader | undefined =>
      this.shaderFor?.(size) ?? hostAs(Shader, run.invoke(this, 'createShader', [size]), run);
    paint.shader = size.width > 0 && size.height > 0 ? (make() ?? null) : null;
    paint.color = (paint.shader ? ComposeColor.BLACK : STAND_IN).faded(alpha).argb;
  }
}

export function brushOf(ink: ComposeColor | Brush): Brush {
  return ink instanceof Brush ? ink : new SolidColor(ink);
}

function stopsOf(colors: Iterable<Value>, positions: Iterable<Value> | null, run: Run): Stops {
  return {
    colors: Array.from(colors, (color) => (hostAs(ComposeColor, color, run) ?? STAND_IN).argb),
    positions: positions && Array.from(positions, (position) => numberFrom(position, run) ?? 0),
  };
}

function listed(colors: Value, run: Run, positions: Value = null): Stops {
  return stopsOf(run.elements(colors), positions === null ? null : run.elements(positions), run);
}

function paired(pairs: readonly Pair[], run: Run): Stops {
  return stopsOf(
    pairs.map(({ second }) => second),
    pairs.map(({ first }) => first),
    run,
  );
}

function checked(stops: Stops): readonly [readonly number[], readonly number[] | null] {
  if (stops.colors.length < 2) throw illegalArgument('colors must have length of at least 2 if colorStops is omitted.');
  return [stops.colors, stops.positions];
}

/** An infinite coordinate stands for the far edge, and an unspecified point for the centre. */
function within(size: Size, point: Offset): readonly [number, number] {
  if (!point.isSpecified) return size.center.parts;
  return [point.x === Infinity ? size.width : point.x, point.y === Infinity ? size.height : point.y];
}

function linear(stops: Stops, start: Offset, end: Offset, mode?: string): (size: Size) => Shader {
  return (size) =>
    new LinearGradient(...within(size, start), ...within(size, end), ...checked(stops), tileModeFrom(mode));
}

function radial(stops: Stops, center = Offset.UNSPECIFIED, radius = Infinity, mode?: string): (size: Size) => Shader {
  return (size) => {
    const reach = radius === Infinity ? size.minDimension / 2 : radius;
    return new RadialGradient(...within(size, center), reach, ...checked(stops), tileModeFrom(mode));
  };
}

function sweep(stops: Stops, center = Offset.UNSPECIFIED): (size: Size) => Shader {
  return (size) => new SweepGradient(...within(size, center), ...checked(stops));
}

function horizontal(stops: Stops, start: number, end = Infinity, mode?: string): Brush {
  return new ShaderBrush(linear(stops, new Offset(start, 0), new Offset(end, 0), mode));
}

function vertical(stops: Stops, start: number, end = Infinity, mode?: string): Brush {
  return new ShaderBrush(linear(stops, new Offset(0, start), new Offset(0, end), mode));
}

export const brushDeclarations: readonly Declaration[] = [
  libraryClass(
    GRAPHICS,
    'Brush',
    { host: Brush, standIn: () => new SolidColor(STAND_IN) },
    {
      'static Brush linearGradient(List colors, Offset start = _, Offset end = _, ComposeTileMode tileMode = _)': (
        colors,
        start = Offset.ZERO,
        end = FAR_CORNER,
        mode,
        run,
      ) => new ShaderBrush(linear(listed(colors, run), start, end, mode)),
      'static Brush linearGradient(Pair... colorStops, Offset start = _, Offset end = _, ComposeTileMode tileMode = _)':
        (stops, start = Offset.ZERO, end = FAR_CORNER, mode, run) =>
          new ShaderBrush(linear(paired(stops, run), start, end, mode)),
      'static Brush horizontalGradient(List colors, float startX = 0, float endX = _, ComposeTileMode tileMode = _)': (
        colors,
        start,
        end,
        mode,
        run,
      ) => horizontal(listed(colors, run), start, end, mode),
      'static Brush horizontalGradient(Pair... colorStops, float startX = 0, float endX = _, ComposeTileMode tileMode = _)':
        (stops, start, end, mode, run) => horizontal(paired(stops, run), start, end, mode),
      'static Brush verticalGradient(List colors, float startY = 0, float endY = _, ComposeTileMode tileMode = _)': (
        colors,
        start,
        end,
        mode,
        run,
      ) => vertical(listed(colors, run), start, end, mode),
      'static Brush verticalGradient(Pair... colorStops, float startY = 0, float endY = _, ComposeTileMode tileMode = _)':
        (stops, start, end, mode, run) => vertical(paired(stops, run), start, end, mode),
      'static Brush radialGradient(List colors, Offset center = _, float radius = _, ComposeTileMode tileMode = _)': (
        colors,
        center,
        radius,
        mode,
        run,
      ) => new ShaderBrush(radial(listed(colors, run), center, radius, mode)),
      'static Brush radialGradient(Pair... colorStops, Offset center = _, float radius = _, ComposeTileMode tileMode = _)':
        (stops, center, radius, mode, run) => new ShaderBrush(radial(paired(stops, run), center, radius, mode)),
      'static Brush sweepGradient(List colors, Offset center = _)': (colors, center, run) =>
        new ShaderBrush(sweep(listed(colors, run), center)),
      'static Brush sweepGradient(Pair... colorStops, Offset center = _)': (stops, center, run) =>
        new ShaderBrush(sweep(paired(stops, run), center)),
      'void applyTo(Size size, ComposePaint p, float alpha)': (brush, size, { native }, alpha, run) =>
        brush.applyTo(native, size, alpha, run),
    },
  ),
  libraryClass(
    GRAPHICS,
    'SolidColor',
    { host: SolidColor, extends: 'Brush' },
    { 'new(ComposeColor value)': (color) => new SolidColor(color), 'ComposeColor value': ({ color }) => color },
  ),
  libraryClass(
    GRAPHICS,
    'ShaderBrush',
    { host: ShaderBrush, extends: 'Brush' },
    {
      'new()': () => new ShaderBrush(),
      'new(Shader shader)': (shader) => new ShaderBrush(() => shader),
      'Shader createShader(Size size)': ({ shaderFor }, size, run) =>
        shaderFor?.(size) ?? run.unknown('This brush does not override `createShader`'),
    },
  ),
  typeAlias(GRAPHICS, 'Shader', 'Shader'),
  topLevel(GRAPHICS, {
    'Shader LinearGradientShader(Offset from, Offset to, List colors, List? colorStops = null, ComposeTileMode tileMode = _)':
      (from, to, colors, stops, mode, run) => linear(listed(colors, run, stops), from, to, mode)(Size.ZERO),
    'Shader RadialGradientShader(Offset center, float radius, List colors, List? colorStops = null, ComposeTileMode tileMode = _)':
      (center, radius, colors, stops, mode, run) => radial(listed(colors, run, stops), center, radius, mode)(Size.ZERO),
    'Shader SweepGradientShader(Offset center, List colors, List? colorStops = null)': (center, colors, stops, run) =>
      sweep(listed(colors, run, stops), center)(Size.ZERO),
    'Shader ImageShader(ImageBitmap image, ComposeTileMode tileModeX = _, ComposeTileMode tileModeY = _)': (
      image,
      x,
      y,
    ) => new BitmapShader(image.native, tileModeFrom(x), tileModeFrom(y)),
  }),
];
