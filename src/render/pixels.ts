import type { Canvas as SkiaCanvas, ImageInfo, MallocObj, Surface } from 'canvaskit-wasm';
import { skia } from './skia';

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Premultiplied red, green, blue and alpha bytes, row by row. */
  readonly data: Uint8Array;
}

export function pixelInfo(width: number, height: number): ImageInfo {
  const { AlphaType, ColorSpace, ColorType } = skia.get();
  return { width, height, alphaType: AlphaType.Premul, colorType: ColorType.RGBA_8888, colorSpace: ColorSpace.SRGB };
}

/** A Skia canvas over pixels in Skia's own memory, transparent at first. */
export class RasterSurface implements Pixels {
  readonly canvas: SkiaCanvas;
  private readonly memory: MallocObj;
  private readonly surface: Surface;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    const kit = skia.get();
    this.memory = kit.Malloc(Uint8Array, width * height * 4);
    const isAllocated = this.memory.byteOffset !== 0;
    const surface = isAllocated ? kit.MakeRasterDirectSurface(pixelInfo(width, height), this.memory, width * 4) : null;
    if (!surface) {
      kit.Free(this.memory);
      throw new RangeError(`Skia cannot make a surface of ${width} × ${height} pixels.`);
    }
    this.surface = surface;
    this.canvas = surface.getCanvas();
    this.data.fill(0);
  }

  /** A live view. Ask for it again after any drawing, since Skia's memory moves as it grows. */
  get data(): Uint8Array {
    return this.memory.toTypedArray() as Uint8Array;
  }

  dispose(): void {
    this.surface.delete();
    skia.get().Free(this.memory);
  }
}

/** Draws on a fresh surface, which is transparent unless `initial` gives its pixels. */
export function renderPixels(
  width: number,
  height: number,
  draw: (canvas: SkiaCanvas) => void,
  initial?: Uint8Array,
): Pixels {
  if (width === 0 || height === 0) return { width, height, data: new Uint8Array() };
  const surface = new RasterSurface(width, height);
  try {
    if (initial) surface.data.set(initial);
    draw(surface.canvas);
    return { width, height, data: surface.data.slice() };
  } finally {
    surface.dispose();
  }
}

/** As a signed ARGB int that is not premultiplied, like Bitmap.getPixel. */
export function colorAt({ width, data }: Pixels, x: number, y: number): number {
  const offset = (y * width + x) * 4;
  const alpha = data[offset + 3];
  const red = unpremultiply(data[offset], alpha);
  return (
    (alpha << 24) | (red << 16) | (unpremultiply(data[offset + 1], alpha) << 8) | unpremultiply(data[offset + 2], alpha)
  );
}

/** Premultiplies an ARGB colour and stores it as pixel number `index`. */
export function storeColor(data: Uint8Array, index: number, color: number): void {
  const alpha = color >>> 24;
  data[index * 4] = Math.round((((color >> 16) & 0xff) * alpha) / 255);
  data[index * 4 + 1] = Math.round((((color >> 8) & 0xff) * alpha) / 255);
  data[index * 4 + 2] = Math.round(((color & 0xff) * alpha) / 255);
  data[index * 4 + 3] = alpha;
}

/** The bytes as PNG files and the DOM's ImageData have them. */
export function unpremultiplied({ data }: Pixels): Uint8Array {
  const straight = data.slice();
  for (let offset = 0; offset < straight.length; offset += 4) {
    const alpha = straight[offset + 3];
    if (alpha === 0 || alpha === 255) continue;
    for (let channel = offset; channel < offset + 3; channel++) straight[channel] = unpremultiply(data[channel], alpha);
  }
  return straight;
}

export function unpremultiply(value: number, alpha: number): number {
  return alpha === 0 ? 0 : Math.min(255, Math.round((value * 255) / alpha));
}
