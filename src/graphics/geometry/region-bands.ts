/** A set of pixels in Skia's canonical form, so that equal sets have equal bands. Bands are immutable and shared. */
import type { Bounds } from '../../trace/geometry';
import { EMPTY_BOUNDS } from './bounds';

/** Rows `top` up to `bottom`. `spans` holds left, right, left, right…: rising, not touching, and never empty. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
  readonly spans: readonly number[];
}

/** From top to bottom. Two bands that touch differ in their spans. */
export type Bands = readonly Band[];

export const REGION_OPS = ['DIFFERENCE', 'INTERSECT', 'UNION', 'XOR', 'REVERSE_DIFFERENCE', 'REPLACE'] as const;
export type RegionOp = (typeof REGION_OPS)[number];

type Rule = (inFirst: boolean, inSecond: boolean) => boolean;

const RULES: Record<RegionOp, Rule> = {
  DIFFERENCE: (first, second) => first && !second,
  INTERSECT: (first, second) => first && second,
  UNION: (first, second) => first || second,
  XOR: (first, second) => first !== second,
  REVERSE_DIFFERENCE: (first, second) => second && !first,
  REPLACE: (_, second) => second,
};

const NO_SPANS: readonly number[] = [];
/** Its keys are in an order of their own: V8 would box the edges of all bands if one like them held Infinity. */
const PAST_THE_END: Band = { spans: NO_SPANS, top: Infinity, bottom: Infinity };

export function bandsOfRect([left, top, right, bottom]: Bounds): Bands {
  return left < right && top < bottom ? [{ top, bottom, spans: [left, right] }] : [];
}

/** Adds a band below all the others, keeping the form canonical. */
export function appendBand(bands: Band[], band: Band): void {
  if (band.spans.length === 0) return;
  const above = bands.length > 0 ? bands[bands.length - 1] : undefined;
  if (above?.bottom === band.top && sameSpans(above.spans, band.spans)) {
    bands[bands.length - 1] = { ...above, bottom: band.bottom };
  } else {
    bands.push(band);
  }
}

/** The bands that lie clear above or below the other operand are kept or dropped whole, so a small change is cheap. */
export function combineBands(first: Bands, second: Bands, op: RegionOp): Bands {
  const rule = RULES[op];
  const a = splitBeside(first, second, rule(true, false));
  const b = splitBeside(second, first, rule(false, true));
  return a.above.concat(b.above, sweep(a.beside, b.beside, rule), a.below, b.below);
}

function splitBeside(bands: Bands, other: Bands, keepsOwn: boolean): Record<'above' | 'beside' | 'below', Bands> {
  const [otherTop, otherBottom] = [other.at(0)?.top ?? Infinity, other.at(-1)?.bottom ?? Infinity];
  const start = countLeading(bands, ({ bottom }) => bottom < otherTop);
  const end = countLeading(bands, ({ top }) => top <= otherBottom);
  const part = (from: number, to: number): Bands => (to - from === bands.length ? bands : bands.slice(from, to));
  return {
    above: keepsOwn ? part(0, start) : [],
    beside: part(start, end),
    below: keepsOwn ? part(end, bands.length) : [],
  };
}

/** Goes down both operands, stopping wherever a band of either starts or ends. */
function sweep(first: Bands, second: Bands, rule: Rule): Bands {
  const result: Band[] = [];
  let [firstIndex, secondIndex, top] = [0, 0, -Infinity];
  while (firstIndex < first.length || secondIndex < second.length) {
    const a = firstIndex < first.length ? first[firstIndex] : PAST_THE_END;
    const b = secondIndex < second.length ? second[secondIndex] : PAST_THE_END;
    const inFirst = a.top <= top;
    const inSecond = b.top <= top;
    const bottom = Math.min(inFirst ? a.bottom : a.top, inSecond ? b.bottom : b.top);
    const spans = combineSpans(inFirst ? a.spans : NO_SPANS, inSecond ? b.spans : NO_SPANS, rule);
    const isUntouched = spans === a.spans && top === a.top && bottom === a.bottom;
    if (spans.length > 0) appendBand(result, isUntouched ? a : { top, bottom, spans });
    if (a.bottom === bottom) firstIndex++;
    if (b.bottom === bottom) secondIndex++;
    top = bottom;
  }
  return result;
}

function combineSpans(first: readonly number[], second: readonly number[], rule: Rule): readonly number[] {
  if (second.length === 0) return rule(true, false) ? first : NO_SPANS;
  if (first.length === 0) return rule(false, true) ? second : NO_SPANS;
  const result: number[] = [];
  let [firstPassed, secondPassed] = [0, 0];
  while (firstPassed < first.length || secondPassed < second.length) {
    const a = firstPassed < first.length ? first[firstPassed] : Infinity;
    const b = secondPassed < second.length ? second[secondPassed] : Infinity;
    const x = Math.min(a, b);
    if (a === x) firstPassed++;
    if (b === x) secondPassed++;
    if (rule(isOdd(firstPassed), isOdd(secondPassed)) !== isOdd(result.length)) result.push(x);
  }
  return result;
}

/** Unites by halves, so that many parts cost n log n. */
export function uniteAll(parts: readonly Bands[]): Bands {
  if (parts.length <= 1) return parts.at(0) ?? [];
  const half = parts.length >> 1;
  return combineBands(uniteAll(parts.slice(0, half)), uniteAll(parts.slice(half)), 'UNION');
}

export function translateBands(bands: Bands, dx: number, dy: number): Bands {
  return bands.map(({ top, bottom, spans }) => ({
    top: top + dy,
    bottom: bottom + dy,
    spans: dx === 0 ? spans : spans.map((x) => x + dx),
  }));
}

export function boundsOfBands(bands: Bands): Bounds {
  if (bands.length === 0) return EMPTY_BOUNDS;
  let [left, right] = [Infinity, -Infinity];
  for (const { spans } of bands) {
    left = Math.min(left, spans[0]);
    right = Math.max(right, spans[spans.length - 1]);
  }
  return [left, bands[0].top, right, bands[bands.length - 1].bottom];
}

export function* rectsOfBands(bands: Bands): Generator<Bounds> {
  for (const { top, bottom, spans } of bands) {
    for (let at = 0; at < spans.length; at += 2) yield [spans[at], top, spans[at + 1], bottom];
  }
}

/** Left, top, right, bottom for each rect. */
export function edgesOfBands(bands: Bands): number[] {
  const edges: number[] = [];
  for (const { top, bottom, spans } of bands) {
    for (let at = 0; at < spans.length; at += 2) edges.push(spans[at], top, spans[at + 1], bottom);
  }
  return edges;
}

export function bandsContain(bands: Bands, x: number, y: number): boolean {
  const band = bands.at(countLeading(bands, ({ bottom }) => bottom <= y));
  return band !== undefined && band.top <= y && isOdd(countLeading(band.spans, (edge) => edge <= x));
}

export function sameBands(a: Bands, b: Bands): boolean {
  const matches = ({ top, bottom, spans }: Band, index: number): boolean =>
    top === b[index].top && bottom === b[index].bottom && sameSpans(spans, b[index].spans);
  return a.length === b.length && a.every(matches);
}

function sameSpans(a: readonly number[], b: readonly number[]): boolean {
  return a === b || (a.length === b.length && a.every((x, index) => x === b[index]));
}

/** A binary search: the items that pass must all come first. */
function countLeading<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

function isOdd(count: number): boolean {
  return (count & 1) === 1;
}
