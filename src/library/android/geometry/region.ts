import { EMPTY_BOUNDS } from '../../../graphics/geometry/bounds';
import { Path } from '../../../graphics/geometry/path';
import { Rect } from '../../../graphics/geometry/rect';
import { Region } from '../../../graphics/geometry/region';
import { REGION_OPS } from '../../../graphics/geometry/region-ops';
import { RegionIterator } from '../../../graphics/geometry/region-iterator';
import { type Declaration, libraryClass, libraryEnum } from '../../../interpreter/declare';
import { JvmException } from '../../../jvm/exception';
import { requireNonNull } from '../../java/lang/object';
import { objectMembers } from './object-members';
import { parcelableMembers } from './parcel';
import type { Parcel } from './parcel-buffer';
import { readIntBounds, SAMPLE_BOUNDS } from './rect';

function writeRegion({ rects }: Region, parcel: Parcel): void {
  parcel.writeInt(rects.length);
  for (const edge of rects) parcel.writeInt(edge);
}

function readRegion(parcel: Parcel): Region {
  const edgeCount = parcel.readCount() ?? 0;
  if (edgeCount % 4 !== 0) throw new JvmException('RuntimeException');
  return Region.unionOf(Array.from({ length: edgeCount / 4 }, () => readIntBounds(parcel)));
}

export const regionDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'Region',
    {
      host: Region,
      traced: true,
      implements: ['Parcelable'],
      standIn: () => new Region(SAMPLE_BOUNDS),
      withheld: {
        mNativeRegion: 'it is an internal field, not part of the API',
        finalize: 'only the garbage collector calls it',
      },
    },
    {
      'new()': () => new Region(),
      'new(Region region)': (region) => Region.copyOf(region),
      'new(Rect r)': (r) => new Region(r.bounds),
      'new(int left, int top, int right, int bottom)': (l, t, r, b) => new Region([l, t, r, b]),

      'boolean isEmpty()': (region) => region.isEmpty(),
      'boolean isRect()': (region) => region.isRect(),
      'boolean isComplex()': (region) => region.isComplex(),
      'Rect getBounds()': (region) => new Rect(...region.bounds),
      'boolean getBounds(Rect r)': (region, r) => {
        r.set(region.bounds);
        return !region.isEmpty();
      },
      'Path getBoundaryPath()': (region) => new Path(region.boundaryPath()),
      'boolean getBoundaryPath(Path path)': (region, path) => {
        path.addPath(region.boundaryPath());
        return !region.isEmpty();
      },
      'boolean contains(int x, int y)': (region, x, y) => region.contains(x, y),
      'boolean quickContains(Rect r)': (region, r) => region.quickContains(r.bounds),
      'boolean quickContains(int left, int top, int right, int bottom)': (region, l, t, r, b) =>
        region.quickContains([l, t, r, b]),
      'boolean quickReject(Rect r)': (region, r) => region.quickReject(r.bounds),
      'boolean quickReject(int left, int top, int right, int bottom)': (region, l, t, r, b) =>
        region.quickReject([l, t, r, b]),
      'boolean quickReject(Region rgn)': (region, other) => region.quickReject(other.bounds),

      'void setEmpty()': (region) => region.setRect(EMPTY_BOUNDS),
      'boolean set(Region region)': (region, source) => {
        region.set(source);
        return true;
      },
      'boolean set(Rect r)': (region, r) => region.setRect(r.bounds),
      'boolean set(int left, int top, int right, int bottom)': (region, l, t, r, b) => region.setRect([l, t, r, b]),
      'boolean setPath(Path path, Region clip)': (region, path, clip, run) =>
        region.setPath(path.data, clip, () => run.tick()),
      'void translate(int dx, int dy)': (region, dx, dy) => region.translate(dx, dy),
      'void translate(int dx, int dy, Region? dst)': (region, dx, dy, dst) => region.translate(dx, dy, dst ?? region),
      'void scale(float scale)': (region, scale) => region.scale(scale),
      'void scale(float scale, Region? dst)': (region, scale, dst) => region.scale(scale, dst ?? region),
      'boolean union(Rect r)': (region, r) => region.op(region, new Region(r.bounds), 'UNION'),
      'boolean op(Rect r, Region.Op op)': (region, r, op) => region.op(region, new Region(r.bounds), op),
      'boolean op(int left, int top, int right, int bottom, Region.Op op)': (region, l, t, r, b, op) =>
        region.op(region, new Region([l, t, r, b]), op),
      'boolean op(Region region, Region.Op op)': (region, other, op) => region.op(region, other, op),
      'boolean op(Rect rect, Region region, Region.Op op)': (region, rect, other, op) =>
        region.op(new Region(rect.bounds), other, op),
      'boolean op(Region region1, Region region2, Region.Op op)': (region, first, second, op) =>
        region.op(first, second, op),
    },
  ),
  objectMembers('Region', { equals: (a, b) => a.equals(b) }),
  parcelableMembers('Region', writeRegion, readRegion),
  libraryEnum('android.graphics', 'Region.Op', REGION_OPS),
  libraryClass(
    'android.graphics',
    'RegionIterator',
    { host: RegionIterator, traced: true },
    {
      'new(Region region)': (region) => new RegionIterator(region),
      'boolean next(Rect? r)': (iterator, r) => iterator.next(requireNonNull(r, 'The Rect must be provided')),
    },
  ),
];
