/**
 * Bytes told by how they differ from earlier ones. One keystroke changes little of an encoded trace, and every
 * kilobyte on the way to the panel is compressed, copied and inflated again.
 *
 * A delta is the length of the result, then pieces: some new bytes, and the place and length of a stretch of the base.
 */
import { ByteReader, ByteWriter } from './bytes';

/** Most changes replace a number by another of the same width, after which the two go on in step. */
const LEAST_MATCH_IN_STEP = 6;
/** Traces repeat themselves, so a short match elsewhere would only lead away from the right place. */
const LEAST_MATCH_ELSEWHERE = 24;
const HASHED_BYTES = 16;
const INDEX_STRIDE = 4;

export function deltaBetween(base: Uint8Array, next: Uint8Array): Uint8Array {
  const index = new StretchIndex(base);
  const view = viewOf(next);
  const writer = new ByteWriter();
  writer.count(next.length);
  let written = 0;
  let shift = 0;
  for (let at = 0; at < next.length;) {
    let from = at + shift;
    let length = matchLength(base, from, next, at);
    if (length < LEAST_MATCH_IN_STEP) {
      from = index.find(view, at);
      length = matchLength(base, from, next, at);
      if (length < LEAST_MATCH_ELSEWHERE) {
        at++;
        continue;
      }
    }
    for (; at > written && from > 0 && base[from - 1] === next[at - 1]; at--, from--) length++;
    writer.block(next.subarray(written, at));
    writer.signed(from - at - shift);
    writer.count(length);
    shift = from - at;
    written = at += length;
  }
  writer.block(next.subarray(written));
  return writer.finish();
}

export function withDelta(base: Uint8Array, delta: Uint8Array): Uint8Array {
  const reader = new ByteReader(delta);
  const next = new Uint8Array(reader.count());
  for (let at = 0, shift = 0; ;) {
    for (let left = reader.count(); left > 0; left--) next[at++] = reader.byte();
    if (reader.atEnd) return next;
    shift += reader.signed();
    for (let left = reader.count(); left > 0; left--, at++) next[at] = base[at + shift];
  }
}

function matchLength(base: Uint8Array, from: number, next: Uint8Array, at: number): number {
  const most = Math.min(base.length - from, next.length - at);
  let length = 0;
  while (length < most && base[from + length] === next[at + length]) length++;
  return length;
}

/** Where stretches of the base begin, by their hash. A collision only costs a match. */
class StretchIndex {
  private readonly places: Uint32Array;

  constructor(base: Uint8Array) {
    const view = viewOf(base);
    this.places = new Uint32Array(1 + (base.length >> 1));
    for (let at = 0; at + HASHED_BYTES <= base.length; at += INDEX_STRIDE) this.places[this.slot(view, at)] = at;
  }

  find(view: DataView, at: number): number {
    return at + HASHED_BYTES <= view.byteLength ? this.places[this.slot(view, at)] : 0;
  }

  private slot(view: DataView, at: number): number {
    let hash = 0;
    for (let word = at; word < at + HASHED_BYTES; word += 4) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(word), 0x9e3779b1);
    }
    return (hash >>> 2) % this.places.length;
  }
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
