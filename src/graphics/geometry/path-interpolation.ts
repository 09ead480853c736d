import type { PathData } from '../../trace/geometry';
import { dot, f32 } from './float32';
import { pointsOf, segmentsOf, withPoints } from './path-segments';

/** Whether the two have the same verbs and conic weights. */
export function canInterpolate(first: PathData, second: PathData): boolean {
  const [a, b] = [[...segmentsOf(first)], [...segmentsOf(second)]];
  return a.length === b.length && a.every(({ verb, weight }, at) => verb === b[at].verb && weight === b[at].weight);
}

/**
 * `weight` is the share of `first`, so 0 gives `second`: the reverse of Android's documentation. Only the number of
 * points must match; the verbs are those of `first`.
 */
export function interpolatePaths(first: PathData, second: PathData, weight: number): PathData | undefined {
  const others = pointsOf(second);
  if (others.length !== pointsOf(first).length) return undefined;
  const rest = f32(1 - weight);
  let index = 0;
  return withPoints({ ...first, fillType: 'WINDING' }, (x, y) => {
    const other = others[index++];
    return [dot(x, weight, other[0], rest), dot(y, weight, other[1], rest)];
  });
}
