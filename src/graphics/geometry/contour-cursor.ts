/**
 * Skia's measurements of a path. They live outside the garbage collector's reach, and user code never says when it is
 * done with a PathMeasure, so only the latest few are kept, and none once the run has ended.
 */
import type { ContourMeasure, ContourMeasureIter } from 'canvaskit-wasm';
import { skia, withSkiaPath } from '../../render/skia';
import type { PathData } from '../../trace/geometry';

export interface MeasuredPath {
  readonly path: PathData;
  readonly forceClosed: boolean;
}

interface Cursor {
  readonly iterator: ContourMeasureIter;
  contour: ContourMeasure | null;
  index: number;
}

const MOST_CURSORS = 64;

/** The least recently used comes first. */
const cursors = new Map<MeasuredPath, Cursor>();

/** Counts only contours that have a length. `index` must not go back. The result is valid until the next call. */
export function contourAt(measured: MeasuredPath, index: number): ContourMeasure | null {
  const cursor = cursors.get(measured) ?? open(measured);
  cursors.delete(measured);
  cursors.set(measured, cursor);
  for (; cursor.contour && cursor.index < index; cursor.index++) {
    cursor.contour.delete();
    cursor.contour = cursor.iterator.next();
  }
  return cursor.contour;
}

function open({ path, forceClosed }: MeasuredPath): Cursor {
  const iterator = withSkiaPath(path, (skiaPath) => new (skia.get().ContourMeasureIter)(skiaPath, forceClosed, 1));
  // A run is synchronous, so this comes after it.
  if (cursors.size === 0) queueMicrotask(() => keepLatest(0));
  keepLatest(MOST_CURSORS - 1);
  return { iterator, contour: iterator.next(), index: 0 };
}

function keepLatest(count: number): void {
  for (const [measured, { iterator, contour }] of cursors) {
    if (cursors.size <= count) return;
    contour?.delete();
    iterator.delete();
    cursors.delete(measured);
  }
}
