import { pathBounds } from '../../render/bounds';
import { isInverse } from '../../render/path-commands';
import { type Bands, edgesOf } from '../../trace/bands';
import type { Bounds, PathData } from '../../trace/geometry';
import { firstOf } from '../../trace/rope';
import type { Snapshot, Snapshotable } from '../../trace/snapshot';
import { EMPTY_BOUNDS, enclosesBounds, intersectBounds, isEmptyBounds, isFiniteBounds } from './bounds';
import { f32, INT_MAX, INT_MIN, toInt } from './float32';
import { bandsContain, bandsOfRect, boundsOfBands, rectsOfBands, sameBands, translateBands } from './region-bands';
import { boundaryOfRects } from './region-boundary';
import { boundsOfResult, combineBands, type RegionOp, uniteAll } from './region-ops';
import { fillPath } from './scan-conversion';

/** One state of a region, which is its snapshot too. */
type Area = Extract<Snapshot, { kind: 'region' }>;

const NOWHERE: Area = { kind: 'region', bounds: EMPTY_BOUNDS, bands: [] };

export class Region implements Snapshotable {
  private area = NOWHERE;

  constructor(rect?: Bounds) {
    if (rect) this.setRect(rect);
  }

  static copyOf(source: Region): Region {
    const copy = new Region();
    copy.set(source);
    return copy;
  }

  static unionOf(rects: readonly Bounds[]): Region {
    const union = new Region();
    union.setBands(uniteAll(rects.map((rect) => new Region(rect).area.bands)));
    return union;
  }

  /** Zeros when it is empty. */
  get bounds(): Bounds {
    return this.area.bounds;
  }

  /** Left, top, right, bottom for each rect, in the order of `iterate`. */
  get rects(): readonly number[] {
    return edgesOf(this.area.bands);
  }

  /** The rects as they stand now, whatever happens to the region later. */
  iterate(): Generator<Bounds> {
    return rectsOfBands(this.area.bands);
  }

  isEmpty(): boolean {
    return this.area === NOWHERE;
  }

  isRect(): boolean {
    const { bands } = this.area;
    return bands.length === 1 && firstOf(bands).spans.length === 2;
  }

  isComplex(): boolean {
    return !this.isEmpty() && !this.isRect();
  }

  set(source: Region): void {
    this.area = source.area;
  }

  /** Nothing is sorted: an inverted rect is empty. So is one that reaches Integer.MAX_VALUE, Skia's end marker. */
  setRect(rect: Bounds): boolean {
    return this.setBands(rect[2] === INT_MAX || rect[3] === INT_MAX ? [] : bandsOfRect(rect));
  }

  /** Samples the centres of pixels. A path that is not finite counts as empty. */
  setPath(path: PathData, clip: Region, tick: () => void): boolean {
    const canFill = !clip.isEmpty() && isFiniteBounds(pathBounds(path));
    const filled = canFill ? fillPath(path, clip.bounds, tick) : [];
    return this.setBands(combineBands(clip.area.bands, filled, isInverse(path) ? 'DIFFERENCE' : 'INTERSECT'));
  }

  /** Like every setter here, it tells whether the result has any pixel. */
  op(first: Region, second: Region, op: RegionOp): boolean {
    const bands = combineBands(first.area.bands, second.area.bands, op);
    const isOfBoth = !first.isEmpty() && !second.isEmpty();
    return this.setBands(bands, isOfBoth ? boundsOfResult(bands, first.bounds, second.bounds, op) : undefined);
  }

  /** The offset is cut short where the bounds would overflow. */
  translate(dx: number, dy: number, destination: Region = this): void {
    const [left, top, right, bottom] = this.bounds;
    const safeX = Math.max(INT_MIN - left, Math.min(dx, INT_MAX - right));
    const safeY = Math.max(INT_MIN - top, Math.min(dy, INT_MAX - bottom));
    if (this.isRect()) destination.setRect([left + safeX, top + safeY, right + safeX, bottom + safeY]);
    else destination.setBands(translateBands(this.area.bands, safeX, safeY));
  }

  /** Scales each rect by itself, rounding halves away from zero. A negative factor inverts them all, so empties it. */
  scale(factor: number, destination: Region = this): void {
    const scaled = (edge: number): number => {
      const product = f32(f32(edge) * factor);
      return toInt(Math.sign(product) * Math.round(Math.abs(product)));
    };
    const rects = Array.from(this.iterate(), ([l, t, r, b]): Bounds => [scaled(l), scaled(t), scaled(r), scaled(b)]);
    destination.set(Region.unionOf(rects));
  }

  contains(x: number, y: number): boolean {
    return bandsContain(this.area.bands, x, y);
  }

  /** False for every region of several rects. */
  quickContains(rect: Bounds): boolean {
    return this.isRect() && !isEmptyBounds(rect) && enclosesBounds(this.bounds, rect);
  }

  /** Looks only at the bounds, so a rect inside a hole is not rejected. */
  quickReject(rect: Bounds): boolean {
    return overflows(rect) || intersectBounds(this.bounds, rect) === undefined;
  }

  boundaryPath(): PathData {
    return boundaryOfRects(this.rects);
  }

  equals(other: Region): boolean {
    return sameBands(this.area.bands, other.area.bands);
  }

  toString(): string {
    return `SkRegion(${Array.from(this.iterate(), (rect) => `(${rect.join(',')})`).join('')})`;
  }

  snapshot(): Snapshot {
    return this.area;
  }

  private setBands(bands: Bands, bounds: Bounds = boundsOfBands(bands)): boolean {
    if (bands.length === 0 || overflows(bounds)) this.area = NOWHERE;
    else if (!sameBands(bands, this.area.bands)) this.area = { kind: 'region', bounds, bands };
    return !this.isEmpty();
  }
}

/** Skia takes a rect whose width or height is too large for an int as empty. */
function overflows([left, top, right, bottom]: Bounds): boolean {
  return right - left > INT_MAX || bottom - top > INT_MAX;
}
