import type { ColorFilter, ImageFilter, MaskFilter, Paint, PathEffect, StrokeCap, StrokeJoin } from 'canvaskit-wasm';
import type * as Data from '../trace/drawing';
import { blurSigma } from './bounds';
import { skia, skiaEnum, withSkiaPath } from './skia';
import { skiaBlendMode, skiaColor, toSkiaShader, type ImageSource } from './skia-shader';

const STYLES = { FILL: skiaEnum(0), STROKE: skiaEnum(1), FILL_AND_STROKE: skiaEnum(2) };
export const SKIA_CAPS: Record<Data.StrokeCap, StrokeCap> = {
  BUTT: skiaEnum(0),
  ROUND: skiaEnum(1),
  SQUARE: skiaEnum(2),
};
export const SKIA_JOINS: Record<Data.StrokeJoin, StrokeJoin> = {
  MITER: skiaEnum(0),
  ROUND: skiaEnum(1),
  BEVEL: skiaEnum(2),
};
const BLUR_STYLES = { NORMAL: skiaEnum(0), SOLID: skiaEnum(1), OUTER: skiaEnum(2), INNER: skiaEnum(3) };
const STAMP_STYLES = { TRANSLATE: skiaEnum(0), ROTATE: skiaEnum(1), MORPH: skiaEnum(2) };

/** One Skia paint that takes on each PaintData in turn, with a call only for what differs from the one before. */
export class SkiaPaint {
  private readonly paint: Paint = new (skia.get().Paint)();
  private current: Partial<Data.PaintData> = {};

  constructor(private readonly images: ImageSource) {}

  /** Valid until the next call. It leaves out the shadow, and a path effect made of two others. */
  for(data: Data.PaintData): Paint {
    const { paint, current } = this;
    if (data === current) return paint;
    if (data.color !== current.color) paint.setColorInt(data.color >>> 0);
    if (data.style !== current.style) paint.setStyle(STYLES[data.style]);
    if (data.strokeWidth !== current.strokeWidth) paint.setStrokeWidth(data.strokeWidth);
    if (data.strokeMiter !== current.strokeMiter) paint.setStrokeMiter(data.strokeMiter);
    if (data.strokeCap !== current.strokeCap) paint.setStrokeCap(SKIA_CAPS[data.strokeCap]);
    if (data.strokeJoin !== current.strokeJoin) paint.setStrokeJoin(SKIA_JOINS[data.strokeJoin]);
    if (data.antiAlias !== current.antiAlias) paint.setAntiAlias(data.antiAlias);
    if (data.dither !== current.dither) paint.setDither(data.dither);
    if (data.blendMode !== current.blendMode) paint.setBlendMode(skiaBlendMode(data.blendMode));
    this.updateEffects(data);
    this.current = data;
    return paint;
  }

  dispose(): void {
    this.paint.delete();
  }

  private updateEffects({ shader, filterBitmap, colorFilter, blur, pathEffect }: Data.PaintData): void {
    const { paint, current } = this;
    if (shader !== current.shader || (shader && filterBitmap !== current.filterBitmap)) {
      handOver(shader && toSkiaShader(shader, filterBitmap, this.images), (made) => paint.setShader(made));
    }
    if (colorFilter !== current.colorFilter) {
      handOver(colorFilter && toColorFilter(colorFilter), (made) => paint.setColorFilter(made));
    }
    if (blur !== current.blur) handOver(blur && toMaskFilter(blur), (made) => paint.setMaskFilter(made));
    if (pathEffect !== current.pathEffect) {
      handOver(pathEffect && toPathEffect(pathEffect), (made) => paint.setPathEffect(made));
    }
  }
}

/** The paint keeps a reference of its own, so ours can go at once. */
export function handOver<T extends { delete(): void }>(
  made: T | null | undefined,
  set: (made: T | null) => void,
): void {
  set(made ?? null);
  made?.delete();
}

/** The same blur for the alpha of an image, where a mask filter would soften only the image's four edges. */
export function toImageBlur({ radius, style }: Data.BlurData): ImageFilter | null {
  const kit = skia.get();
  const sigma = blurSigma(radius);
  const blurred: ImageFilter | null = kit.ImageFilter.MakeBlur(sigma, sigma, kit.TileMode.Decal, null);
  if (style === 'NORMAL' || !blurred) return blurred;
  const mode = ({ SOLID: 'SRC_OVER', OUTER: 'DST_OUT', INNER: 'DST_IN' } as const)[style];
  const combined = kit.ImageFilter.MakeBlend(skiaBlendMode(mode), blurred, null);
  blurred.delete();
  return combined;
}

/** Skia takes the offsets in 0 to 1. */
export function unitColorMatrix(values: readonly number[]): number[] {
  return values.map((value, index) => (index % 5 === 4 ? value / 255 : value));
}

function toColorFilter(data: Data.ColorFilterData): ColorFilter | null {
  const factory = skia.get().ColorFilter;
  if (data.kind === 'matrix') return factory.MakeMatrix(unitColorMatrix(data.values));
  return factory.MakeBlend(skiaColor(data.color), skiaBlendMode(data.mode));
}

function toMaskFilter({ radius, style }: Data.BlurData): MaskFilter | null {
  return skia.get().MaskFilter.MakeBlur(BLUR_STYLES[style], blurSigma(radius), true);
}

function toPathEffect(data: Data.PathEffectData): PathEffect | null {
  const factory = skia.get().PathEffect;
  switch (data.kind) {
    case 'dash':
      return factory.MakeDash([...data.intervals], data.phase);
    case 'corner':
      return factory.MakeCorner(data.radius);
    case 'discrete':
      return factory.MakeDiscrete(data.segmentLength, data.deviation, 0);
    case 'stamp':
      return withSkiaPath(data.shape, (shape) =>
        factory.MakePath1D(shape, data.advance, data.phase, STAMP_STYLES[data.style]),
      );
    default:
      return null;
  }
}
