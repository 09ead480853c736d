import { Bitmap, type BitmapConfig, checkPixelCount } from './bitmap';

interface Size {
  readonly width: number;
  readonly height: number;
}

export interface ImageHeader extends Size {
  readonly mimeType: string;
}

/** Undefined for what is not a PNG, JPEG, WebP or GIF file, or is cut off before it gives its size. */
export function readImageHeader(bytes: Uint8Array): ImageHeader | undefined {
  const format = formatOf(bytes);
  try {
    const size = format?.readSize(viewOf(bytes));
    return format && size && size.width > 0 && size.height > 0 ? { ...size, mimeType: format.mimeType } : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Whether a file with a sound header ends before its picture does. */
export function isCutOff(bytes: Uint8Array): boolean {
  try {
    return formatOf(bytes)?.isWhole(viewOf(bytes)) === false;
  } catch (error) {
    if (error instanceof RangeError) return true;
    throw error;
  }
}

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

const FORMATS = [
  { mimeType: 'image/png', signature: /^\x89PNG.{8}IHDR/s, readSize: pngSize, isWhole: hasLastChunk },
  { mimeType: 'image/jpeg', signature: /^\xff\xd8/, readSize: jpegSize, isWhole: hasEndOfImage },
  { mimeType: 'image/webp', signature: /^RIFF.{4}WEBPVP8/s, readSize: webpSize, isWhole: hasStatedLength },
  { mimeType: 'image/gif', signature: /^GIF8[79]a/, readSize: gifSize, isWhole: hasTrailer },
];

function formatOf(bytes: Uint8Array): (typeof FORMATS)[number] | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  return FORMATS.find(({ signature }) => signature.test(start));
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function pngSize(view: DataView): Size {
  return { width: view.getInt32(16), height: view.getInt32(20) };
}

function gifSize(view: DataView): Size {
  return { width: view.getUint16(6, true), height: view.getUint16(8, true) };
}

/** The size is in the start-of-frame segment, which comes after any number of others. */
function jpegSize(view: DataView): Size | undefined {
  const NOT_FRAMES = [0xc4, 0xc8, 0xcc];
  for (let at = 2; view.getUint8(at) === 0xff;) {
    const marker = view.getUint8(at + 1);
    if (marker >> 4 === 0xc && !NOT_FRAMES.includes(marker)) {
      return { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    }
    const isPadding = marker === 0xff;
    at += isPadding ? 1 : 2 + view.getUint16(at + 2);
  }
  return undefined;
}

/** The extended, lossless and lossy forms each keep it in their own way. */
function webpSize(view: DataView): Size {
  const form = String.fromCharCode(view.getUint8(15));
  if (form === 'X')
    return { width: (view.getUint32(23, true) >>> 8) + 1, height: (view.getUint32(26, true) >>> 8) + 1 };
  if (form === 'L') {
    const bits = view.getUint32(21, true);
    return { width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
  }
  return { width: view.getUint16(26, true) & 0x3fff, height: view.getUint16(28, true) & 0x3fff };
}

/** Each chunk is a length, a name, its data and a checksum. */
function hasLastChunk(view: DataView): boolean {
  const IEND = 0x49454e44;
  let at = 8;
  while (view.getUint32(at + 4) !== IEND) at += 12 + view.getUint32(at);
  return true;
}

/** The segments before the first scan are passed over, since a thumbnail among them has an end of its own. */
function hasEndOfImage(view: DataView): boolean {
  const [START_OF_SCAN, END_OF_IMAGE, PADDING] = [0xffda, 0xffd9, 0xffff];
  let at = 2;
  while (view.getUint16(at) !== START_OF_SCAN) at += view.getUint16(at) === PADDING ? 1 : 2 + view.getUint16(at + 2);
  for (let end = view.byteLength - 2; end > at; end--) if (view.getUint16(end) === END_OF_IMAGE) return true;
  return false;
}

function hasStatedLength(view: DataView): boolean {
  return 8 + view.getUint32(4, true) <= view.byteLength;
}

/** Some editors pad the file with zeros after its trailer. */
function hasTrailer(view: DataView): boolean {
  let last = view.byteLength - 1;
  while (view.getUint8(last) === 0) last--;
  return view.getUint8(last) === 0x3b;
}
