import { type Bounds, type MatrixValues, type PathData, Verb } from '../../trace/geometry';
import { type Bezier, splitAt } from './bezier';
import { cornersOf, samePosition } from './bounds';
import { beziersOf } from './conic';
import { clipEdge } from './edge-clipping';
import { dot, f32 } from './float32';
import { hasPerspective, invert, isIdentity } from './matrix-algebra';
import { mapPoint } from './matrix-mapping';
import { EMPTY_PATH, PathBuilder } from './path-builder';
import { closedContoursOf, controlBounds, drawnSegmentsOf, type Segment, withPoints } from './path-segments';

/** Whatever has a smaller w counts as behind the eye. */
const NEAREST_W = 2 ** -14;
const BELOW_X_AXIS: Bounds = [-Infinity, 0, Infinity, Infinity];

/** With perspective, what lies behind the eye is cut away, quads become conics and each cubic becomes four. */
export function transformPath(path: PathData, m: MatrixValues): PathData {
  if (!hasPerspective(m)) return mapPathPoints(path, m);
  const prepared = new PathBuilder();
  prepared.fillType = path.fillType;
  for (const segment of drawnSegmentsOf(partInFrontOfEye(path, m))) {
    for (const piece of piecesForPerspective(segment, m)) prepared.addSegment(piece);
  }
  return mapPathPoints(prepared.data, m);
}

/** Maps the stored points and nothing else, which is exact for any matrix without perspective. */
export function mapPathPoints(path: PathData, m: MatrixValues): PathData {
  return isIdentity(m) ? path : withPoints(path, (x, y) => mapPoint(m, x, y));
}

function piecesForPerspective(segment: Segment, m: MatrixValues): Segment[] {
  const { verb, points, weight } = segment;
  if (verb === Verb.Cubic) {
    const quarters = splitAt(points, 0.5).flatMap((half) => splitAt(half, 0.5));
    return quarters.map((quarter) => ({ ...segment, points: quarter }));
  }
  if (verb !== Verb.Quad && verb !== Verb.Conic) return [segment];
  const [start, control, end] = points.map(([x, y], index) => {
    const w = index === 1 ? weight : 1;
    return f32(dot(f32(x * w), m[6], f32(y * w), m[7]) + f32(w * m[8]));
  });
  return [{ verb: Verb.Conic, points, weight: f32(Math.sqrt((control * control) / (start * end))) }];
}

/** Turns the horizon onto the x axis, clips there, and turns back. */
function partInFrontOfEye(path: PathData, m: MatrixValues): PathData {
  const steepness = Math.sqrt(m[6] * m[6] + m[7] * m[7]);
  if (steepness === 0) return m[8] >= NEAREST_W ? path : EMPTY_PATH;
  const [a, b, c] = [m[6], m[7], f32(m[8] - NEAREST_W)].map((term) => f32(term * (1 / steepness)));
  const distances = cornersOf(controlBounds(path)).map(([x, y]) => f32(dot(a, x, b, y) + c));
  if (distances.every((distance) => distance > 0)) return path;
  const fromAxis = [b, a, f32(-a * c), -a, b, f32(-b * c), 0, 0, 1];
  const toAxis = invert(fromAxis);
  if (!toAxis || !distances.some((distance) => distance > 0)) return EMPTY_PATH;

  const kept = new PathBuilder();
  for (const contour of closedContoursOf(mapPathPoints(path, toAxis))) {
    const edges = contour.flatMap(beziersOf).flatMap((edge) => clipEdge(edge, BELOW_X_AXIS));
    addJoinedEdges(kept, edges);
  }
  return mapPathPoints(kept.data, fromAxis);
}

function addJoinedEdges(path: PathBuilder, edges: readonly Bezier[]): void {
  edges.forEach((points, index) => {
    if (index === 0) path.moveTo(...points[0]);
    else if (!samePosition(points[0], path.lastPoint)) path.lineTo(...points[0]);
    path.addSegment({ verb: [Verb.Line, Verb.Quad, Verb.Cubic][points.length - 2], points, weight: 1 });
  });
}
