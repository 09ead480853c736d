import type { BlendMode, ColorFilterData } from '../../trace/drawing';
import { channelsOf } from '../color/color-int';
import { ColorMatrix } from '../color/color-matrix';
import { blendModeOf, type PorterDuffMode } from './blend';

/** The base class changes nothing. */
export class ColorFilter {
  constructor(readonly data?: ColorFilterData) {}
}

export class BlendModeColorFilter extends ColorFilter {
  constructor(
    readonly color: number,
    readonly mode: BlendMode,
  ) {
    super({ kind: 'blend', color, mode });
  }
}

export class PorterDuffColorFilter extends ColorFilter {
  constructor(
    readonly color: number,
    readonly mode: PorterDuffMode,
  ) {
    super({ kind: 'blend', color, mode: blendModeOf(mode) });
  }
}

export class ColorMatrixColorFilter extends ColorFilter {
  readonly matrix: ColorMatrix;

  constructor(values: Float32Array) {
    const matrix = new ColorMatrix(values);
    super({ kind: 'matrix', values: [...matrix.values] });
    this.matrix = matrix;
  }
}

/** The alphas of both colours are ignored. */
export class LightingColorFilter extends ColorFilter {
  constructor(
    readonly multiply: number,
    readonly add: number,
  ) {
    const matrix = new ColorMatrix();
    const [red, green, blue] = channelsOf(multiply);
    matrix.setScale(red / 255, green / 255, blue / 255, 1);
    channelsOf(add).forEach((offset, row) => (matrix.values[row * 5 + 4] = offset));
    super({ kind: 'matrix', values: [...matrix.values] });
  }
}
