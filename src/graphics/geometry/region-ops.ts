/** Combines two sets of pixels. Only the part of the larger that lies beside the smaller is gone through. */
import type { Band, Bands, Spans } from '../../trace/bands';
import type { Bounds } from '../../trace/geometry';
import { countLeading, firstOf, itemsOf, lastOf, spliced } from '../../trace/rope';
import { appendBand, boundsOfBands, isOdd } from './region-bands';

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

const NO_SPANS: Spans = [];
/** Its keys are in an order of their own: V8 would box the edges of all bands if one like them held Infinity. */
const PAST_THE_END: Band = { spans: NO_SPANS, top: Infinity, bottom: Infinity };

export function combineBands(first: Bands, second: Bands, op: RegionOp): Bands {
  return bandsByRule(first, second, RULES[op]);
}

/** Unites by halves, so that many parts cost n log n. */
export function uniteAll(parts: readonly Bands[]): Bands {
  if (parts.length <= 1) return parts.at(0) ?? [];
  const half = parts.length >> 1;
  return combineBands(uniteAll(parts.slice(0, half)), uniteAll(parts.slice(half)), 'UNION');
}

/** The bounds of an op's result, from those of two operands that are not empty, with a look at few of its bands. */
export function boundsOfResult(result: Bands, first: Bounds, second: Bounds, op: RegionOp): Bounds {
  const kept = [first, second].filter((_, at) => RULES[op](at === 0, at === 1));
  if (kept.length === 0) return boundsOfBands(result);
  const [left, right] = [Math.min(...kept.map((each) => each[0])), Math.max(...kept.map((each) => each[2]))];
  // An outermost column can lose its pixels only if both operands reach it.
  const keepsLeft = op === 'UNION' || Math.max(first[0], second[0]) > left;
  const keepsRight = op === 'UNION' || Math.min(first[2], second[2]) < right;
  return boundsOfBands(result, [keepsLeft ? left : Infinity, keepsRight ? right : -Infinity], [left, right]);
}

function swapped(rule: Rule): Rule {
  return (first, second) => rule(second, first);
}

function bandsByRule(first: Bands, second: Bands, rule: Rule): Bands {
  if (first.length < second.length) return bandsByRule(second, first, swapped(rule));
  if (second.length === 0) return rule(true, false) ? first : [];
  const [otherTop, otherBottom] = [firstOf(second).top, lastOf(second).bottom];
  // Bands that only touch the other are among these, since they may merge with what it adds.
  const start = countLeading(first, ({ bottom }) => bottom < otherTop);
  const end = countLeading(first, ({ top }) => top <= otherBottom);
  const beside = sweepBands(itemsOf(first, start, end), itemsOf(second), rule);
  return rule(true, false) ? spliced(first, start, end, beside) : beside;
}

function spansByRule(first: Spans, second: Spans, rule: Rule): Spans {
  if (second.length === 0) return rule(true, false) ? first : NO_SPANS;
  if (first.length < second.length) return spansByRule(second, first, swapped(rule));
  const [otherLeft, otherRight] = [firstOf(second), lastOf(second)];
  const before = countLeading(first, (x) => x < otherLeft);
  const reached = countLeading(first, (x) => x <= otherRight);
  const [start, end] = [before - (before % 2), reached + (reached % 2)];
  const beside = sweepSpans(itemsOf(first, start, end), itemsOf(second), rule);
  return rule(true, false) ? spliced(first, start, end, beside) : beside;
}

/** Goes down both operands, stopping wherever a band of either starts or ends. */
function sweepBands(first: readonly Band[], second: readonly Band[], rule: Rule): Band[] {
  const result: Band[] = [];
  let [firstIndex, secondIndex, top] = [0, 0, -Infinity];
  while (firstIndex < first.length || secondIndex < second.length) {
    const a = firstIndex < first.length ? first[firstIndex] : PAST_THE_END;
    const b = secondIndex < second.length ? second[secondIndex] : PAST_THE_END;
    const inFirst = a.top <= top;
    const inSecond = b.top <= top;
    const bottom = Math.min(inFirst ? a.bottom : a.top, inSecond ? b.bottom : b.top);
    const spans = spansByRule(inFirst ? a.spans : NO_SPANS, inSecond ? b.spans : NO_SPANS, rule);
    const own = spans === a.spans ? a : b;
    const isUntouched = spans === own.spans && top === own.top && bottom === own.bottom;
    if (spans.length > 0) appendBand(result, isUntouched ? own : { top, bottom, spans });
    if (a.bottom === bottom) firstIndex++;
    if (b.bottom === bottom) secondIndex++;
    top = bottom;
  }
  return result;
}

function sweepSpans(first: readonly number[], second: readonly number[], rule: Rule): number[] {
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
