/** Makes, moves and queries the bands of one region. */
import type { Band, Bands, Spans } from '../../trace/bands';
import type { Bounds } from '../../trace/geometry';
import { countLeading, firstOf, itemsOf, lastOf, sameItems, someItem } from '../../trace/rope';
import { EMPTY_BOUNDS } from './bounds';

type Sides = readonly [left: number, right: number];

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

export function translateBands(bands: Bands, dx: number, dy: number): Bands {
  return itemsOf(bands).map(({ top, bottom, spans }) => ({
    top: top + dy,
    bottom: bottom + dy,
    spans: dx === 0 ? spans : itemsOf(spans).map((x) => x + dx),
  }));
}

/** The search starts from how far the bands are known to reach, and ends once they reach as far as they can. */
export function boundsOfBands(
  bands: Bands,
  known: Sides = [Infinity, -Infinity],
  farthest: Sides = [-Infinity, Infinity],
): Bounds {
  if (bands.length === 0) return EMPTY_BOUNDS;
  let [left, right] = known;
  someItem(bands, ({ spans }) => {
    left = Math.min(left, firstOf(spans));
    right = Math.max(right, lastOf(spans));
    return left === farthest[0] && right === farthest[1];
  });
  return [left, firstOf(bands).top, right, lastOf(bands).bottom];
}

export function* rectsOfBands(bands: Bands): Generator<Bounds> {
  for (const { top, bottom, spans } of itemsOf(bands)) {
    const xs = itemsOf(spans);
    for (let at = 0; at < xs.length; at += 2) yield [xs[at], top, xs[at + 1], bottom];
  }
}

export function bandsContain(bands: Bands, x: number, y: number): boolean {
  const above = countLeading(bands, ({ bottom }) => bottom <= y);
  const band = itemsOf(bands, above, above + 1).at(0);
  return band !== undefined && band.top <= y && isOdd(countLeading(band.spans, (edge) => edge <= x));
}

export function sameBands(first: Bands, second: Bands): boolean {
  return sameItems(first, second, (a, b) => a.top === b.top && a.bottom === b.bottom && sameSpans(a.spans, b.spans));
}

function sameSpans(first: Spans, second: Spans): boolean {
  return sameItems(first, second, (a, b) => a === b);
}

export function isOdd(count: number): boolean {
  return (count & 1) === 1;
}
