import type { Drawing, ImageData } from '../trace/drawing';
import { renderPixels, type Pixels } from './pixels';
import { toSkiaImage, withRenderer, type ReplayOptions } from './renderer';
import { skia } from './skia';

/** The drawing at its own size, on a transparent ground. */
export function rasterize(drawing: Drawing, options: ReplayOptions = {}): Pixels {
  return withRenderer((renderer) =>
    renderPixels(drawing.width, drawing.height, (canvas) => renderer.replay(canvas, drawing, options)),
  );
}

/** The result may share its bytes with `image`. An image that is one colour, or pixels already, needs no Skia. */
export function imagePixels(image: ImageData): Pixels {
  return withRenderer((renderer) => renderer.pixels(image));
}

/** Skia's PNG encoder, which works in the webview too. Under Node, src/node/png.ts is much faster. */
export function encodePngWithSkia(pixels: Pixels): Uint8Array {
  const image = toSkiaImage(pixels);
  const bytes = image.encodeToBytes(skia.get().ImageFormat.PNG);
  image.delete();
  if (!bytes) throw new RangeError(`Skia cannot encode an image of ${pixels.width} × ${pixels.height} pixels.`);
  return bytes;
}
