import type { ContourMeasure } from 'canvaskit-wasm';
import type { PathData } from '../../trace/geometry';
import { skia, withSkiaPath } from '../skia';

/** Lends `visit` a measure of each contour whose length is not zero. */
export function forEachContour(path: PathData, forceClosed: boolean, visit: (contour: ContourMeasure) => void): void {
  const contours = withSkiaPath(path, (source) => new (skia.get().ContourMeasureIter)(source, forceClosed, 1));
  for (let contour = contours.next(); contour; contour = contours.next()) {
    visit(contour);
    contour.delete();
  }
  contours.delete();
}

/** With `continues`, the piece goes on from the last point of `output` and starts no contour. */
export function appendPiece(
  output: number[],
  contour: ContourMeasure,
  from: number,
  to: number,
  continues = false,
): void {
  const piece = contour.getSegment(from, to, true);
  const MOVE_LENGTH = 3;
  for (const value of piece.toCmds().subarray(continues ? MOVE_LENGTH : 0)) output.push(value);
  piece.delete();
}
