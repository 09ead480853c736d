import { type PathData, Verb } from '../../trace/geometry';
import { type Position, samePosition, subtract } from './bounds';
import { cross, dot } from './float32';
import { segmentsOf } from './path-segments';

/** Judges the polygon of all points, control points included, with no tolerance. */
export function isConvexPath(path: PathData): boolean {
  const polygon = onlyContour(path);
  if (!polygon?.flat().every(Number.isFinite)) return false;
  const sides = polygon
    .map((point, index) => [point, polygon[(index + 1) % polygon.length]])
    .filter(([from, to]) => !samePosition(from, to))
    .map(([from, to]) => subtract(to, from));
  return windsAtMostOnce(sides) && turnsOneWay(sides);
}

/** Moves before and after the contour do not count. Undefined if there are two contours. */
function onlyContour(path: PathData): Position[] | undefined {
  const polygon: Position[] = [];
  let hasEnded = false;
  for (const { verb, points } of segmentsOf(path)) {
    if (verb === Verb.Move) hasEnded ||= polygon.length > 0;
    else if (hasEnded) return undefined;
    else if (verb === Verb.Close) hasEnded = true;
    else polygon.push(...points);
  }
  return polygon;
}

/** A star turns one way throughout, but changes between left and right, or up and down, more than twice. */
function windsAtMostOnce(sides: readonly Position[]): boolean {
  return [0, 1].every((axis) => {
    const goesBack = sides.map((side) => side[axis] < 0);
    return goesBack.filter((back, index) => index > 0 && back !== goesBack[index - 1]).length <= 2;
  });
}

/** Doubling back is allowed twice, which is what a line that returns to its start does. */
function turnsOneWay(sides: readonly Position[]): boolean {
  let heading = sides[0];
  let sense = 0;
  let reversals = 0;
  for (let index = 1; index <= sides.length; index++) {
    const side = sides[index % sides.length];
    const turn = cross(heading[0], side[1], heading[1], side[0]);
    if (!Number.isFinite(turn) || turn * sense < 0) return false;
    if (turn !== 0) sense = turn;
    else if (dot(heading[0], side[0], heading[1], side[1]) < 0) reversals++;
    else continue;
    heading = side;
  }
  return reversals <= 2;
}
