import { Matrix } from '../../../graphics/geometry/matrix';
import { hasPerspective, isIdentity, isScaleTranslate, rectStaysRect } from '../../../graphics/geometry/matrix-algebra';
import { SCALES_TO_FIT } from '../../../graphics/geometry/matrix-fitting';
import { mapPoint, mapRadius, mapVector } from '../../../graphics/geometry/matrix-mapping';
import type { RectF } from '../../../graphics/geometry/rect-f';
import { mapRect } from '../../../graphics/geometry/rect-mapping';
import { type Declaration, libraryClass, libraryEnum, membersOf } from '../../../interpreter/declare';
import { JvmException } from '../../../jvm/exception';
import { objectMembers } from './object-members';
import { ArrayMapping, pointsIn, requireLength } from './point-arrays';

const IDENTITY_MATRIX = Matrix.readOnlyIdentity();
const HASH_OF_EVERY_MATRIX = 44;
const points = new ArrayMapping(mapPoint);
const vectors = new ArrayMapping(mapVector);

export function copyOfMatrix(source: Matrix | null): Matrix {
  const copy = new Matrix();
  copy.set(source);
  return copy;
}

/** True even for a scale of zero, where rectStaysRect is false. */
function mapRectInto({ values }: Matrix, dst: RectF, src: RectF): boolean {
  dst.set(mapRect(values, src.bounds));
  return isScaleTranslate(values) || rectStaysRect(values);
}

export const matrixDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'Matrix',
    { host: Matrix, traced: true, standIn: () => new Matrix() },
    {
      'new()': () => new Matrix(),
      'new(Matrix? src)': copyOfMatrix,
      'static Matrix IDENTITY_MATRIX': () => IDENTITY_MATRIX,
      'static int MSCALE_X': 0,
      'static int MSKEW_X': 1,
      'static int MTRANS_X': 2,
      'static int MSKEW_Y': 3,
      'static int MSCALE_Y': 4,
      'static int MTRANS_Y': 5,
      'static int MPERSP_0': 6,
      'static int MPERSP_1': 7,
      'static int MPERSP_2': 8,

      'boolean isIdentity()': ({ values }) => isIdentity(values),
      'boolean isAffine()': ({ values }) => !hasPerspective(values),
      'boolean rectStaysRect()': ({ values }) => rectStaysRect(values),
      'boolean invert(Matrix inverse)': (matrix, inverse) => matrix.invert(inverse),
      'void getValues(float[] values)': (matrix, values) => {
        requireLength(values, 9);
        values.set(matrix.values);
      },

      'void reset()': (matrix) => matrix.reset(),
      'void set(Matrix? src)': (matrix, src) => matrix.set(src),
      'void setValues(float[] values)': (matrix, values) => {
        requireLength(values, 9);
        matrix.setValues([...values.subarray(0, 9)]);
      },
      'void setTranslate(float dx, float dy)': (matrix, dx, dy) => matrix.setTranslate(dx, dy),
      'void setScale(float sx, float sy)': (matrix, sx, sy) => matrix.setScale(sx, sy),
      'void setScale(float sx, float sy, float px, float py)': (matrix, sx, sy, px, py) =>
        matrix.setScale(sx, sy, px, py),
      'void setRotate(float degrees)': (matrix, degrees) => matrix.setRotate(degrees),
      'void setRotate(float degrees, float px, float py)': (matrix, degrees, px, py) =>
        matrix.setRotate(degrees, px, py),
      'void setSinCos(float sinValue, float cosValue)': (matrix, sin, cos) => matrix.setSinCos(sin, cos),
      'void setSinCos(float sinValue, float cosValue, float px, float py)': (matrix, sin, cos, px, py) =>
        matrix.setSinCos(sin, cos, px, py),
      'void setSkew(float kx, float ky)': (matrix, kx, ky) => matrix.setSkew(kx, ky),
      'void setSkew(float kx, float ky, float px, float py)': (matrix, kx, ky, px, py) =>
        matrix.setSkew(kx, ky, px, py),
      'boolean setConcat(Matrix a, Matrix b)': (matrix, a, b) => matrix.setConcat(a, b),
      'boolean setRectToRect(RectF src, RectF dst, Matrix.ScaleToFit stf)': (matrix, src, dst, fit) =>
        matrix.setRectToRect(src.bounds, dst.bounds, fit),
      'boolean setPolyToPoly(float[] src, int srcIndex, float[] dst, int dstIndex, int pointCount)': (
        matrix,
        src,
        srcIndex,
        dst,
        dstIndex,
        count,
      ) => {
        if (count > 4) throw new JvmException('IllegalArgumentException');
        return matrix.setPolyToPoly(pointsIn(src, srcIndex, count), pointsIn(dst, dstIndex, count));
      },

      'boolean preTranslate(float dx, float dy)': (matrix, dx, dy) => matrix.preTranslate(dx, dy),
      'boolean preScale(float sx, float sy)': (matrix, sx, sy) => matrix.preScale(sx, sy),
      'boolean preScale(float sx, float sy, float px, float py)': (matrix, sx, sy, px, py) =>
        matrix.preScale(sx, sy, px, py),
      'boolean preRotate(float degrees)': (matrix, degrees) => matrix.preRotate(degrees),
      'boolean preRotate(float degrees, float px, float py)': (matrix, degrees, px, py) =>
        matrix.preRotate(degrees, px, py),
      'boolean preSkew(float kx, float ky)': (matrix, kx, ky) => matrix.preSkew(kx, ky),
      'boolean preSkew(float kx, float ky, float px, float py)': (matrix, kx, ky, px, py) =>
        matrix.preSkew(kx, ky, px, py),
      'boolean preConcat(Matrix other)': (matrix, other) => matrix.preConcat(other),

      'boolean postTranslate(float dx, float dy)': (matrix, dx, dy) => matrix.postTranslate(dx, dy),
      'boolean postScale(float sx, float sy)': (matrix, sx, sy) => matrix.postScale(sx, sy),
      'boolean postScale(float sx, float sy, float px, float py)': (matrix, sx, sy, px, py) =>
        matrix.postScale(sx, sy, px, py),
      'boolean postRotate(float degrees)': (matrix, degrees) => matrix.postRotate(degrees),
      'boolean postRotate(float degrees, float px, float py)': (matrix, degrees, px, py) =>
        matrix.postRotate(degrees, px, py),
      'boolean postSkew(float kx, float ky)': (matrix, kx, ky) => matrix.postSkew(kx, ky),
      'boolean postSkew(float kx, float ky, float px, float py)': (matrix, kx, ky, px, py) =>
        matrix.postSkew(kx, ky, px, py),
      'boolean postConcat(Matrix other)': (matrix, other) => matrix.postConcat(other),

      'void mapPoints(float[] pts)': points.inPlace,
      'void mapPoints(float[] dst, float[] src)': points.whole,
      'void mapPoints(float[] dst, int dstIndex, float[] src, int srcIndex, int pointCount)': points.part,
      'void mapVectors(float[] vecs)': vectors.inPlace,
      'void mapVectors(float[] dst, float[] src)': vectors.whole,
      'void mapVectors(float[] dst, int dstIndex, float[] src, int srcIndex, int vectorCount)': vectors.part,
      'boolean mapRect(RectF rect)': (matrix, rect) => mapRectInto(matrix, rect, rect),
      'boolean mapRect(RectF dst, RectF src)': mapRectInto,
      'float mapRadius(float radius)': ({ values }, radius) => mapRadius(values, radius),
    },
  ),
  objectMembers('Matrix', { equals: (a, b) => a.equals(b), hashCode: () => HASH_OF_EVERY_MATRIX }),
  membersOf(
    'Matrix',
    {
      'String toShortString()': (matrix) => matrix.toShortString(),
      'void dump(PrintWriter pw)': (matrix, pw, run) => run.invoke(pw, 'print', [matrix.toShortString()]),
    },
    { traced: false },
  ),
  libraryEnum('android.graphics', 'Matrix.ScaleToFit', SCALES_TO_FIT),
];
