import type { TextMetrics } from '../../trace/drawing';
import { f32, toInt } from '../geometry/float32';
import type { Paint } from '../paint/paint';
import { chooseFont } from './font-choice';

const UNITS_PER_EM = 2048;

/** The device's Roboto, the same in every weight. Knowing them here spares a run that only asks from loading fonts. */
const ROBOTO = inEms({ top: -2163, ascent: -1900, descent: 500, bottom: 555, leading: 0 });
const ELEGANT = inEms({ top: -2500, ascent: -1900, descent: 500, bottom: 1000, leading: 0 });

/** Both in ems, and to the top edge of the line. */
export const UNDERLINE = { position: 150 / UNITS_PER_EM, thickness: 100 / UNITS_PER_EM };
export const STRIKE_THROUGH = { position: -79 / 252, thickness: 1 / 18 };

export function fontMetrics(paint: Paint): TextMetrics {
  const { typeface, textSize } = paint;
  const choice = typeface && typeface.family.name !== 'sans-serif' ? chooseFont(typeface) : undefined;
  const own = choice && !choice.font.bundled ? choice.font.metrics() : undefined;
  return mapMetrics(paint.elegantTextHeight ? ELEGANT : (own ?? ROBOTO), (value) => f32(value * textSize));
}

/** The top and bottom round outward, the rest to the nearest. */
export function fontMetricsInt(paint: Paint): TextMetrics {
  const exact = fontMetrics(paint);
  const rounded = mapMetrics(exact, (value) => toInt(Math.round(value)));
  return { ...rounded, top: toInt(Math.floor(exact.top)), bottom: toInt(Math.ceil(exact.bottom)) };
}

export function lineSpacing({ ascent, descent, leading }: TextMetrics): number {
  return f32(f32(descent - ascent) + leading);
}

function inEms(metrics: TextMetrics): TextMetrics {
  return mapMetrics(metrics, (units) => units / UNITS_PER_EM);
}

function mapMetrics(
  { top, ascent, descent, bottom, leading }: TextMetrics,
  map: (value: number) => number,
): TextMetrics {
  return { top: map(top), ascent: map(ascent), descent: map(descent), bottom: map(bottom), leading: map(leading) };
}
