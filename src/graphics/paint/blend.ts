import type { BlendMode } from '../../trace/drawing';

// prettier-ignore
export const PORTER_DUFF_MODES = [
  'CLEAR', 'SRC', 'DST', 'SRC_OVER', 'DST_OVER', 'SRC_IN', 'DST_IN', 'SRC_OUT', 'DST_OUT', 'SRC_ATOP', 'DST_ATOP',
  'XOR', 'DARKEN', 'LIGHTEN', 'MULTIPLY', 'SCREEN', 'ADD', 'OVERLAY',
] as const;
export type PorterDuffMode = (typeof PORTER_DUFF_MODES)[number];

/** PorterDuff's MULTIPLY is not BlendMode's: it multiplies the alphas too. */
export function blendModeOf(mode: PorterDuffMode): BlendMode {
  if (mode === 'MULTIPLY') return 'MODULATE';
  return mode === 'ADD' ? 'PLUS' : mode;
}

export class Xfermode {
  constructor(readonly blendMode: BlendMode = 'SRC_OVER') {}
}

export class PorterDuffXfermode extends Xfermode {
  constructor(mode: PorterDuffMode) {
    super(blendModeOf(mode));
  }
}
