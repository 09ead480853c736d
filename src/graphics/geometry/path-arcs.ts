/** Arcs of an oval, as conics. Angles are taken on the unit circle, which is then stretched to the oval. */
import type { Bounds } from '../../trace/geometry';
import { centerOf, isEmptyBounds, type Position, samePosition, sizeOf, subtract } from './bounds';
import type { Conic } from './conic';
import { cosf, sinCosOfRadians, sinf, toRadians } from './float-trigonometry';
import { cross, dot, f32, NEARLY_ZERO } from './float32';
import { concat, scaleTranslate } from './matrix-algebra';
import { mapPoint } from './matrix-mapping';
import type { PathBuilder } from './path-builder';
import { addOval, QUARTER_CIRCLE_WEIGHT } from './path-shapes';

/** The ends and control points of the unit circle's four quarters. */
const UNIT_RING: readonly Position[] = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
];

/** A full sweep makes a closed oval only from a multiple of 90°. From any other angle it may leave just a point. */
export function addArc(path: PathBuilder, oval: Bounds, startAngle: number, sweepAngle: number): void {
  if (isEmptyBounds(oval) || sweepAngle === 0) return;
  const quarters = f32(startAngle / 90);
  const wholeQuarters = Math.round(quarters);
  if (Math.abs(sweepAngle) >= 360 && Math.abs(quarters - wholeQuarters) <= NEARLY_ZERO) {
    addOval(path, oval, sweepAngle > 0 ? 'CW' : 'CCW', ((wholeQuarters % 4) + 5) % 4);
  } else {
    arcTo(path, oval, startAngle, sweepAngle, true);
  }
}

/** Only the two ends and the sweep's sign count, so the sweep is in effect taken modulo 360. */
export function arcTo(path: PathBuilder, oval: Bounds, angle: number, sweepAngle: number, forceMoveTo: boolean): void {
  const [width, height] = sizeOf(oval);
  if (width < 0 || height < 0) return;
  const startAngle = angle % 360;
  const startsContour = forceMoveTo || path.isEmpty();
  const [centerX, centerY] = centerOf(oval);
  const goTo = (point: Position): void => (startsContour ? path.moveTo(...point) : path.lineTo(...point));
  const reach = (point: Position): void => {
    const isThere = subtract(point, path.lastPoint).every((gap) => Math.abs(gap) <= NEARLY_ZERO);
    if (startsContour || !isThere) goTo(point);
  };

  if ((sweepAngle === 0 && startAngle === 0) || (width === 0 && height === 0)) return goTo([oval[2], centerY]);
  const [start, stop] = unitEnds(startAngle, sweepAngle);
  if (samePosition(start, stop)) {
    const end = toRadians(f32(startAngle + sweepAngle));
    return reach([f32(centerX + f32((width / 2) * cosf(end))), f32(centerY + f32((height / 2) * sinf(end)))]);
  }

  const toOval = scaleTranslate(width / 2, height / 2, centerX, centerY);
  const turn = sweepAngle > 0 ? 1 : -1;
  const [cos, sin] = start;
  const conics = unitArcTo(dot(cos, stop[0], sin, stop[1]), turn * cross(cos, stop[1], sin, stop[0]));
  if (conics.length === 0) return reach(mapPoint(toOval, ...stop));
  const placement = concat(toOval, [cos, -sin * turn, 0, sin, cos * turn, 0, 0, 0, 1]);
  reach(mapPoint(placement, 1, 0));
  for (const { points, weight } of conics) {
    path.conicTo(...mapPoint(placement, ...points[1]), ...mapPoint(placement, ...points[2]), weight);
  }
}

/** A sweep just short of a full turn is shortened until its ends differ, lest it vanish. */
function unitEnds(startAngle: number, sweepAngle: number): [start: Position, stop: Position] {
  const start = unitVector(toRadians(startAngle));
  let stopRadians = toRadians(f32(startAngle + sweepAngle));
  const isNearlyFull = Math.abs(sweepAngle) > 359 && Math.abs(sweepAngle) < 360;
  while (isNearlyFull && samePosition(start, unitVector(stopRadians))) {
    stopRadians = f32(stopRadians - Math.sign(sweepAngle) / 512);
  }
  return [start, unitVector(stopRadians)];
}

function unitVector(radians: number): Position {
  const [sin, cos] = sinCosOfRadians(radians);
  return [cos, sin];
}

/** From (1, 0) clockwise to (x, y): a conic for each whole quarter, and one for the rest. */
function unitArcTo(x: number, y: number): Conic[] {
  if (x > 0 && y >= 0 && y <= NEARLY_ZERO) return [];
  const quarters = wholeQuartersTo(x, y);
  const conics = Array.from({ length: quarters }, (_, quarter) => ({
    points: UNIT_RING.slice(2 * quarter, 2 * quarter + 3),
    weight: QUARTER_CIRCLE_WEIGHT,
  }));
  const from = UNIT_RING[2 * quarters];
  const cosine = dot(from[0], x, from[1], y);
  if (!(cosine < 1)) return conics;
  const weight = f32(Math.sqrt(f32(1 + cosine) / 2));
  const [bisectorX, bisectorY] = [f32(from[0] + x), f32(from[1] + y)];
  const stretch = f32(1 / weight) / Math.sqrt(bisectorX * bisectorX + bisectorY * bisectorY);
  const control: Position = [f32(bisectorX * stretch), f32(bisectorY * stretch)];
  return samePosition(from, control) ? conics : [...conics, { points: [from, control, [x, y]], weight }];
}

function wholeQuartersTo(x: number, y: number): number {
  if (y === 0) return 2;
  if (y < 0) return x < 0 ? 2 : 3;
  return x <= 0 ? 1 : 0;
}
