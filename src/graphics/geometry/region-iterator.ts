import type { Bounds } from '../../trace/geometry';
import type { Rect } from './rect';
import type { Region } from './region';

/** Goes through the region as it stood when the iterator was made. */
export class RegionIterator {
  private readonly rects: Iterator<Bounds>;

  constructor(region: Region) {
    this.rects = region.iterate();
  }

  /** At the end the rect is left alone. */
  next(rect: Rect): boolean {
    const step = this.rects.next();
    if (!step.done) rect.set(step.value);
    return !step.done;
  }
}
