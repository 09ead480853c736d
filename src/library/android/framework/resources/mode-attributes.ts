import { blendModeOf } from '../../../../graphics/paint/blend';
import type { BlendMode, TileMode } from '../../../../trace/drawing';
import type { Attributes } from './attributes';

export function tintModeOf(attributes: Attributes, name: string): BlendMode | undefined {
  const mode = attributes.word(name, ['SRC_OVER', 'SRC_IN', 'SRC_ATOP', 'MULTIPLY', 'SCREEN', 'ADD']);
  return mode && blendModeOf(mode);
}

export function tileModeOf(attributes: Attributes, name: string): TileMode | undefined {
  const mode = attributes.word(name, ['DISABLED', 'CLAMP', 'REPEAT', 'MIRROR']);
  return mode === 'DISABLED' ? undefined : mode;
}
