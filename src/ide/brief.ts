import { pathBounds } from '../render/bounds';
import { commandsOf } from '../render/path-commands';
import { rectCountOf } from '../trace/bands';
import { type MatrixValues, type Bounds, type PathData, Verb } from '../trace/geometry';
import type { Snapshot } from '../trace/snapshot';
import { snapshotText } from '../trace/snapshot-text';
import { meaningOf, planeMatrixOf } from '../trace/matrix-words';
import { boundsWords, coordinate, counted, pointWords, shortened, sizeWords } from '../trace/number-words';

const MOST_POINTS = 3;
const LONGEST_TEXT = 48;

/** A value in a few rounded words, for the end of a line or a list of passes. */
export function briefOf(snapshot: Snapshot): string {
  switch (snapshot.kind) {
    case 'rect':
      return `${snapshot.integral ? 'Rect' : 'RectF'}${boundsWords(snapshot.bounds)} ${sizeWords(snapshot.bounds)}`;
    case 'region':
      return regionBrief(rectCountOf(snapshot.bands), snapshot.bounds);
    case 'path':
      return pathBrief(snapshot.path);
    case 'matrix':
      return matrixBrief(snapshot.values);
    case 'matrix4':
      return matrixBrief(planeMatrixOf(snapshot.values));
    case 'canvas':
      return matrixBrief(snapshot.state.matrix);
    case 'points':
      return pointsBrief(snapshot.coordinates);
    case 'number':
      return snapshot.type === 'int' ? String(snapshot.value) : coordinate(snapshot.value);
    default:
      return shortened(snapshotText(snapshot), LONGEST_TEXT);
  }
}

export function countVerbs(path: PathData): { contours: number; lines: number; curves: number } {
  const counts = { contours: 0, lines: 0, curves: 0 };
  for (const { verb } of commandsOf(path)) {
    if (verb === Verb.Move) counts.contours++;
    else if (verb === Verb.Line) counts.lines++;
    else if (verb !== Verb.Close) counts.curves++;
  }
  return counts;
}

function regionBrief(count: number, bounds: Bounds): string {
  return count === 0 ? 'empty Region' : `${counted(count, 'rect')} in ${boundsWords(bounds)}`;
}

function pathBrief(path: PathData): string {
  if (path.length === 0) return 'empty Path';
  const { lines, curves } = countVerbs(path);
  const bounds = pathBounds(path);
  if (lines + curves === 0) return `starts at ${pointWords(bounds[0], bounds[1])}`;
  return `${counted(lines + curves, 'segment')} in ${boundsWords(bounds)}`;
}

/** Terser than the hover's sentence, since VS Code cuts a line's hints at 43 characters. */
function matrixBrief(values: MatrixValues): string {
  const parts = meaningOf(values).map((part, _, all) => {
    if (part.startsWith('translation')) return `move ${pointWords(values[2], values[5])}`;
    return all.length > 2 ? part.replace(' × ', '×').replace('rotation ', '') : part;
  });
  return parts.join(', ') || 'identity';
}

function pointsBrief(coordinates: readonly number[]): string {
  const count = Math.floor(coordinates.length / 2);
  const shown = Array.from({ length: Math.min(count, MOST_POINTS) }, (_, index) =>
    pointWords(coordinates[2 * index], coordinates[2 * index + 1]),
  );
  return count > MOST_POINTS ? `${shown.join(' ')} and ${count - MOST_POINTS} more` : shown.join(' ') || 'no points';
}
