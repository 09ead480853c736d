export interface Size {
  readonly width: number;
  readonly height: number;
}

export type MimeType = (typeof FORMATS)[number]['mimeType'];

export interface ImageHeader extends Size {
  readonly mimeType: MimeType;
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

const FORMATS = [
  { mimeType: 'image/png', signature: /^\x89PNG.{8}IHDR/s, readSize: pngSize },
  { mimeType: 'image/jpeg', signature: /^\xff\xd8/, readSize: jpegSize },
  { mimeType: 'image/webp', signature: /^RIFF.{4}WEBPVP8/s, readSize: webpSize },
  { mimeType: 'image/gif', signature: /^GIF8[79]a/, readSize: gifSize },
] as const;

function formatOf(bytes: Uint8Array): (typeof FORMATS)[number] | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  return FORMATS.find(({ signature }) => signature.test(start));
}

export function viewOf(bytes: Uint8Array): DataView {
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
