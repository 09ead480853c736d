import type { PaintData, VertexMode, VerticesShape } from '../../trace/drawing';
import type { Bitmap } from '../bitmap/bitmap';
import { arrayIndexOutOfBounds } from '../exceptions';

/** `count` values of one of the user's arrays. */
export function valuesAt(values: ArrayLike<number>, offset: number, count: number): number[] {
  if (offset < 0 || count < 0 || offset + count > values.length) throw arrayIndexOutOfBounds();
  return Array.from({ length: count }, (_, index) => values[offset + index]);
}

/** Undefined if an index points at no vertex: Skia would read past its arrays. */
export function verticesShape(
  mode: VertexMode,
  parts: Omit<VerticesShape, 'kind' | 'mode'>,
): VerticesShape | undefined {
  const count = parts.coordinates.length / 2;
  const isSound = count >= 3 && (parts.indices ?? []).every((index) => index >= 0 && index < count);
  return isSound ? { kind: 'vertices', mode, ...parts } : undefined;
}

export interface Mesh {
  readonly columns: number;
  readonly rows: number;
  /** For each corner of the grid, row by row. */
  readonly coordinates: readonly number[];
  readonly colors?: readonly number[];
}

/** Two triangles to a cell, with the bitmap spread evenly over the grid. */
export function meshShape({ width, height }: Bitmap, { columns, rows, coordinates, colors }: Mesh): VerticesShape {
  const textureCoordinates: number[] = [];
  const indices: number[] = [];
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      textureCoordinates.push((column * width) / columns, (row * height) / rows);
      const [corner, below] = [row * (columns + 1) + column, (row + 1) * (columns + 1) + column];
      if (row < rows && column < columns) indices.push(corner, below, below + 1, corner, below + 1, corner + 1);
    }
  }
  return { kind: 'vertices', mode: 'TRIANGLES', coordinates, textureCoordinates, colors, indices };
}

export function meshPaint(bitmap: Bitmap, paint: PaintData): PaintData {
  return { ...paint, shader: { kind: 'image', image: bitmap.image(), tileX: 'CLAMP', tileY: 'CLAMP' } };
}
