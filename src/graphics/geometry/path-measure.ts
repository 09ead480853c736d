import type { ContourMeasure } from 'canvaskit-wasm';
import { fromSkiaPath } from '../../render/skia';
import { type PathData, Verb } from '../../trace/geometry';
import type { Snapshot, Snapshotable } from '../../trace/snapshot';
import type { Position } from './bounds';
import { contourAt, type MeasuredPath } from './contour-cursor';
import { EMPTY_PATH, type PathBuilder } from './path-builder';
import { segmentsOf } from './path-segments';

/** Measures one contour at a time of the path as it stood when it was set. Queries need Skia. */
export class PathMeasure implements Snapshotable {
  private measured: MeasuredPath;
  private contourIndex = 0;
  private latest: Snapshot | undefined = undefined;

  constructor(path: PathData = EMPTY_PATH, forceClosed: boolean = false) {
    this.measured = { path, forceClosed };
  }

  setPath(path: PathData = EMPTY_PATH, forceClosed: boolean = false): void {
    this.measured = { path, forceClosed };
    this.contourIndex = 0;
    this.latest = undefined;
  }

  /** A sum of chords, so a little short for curves: a circle of radius 100 measures 627.30347. */
  length(): number {
    return this.contour()?.length() ?? 0;
  }

  isClosed(): boolean {
    return this.contour()?.isClosed() ?? false;
  }

  /** It starts on the first contour, so the first call moves to the second. */
  nextContour(): boolean {
    this.contourIndex++;
    this.latest = undefined;
    return this.contour() !== null;
  }

  /** The distance is clamped to the contour. The tangent has length 1. */
  positionAndTangent(distance: number): { position: Position; tangent: Position } | undefined {
    const contour = this.contour();
    if (!contour || Number.isNaN(distance)) return undefined;
    const [x, y, dx, dy] = contour.getPosTan(distance);
    return { position: [x, y], tangent: [dx, dy] };
  }

  /** Appends. Without the move it goes on from the destination's last point, never visiting its own start. */
  segment(from: number, to: number, destination: PathBuilder, startWithMoveTo: boolean): boolean {
    const contour = this.contour();
    if (!contour || !(Math.max(from, 0) < Math.min(to, contour.length()))) return false;
    const piece = contour.getSegment(from, to, true);
    const data = fromSkiaPath(piece);
    piece.delete();
    for (const segment of segmentsOf(data)) {
      if (startWithMoveTo || segment.verb !== Verb.Move) destination.addSegment(segment);
    }
    return true;
  }

  snapshot(): Snapshot {
    return (this.latest ??= { kind: 'text', text: `PathMeasure on contour ${this.contourIndex + 1}` });
  }

  private contour(): ContourMeasure | null {
    return this.measured.path.length === 0 ? null : contourAt(this.measured, this.contourIndex);
  }
}
