import type { Path } from '../../../../graphics/geometry/path';
import { approximatePath } from '../../../../graphics/geometry/path-approximation';

const PRECISION = 0.002;

/** Gives the point at each fraction of the path's length. */
export function pointsAlong(path: Path): (fraction: number) => readonly [x: number, y: number] {
  const samples = approximatePath(path.data, PRECISION);
  return (fraction) => {
    let next = 3;
    while (next + 3 < samples.length && samples[next] < fraction) next += 3;
    const [start, x0, y0, end, x1, y1] = samples.slice(next - 3, next + 3);
    const share = end > start ? (fraction - start) / (end - start) : 0;
    return [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
  };
}
