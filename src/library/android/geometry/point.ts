import { f32 } from '../../../graphics/geometry/float32';
import { Point, PointF } from '../../../graphics/geometry/point';
import { type Declaration, FIELD, libraryClass } from '../../../interpreter/declare';
import { objectMembers } from './object-members';
import { parcelableMembers } from './parcel';

const SAMPLE_POINT = [300, 250] as const;

export const pointDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'Point',
    { host: Point, traced: true, implements: ['Parcelable'], standIn: () => new Point(...SAMPLE_POINT) },
    {
      'new()': () => new Point(),
      'new(int x, int y)': (x, y) => new Point(x, y),
      'new(Point src)': ({ x, y }) => new Point(x, y),
      'int x': FIELD,
      'int y': FIELD,
      'void set(int x, int y)': (point, x, y) => point.set(x, y),
      'void negate()': (point) => point.negate(),
      'void offset(int dx, int dy)': (point, dx, dy) => point.offset(dx, dy),
      'boolean equals(int x, int y)': (point, x, y) => point.isAt(x, y),
      'void readFromParcel(Parcel in)': (point, parcel) => point.set(parcel.readInt(), parcel.readInt()),
    },
  ),
  objectMembers('Point', { equals: (a, b) => a.isAt(b.x, b.y), hashCode: (point) => point.hashCode() }),
  parcelableMembers(
    'Point',
    ({ x, y }, parcel) => [x, y].forEach((coordinate) => parcel.writeInt(coordinate)),
    (parcel) => new Point(parcel.readInt(), parcel.readInt()),
  ),

  libraryClass(
    'android.graphics',
    'PointF',
    { host: PointF, traced: true, implements: ['Parcelable'], standIn: () => new PointF(...SAMPLE_POINT) },
    {
      'new()': () => new PointF(),
      'new(float x, float y)': (x, y) => new PointF(x, y),
      'new(Point p)': ({ x, y }) => new PointF(f32(x), f32(y)),
      'new(PointF p)': ({ x, y }) => new PointF(x, y),
      'float x': FIELD,
      'float y': FIELD,
      'void set(float x, float y)': (point, x, y) => point.set(x, y),
      'void set(PointF p)': (point, { x, y }) => point.set(x, y),
      'void negate()': (point) => point.negate(),
      'void offset(float dx, float dy)': (point, dx, dy) => point.offset(dx, dy),
      'boolean equals(float x, float y)': (point, x, y) => point.isAt(x, y),
      'float length()': (point) => point.length(),
      'static float length(float x, float y)': (x, y) => new PointF(x, y).length(),
      'void readFromParcel(Parcel in)': (point, parcel) => point.set(parcel.readFloat(), parcel.readFloat()),
    },
  ),
  objectMembers('PointF', { equals: (a, b) => a.isIdenticalTo(b.x, b.y), hashCode: (point) => point.hashCode() }),
  parcelableMembers(
    'PointF',
    ({ x, y }, parcel) => [x, y].forEach((coordinate) => parcel.writeFloat(coordinate)),
    (parcel) => new PointF(parcel.readFloat(), parcel.readFloat()),
  ),
];
