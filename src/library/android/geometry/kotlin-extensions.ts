/** androidx.core.graphics for geometry. Every operator gives a new object; `or` is the union and `and` the intersection. */
import { f32, toInt } from '../../../graphics/geometry/float32';
import { Matrix } from '../../../graphics/geometry/matrix';
import { Path } from '../../../graphics/geometry/path';
import type { PathOp } from '../../../graphics/geometry/path-ops';
import { Point, PointF } from '../../../graphics/geometry/point';
import { Rect } from '../../../graphics/geometry/rect';
import { RectF } from '../../../graphics/geometry/rect-f';
import { mapRect } from '../../../graphics/geometry/rect-mapping';
import { Region } from '../../../graphics/geometry/region';
import type { RegionOp } from '../../../graphics/geometry/region-ops';
import { type Declaration, extensions, topLevel } from '../../../interpreter/declare';
import { PullIterator } from '../../java/collections/iterator';
import { copyOfMatrix } from './matrix';
import { setToCombination } from './path';
import { scaledBounds } from './rect-f';

const PACKAGE = 'androidx.core.graphics';
const TRACED = { traced: true };

function apply<T>(object: T, change: (object: T) => unknown): T {
  change(object);
  return object;
}

function edited(rect: Rect, change: (copy: Rect) => unknown): Rect {
  return apply(new Rect(...rect.bounds), change);
}

function editedF(rect: RectF, change: (copy: RectF) => unknown): RectF {
  return apply(RectF.of(rect.bounds), change);
}

function regionOf(shape: Rect | RectF | Region): Region {
  if (shape instanceof Region) return shape;
  return new Region(shape instanceof RectF ? shape.roundedOut() : shape.bounds);
}

function regionOperator(op: RegionOp): (first: Rect | RectF | Region, second: Rect | RectF | Region) => Region {
  return (first, second) => apply(new Region(), (result) => result.op(regionOf(first), regionOf(second), op));
}

function pathOperator(op: PathOp): (first: Path, second: Path) => Path {
  return (first, second) => apply(new Path(first.data), (result) => setToCombination(result, first, second, op));
}

function complementInBounds(region: Region): Region {
  return regionOperator('DIFFERENCE')(new Region(region.bounds), region);
}

function* rectsOf(region: Region): Generator<Rect> {
  for (const bounds of region.iterate()) yield new Rect(...bounds);
}

function pointAt(x: number, y: number): Point {
  return new Point(x | 0, y | 0);
}

function nearestPoint(x: number, y: number): Point {
  return new Point(toInt(Math.round(f32(x))), toInt(Math.round(f32(y))));
}

function pointFAt(x: number, y: number): PointF {
  return new PointF(f32(x), f32(y));
}

const destructuring: readonly Declaration[] = [
  extensions(PACKAGE, 'Rect', {
    'int component1()': (rect) => rect.left,
    'int component2()': (rect) => rect.top,
    'int component3()': (rect) => rect.right,
    'int component4()': (rect) => rect.bottom,
  }),
  extensions(PACKAGE, 'RectF', {
    'float component1()': (rect) => rect.left,
    'float component2()': (rect) => rect.top,
    'float component3()': (rect) => rect.right,
    'float component4()': (rect) => rect.bottom,
  }),
  extensions(PACKAGE, 'Point', { 'int component1()': ({ x }) => x, 'int component2()': ({ y }) => y }),
  extensions(PACKAGE, 'PointF', { 'float component1()': ({ x }) => x, 'float component2()': ({ y }) => y }),
  extensions(PACKAGE, 'Region', {
    'Iterator iterator()': (region) => new PullIterator(rectsOf(Region.copyOf(region))),
    'void forEach(Function action)': (region, action) => {
      for (const rect of rectsOf(region)) action.call(rect);
    },
  }),
];

export const kotlinExtensionDeclarations: readonly Declaration[] = [
  ...destructuring,
  extensions(
    PACKAGE,
    'Rect',
    {
      'Rect plus(Rect r)': (rect, r) => edited(rect, (copy) => copy.union(r.bounds)),
      'Rect plus(int xy)': (rect, xy) => edited(rect, (copy) => copy.offset(xy, xy)),
      'Rect plus(Point xy)': (rect, { x, y }) => edited(rect, (copy) => copy.offset(x, y)),
      'Region minus(Rect r)': regionOperator('DIFFERENCE'),
      'Rect minus(int xy)': (rect, xy) => edited(rect, (copy) => copy.offset(-xy, -xy)),
      'Rect minus(Point xy)': (rect, { x, y }) => edited(rect, (copy) => copy.offset(-x, -y)),
      'Rect times(int factor)': (rect, factor) => new Rect(...rect.bounds.map((edge) => Math.imul(edge, factor))),
      'Rect or(Rect r)': (rect, r) => edited(rect, (copy) => copy.union(r.bounds)),
      'Rect and(Rect r)': (rect, r) => edited(rect, (copy) => copy.intersect(r.bounds)),
      'Region xor(Rect r)': regionOperator('XOR'),
      'boolean contains(Point p)': (rect, { x, y }) => rect.containsPoint(x, y),
      'RectF toRectF()': (rect) => RectF.of(rect.bounds),
      'Region toRegion()': regionOf,
    },
    TRACED,
  ),
  extensions(
    PACKAGE,
    'RectF',
    {
      'RectF plus(RectF r)': (rect, r) => editedF(rect, (copy) => copy.union(r.bounds)),
      'RectF plus(float xy)': (rect, xy) => editedF(rect, (copy) => copy.offset(xy, xy)),
      'RectF plus(PointF xy)': (rect, { x, y }) => editedF(rect, (copy) => copy.offset(x, y)),
      'Region minus(RectF r)': regionOperator('DIFFERENCE'),
      'RectF minus(float xy)': (rect, xy) => editedF(rect, (copy) => copy.offset(-xy, -xy)),
      'RectF minus(PointF xy)': (rect, { x, y }) => editedF(rect, (copy) => copy.offset(-x, -y)),
      'RectF times(float factor)': (rect, factor) => RectF.of(scaledBounds(rect.bounds, factor)),
      'RectF or(RectF r)': (rect, r) => editedF(rect, (copy) => copy.union(r.bounds)),
      'RectF and(RectF r)': (rect, r) => editedF(rect, (copy) => copy.intersect(r.bounds)),
      'Region xor(RectF r)': regionOperator('XOR'),
      'boolean contains(PointF p)': (rect, { x, y }) => rect.containsPoint(x, y),
      'Rect toRect()': (rect) => new Rect(...rect.roundedOut()),
      'Region toRegion()': regionOf,
      'RectF transform(Matrix m)': (rect, { values }) => apply(rect, () => rect.set(mapRect(values, rect.bounds))),
    },
    TRACED,
  ),
  extensions(
    PACKAGE,
    'Point',
    {
      'Point plus(Point p)': ({ x, y }, p) => pointAt(x + p.x, y + p.y),
      'Point plus(int xy)': ({ x, y }, xy) => pointAt(x + xy, y + xy),
      'Point minus(Point p)': ({ x, y }, p) => pointAt(x - p.x, y - p.y),
      'Point minus(int xy)': ({ x, y }, xy) => pointAt(x - xy, y - xy),
      'Point unaryMinus()': ({ x, y }) => pointAt(-x, -y),
      'Point times(float scalar)': ({ x, y }, scalar) => nearestPoint(f32(x) * scalar, f32(y) * scalar),
      'Point div(float scalar)': ({ x, y }, scalar) => nearestPoint(f32(x) / scalar, f32(y) / scalar),
      'PointF toPointF()': ({ x, y }) => pointFAt(x, y),
    },
    TRACED,
  ),
  extensions(
    PACKAGE,
    'PointF',
    {
      'PointF plus(PointF p)': ({ x, y }, p) => pointFAt(x + p.x, y + p.y),
      'PointF plus(float xy)': ({ x, y }, xy) => pointFAt(x + xy, y + xy),
      'PointF minus(PointF p)': ({ x, y }, p) => pointFAt(x - p.x, y - p.y),
      'PointF minus(float xy)': ({ x, y }, xy) => pointFAt(x - xy, y - xy),
      'PointF unaryMinus()': ({ x, y }) => pointFAt(-x, -y),
      'PointF times(float scalar)': ({ x, y }, scalar) => pointFAt(x * scalar, y * scalar),
      'PointF div(float scalar)': ({ x, y }, scalar) => pointFAt(x / scalar, y / scalar),
      'Point toPoint()': ({ x, y }) => new Point(toInt(x), toInt(y)),
    },
    TRACED,
  ),
  extensions(
    PACKAGE,
    'Region',
    {
      'boolean contains(Point p)': (region, { x, y }) => region.contains(x, y),
      'Region plus(Rect|Region r)': regionOperator('UNION'),
      'Region minus(Rect|Region r)': regionOperator('DIFFERENCE'),
      'Region or(Rect|Region r)': regionOperator('UNION'),
      'Region and(Rect|Region r)': regionOperator('INTERSECT'),
      'Region xor(Rect|Region r)': regionOperator('XOR'),
      'Region unaryMinus()': complementInBounds,
      'Region not()': complementInBounds,
    },
    TRACED,
  ),
  extensions(
    PACKAGE,
    'Path',
    {
      'Path plus(Path p)': pathOperator('UNION'),
      'Path minus(Path p)': pathOperator('DIFFERENCE'),
      'Path or(Path p)': pathOperator('UNION'),
      'Path and(Path p)': pathOperator('INTERSECT'),
      'Path xor(Path p)': pathOperator('XOR'),
    },
    TRACED,
  ),
  extensions(
    PACKAGE,
    'Matrix',
    {
      'Matrix times(Matrix m)': (matrix, other) => apply(copyOfMatrix(matrix), (product) => product.preConcat(other)),
      'float[] values()': ({ values }) => Float32Array.from(values),
    },
    TRACED,
  ),
  topLevel(
    PACKAGE,
    {
      'Matrix translationMatrix(float tx = 0, float ty = 0)': (tx, ty) =>
        apply(new Matrix(), (m) => m.setTranslate(tx, ty)),
      'Matrix scaleMatrix(float sx = 1, float sy = 1)': (sx, sy) => apply(new Matrix(), (m) => m.setScale(sx, sy)),
      'Matrix rotationMatrix(float degrees, float px = 0, float py = 0)': (degrees, px, py) =>
        apply(new Matrix(), (m) => m.setRotate(degrees, px, py)),
    },
    TRACED,
  ),
];
