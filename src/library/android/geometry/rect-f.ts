import { RectF } from '../../../graphics/geometry/rect-f';
import { type Declaration, FIELD, libraryClass } from '../../../interpreter/declare';
import type { Bounds } from '../../../trace/geometry';
import { objectMembers, shortStringMembers } from './object-members';
import { parcelableMembers } from './parcel';
import type { Parcel } from './parcel-buffer';
import { SAMPLE_BOUNDS } from './rect';

export function scaledBounds([left, top, right, bottom]: Bounds, factor: number): Bounds {
  return [left * factor, top * factor, right * factor, bottom * factor];
}

function readFloatBounds(parcel: Parcel): Bounds {
  return [parcel.readFloat(), parcel.readFloat(), parcel.readFloat(), parcel.readFloat()];
}

export const rectFDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'RectF',
    { host: RectF, traced: true, implements: ['Parcelable'], standIn: () => RectF.of(SAMPLE_BOUNDS) },
    {
      'new()': () => new RectF(),
      'new(float left, float top, float right, float bottom)': (l, t, r, b) => new RectF(l, t, r, b),
      'new(RectF? r)': (r) => (r ? RectF.of(r.bounds) : new RectF()),
      'new(Rect? r)': (r) => (r ? RectF.of(r.bounds) : new RectF()),
      'float left': FIELD,
      'float top': FIELD,
      'float right': FIELD,
      'float bottom': FIELD,

      'boolean isEmpty()': (rect) => rect.isEmpty(),
      'float width()': (rect) => rect.width(),
      'float height()': (rect) => rect.height(),
      'float centerX()': (rect) => rect.centerX(),
      'float centerY()': (rect) => rect.centerY(),
      'boolean contains(float x, float y)': (rect, x, y) => rect.containsPoint(x, y),
      'boolean contains(float left, float top, float right, float bottom)': (rect, l, t, r, b) =>
        rect.containsRect([l, t, r, b]),
      'boolean contains(RectF r)': (rect, r) => rect.containsRect(r.bounds),
      'boolean intersects(float left, float top, float right, float bottom)': (rect, l, t, r, b) =>
        rect.intersects([l, t, r, b]),
      'static boolean intersects(RectF a, RectF b)': (a, b) => a.intersects(b.bounds),
      'void round(Rect dst)': (rect, dst) => dst.set(rect.rounded()),
      'void roundOut(Rect dst)': (rect, dst) => dst.set(rect.roundedOut()),

      'void setEmpty()': (rect) => rect.setEmpty(),
      'void set(float left, float top, float right, float bottom)': (rect, l, t, r, b) => rect.set([l, t, r, b]),
      'void set(RectF src)': (rect, src) => rect.set(src.bounds),
      'void set(Rect src)': (rect, src) => rect.set(src.bounds),
      'void offset(float dx, float dy)': (rect, dx, dy) => rect.offset(dx, dy),
      'void offsetTo(float newLeft, float newTop)': (rect, left, top) => rect.offsetTo(left, top),
      'void inset(float dx, float dy)': (rect, dx, dy) => rect.inset(dx, dy, dx, dy),
      'boolean intersect(float left, float top, float right, float bottom)': (rect, l, t, r, b) =>
        rect.intersect([l, t, r, b]),
      'boolean intersect(RectF r)': (rect, r) => rect.intersect(r.bounds),
      'boolean setIntersect(RectF a, RectF b)': (rect, a, b) => rect.setIntersect(a, b),
      'void union(float left, float top, float right, float bottom)': (rect, l, t, r, b) => rect.union([l, t, r, b]),
      'void union(RectF r)': (rect, r) => rect.union(r.bounds),
      'void union(float x, float y)': (rect, x, y) => rect.unionPoint(x, y),
      'void sort()': (rect) => rect.sort(),
      'void scale(float scale)': (rect, scale) => rect.set(scaledBounds(rect.bounds, scale)),
      'void readFromParcel(Parcel in)': (rect, parcel) => rect.set(readFloatBounds(parcel)),
    },
  ),
  objectMembers('RectF', { equals: (a, b) => a === b || a.hasEdgesOf(b), hashCode: (rect) => rect.hashCode() }),
  shortStringMembers('RectF'),
  parcelableMembers(
    'RectF',
    (rect, parcel) => rect.bounds.forEach((edge) => parcel.writeFloat(edge)),
    (parcel) => RectF.of(readFloatBounds(parcel)),
  ),
];
