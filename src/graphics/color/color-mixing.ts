/** The arithmetic of androidx's ColorUtils. */
import { illegalArgument } from '../exceptions';
import { f32, toInt } from '../geometry/float32';
import { alphaOf, argb, blueOf, channelsOf, greenOf, redOf, withAlpha } from './color-int';
import { LUMINANCE_WEIGHTS, SRGB } from './color-space';

const MAX_SEARCH_ROUNDS = 10;

export function blendArgb(first: number, second: number, ratio: number): number {
  const mix = (part: (color: number) => number): number =>
    toInt(f32(f32(part(first) * f32(1 - ratio)) + f32(part(second) * ratio)));
  return argb(mix(alphaOf), mix(redOf), mix(greenOf), mix(blueOf));
}

export function compositeColors(foreground: number, background: number): number {
  const [front, back] = [alphaOf(foreground), alphaOf(background)];
  const alpha = 255 - Math.trunc(((255 - back) * (255 - front)) / 255);
  const mix = (part: (color: number) => number): number =>
    toInt((255 * part(foreground) * front + part(background) * back * (255 - front)) / (alpha * 255));
  return argb(alpha, mix(redOf), mix(greenOf), mix(blueOf));
}

export function luminanceOf(color: number): number {
  return channelsOf(color).reduce(
    (sum, value, index) => sum + LUMINANCE_WEIGHTS[index] * SRGB.toLinear(value / 255),
    0,
  );
}

/** The contrast ratio of WCAG, from 1 to 21. */
export function contrastOf(foreground: number, background: number): number {
  if (alphaOf(background) !== 255) {
    throw illegalArgument(`background can not be translucent: #${(background >>> 0).toString(16)}`);
  }
  const [front, back] = [compositeColors(foreground, background), background].map((color) => luminanceOf(color) + 0.05);
  return Math.max(front, back) / Math.min(front, back);
}

/** -1 when even an opaque foreground falls short. */
export function minimumAlpha(foreground: number, background: number, minimumContrast: number): number {
  const suffices = (alpha: number): boolean => contrastOf(withAlpha(foreground, alpha), background) >= minimumContrast;
  if (!suffices(255)) return -1;
  let [tooLittle, enough] = [0, 255];
  for (let round = 0; round <= MAX_SEARCH_ROUNDS && enough - tooLittle > 1; round++) {
    const middle = (tooLittle + enough) >> 1;
    if (suffices(middle)) enough = middle;
    else tooLittle = middle;
  }
  return enough;
}
