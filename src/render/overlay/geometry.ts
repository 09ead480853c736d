import { edgesOf } from '../../trace/bands';
import type { Bounds } from '../../trace/geometry';
import { planeMatrixOf } from '../../trace/matrix-words';
import { itemsOf } from '../../trace/rope';
import type { Snapshot } from '../../trace/snapshot';
import { pathBounds } from '../bounds';
import { remembered } from '../remembered';
import { boxAround, cornersOf, pairsOf, type Point } from './boxes';
import { pointOnSegment, segmentsOf } from './segments';

/** The snapshots that have a picture. */
export type Geometry = Extract<Snapshot, { kind: 'rect' | 'region' | 'path' | 'points' | 'matrix' }>;

export function asGeometry(snapshot: Snapshot | undefined): Geometry | undefined {
  switch (snapshot?.kind) {
    case 'rect':
    case 'region':
    case 'path':
    case 'points':
    case 'matrix':
      return snapshot;
    case 'matrix4':
      return { kind: 'matrix', values: planeMatrixOf(snapshot.values) };
    default:
      return undefined;
  }
}

/** Undefined for what has no place: a matrix, or an object that is still as its empty constructor made it. */
export const geometryBounds = remembered((geometry: Geometry): Bounds | undefined => {
  switch (geometry.kind) {
    case 'rect':
      return geometry.bounds.every((edge) => edge === 0) ? undefined : boxAround(pairsOf(geometry.bounds));
    case 'region':
      return geometry.bands.length === 0 ? undefined : geometry.bounds;
    case 'points':
      return boxAround(pairsOf(geometry.coordinates));
    case 'path':
      return geometry.path.length === 0 ? undefined : pathBounds(geometry.path);
    case 'matrix':
      return undefined;
  }
});

const MOST_OUTLINE_POINTS = 64;

/** Some points that lie on the shape itself, for a label to stand beside. */
export function outlineOf(geometry: Geometry): Point[] {
  switch (geometry.kind) {
    case 'rect':
      return cornersOf(geometry.bounds);
    case 'region': {
      const [left, top, right, bottom] = edgesOf(itemsOf(geometry.bands, 0, 1));
      return cornersOf([left, top, right, bottom]);
    }
    case 'points':
      return pairsOf(geometry.coordinates.slice(0, 2));
    case 'path': {
      const points: Point[] = [];
      for (const segment of segmentsOf(geometry.path)) {
        if (points.push(pointOnSegment(segment, 0.5), pointOnSegment(segment, 1)) >= MOST_OUTLINE_POINTS) break;
      }
      return points;
    }
    case 'matrix':
      return [];
  }
}
