import type { PaintData } from '../../trace/drawing';
import { PaintFlag } from '../paint/paint';

/** Clears and then sets Paint flags, for every draw on a canvas. */
export class PaintFlagsDrawFilter {
  constructor(
    private readonly clearBits: number,
    private readonly setBits: number,
  ) {}

  apply(paint: PaintData): PaintData {
    const filtered = (isOn: boolean, flag: number): boolean =>
      (this.setBits & flag) !== 0 || (isOn && !(this.clearBits & flag));
    const antiAlias = filtered(paint.antiAlias, PaintFlag.ANTI_ALIAS);
    const dither = filtered(paint.dither, PaintFlag.DITHER);
    const filterBitmap = filtered(paint.filterBitmap, PaintFlag.FILTER_BITMAP);
    const isSame = antiAlias === paint.antiAlias && dither === paint.dither && filterBitmap === paint.filterBitmap;
    return isSame ? paint : { ...paint, antiAlias, dither, filterBitmap };
  }
}
