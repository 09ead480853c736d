/** Ways to read the commands of a path. */
import { pathBounds } from '../../render/bounds';
import { type Bounds, type PathData, Verb } from '../../trace/geometry';
import { EMPTY_BOUNDS, isFiniteBounds, type Position, samePosition } from './bounds';

/** By verb: how many new points follow it in the commands. */
export const POINT_COUNTS = [1, 1, 2, 2, 3, 0] as const;

export interface Segment {
  readonly verb: number;
  /** A line or curve begins with the point where it starts. A close has the two ends of the gap that it closes. */
  readonly points: readonly Position[];
  /** 1 for all but a conic. */
  readonly weight: number;
}

/** How many numbers a command takes up, its verb included. */
export function commandSize(verb: number): number {
  return 1 + 2 * POINT_COUNTS[verb] + (verb === Verb.Conic ? 1 : 0);
}

export function* segmentsOf({ commands, length }: PathData): Generator<Segment> {
  let start: Position = [0, 0];
  let current = start;
  for (let at = 0; at < length; at += commandSize(commands[at])) {
    const verb = commands[at];
    const points: Position[] = verb === Verb.Move ? [] : [current];
    for (let index = 0; index < POINT_COUNTS[verb]; index++) {
      points.push([commands[at + 1 + 2 * index], commands[at + 2 + 2 * index]]);
    }
    if (verb === Verb.Close) points.push(start);
    current = points[points.length - 1];
    if (verb === Verb.Move) start = current;
    yield { verb, points, weight: verb === Verb.Conic ? commands[at + 5] : 1 };
  }
}

/** As Skia's iterator reads a path: a close that spans a gap comes after a line across it, and a last move is dropped. */
export function* drawnSegmentsOf(path: PathData): Generator<Segment> {
  let pendingMove: Segment | undefined;
  for (const segment of segmentsOf(path)) {
    if (pendingMove) yield pendingMove;
    pendingMove = segment.verb === Verb.Move ? segment : undefined;
    const spansGap = segment.verb === Verb.Close && !samePosition(segment.points[0], segment.points[1]);
    if (spansGap) yield { ...segment, verb: Verb.Line };
    if (!pendingMove) yield segment;
  }
}

/** The lines and curves around each contour, closed whether or not the path closes it, as a fill sees them. */
export function closedContoursOf(path: PathData): Segment[][] {
  const contours: Segment[][] = [];
  for (const segment of segmentsOf(path)) {
    if (segment.verb === Verb.Move) contours.push([]);
    else if (segment.verb !== Verb.Close) contours[contours.length - 1].push(segment);
  }
  return contours
    .filter((contour) => contour.length > 0)
    .map((contour) => {
      const { points } = contour[contour.length - 1];
      return [...contour, { verb: Verb.Line, points: [points[points.length - 1], contour[0].points[0]], weight: 1 }];
    });
}

/** Visits every stored point, control points included, by the index of its x in the commands. */
function forEachPointIndex({ commands, length }: PathData, visit: (at: number) => void): void {
  for (let at = 0; at < length; at += commandSize(commands[at])) {
    for (let index = 0; index < POINT_COUNTS[commands[at]]; index++) visit(at + 1 + 2 * index);
  }
}

export function pointsOf(path: PathData): Position[] {
  const points: Position[] = [];
  forEachPointIndex(path, (at) => points.push([path.commands[at], path.commands[at + 1]]));
  return points;
}

/** Covers the control points too. Zeros for a path that is empty or not finite. */
export function controlBounds(path: PathData): Bounds {
  const bounds = pathBounds(path);
  return isFiniteBounds(bounds) ? bounds : EMPTY_BOUNDS;
}

/** The same verbs and weights with other points. */
export function withPoints(path: PathData, move: (x: number, y: number) => Position): PathData {
  const commands = path.commands.slice(0, path.length);
  forEachPointIndex(path, (at) => {
    const moved = move(commands[at], commands[at + 1]);
    commands[at] = moved[0];
    commands[at + 1] = moved[1];
  });
  return { ...path, commands };
}
