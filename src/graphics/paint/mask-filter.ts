import type { BlurData, BlurStyle } from '../../trace/drawing';
import { illegalArgument } from '../exceptions';

/** The base class changes nothing. */
export class MaskFilter {
  constructor(readonly blur?: BlurData) {}
}

export class BlurMaskFilter extends MaskFilter {
  constructor(radius: number, style: BlurStyle) {
    if (!(radius > 0 && Number.isFinite(radius))) throw illegalArgument();
    super({ radius, style });
  }
}
