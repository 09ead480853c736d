/** Geometry as paths on the screen, kept from one step to the next while the view holds still. */
import { edgesOf } from '../../trace/bands';
import { commandLength, COORDINATE_COUNTS, Verb, type MatrixValues, type PathData } from '../../trace/geometry';
import { isInverse, pathOf } from '../path-commands';
import { remembered } from '../remembered';
import { clamp, type Point } from './boxes';
import type { Geometry } from './geometry';
import { Pen } from './pen';
import { regionArea, regionOutline } from './region-marks';

export interface ScreenPaths {
  readonly outline: readonly PathData[];
  /** Absent for a path that is filled outside, or is too long to fill at every step. */
  readonly area?: PathData;
  /** Whether the end of the outline is left out. */
  readonly isPartial?: boolean;
}

/** A stretch of a long path's commands, and what is needed to begin drawing there. */
interface Piece {
  readonly start: number;
  readonly end: number;
  readonly current: Point;
  readonly contourStart: Point;
}

const PIECE_LENGTH = 3000;
/** In screen pixels of line. More is a solid blot, and a browser takes seconds to stroke it. */
const MOST_INK = 2e6;
const LARGEST_VIEW = 4096;

const lastAnswers = new WeakMap<object, { readonly matrix: MatrixValues; readonly paths: ScreenPaths }>();

function keptFor(key: object, matrix: MatrixValues, make: () => ScreenPaths): ScreenPaths {
  const last = lastAnswers.get(key);
  if (last?.matrix.every((value, at) => value === matrix[at])) return last.paths;
  const paths = make();
  lastAnswers.set(key, { matrix, paths });
  return paths;
}

export function screenPathsOf(
  geometry: Extract<Geometry, { kind: 'rect' | 'region' | 'path' }>,
  matrix: MatrixValues,
): ScreenPaths {
  return keptFor(geometry, matrix, () => {
    if (geometry.kind === 'region') {
      const rects = edgesOf(geometry.bands);
      return {
        outline: [regionOutline(new Pen(matrix), rects).toPath()],
        area: regionArea(new Pen(matrix), rects).toPath(),
      };
    }
    if (geometry.kind === 'rect') {
      const box = new Pen(matrix).box(geometry.bounds).toPath();
      return { outline: [box], area: box };
    }
    const { path } = geometry;
    if (path.length > 2 * PIECE_LENGTH) return withinInkLimit(piecewiseOutline(path, matrix));
    const whole = new Pen(matrix).path(path).toPath(path.fillType === 'EVEN_ODD' ? 'EVEN_ODD' : 'WINDING');
    return { outline: [whole], area: isInverse(path) ? undefined : whole };
  });
}

function withinInkLimit(pieces: readonly PathData[]): ScreenPaths {
  let ink = 0;
  const last = pieces.findIndex((piece) => (ink += inkOf(piece)) > MOST_INK);
  const isPartial = last >= 0 && last < pieces.length - 1;
  return { outline: isPartial ? pieces.slice(0, last + 1) : pieces, isPartial };
}

/** About how long the lines are that may lie in view. */
const inkOf = remembered(({ commands }: PathData): number => {
  const inView = (value: number): number => clamp(value, 0, LARGEST_VIEW);
  let [ink, x, y] = [0, 0, 0];
  for (let at = 0; at < commands.length; at += commandLength(commands[at])) {
    if (commands[at] === Verb.Close) continue;
    const last = at + COORDINATE_COUNTS[commands[at]];
    const [toX, toY] = [inView(commands[last - 1]), inView(commands[last])];
    const isBeyondAnEdge = (toX === x && x % LARGEST_VIEW === 0) || (toY === y && y % LARGEST_VIEW === 0);
    if (commands[at] !== Verb.Move && !isBeyondAnEdge) ink += Math.hypot(toX - x, toY - y);
    [x, y] = [toX, toY];
  }
  return ink;
});

/** The snapshots of a growing path share their pieces, so a step costs only the last. */
function piecewiseOutline({ commands, length }: PathData, matrix: MatrixValues): PathData[] {
  return piecesOf(commands)
    .filter(({ start }) => start < length)
    .flatMap((piece) => {
      const make = (): ScreenPaths => ({
        outline: [new Pen(matrix).path(pathOfPiece(commands, piece, length)).toPath()],
      });
      return (piece.end <= length ? keptFor(piece, matrix, make) : make()).outline;
    });
}

const piecesOf = remembered((commands: readonly number[]): Piece[] => {
  const pieces: Piece[] = [];
  let [current, contourStart]: Point[] = [
    [0, 0],
    [0, 0],
  ];
  for (let at = 0; at < commands.length;) {
    const begun = { start: at, current, contourStart };
    for (; at < commands.length && at < begun.start + PIECE_LENGTH; at += commandLength(commands[at])) {
      const last = at + COORDINATE_COUNTS[commands[at]];
      current = commands[at] === Verb.Close ? contourStart : [commands[last - 1], commands[last]];
      if (commands[at] === Verb.Move) contourStart = current;
    }
    pieces.push({ ...begun, end: at });
  }
  return pieces;
});

function pathOfPiece(
  commands: readonly number[],
  { start, end, current, contourStart }: Piece,
  length: number,
): PathData {
  const own = [Verb.Move, ...current];
  let hasOwnContour = false;
  for (let at = start; at < Math.min(end, length); at += commandLength(commands[at])) {
    hasOwnContour ||= commands[at] === Verb.Move;
    if (commands[at] === Verb.Close && !hasOwnContour) own.push(Verb.Line, ...contourStart);
    else own.push(...commands.slice(at, at + commandLength(commands[at])));
  }
  return pathOf(own);
}
