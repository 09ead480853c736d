/** Runs of x, y pairs in the user's float arrays, with Android's checks. */
import type { Position } from '../../../graphics/geometry/bounds';
import type { Matrix } from '../../../graphics/geometry/matrix';
import { JvmException } from '../../../jvm/exception';
import type { MatrixValues } from '../../../trace/geometry';

type Mapping = (m: MatrixValues, x: number, y: number) => Position;

/** Android gives these exceptions no message. */
export function requireLength(array: Float32Array | null, length: number): void {
  if (array && array.length < length) throw new JvmException('ArrayIndexOutOfBoundsException');
}

function requireRun(array: Float32Array, index: number, pointCount: number): void {
  requireLength(array, index < 0 || pointCount < 0 ? Infinity : index + 2 * pointCount);
}

export function pointsIn(array: Float32Array, index: number, count: number): Position[] {
  requireRun(array, index, count);
  return Array.from({ length: count }, (_, point) => [array[index + 2 * point], array[index + 2 * point + 1]]);
}

/** The implementations of the three overloads of mapPoints, or of mapVectors. An odd last element is left alone. */
export class ArrayMapping {
  constructor(private readonly map: Mapping) {}

  inPlace = (matrix: Matrix, points: Float32Array): void => this.whole(matrix, points, points);

  whole = (matrix: Matrix, dst: Float32Array, src: Float32Array): void => {
    requireLength(dst, src.length);
    requireLength(src, dst.length);
    this.part(matrix, dst, 0, src, 0, dst.length >> 1);
  };

  part = (
    matrix: Matrix,
    dst: Float32Array,
    dstIndex: number,
    src: Float32Array,
    srcIndex: number,
    count: number,
  ): void => {
    requireRun(src, srcIndex, count);
    requireRun(dst, dstIndex, count);
    dst.set(src.subarray(srcIndex, srcIndex + 2 * count), dstIndex);
    for (let at = dstIndex; at < dstIndex + 2 * count; at += 2) {
      [dst[at], dst[at + 1]] = this.map(matrix.values, dst[at], dst[at + 1]);
    }
  };
}
