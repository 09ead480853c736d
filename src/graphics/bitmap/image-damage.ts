import { LIMITS } from '../../jvm/limits';
import { crc32 } from '../../render/crc32';
import { remembered } from '../../render/remembered';
import { skia } from '../../render/skia';
import { type MimeType, readImageHeader, viewOf } from './image-header';

export type Damage = 'cut off' | 'corrupt';

interface Checks {
  /** Reading past the end of the file counts as false. */
  readonly isWhole: (view: DataView) => boolean;
  readonly isSound?: (bytes: Uint8Array) => boolean;
}

/** A JPEG has no checksum, and its decoder makes some picture of any data. */
const CHECKS: Readonly<Record<MimeType, Checks>> = {
  'image/png': { isWhole: (view) => chunksOf(view).length > 0, isSound: hasRightChecksums },
  'image/jpeg': { isWhole: hasEndOfImage },
  'image/webp': { isWhole: hasStatedLength, isSound: decodesWhole },
  'image/gif': { isWhole: hasTrailer, isSound: decodesWhole },
};

/** What is wrong with a file whose header is sound. */
export const damageOf = remembered((bytes: Uint8Array): Damage | undefined => {
  const header = readImageHeader(bytes);
  if (!header) return undefined;
  const { isWhole, isSound } = CHECKS[header.mimeType];
  try {
    if (!isWhole(viewOf(bytes))) return 'cut off';
  } catch (error) {
    if (error instanceof RangeError) return 'cut off';
    throw error;
  }
  const mayBeDecoded = header.width * header.height <= LIMITS.bitmapPixels;
  return mayBeDecoded && isSound?.(bytes) === false ? 'corrupt' : undefined;
});

/** The name and data of each chunk of a PNG before the last. Its length comes before these, and its checksum after. */
function chunksOf(view: DataView): { readonly start: number; readonly end: number }[] {
  const IEND = 0x49454e44;
  const chunks = [];
  for (let start = 12; view.getUint32(start) !== IEND;) {
    const end = start + 4 + view.getUint32(start - 4);
    chunks.push({ start, end });
    start = end + 8;
  }
  return chunks;
}

/** A decoder passes over a bad chunk that it can do without. The name of such a chunk begins in lower case. */
function hasRightChecksums(bytes: Uint8Array): boolean {
  const LOWER_CASE = 0x20;
  const view = viewOf(bytes);
  return chunksOf(view).every(
    ({ start, end }) => bytes[start] & LOWER_CASE || crc32(bytes.subarray(start, end)) === view.getUint32(end),
  );
}

/** Skia's decoder for animations refuses an error in the data, where that for still images gives the rows before it. */
function decodesWhole(bytes: Uint8Array): boolean {
  const image = skia.get().MakeAnimatedImageFromEncoded(bytes);
  image?.delete();
  return image !== null;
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
