import { f32, toInt } from '../../../graphics/geometry/float32';
import { Rect } from '../../../graphics/geometry/rect';
import { type Declaration, FIELD, libraryClass } from '../../../interpreter/declare';
import type { Bounds } from '../../../trace/geometry';
import { objectMembers, shortStringMembers } from './object-members';
import { parcelableMembers } from './parcel';
import type { Parcel } from './parcel-buffer';

/** Stands in for a rect or region that the code needs and does not give. */
export const SAMPLE_BOUNDS: Bounds = [100, 100, 500, 400];

export function readIntBounds(parcel: Parcel): Bounds {
  return [parcel.readInt(), parcel.readInt(), parcel.readInt(), parcel.readInt()];
}

function scale(rect: Rect, factor: number): void {
  const scaled = (edge: number): number => toInt(f32(f32(f32(edge) * factor) + 0.5));
  if (factor !== 1) rect.set([scaled(rect.left), scaled(rect.top), scaled(rect.right), scaled(rect.bottom)]);
}

export const rectDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'Rect',
    { host: Rect, traced: true, implements: ['Parcelable'], standIn: () => new Rect(...SAMPLE_BOUNDS) },
    {
      'new()': () => new Rect(),
      'new(int left, int top, int right, int bottom)': (left, top, right, bottom) => new Rect(left, top, right, bottom),
      'new(Rect? r)': (r) => new Rect(...(r?.bounds ?? [])),
      'static Rect? unflattenFromString(String? str)': (text) => Rect.unflatten(text ?? ''),
      'int left': FIELD,
      'int top': FIELD,
      'int right': FIELD,
      'int bottom': FIELD,

      'boolean isEmpty()': (rect) => rect.isEmpty(),
      'int width()': (rect) => rect.width(),
      'int height()': (rect) => rect.height(),
      'int centerX()': (rect) => rect.centerX(),
      'int centerY()': (rect) => rect.centerY(),
      'float exactCenterX()': (rect) => rect.exactCenterX(),
      'float exactCenterY()': (rect) => rect.exactCenterY(),
      'String flattenToString()': (rect) => rect.flattenToString(),
      'boolean contains(int x, int y)': (rect, x, y) => rect.containsPoint(x, y),
      'boolean contains(int left, int top, int right, int bottom)': (rect, l, t, r, b) =>
        rect.containsRect([l, t, r, b]),
      'boolean contains(Rect r)': (rect, r) => rect.containsRect(r.bounds),
      'boolean intersects(int left, int top, int right, int bottom)': (rect, l, t, r, b) =>
        rect.intersects([l, t, r, b]),
      'static boolean intersects(Rect a, Rect b)': (a, b) => a.intersects(b.bounds),

      'void setEmpty()': (rect) => rect.setEmpty(),
      'void set(int left, int top, int right, int bottom)': (rect, l, t, r, b) => rect.set([l, t, r, b]),
      'void set(Rect src)': (rect, src) => rect.set(src.bounds),
      'void offset(int dx, int dy)': (rect, dx, dy) => rect.offset(dx, dy),
      'void offsetTo(int newLeft, int newTop)': (rect, left, top) => rect.offsetTo(left, top),
      'void inset(int dx, int dy)': (rect, dx, dy) => rect.inset(dx, dy, dx, dy),
      'void inset(int left, int top, int right, int bottom)': (rect, l, t, r, b) => rect.inset(l, t, r, b),
      'void inset(Insets insets)': (rect, insets) => rect.inset(...insets.sides),
      'void inset(Rect insets)': (rect, insets) => rect.inset(...insets.bounds),
      'boolean intersect(int left, int top, int right, int bottom)': (rect, l, t, r, b) => rect.intersect([l, t, r, b]),
      'boolean intersect(Rect r)': (rect, r) => rect.intersect(r.bounds),
      'boolean setIntersect(Rect a, Rect b)': (rect, a, b) => rect.setIntersect(a, b),
      'void union(int left, int top, int right, int bottom)': (rect, l, t, r, b) => rect.union([l, t, r, b]),
      'void union(Rect r)': (rect, r) => rect.union(r.bounds),
      'void union(int x, int y)': (rect, x, y) => rect.unionPoint(x, y),
      'void sort()': (rect) => rect.sort(),
      'void scale(float scale)': scale,
      'void readFromParcel(Parcel in)': (rect, parcel) => rect.set(readIntBounds(parcel)),
    },
  ),
  objectMembers('Rect', { equals: (a, b) => a.hasEdgesOf(b), hashCode: (rect) => rect.hashCode() }),
  shortStringMembers('Rect'),
  parcelableMembers(
    'Rect',
    (rect, parcel) => rect.bounds.forEach((edge) => parcel.writeInt(edge)),
    (parcel) => new Rect(...readIntBounds(parcel)),
  ),
];
