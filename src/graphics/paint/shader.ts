import type { BlendMode, Circle, GradientData, GradientGeometry, ShaderData, TileMode } from '../../trace/drawing';
import type { MatrixValues } from '../../trace/geometry';
import type { Bitmap } from '../bitmap/bitmap';
import { Color } from '../color/color';
import { illegalArgument } from '../exceptions';
import { isIdentity } from '../geometry/matrix-algebra';
import { keptIfSame } from './sharing';

/** Colour ints or colour longs. */
export type GradientColors = ArrayLike<number> | ArrayLike<bigint>;
type Positions = ArrayLike<number> | null;

/** The base class leaves a paint its own colour. */
export class Shader {
  private matrix?: MatrixValues;
  private latest?: ShaderData;

  /** Undefined for the identity. */
  get localMatrix(): MatrixValues | undefined {
    return this.matrix;
  }

  set localMatrix(matrix: MatrixValues | undefined) {
    this.matrix = matrix && !isIdentity(matrix) ? matrix : undefined;
  }

  /** The same object until the shader, or anything that it draws from, changes. */
  data(): ShaderData | undefined {
    const content = this.content();
    return (this.latest = content && keptIfSame(this.latest, { ...content, localMatrix: this.matrix }));
  }

  protected content(): ShaderData | undefined {
    return undefined;
  }
}

abstract class Gradient extends Shader {
  private readonly gradient: GradientData;

  constructor(geometry: GradientGeometry, colors: GradientColors, positions: Positions, tileMode: TileMode) {
    super();
    if (colors.length < 2) throw illegalArgument('needs >= 2 number of colors');
    if (positions && positions.length !== colors.length) {
      throw illegalArgument('color and position arrays must be of equal length');
    }
    const stops = positions ? Array.from(positions) : undefined;
    this.gradient = { kind: 'gradient', geometry, colors: colorInts(colors), positions: stops, tileMode };
  }

  protected override content(): ShaderData {
    return this.gradient;
  }
}

export class LinearGradient extends Gradient {
  constructor(
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    colors: GradientColors,
    positions: Positions,
    tileMode: TileMode,
  ) {
    super({ kind: 'linear', x0, y0, x1, y1 }, colors, positions, tileMode);
  }
}

export class RadialGradient extends Gradient {
  /** With a `focus`, the gradient runs from that circle, not from the centre. */
  constructor(
    x: number,
    y: number,
    radius: number,
    colors: GradientColors,
    stops: Positions,
    tileMode: TileMode,
    focus?: Circle,
  ) {
    if (focus && focus.radius < 0) throw illegalArgument('starting/focal radius must be >= 0');
    if (radius <= 0) throw illegalArgument('ending radius must be > 0');
    super({ kind: 'radial', x, y, radius, focus }, colors, stops, tileMode);
  }
}

export class SweepGradient extends Gradient {
  constructor(x: number, y: number, colors: GradientColors, positions: Positions) {
    super({ kind: 'sweep', x, y }, colors, positions, 'CLAMP');
  }
}

/** It shows the bitmap as that stands at each draw. */
export class BitmapShader extends Shader {
  /** Undefined leaves it to the paint. */
  filter: boolean | undefined = undefined;

  constructor(
    private readonly bitmap: Bitmap,
    private readonly tileX: TileMode,
    private readonly tileY: TileMode,
  ) {
    super();
    bitmap.checkNotRecycled('Cannot create BitmapShader for recycled bitmap');
  }

  protected override content(): ShaderData {
    return { kind: 'image', image: this.bitmap.image(), tileX: this.tileX, tileY: this.tileY, filter: this.filter };
  }
}

export class ComposeShader extends Shader {
  constructor(
    private readonly destination: Shader,
    private readonly source: Shader,
    private readonly mode: BlendMode,
  ) {
    super();
  }

  protected override content(): ShaderData | undefined {
    const [destination, source] = [this.destination.data(), this.source.data()];
    return destination && source && { kind: 'compose', destination, source, mode: this.mode };
  }
}

function colorInts(colors: GradientColors): number[] {
  const unpacked = Array.from<number | bigint>(colors).map((color) =>
    typeof color === 'number' ? Color.ofInt(color) : Color.ofLong(color),
  );
  if (unpacked.some(({ space }) => space !== unpacked[0].space)) {
    throw illegalArgument('All colors must be in the same ColorSpace!');
  }
  return unpacked.map((color) => color.toArgb());
}
