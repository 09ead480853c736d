import { Insets } from '../../../graphics/geometry/insets';
import { type Declaration, libraryClass, typeAlias } from '../../../interpreter/declare';
import { objectMembers } from './object-members';
import { parcelableMembers } from './parcel';
import { readIntBounds } from './rect';

export const insetsDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'Insets',
    { host: Insets, implements: ['Parcelable'], standIn: () => Insets.NONE },
    {
      'static Insets NONE': () => Insets.NONE,
      'static Insets of(int left, int top, int right, int bottom)': (l, t, r, b) => Insets.of([l, t, r, b]),
      'static Insets of(Rect? r)': (r) => (r ? Insets.of(r.bounds) : Insets.NONE),
      'static Insets add(Insets a, Insets b)': (a, b) => a.combine(b, (mine, theirs) => mine + theirs),
      'static Insets subtract(Insets a, Insets b)': (a, b) => a.combine(b, (mine, theirs) => mine - theirs),
      'static Insets max(Insets a, Insets b)': (a, b) => a.combine(b, Math.max),
      'static Insets min(Insets a, Insets b)': (a, b) => a.combine(b, Math.min),
      'int left': ({ sides }) => sides[0],
      'int top': ({ sides }) => sides[1],
      'int right': ({ sides }) => sides[2],
      'int bottom': ({ sides }) => sides[3],
    },
  ),
  objectMembers('Insets', { equals: (a, b) => a.equals(b), hashCode: (insets) => insets.hashCode() }),
  parcelableMembers(
    'Insets',
    (insets, parcel) => insets.sides.forEach((side) => parcel.writeInt(side)),
    (parcel) => Insets.of(readIntBounds(parcel)),
  ),
  typeAlias('androidx.core.graphics', 'Insets', 'Insets'),
];
