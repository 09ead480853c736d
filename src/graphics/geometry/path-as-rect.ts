import { type Bounds, type PathData, Verb } from '../../trace/geometry';
import { type Position, samePosition, sortBounds, subtract } from './bounds';
import { segmentsOf } from './path-segments';

/** Lines that follow one another in the same direction. */
interface Side {
  /** Opposite headings are each other's negation: ±1 along x, ±2 along y. */
  readonly heading: number;
  end: Position;
}

/** The rect that the path fills, if it is one. Three sides are enough, and the start may lie within a side. */
export function rectOfPath(path: PathData): Bounds | undefined {
  const sides: Side[] = [];
  let first: Position = [0, 0];
  let last = first;
  let hasEnded = false;
  for (const { verb, points } of segmentsOf(path)) {
    if (verb === Verb.Move) {
      if (sides.length === 0) first = points[0];
      else hasEnded = true;
      continue;
    }
    if (verb !== Verb.Line && verb !== Verb.Close) return undefined;
    const [from, to] = points;
    if (samePosition(from, to)) continue;
    const heading = headingOf(from, to);
    if (heading === undefined || hasEnded) return undefined;
    if (verb === Verb.Line) last = to;
    else if (heading === sides[0].heading) continue;
    const latest = sides.at(-1);
    if (heading !== latest?.heading) sides.push({ heading, end: to });
    else if (verb === Verb.Line) latest.end = to;
  }
  const closesStraight = first[0] === last[0] || first[1] === last[1];
  return closesStraight && goRound(sides) ? sortBounds([...sides[0].end, ...sides[2].end]) : undefined;
}

function headingOf(from: Position, to: Position): number | undefined {
  const [dx, dy] = subtract(to, from);
  if ((dx !== 0 && dy !== 0) || !Number.isFinite(dx + dy)) return undefined;
  return Math.sign(dx) + 2 * Math.sign(dy);
}

function goRound(sides: readonly Side[]): boolean {
  const facesOpposite = (side: Side, index: number): boolean => index < 2 || side.heading === -sides[index - 2].heading;
  return (sides.length === 3 || sides.length === 4) && sides.every(facesOpposite);
}
