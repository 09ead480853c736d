import type { BlendMode as SkiaBlendMode, Image, Shader, TileMode as SkiaTileMode } from 'canvaskit-wasm';
import { BLEND_MODES } from '../trace/drawing';
import type { BlendMode, GradientData, ImageData, ShaderData, TileMode } from '../trace/drawing';
import type { MatrixValues } from '../trace/geometry';
import { skia, skiaEnum } from './skia';
import { IDENTITY, multiply } from './transform';

/** Lends the Skia image for some image data. The borrower does not delete it. */
export interface ImageSource {
  image(data: ImageData): Image;
}

const TILE_MODES: readonly TileMode[] = ['CLAMP', 'REPEAT', 'MIRROR', 'DECAL'];
/** Android's choice, which is not Skia's default. */
const INTERPOLATE_PREMULTIPLIED = 1;

export function skiaBlendMode(mode: BlendMode): SkiaBlendMode {
  return skiaEnum(BLEND_MODES.indexOf(mode));
}

export function skiaColor(color: number): Float32Array {
  return Float32Array.of((color >> 16) & 0xff, (color >> 8) & 0xff, color & 0xff, color >>> 24).map((c) => c / 255);
}

/** The caller must `delete()` the result. A shader that Skia rejects, such as one of NaNs, draws nothing. */
export function toSkiaShader(data: ShaderData, filter: boolean, images: ImageSource, outer = IDENTITY): Shader {
  const kit = skia.get();
  const matrix = data.localMatrix ? multiply(outer, data.localMatrix) : outer;
  let shader: Shader | null;
  if (data.kind === 'gradient') {
    shader = gradientShader(data, matrix);
  } else if (data.kind === 'image') {
    const sampling = (data.filter ?? filter) ? kit.FilterMode.Linear : kit.FilterMode.Nearest;
    const [tileX, tileY] = [skiaTileMode(data.tileX), skiaTileMode(data.tileY)];
    shader = images.image(data.image).makeShaderOptions(tileX, tileY, sampling, kit.MipmapMode.None, [...matrix]);
  } else {
    const destination = toSkiaShader(data.destination, filter, images, matrix);
    const source = toSkiaShader(data.source, filter, images, matrix);
    shader = kit.Shader.MakeBlend(skiaBlendMode(data.mode), destination, source);
    destination.delete();
    source.delete();
  }
  return shader ?? kit.Shader.MakeColor(kit.TRANSPARENT, kit.ColorSpace.SRGB);
}

function gradientShader(data: GradientData, localMatrix: MatrixValues): Shader | null {
  const factory = skia.get().Shader;
  const colors = Float32Array.from(data.colors.flatMap((color) => [...skiaColor(color)]));
  const positions = data.positions ? [...data.positions] : null;
  const rest = [
    colors,
    positions,
    skiaTileMode(data.tileMode),
    [...localMatrix] as number[],
    INTERPOLATE_PREMULTIPLIED,
  ] as const;
  const { geometry } = data;
  if (geometry.kind === 'linear') {
    return factory.MakeLinearGradient([geometry.x0, geometry.y0], [geometry.x1, geometry.y1], ...rest);
  }
  if (geometry.kind === 'sweep') return factory.MakeSweepGradient(geometry.x, geometry.y, ...rest);
  const { x, y, radius, focus } = geometry;
  if (!focus) return factory.MakeRadialGradient([x, y], radius, ...rest);
  return factory.MakeTwoPointConicalGradient([focus.x, focus.y], focus.radius, [x, y], radius, ...rest);
}

function skiaTileMode(mode: TileMode): SkiaTileMode {
  return skiaEnum(TILE_MODES.indexOf(mode));
}
