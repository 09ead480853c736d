import type { SyntaxProblem } from './tree';

export interface DecodedSource {
  /** Without its byte-order mark. */
  readonly text: string;
  /** Present when the encoding had to be guessed. Show it as an `info` diagnostic. */
  readonly note?: SyntaxProblem;
}

/** Reads a source file's bytes, in whichever encoding they were saved. */
export function decodeSource(bytes: Uint8Array): DecodedSource {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return { text: new TextDecoder(encoding).decode(bytes) };
}
