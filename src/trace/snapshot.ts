import type { Bands } from './bands';
import type { CanvasState, ImageData, PaintData } from './drawing';
import type { Bounds, MatrixHistory, MatrixValues, PathData } from './geometry';

/** A value as it stood at one moment. An object that has not changed gives the same snapshot again. */
export type Snapshot =
  | { readonly kind: 'rect'; readonly bounds: Bounds; readonly integral: boolean }
  | { readonly kind: 'region'; readonly bounds: Bounds; readonly bands: Bands }
  | { readonly kind: 'path'; readonly path: PathData }
  | { readonly kind: 'matrix'; readonly values: MatrixValues; readonly history?: MatrixHistory }
  /** Compose's matrix: sixteen floats in the order of its `values`. */
  | { readonly kind: 'matrix4'; readonly values: readonly number[] }
  /** A Point, a PointF, or a float array that has been used as points: x, y, x, y… */
  | { readonly kind: 'points'; readonly coordinates: readonly number[]; readonly integral: boolean }
  | { readonly kind: 'paint'; readonly paint: PaintData }
  /** `image` is the Bitmap that the canvas draws into, if there is one. */
  | { readonly kind: 'canvas'; readonly state: CanvasState; readonly image?: ImageData }
  | { readonly kind: 'bitmap'; readonly image: ImageData }
  | { readonly kind: 'color'; readonly argb: number }
  | { readonly kind: 'number'; readonly type: 'int' | 'float' | 'double'; readonly value: number }
  /** Anything else, as the JVM would print it. */
  | { readonly kind: 'text'; readonly text: string; readonly isString?: boolean }
  | { readonly kind: 'unknown'; readonly reason: string };

/** An engine object that the trace follows. Taking a snapshot costs constant time while the object is unchanged. */
export interface Snapshotable {
  snapshot(): Snapshot;
}
