import type { PathEffectData, StampStyle } from '../../trace/drawing';
import type { PathData } from '../../trace/geometry';
import { arrayIndexOutOfBounds } from '../exceptions';
import { NEARLY_ZERO } from '../geometry/float32';

/** Without data it changes nothing. That is the base class, and any effect whose arguments Skia rejects. */
export class PathEffect {
  constructor(readonly data?: PathEffectData) {}
}

export class DashPathEffect extends PathEffect {
  constructor(allIntervals: ArrayLike<number>, phase: number) {
    if (allIntervals.length < 2) throw arrayIndexOutOfBounds();
    const intervals = Array.from(allIntervals).slice(0, allIntervals.length & ~1);
    const period = intervals.reduce((sum, interval) => sum + interval);
    const isValid = period > 0 && Number.isFinite(period + phase) && intervals.every((interval) => interval >= 0);
    super(isValid ? { kind: 'dash', intervals, phase } : undefined);
  }
}

export class CornerPathEffect extends PathEffect {
  constructor(radius: number) {
    super(radius > 0 && Number.isFinite(radius) ? { kind: 'corner', radius } : undefined);
  }
}

export class DiscretePathEffect extends PathEffect {
  constructor(segmentLength: number, deviation: number) {
    const isValid = segmentLength > NEARLY_ZERO && Number.isFinite(segmentLength + deviation);
    super(isValid ? { kind: 'discrete', segmentLength, deviation } : undefined);
  }
}

export class PathDashPathEffect extends PathEffect {
  constructor(shape: PathData, advance: number, phase: number, style: StampStyle) {
    const isValid = advance > 0 && Number.isFinite(advance + phase) && shape.length > 0;
    super(isValid ? { kind: 'stamp', shape, advance, phase, style } : undefined);
  }
}

export class ComposePathEffect extends PathEffect {
  constructor({ data: outer }: PathEffect, { data: inner }: PathEffect) {
    super(outer && inner ? { kind: 'compose', outer, inner } : (outer ?? inner));
  }
}

export class SumPathEffect extends PathEffect {
  constructor({ data: first }: PathEffect, { data: second }: PathEffect) {
    super(first && second ? { kind: 'sum', first, second } : (first ?? second));
  }
}
