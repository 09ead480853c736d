/** What SVG has words for. The rest of a drawing is embedded as pixels. */
import type { BlendMode, ColorFilterData, PaintData, ShaderData, ShapeCommand } from '../../trace/drawing';
import { isAffine } from '../transform';

// prettier-ignore
const CSS_BLEND_MODES: ReadonlySet<BlendMode> = new Set([
  'SCREEN', 'OVERLAY', 'DARKEN', 'LIGHTEN', 'COLOR_DODGE', 'COLOR_BURN', 'HARD_LIGHT', 'SOFT_LIGHT', 'DIFFERENCE',
  'EXCLUSION', 'MULTIPLY', 'HUE', 'SATURATION', 'COLOR', 'LUMINOSITY',
]);
/** These come down to the order of elements and to masks on what was drawn before. */
const MASKING_MODES: ReadonlySet<BlendMode> = new Set([
  'SRC_OVER',
  'DST_OVER',
  'DST',
  'SRC',
  'CLEAR',
  'DST_OUT',
  'DST_IN',
]);

export function cssBlendMode(mode: BlendMode): string | undefined {
  return CSS_BLEND_MODES.has(mode) ? mode.toLowerCase().replace('_', '-') : undefined;
}

export function canBlend(mode: BlendMode): boolean {
  return MASKING_MODES.has(mode) || CSS_BLEND_MODES.has(mode);
}

/** Leaving its blend mode aside. */
export function canExpress({ shape, paint, state }: ShapeCommand): boolean {
  if (!isAffine(state.matrix) || shape.kind === 'vertices') return false;
  if ('matrix' in shape && shape.matrix && !isAffine(shape.matrix)) return false;
  if (shape.kind === 'image' && (paint.blur || paint.shadow || (shape.image.format === 'alpha' && paint.shader))) {
    return false;
  }
  return canExpressPaint(paint);
}

export function canFilter(filter: ColorFilterData | undefined): boolean {
  return filter?.kind !== 'blend' || ['SRC_IN', 'SRC_ATOP', 'MODULATE'].includes(filter.mode);
}

function canExpressPaint({ shader, colorFilter, blur }: PaintData): boolean {
  return (!shader || canShade(shader)) && canFilter(colorFilter) && (!blur || blur.style === 'NORMAL');
}

function canShade(shader: ShaderData): boolean {
  if (shader.localMatrix && !isAffine(shader.localMatrix)) return false;
  if (shader.kind === 'gradient') return shader.geometry.kind !== 'sweep' && shader.tileMode !== 'DECAL';
  if (shader.kind === 'compose' || shader.image.format === 'alpha') return false;
  return shader.tileX === 'REPEAT' && shader.tileY === 'REPEAT';
}
