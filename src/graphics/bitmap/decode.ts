import { Bitmap, type BitmapConfig, checkPixelCount } from './bitmap';
import { readImageHeader, type Size } from './image-header';

/** An immutable bitmap that keeps the file, and decodes it only when its pixels are needed. `size` stretches it. */
export function decodeBitmap(bytes: Uint8Array, size?: Size, config: BitmapConfig = 'ARGB_8888'): Bitmap | undefined {
  const header = readImageHeader(bytes);
  if (!header) return undefined;
  // Skia decodes the whole file before it scales it down.
  checkPixelCount('An image file', header.width, header.height);
  const { width, height } = size ?? header;
  const isOpaque = header.mimeType === 'image/jpeg';
  // A preference for RGB_565 is honoured only where no alpha would be lost.
  const bitmap = Bitmap.create(width, height, config === 'RGB_565' && !isOpaque ? 'ARGB_8888' : config, {
    kind: 'encoded',
    bytes,
  });
  bitmap.hasAlpha = !isOpaque;
  bitmap.isMutable = false;
  return bitmap;
}
