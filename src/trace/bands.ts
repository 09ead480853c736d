/** A set of pixels in Skia's canonical form, so that equal sets have equal bands. The states of a region share them. */
import type { Bounds } from './geometry';
import { itemsOf, lastOf, type Rope } from './rope';

/** Left, right, left, right…: rising, and not touching. */
export type Spans = Rope<number>;

/** Rows `top` up to `bottom`. Its spans are never empty. */
export interface Band {
  readonly top: number;
  readonly bottom: number;
  readonly spans: Spans;
}

/** From top to bottom. Two bands that touch differ in their spans. */
export type Bands = Rope<Band>;

/** Left, top, right, bottom for each rect, in the order of RegionIterator. */
export function edgesOf(bands: Bands): number[] {
  const edges: number[] = [];
  for (const { top, bottom, spans } of itemsOf(bands)) {
    const xs = itemsOf(spans);
    for (let at = 0; at < xs.length; at += 2) edges.push(xs[at], top, xs[at + 1], bottom);
  }
  return edges;
}

export function rectCountOf(bands: Bands): number {
  return itemsOf(bands).reduce((count, { spans }) => count + spans.length / 2, 0);
}

/** There must be one. */
export function lastRectOf(bands: Bands): Bounds {
  const { top, bottom, spans } = lastOf(bands);
  const [left, right] = itemsOf(spans, spans.length - 2);
  return [left, top, right, bottom];
}
