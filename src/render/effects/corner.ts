import { Verb, type PathData } from '../../trace/geometry';
import { commandsOf, pathOf, type PathCommand } from '../path-commands';

type Point = readonly [x: number, y: number];

interface Contour {
  readonly start: Point;
  readonly segments: PathCommand[];
  closed: boolean;
}

/** Each line gives up `radius` at both ends, or half of itself, to a quad through the corner. Curves stay whole. */
export function withRoundedCorners(path: PathData, radius: number): PathData {
  return pathOf(
    contoursOf(path).flatMap((contour) => roundedContour(contour, radius)),
    path.fillType,
  );
}

function roundedContour({ start, segments, closed }: Contour, radius: number): number[] {
  const startsInCorner = closed && segments[0].verb === Verb.Line;
  const output: number[] = startsInCorner ? [] : [Verb.Move, ...start];
  let corner = start;
  for (const segment of segments) {
    const end = endOf(segment);
    if (segment.verb === Verb.Line) {
      const entry = toward(corner, end, radius);
      output.push(...(output.length === 0 ? [Verb.Move] : [Verb.Quad, ...corner]), ...entry);
      if (distance(corner, end) > 2 * radius) output.push(Verb.Line, ...toward(end, corner, radius));
    } else {
      output.push(segment.verb, ...segment.coordinates, ...(segment.verb === Verb.Conic ? [segment.weight] : []));
    }
    corner = end;
  }
  if (!closed) return [...output, Verb.Line, ...corner];
  if (segments.every(({ verb }) => verb === Verb.Line)) output.push(Verb.Quad, ...corner, output[1], output[2]);
  return [...output, Verb.Close];
}

/** A closed contour gets its closing line as a segment. */
function contoursOf(path: PathData): Contour[] {
  const contours: Contour[] = [];
  for (const command of commandsOf(path)) {
    const contour = contours[contours.length - 1];
    if (command.verb === Verb.Move) {
      contours.push({ start: endOf(command), segments: [], closed: false });
    } else if (command.verb !== Verb.Close) {
      contour.segments.push(command);
    } else {
      const last = contour.segments.at(-1);
      const hasGap = last && distance(endOf(last), contour.start) > 0;
      if (hasGap) contour.segments.push({ verb: Verb.Line, coordinates: contour.start, weight: 1 });
      contour.closed = true;
    }
  }
  return contours.filter(({ segments }) => segments.length > 0);
}

function toward(from: Point, to: Point, radius: number): Point {
  const share = Math.min(0.5, radius / distance(from, to));
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

function distance(from: Point, to: Point): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1]);
}

function endOf({ coordinates }: PathCommand): Point {
  return [coordinates[coordinates.length - 2], coordinates[coordinates.length - 1]];
}
