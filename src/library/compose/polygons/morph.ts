import { type Cubic, pointOn } from './corner-rounding';
import type { Offset } from '../values/geometry';

const SAMPLES_ON_A_CURVE = 16;

interface Mark {
  /** The share of the perimeter that comes before it. */
  readonly share: number;
  readonly point: Offset;
}

function marksAlong(outline: readonly Cubic[], start: number): Mark[] {
  const sampled = outline.flatMap((cubic) =>
    Array.from({ length: SAMPLES_ON_A_CURVE }, (_, at) => pointOn(cubic, at / SAMPLES_ON_A_CURVE)),
  );
  const points = [...sampled.slice(start), ...sampled.slice(0, start + 1)];
  let length = 0;
  const lengths = points.map((point, at) => (length += at === 0 ? 0 : point.minus(points[at - 1]).distance));
  return points.map((point, at) => ({ point, share: lengths[at] / length }));
}

/** The direction in which each mark lies from the middle of them all. */
function headingsOf(marks: readonly Mark[]): Offset[] {
  const points = marks.slice(0, -1).map(({ point }) => point);
  const middle = points.reduce((sum, point) => sum.plus(point)).div(points.length);
  return points.map((point) => point.minus(middle).div(point.minus(middle).distance || 1));
}

function pointAt(marks: readonly Mark[], share: number): Offset {
  const next = Math.max(
    1,
    marks.findIndex((mark) => mark.share >= share),
  );
  const [from, to] = [marks[next - 1], marks[next]];
  return from.point.towards(to.point, (share - from.share) / (to.share - from.share) || 0);
}

/** It pairs points by their share of the perimeter, where androidx.graphics.shapes pairs corners. */
export class Morph {
  private readonly pairs: readonly (readonly [Offset, Offset])[];

  constructor(
    private readonly start: readonly Cubic[],
    private readonly end: readonly Cubic[],
  ) {
    const from = marksAlong(start, 0);
    const [heading] = headingsOf(from);
    const distances = headingsOf(marksAlong(end, 0)).map((each) => each.minus(heading).distance);
    const to = marksAlong(end, distances.indexOf(distances.reduce((least, each) => Math.min(least, each))));
    const shares = [...new Set([...from, ...to].map(({ share }) => share))].sort((a, b) => a - b);
    this.pairs = shares.map((share) => [pointAt(from, share), pointAt(to, share)]);
  }

  outlineAt(progress: number): readonly Cubic[] {
    if (progress === 0 || progress === 1) return progress === 0 ? this.start : this.end;
    const points = this.pairs.map(([from, to]) => from.towards(to, progress));
    return points.slice(1).map((point, at) => [points[at], points[at], point, point]);
  }
}
