import { EMPTY_BOUNDS } from '../../../graphics/geometry/bounds';
import { translation } from '../../../graphics/geometry/matrix-elements';
import { Path } from '../../../graphics/geometry/path';
import { approximatePath } from '../../../graphics/geometry/path-approximation';
import { rectOfPath } from '../../../graphics/geometry/path-as-rect';
import { canInterpolate, interpolatePaths } from '../../../graphics/geometry/path-interpolation';
import { PathIterator } from '../../../graphics/geometry/path-iterator';
import { combinePaths, PATH_OPS, type PathOp } from '../../../graphics/geometry/path-ops';
import { type Direction, DIRECTIONS } from '../../../graphics/geometry/path-shapes';
import { type Declaration, libraryClass, libraryEnum } from '../../../interpreter/declare';
import type { Run, StateKey } from '../../../interpreter/run';
import { JvmException } from '../../../jvm/exception';
import { type Bounds, FILL_TYPES, type MatrixValues, type PathData } from '../../../trace/geometry';
import { requireNonNull } from '../../java/lang/object';

const NOT_API = 'it is an internal field of Path, not part of the API';

const EMPTY_PATH_GENERATION = 1;
const GENERATIONS: StateKey<Map<PathData, number>> = { create: () => new Map() };

/** Leaves `result` alone when Skia gives up. */
export function setToCombination(result: Path, first: Path, second: Path, op: PathOp): boolean {
  const combined = combinePaths(first.data, second.data, op);
  if (combined) result.setData(combined);
  return combined !== undefined;
}

export function approximate(path: Path, error: number, run: Run): Float32Array {
  if (error < 0)
    throw new JvmException('IllegalArgumentException', 'AcceptableError must be greater than or equal to 0');
  return Float32Array.from(approximatePath(path.data, error, () => run.tick()));
}

function addRoundRect(path: Path, rect: Bounds, radii: Float32Array, direction: Direction): void {
  if (radii.length < 8) throw new JvmException('ArrayIndexOutOfBoundsException', 'radii[] needs 8 values');
  path.addRoundRectWithRadii(rect, radii, direction);
}

function transformInto(path: Path, values: MatrixValues, destination: Path | null): void {
  destination?.setData(path.data);
  (destination ?? path).transform(values);
}

function generationOf({ data }: Path, run: Run): number {
  if (data.length === 0) return EMPTY_PATH_GENERATION;
  const generations = run.state(GENERATIONS);
  const generation = generations.get(data) ?? EMPTY_PATH_GENERATION + 1 + generations.size;
  generations.set(data, generation);
  return generation;
}

export const pathDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'Path',
    {
      host: Path,
      traced: true,
      standIn: () => new Path(),
      withheld: {
        isSimplePath: NOT_API,
        mNativePath: NOT_API,
        rects: NOT_API,
        finalize: 'only the garbage collector calls it',
      },
    },
    {
      'new()': () => new Path(),
      'new(Path? src)': (src) => new Path(src?.data),
      'void reset()': (path) => path.reset(),
      'void rewind()': (path) => path.rewind(),
      'void set(Path src)': (path, src) => path.setData(src.data),
      // A hint about memory, with no effect that code could see.
      'void incReserve(int extraPtCount)': () => undefined,
      'Path.FillType getFillType()': (path) => path.fillType,
      'void setFillType(Path.FillType ft)': (path, fillType) => (path.fillType = fillType),
      'boolean isInverseFillType()': (path) => path.isInverseFillType(),
      'void toggleInverseFillType()': (path) => path.toggleInverseFillType(),

      'void moveTo(float x, float y)': (path, x, y) => path.moveTo(x, y),
      'void lineTo(float x, float y)': (path, x, y) => path.lineTo(x, y),
      'void quadTo(float x1, float y1, float x2, float y2)': (path, x1, y1, x2, y2) => path.quadTo(x1, y1, x2, y2),
      'void conicTo(float x1, float y1, float x2, float y2, float weight)': (path, x1, y1, x2, y2, weight) =>
        path.conicTo(x1, y1, x2, y2, weight),
      'void cubicTo(float x1, float y1, float x2, float y2, float x3, float y3)': (path, x1, y1, x2, y2, x3, y3) =>
        path.cubicTo(x1, y1, x2, y2, x3, y3),
      'void rMoveTo(float dx, float dy)': (path, dx, dy) => path.moveTo(...path.fromPen(dx, dy)),
      'void rLineTo(float dx, float dy)': (path, dx, dy) => path.lineTo(...path.fromPen(dx, dy)),
      'void rQuadTo(float dx1, float dy1, float dx2, float dy2)': (path, dx1, dy1, dx2, dy2) =>
        path.quadTo(...path.fromPen(dx1, dy1), ...path.fromPen(dx2, dy2)),
      'void rConicTo(float dx1, float dy1, float dx2, float dy2, float weight)': (path, dx1, dy1, dx2, dy2, weight) =>
        path.conicTo(...path.fromPen(dx1, dy1), ...path.fromPen(dx2, dy2), weight),
      'void rCubicTo(float x1, float y1, float x2, float y2, float x3, float y3)': (path, x1, y1, x2, y2, x3, y3) =>
        path.cubicTo(...path.fromPen(x1, y1), ...path.fromPen(x2, y2), ...path.fromPen(x3, y3)),
      'void arcTo(RectF oval, float startAngle, float sweepAngle)': (path, oval, start, sweep) =>
        path.arcTo(oval.bounds, start, sweep),
      'void arcTo(RectF oval, float startAngle, float sweepAngle, boolean forceMoveTo)': (
        path,
        oval,
        start,
        sweep,
        move,
      ) => path.arcTo(oval.bounds, start, sweep, move),
      'void arcTo(float left, float top, float right, float bottom, float startAngle, float sweepAngle, boolean forceMoveTo)':
        (path, l, t, r, b, start, sweep, move) => path.arcTo([l, t, r, b], start, sweep, move),
      'void close()': (path) => path.close(),
      'void setLastPoint(float dx, float dy)': (path, x, y) => path.setLastPoint(x, y),

      'void addRect(RectF rect, Path.Direction dir)': (path, rect, dir) => path.addRect(rect.bounds, dir),
      'void addRect(float left, float top, float right, float bottom, Path.Direction dir)': (path, l, t, r, b, dir) =>
        path.addRect([l, t, r, b], dir),
      'void addOval(RectF oval, Path.Direction dir)': (path, oval, dir) => path.addOval(oval.bounds, dir),
      'void addOval(float left, float top, float right, float bottom, Path.Direction dir)': (path, l, t, r, b, dir) =>
        path.addOval([l, t, r, b], dir),
      'void addCircle(float x, float y, float radius, Path.Direction dir)': (path, x, y, radius, dir) =>
        path.addCircle(x, y, radius, dir),
      'void addArc(RectF oval, float startAngle, float sweepAngle)': (path, oval, start, sweep) =>
        path.addArc(oval.bounds, start, sweep),
      'void addArc(float left, float top, float right, float bottom, float startAngle, float sweepAngle)': (
        path,
        l,
        t,
        r,
        b,
        start,
        sweep,
      ) => path.addArc([l, t, r, b], start, sweep),
      'void addRoundRect(RectF rect, float rx, float ry, Path.Direction dir)': (path, rect, rx, ry, dir) =>
        path.addRoundRect(rect.bounds, rx, ry, dir),
      'void addRoundRect(float left, float top, float right, float bottom, float rx, float ry, Path.Direction dir)': (
        path,
        l,
        t,
        r,
        b,
        rx,
        ry,
        dir,
      ) => path.addRoundRect([l, t, r, b], rx, ry, dir),
      'void addRoundRect(RectF? rect, float[] radii, Path.Direction dir)': (path, rect, radii, dir) =>
        addRoundRect(path, requireNonNull(rect, 'need rect parameter').bounds, radii, dir),
      'void addRoundRect(float left, float top, float right, float bottom, float[] radii, Path.Direction dir)': (
        path,
        l,
        t,
        r,
        b,
        radii,
        dir,
      ) => addRoundRect(path, [l, t, r, b], radii, dir),
      'void addPath(Path src)': (path, src) => path.addPath(src.data),
      'void addPath(Path src, float dx, float dy)': (path, src, dx, dy) => path.addPath(src.data, translation(dx, dy)),
      'void addPath(Path src, Matrix matrix)': (path, src, matrix) => path.addPath(src.data, matrix.values),

      'void offset(float dx, float dy)': (path, dx, dy) => path.offset(dx, dy),
      'void offset(float dx, float dy, Path? dst)': (path, dx, dy, dst) =>
        transformInto(path, translation(dx, dy), dst),
      'void transform(Matrix matrix)': (path, matrix) => path.transform(matrix.values),
      'void transform(Matrix matrix, Path? dst)': (path, matrix, dst) => transformInto(path, matrix.values, dst),
      'boolean op(Path path, Path.Op op)': (path, other, op) => setToCombination(path, path, other, op),
      'boolean op(Path path1, Path path2, Path.Op op)': setToCombination,
      'boolean isInterpolatable(Path otherPath)': (path, other) => canInterpolate(path.data, other.data),
      'boolean interpolate(Path otherPath, float t, Path interpolatedPath)': (path, other, t, result) => {
        const between = interpolatePaths(path.data, other.data, t);
        if (between?.length) result.setData(between);
        return between !== undefined;
      },

      'boolean isEmpty()': (path) => path.isEmpty(),
      'boolean isConvex()': (path) => path.isConvex(),
      'boolean isRect(RectF? rect)': (path, rect) => {
        const bounds = rectOfPath(path.data);
        rect?.set(bounds ?? EMPTY_BOUNDS);
        return bounds !== undefined;
      },
      'void computeBounds(RectF bounds)': (path, bounds) => bounds.set(path.bounds()),
      'void computeBounds(RectF bounds, boolean exact)': (path, bounds) => bounds.set(path.bounds()),
      'float[] approximate(float acceptableError)': approximate,
      'int getGenerationId()': generationOf,
      'PathIterator getPathIterator()': (path) => new PathIterator(path),
    },
  ),
  libraryEnum('android.graphics', 'Path.Direction', DIRECTIONS),
  libraryEnum('android.graphics', 'Path.FillType', FILL_TYPES),
  libraryEnum('android.graphics', 'Path.Op', PATH_OPS),
];
