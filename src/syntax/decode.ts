import { guessCodePage } from './code-pages';
import type { SyntaxProblem } from './tree';

export interface DecodedSource {
  /** Without its byte-order mark. */
  readonly text: string;
  /** Present when the encoding had to be guessed. Show it as an `info` diagnostic. */
  readonly note?: SyntaxProblem;
}

/** UTF-32LE comes before UTF-16LE, whose mark it starts with. */
const BYTE_ORDER_MARKS: readonly [string, readonly number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const SAMPLE_BYTES = 65_536;

/** Reads a source file's bytes, in whichever encoding they were saved. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return { text: decode(bytes.subarray(marked[1].length), marked[0]) };
  const wide = unmarkedUtf16(bytes.subarray(0, SAMPLE_BYTES));
  if (wide)
    return noted(decode(bytes, wide), /^/, `This file has no byte-order mark. Read it as ${wide.toUpperCase()}.`);
  const text = decode(bytes, 'utf-8');
  if (!text.includes('\ufffd') || isUtf8(bytes)) return { text };
  if (isMostlyUtf8(text)) return noted(text, /\ufffd/, 'Some bytes of this file are not UTF-8. Read each as U+FFFD.');
  const { label, name } = guessCodePage(sampleOfNonAscii(bytes));
  const message = `This file is not UTF-8. Read it as ${name}, which is a guess: save it as UTF-8 if its text looks wrong.`;
  return noted(decode(bytes, label), /[\u0080-\uffff]/, message);
}

function decode(bytes: Uint8Array, label: string): string {
  if (label.startsWith('utf-32')) return decodeUtf32(bytes, label.endsWith('le'));
  const decoder = new TextDecoder(label);
  // Some versions of Node read Windows-1252 as Latin-1, without its quotes and dashes, unless they stream.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** TextDecoder has no UTF-32. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const codePoints = Array.from({ length: bytes.length >> 2 }, (_, index) => view.getUint32(index * 4, littleEndian));
  return codePoints.map((code) => (code > 0x10ffff ? '\ufffd' : String.fromCodePoint(code))).join('');
}

/** Source code is mostly ASCII, so in UTF-16 every other byte is mostly zero. */
function unmarkedUtf16(sample: Uint8Array): string | undefined {
  if (!sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.abs(even - odd) < sample.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function isMostlyUtf8(text: string): boolean {
  const nonAscii = text.replace(/[^\u0080-\uffff]/g, '');
  return nonAscii.replaceAll('\ufffd', '').length > nonAscii.length * 0.8;
}

function sampleOfNonAscii(bytes: Uint8Array): Uint8Array {
  const start = Math.max(bytes.findIndex((byte) => byte >= 0x80) - 1, 0);
  return bytes.subarray(start, start + SAMPLE_BYTES);
}

function noted(text: string, place: RegExp, message: string): DecodedSource {
  const start = Math.max(text.search(place), 0);
  return { text, note: { code: 'mended', start, end: Math.min(start + 1, text.length), message } };
}
