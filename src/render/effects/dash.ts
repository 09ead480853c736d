import type { PathData } from '../../trace/geometry';
import { pathOf } from '../path-commands';
import { appendPiece, forEachContour } from './contours';

export function dashed(path: PathData, intervals: readonly number[], phase: number): PathData {
  const output: number[] = [];
  forEachContour(path, false, (contour) => {
    const length = contour.length();
    const dashes = dashesAlong(length, intervals, phase);
    // On a closed contour, a dash that spans the starting point is one dash, with a join there and no caps.
    const wraps = contour.isClosed() && dashes.length > 1 && dashes[0][0] === 0 && dashes.at(-1)?.[1] === length;
    for (const [from, to] of wraps ? dashes.slice(1) : dashes) appendPiece(output, contour, from, to);
    if (wraps) appendPiece(output, contour, 0, dashes[0][1], true);
  });
  return pathOf(output, path.fillType);
}

function dashesAlong(length: number, intervals: readonly number[], phase: number): [from: number, to: number][] {
  const period = intervals.reduce((sum, interval) => sum + interval);
  const dashes: [number, number][] = [];
  let start = -(((phase % period) + period) % period);
  for (let index = 0; start < length; index = (index + 1) % intervals.length) {
    const end = start + intervals[index];
    if (index % 2 === 0 && (end > 0 || start === 0)) dashes.push([Math.max(start, 0), Math.min(end, length)]);
    start = end;
  }
  return dashes;
}
