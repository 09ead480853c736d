import type { Matrix } from '../../../graphics/geometry/matrix';
import { PathMeasure } from '../../../graphics/geometry/path-measure';
import { type Declaration, libraryClass } from '../../../interpreter/declare';
import { requireLength } from './point-arrays';

const POSITION_MATRIX_FLAG = 1;
const TANGENT_MATRIX_FLAG = 2;

function getPosTan(
  measure: PathMeasure,
  distance: number,
  pos: Float32Array | null,
  tan: Float32Array | null,
): boolean {
  requireLength(pos, 2);
  requireLength(tan, 2);
  const place = measure.positionAndTangent(distance);
  if (!place) return false;
  pos?.set(place.position);
  tan?.set(place.tangent);
  return true;
}

function getMatrix(measure: PathMeasure, distance: number, matrix: Matrix, flags: number): boolean {
  const place = measure.positionAndTangent(distance);
  if (!place) return false;
  if (flags & TANGENT_MATRIX_FLAG) matrix.setSinCos(place.tangent[1], place.tangent[0], 0, 0);
  else matrix.reset();
  if (flags & POSITION_MATRIX_FLAG) matrix.postTranslate(...place.position);
  return true;
}

export const pathMeasureDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'PathMeasure',
    { host: PathMeasure, traced: true, standIn: () => new PathMeasure() },
    {
      'new()': () => new PathMeasure(),
      'new(Path? path, boolean forceClosed)': (path, forceClosed) => new PathMeasure(path?.data, forceClosed),
      'static int POSITION_MATRIX_FLAG': POSITION_MATRIX_FLAG,
      'static int TANGENT_MATRIX_FLAG': TANGENT_MATRIX_FLAG,
      'void setPath(Path? path, boolean forceClosed)': (measure, path, forceClosed) =>
        measure.setPath(path?.data, forceClosed),
      'float getLength()': (measure) => measure.length(),
      'boolean isClosed()': (measure) => measure.isClosed(),
      'boolean nextContour()': (measure) => measure.nextContour(),
      'boolean getPosTan(float distance, float[]? pos, float[]? tan)': getPosTan,
      'boolean getMatrix(float distance, Matrix matrix, int flags)': getMatrix,
      'boolean getSegment(float startD, float stopD, Path dst, boolean startWithMoveTo)': (
        measure,
        from,
        to,
        dst,
        move,
      ) => measure.segment(from, to, dst, move),
    },
  ),
];
