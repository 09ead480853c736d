import type { PathData } from '../../trace/geometry';
import { f32 } from './float32';
import { PathBuilder } from './path-builder';
import { addRect } from './path-shapes';

/** The left side of a rect runs up, the right side down. */
interface Side {
  readonly x: number;
  readonly from: number;
  readonly to: number;
}

/**
 * The outline of a region's rects, given as left, top, right, bottom… Each contour starts at the leftmost, then
 * topmost, side not yet used, which may be in the middle of a straight stretch. Holes run the other way.
 */
export function boundaryOfRects(rects: readonly number[]): PathData {
  const path = new PathBuilder();
  if (rects.length === 4) {
    addRect(path, [f32(rects[0]), f32(rects[1]), f32(rects[2]), f32(rects[3])], 'CW');
    return path.data;
  }
  const sides = sidesOf(rects);
  const following = linkSides(sides);
  for (const side of sides) if (following.has(side)) traceContour(path, side, following);
  return path.data;
}

function sidesOf(rects: readonly number[]): Side[] {
  const sides: Side[] = [];
  for (let at = 0; at < rects.length; at += 4) {
    const [left, top, right, bottom] = rects.slice(at, at + 4);
    sides.push({ x: left, from: bottom, to: top }, { x: right, from: top, to: bottom });
  }
  return sides.sort((a, b) => a.x - b.x || Math.min(a.from, a.to) - Math.min(b.from, b.to));
}

/** Along each row, the nth side that ends there leads to the nth that starts there. */
function linkSides(sides: readonly Side[]): Map<Side, Side> {
  const rows = new Map<number, { readonly starting: Side[]; taken: number }>();
  for (const side of sides) {
    const row = rows.get(side.from);
    if (row) row.starting.push(side);
    else rows.set(side.from, { starting: [side], taken: 0 });
  }
  const following = new Map<Side, Side>();
  for (const side of sides) {
    const row = rows.get(side.to);
    if (row) following.set(side, row.starting[row.taken++]);
  }
  return following;
}

/** Removes the contour's sides from `following`. */
function traceContour(path: PathBuilder, first: Side, following: Map<Side, Side>): void {
  path.moveTo(f32(first.x), f32(first.from));
  let side = first;
  for (let next = following.get(side); next; side = next, next = following.get(side)) {
    following.delete(side);
    if (next === first || next.x !== side.x) path.lineTo(f32(side.x), f32(side.to));
    if (next !== first && next.x !== side.x) path.lineTo(f32(next.x), f32(next.from));
  }
  path.close();
}
