/** What Paint reads off a layout. */
import { boundsOfCoordinates, roundOut } from '../../render/transform';
import type { Bounds } from '../../trace/geometry';
import { f32 } from '../geometry/float32';
import { MISSING_GLYPH } from './font';
import { sumOfAdvances, type TextLayout } from './text-layout';

/** Paint's CURSOR_ constants. */
export const CursorMove = { AFTER: 0, AT_OR_AFTER: 1, BEFORE: 2, AT_OR_BEFORE: 3, AT: 4 } as const;

let graphemes: Intl.Segmenter | undefined;

/** Each glyph's ink is rounded out to whole pixels before it is placed. */
export function inkBounds({ glyphs }: TextLayout): Bounds {
  const corners = glyphs.flatMap(({ font, id, x, y, scaleX, scaleY, skewX }) => {
    const ink = font.inkBounds(id);
    if (!ink) return [];
    const scaled = [ink[0], ink[2]].flatMap((inkX) =>
      [ink[1], ink[3]].flatMap((inkY) => [inkX * scaleX + inkY * skewX, inkY * scaleY]),
    );
    const [left, top, right, bottom] = roundOut(boundsOfCoordinates(scaled));
    return [left + x, top + y, right + x, bottom + y];
  });
  return roundOut(boundsOfCoordinates(corners));
}

/** How many characters fit, from the start or from the end, and their width. A cluster is never cut. */
export function fittingText(
  { advances }: TextLayout,
  maxWidth: number,
  forwards: boolean,
): { count: number; width: number } {
  let [count, width] = [0, 0];
  for (let taken = 0; taken < advances.length; taken++) {
    const advance = advances[forwards ? taken : advances.length - 1 - taken];
    if (f32(width + advance) > maxWidth) break;
    if (forwards || advance !== 0) count = taken + 1;
    width = f32(width + advance);
  }
  return { count, width };
}

export function isSingleGlyph({ glyphs, text }: TextLayout): boolean {
  const hasSelector = /\p{Variation_Selector}/u.test(text);
  return glyphs.length === 1 && glyphs[0].id !== MISSING_GLYPH && !(hasSelector && glyphs[0].font.bundled);
}

/** Where a cursor can stand: between graphemes, and at both ends. */
export function cursorPositions(text: string): number[] {
  graphemes ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  return [...Array.from(graphemes.segment(text), ({ index }) => index), text.length];
}

/** -1 when asked whether it can stand at an offset where it cannot. */
export function movedCursor(text: string, offset: number, move: number): number {
  const positions = cursorPositions(text);
  if (move !== CursorMove.AFTER && move !== CursorMove.BEFORE && positions.includes(offset)) return offset;
  if (move === CursorMove.AT) return -1;
  const forwards = move === CursorMove.AFTER || move === CursorMove.AT_OR_AFTER;
  return (forwards ? positions.find((at) => at > offset) : positions.findLast((at) => at < offset)) ?? offset;
}

/** The width from `start` to `offset`. Within a ligature, its graphemes share the width equally. */
export function advanceTo({ text, advances }: TextLayout, start: number, offset: number): number {
  const whole = sumOfAdvances(advances.slice(start, offset));
  if (offset === start || offset >= advances.length || advances[offset] !== 0) return whole;
  const first = advances.findLastIndex((advance, index) => index < offset && advance !== 0);
  if (first < start) return whole;
  const next = advances.findIndex((advance, index) => index > offset && advance !== 0);
  const within = cursorPositions(text).filter((at) => at >= first && at < (next < 0 ? text.length : next));
  const remaining = within.filter((at) => at >= offset).length;
  return remaining === 0 ? whole : f32(whole - (advances[first] * remaining) / within.length);
}

/** The cursor position from `start` to `end` that is nearest to a width. */
export function offsetForAdvance(layout: TextLayout, start: number, end: number, advance: number): number {
  let [nearest, leastMiss] = [start, Infinity];
  for (const at of cursorPositions(layout.text).filter((position) => position >= start && position <= end)) {
    const miss = advanceTo(layout, start, at) - advance;
    if (Math.abs(miss) < leastMiss) [nearest, leastMiss] = [at, Math.abs(miss)];
    if (miss > 0) break;
  }
  return nearest;
}
