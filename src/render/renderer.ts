import type { Canvas as SkiaCanvas, Image } from 'canvaskit-wasm';
import type { Drawing, ImageContent, ImageData } from '../trace/drawing';
import { reduceToFormat, solidPixels } from './pixel-format';
import { pixelInfo, renderPixels, type Pixels } from './pixels';
import { Replay, type CommandWatcher, type ReplayOptions } from './replay';
import { skia } from './skia';
import type { ImageSource } from './skia-shader';

export type { ReplayOptions };

const CACHED_PIXELS = 48_000_000;

/** Draws drawings with Skia. It keeps the images that it has worked out, so keep one for a trace, then dispose it. */
export class Renderer implements ImageSource {
  /** The least recently used comes first. */
  private readonly images = new Map<ImageData, Image>();
  private cachedPixels = 0;

  constructor(private readonly watch?: CommandWatcher) {}

  /** Draws under the canvas's current matrix and clip, and leaves both as they were. */
  replay(canvas: SkiaCanvas, drawing: Drawing, options: ReplayOptions = {}): void {
    const saveCount = canvas.save();
    try {
      if (!options.unclipped)
        canvas.clipRect([0, 0, drawing.width, drawing.height], skia.get().ClipOp.Intersect, false);
      new Replay(canvas, this, this.watch).run(drawing.commands, options);
    } finally {
      canvas.restoreToCount(saveCount);
    }
  }

  /** Valid until the next call. Do not delete it. */
  image(data: ImageData): Image {
    let image = this.images.get(data);
    if (image) {
      this.images.delete(data);
    } else {
      image = toSkiaImage(this.pixels(data), data.format === 'alpha');
      this.cachedPixels += data.width * data.height;
      this.evictDownTo(CACHED_PIXELS);
    }
    this.images.set(data, image);
    return image;
  }

  /** The result may share its bytes with `image`. */
  pixels(image: ImageData): Pixels {
    return { width: image.width, height: image.height, data: this.bytesOf(image, image.content) };
  }

  dispose(): void {
    this.evictDownTo(-1);
  }

  private bytesOf(image: ImageData, content: ImageContent): Uint8Array {
    const { width, height, format } = image;
    switch (content.kind) {
      case 'pixels':
        return content.pixels;
      case 'color':
        return solidPixels(width * height, content.color, format);
      case 'encoded':
        return reduceToFormat(decode(content.bytes, width, height), format);
      case 'drawn': {
        const draw = (canvas: SkiaCanvas): void =>
          new Replay(canvas, this, this.watch).run(content.commands, { count: content.count });
        const isBlank = content.base.kind === 'color' && content.base.color === 0 && format === 'rgba';
        const base = isBlank ? undefined : this.bytesOf(image, content.base);
        return reduceToFormat(renderPixels(width, height, draw, base).data, format);
      }
    }
  }

  private evictDownTo(pixelCount: number): void {
    for (const [data, image] of this.images) {
      if (this.cachedPixels <= pixelCount) return;
      image.delete();
      this.images.delete(data);
      this.cachedPixels -= data.width * data.height;
    }
  }
}

/** Lends `use` a Renderer and disposes it afterwards. */
export function withRenderer<T>(use: (renderer: Renderer) => T, renderer = new Renderer()): T {
  try {
    return use(renderer);
  } finally {
    renderer.dispose();
  }
}

/** An image of alpha alone takes its colour from the paint. The caller must `delete()` the result. */
export function toSkiaImage({ width, height, data }: Pixels, alphaOnly = false): Image {
  const kit = skia.get();
  const info = pixelInfo(width, height);
  const image = alphaOnly
    ? kit.MakeImage({ ...info, colorType: kit.ColorType.Alpha_8 }, alphaBytes(data), width)
    : kit.MakeImage(info, data, width * 4);
  if (!image) throw new RangeError(`Skia cannot make an image of ${width} × ${height} pixels.`);
  return image;
}

function alphaBytes(rgba: Uint8Array): Uint8Array {
  return new Uint8Array(rgba.length / 4).map((_, index) => rgba[index * 4 + 3]);
}

/** What a damaged file does not give stays transparent, as on a device. */
function decode(bytes: Uint8Array, width: number, height: number): Uint8Array {
  const kit = skia.get();
  const image = kit.MakeImageFromEncoded(bytes);
  if (!image) return new Uint8Array(width * height * 4);
  const source = [0, 0, image.width(), image.height()];
  const { Linear } = kit.FilterMode;
  try {
    return renderPixels(width, height, (canvas) =>
      canvas.drawImageRectOptions(image, source, [0, 0, width, height], Linear, kit.MipmapMode.Nearest, null),
    ).data;
  } finally {
    image.delete();
  }
}
