import type { Bounds, MatrixValues } from '../../trace/geometry';
import { boundsOfPoints, cornersOf, sortBounds } from './bounds';
import { f32 } from './float32';
import { hasPerspective, isScaleTranslate } from './matrix-algebra';
import { mapPoint } from './matrix-mapping';
import { PathBuilder } from './path-builder';
import { controlBounds } from './path-segments';
import { addRect } from './path-shapes';
import { transformPath } from './path-transform';

/** The sorted bounds of the mapped rect. With perspective, only of the part in front of the eye. */
export function mapRect(m: MatrixValues, rect: Bounds): Bounds {
  if (isScaleTranslate(m)) {
    const mapX = (x: number): number => f32(f32(x * m[0]) + m[2]);
    const mapY = (y: number): number => f32(f32(y * m[4]) + m[5]);
    return sortBounds([mapX(rect[0]), mapY(rect[1]), mapX(rect[2]), mapY(rect[3])]);
  }
  if (!hasPerspective(m)) {
    return boundsOfPoints(cornersOf(rect).map(([x, y]) => mapPoint(m, x, y))) ?? [NaN, NaN, NaN, NaN];
  }
  const outline = new PathBuilder();
  addRect(outline, rect, 'CW');
  return controlBounds(transformPath(outline.data, m));
}
