import { hashOfInts } from '../../../graphics/geometry/float32';
import type { Paint } from '../../../graphics/paint/paint';
import { chooseFont } from '../../../graphics/text/font-choice';
import {
  fontMetrics,
  fontMetricsInt,
  lineSpacing,
  STRIKE_THROUGH,
  UNDERLINE,
} from '../../../graphics/text/font-metrics';
import { FIELD, libraryClass, membersOf, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { floatText } from '../../../jvm/number-text';
import type { TextMetrics } from '../../../trace/drawing';
import { GRAPHICS } from './host-types';
import { measuredLayout, report } from './run-links';
import { checkAscending } from './text-ranges';

class FontMetrics implements TextMetrics {
  top = 0;
  ascent = 0;
  descent = 0;
  bottom = 0;
  leading = 0;
}

class FontMetricsInt extends FontMetrics {}

declare module '../../../interpreter/declare' {
  interface HostTypes {
    'Paint.FontMetrics': FontMetrics;
    'Paint.FontMetricsInt': FontMetricsInt;
  }
}

/** Says so if the metrics are those of a font that stands in. */
function checked(paint: Paint, run: Run): Paint {
  const { typeface } = paint;
  const remark = typeface && typeface.family.name !== 'sans-serif' ? chooseFont(typeface).remark : undefined;
  if (remark) report(remark, run);
  return paint;
}

/** Gives the line spacing. */
function fill(target: FontMetrics | null, metrics: TextMetrics): number {
  if (target) Object.assign(target, metrics);
  return lineSpacing(metrics);
}

function valuesOf({ top, ascent, descent, bottom, leading }: TextMetrics): number[] {
  return [top, ascent, descent, bottom, leading];
}

function describe(metrics: FontMetrics, text: (value: number) => string, separator: string): string {
  return Object.entries(metrics)
    .map(([name, value]) => `${name}=${text(value)}`)
    .join(separator);
}

export const fontMetricsDeclarations: readonly Declaration[] = [
  membersOf('Paint', {
    'float ascent()': (paint, run) => fontMetrics(checked(paint, run)).ascent,
    'float descent()': (paint, run) => fontMetrics(checked(paint, run)).descent,
    'float getFontSpacing()': (paint, run) => lineSpacing(fontMetrics(checked(paint, run))),
    'Paint.FontMetrics getFontMetrics()': (paint, run) =>
      Object.assign(new FontMetrics(), fontMetrics(checked(paint, run))),
    'float getFontMetrics(Paint.FontMetrics? metrics)': (paint, metrics, run) =>
      fill(metrics, fontMetrics(checked(paint, run))),
    'Paint.FontMetricsInt getFontMetricsInt()': (paint, run) =>
      Object.assign(new FontMetricsInt(), fontMetricsInt(checked(paint, run))),
    'int getFontMetricsInt(Paint.FontMetricsInt? fmi)': (paint, fmi, run) =>
      fill(fmi, fontMetricsInt(checked(paint, run))),
    'void getFontMetricsInt(CharSequence text, int start, int count, int contextStart, int contextCount, boolean isRtl, Paint.FontMetricsInt outMetrics)':
      (paint, text, start, count, contextStart, contextCount, _isRtl, outMetrics, run) => {
        checkAscending(text, contextStart, start, start + count, contextStart + contextCount);
        measuredLayout(text.slice(start, start + count), paint, run);
        fill(outMetrics, fontMetricsInt(paint));
      },
    'float getUnderlinePosition()': (paint) => UNDERLINE.position * paint.textSize,
    'float getUnderlineThickness()': (paint) => UNDERLINE.thickness * paint.textSize,
    'float getStrikeThruPosition()': (paint) => STRIKE_THROUGH.position * paint.textSize,
    'float getStrikeThruThickness()': (paint) => STRIKE_THROUGH.thickness * paint.textSize,
  }),
  libraryClass(
    GRAPHICS,
    'Paint.FontMetrics',
    { host: FontMetrics },
    {
      'new()': () => new FontMetrics(),
      'float top': FIELD,
      'float ascent': FIELD,
      'float descent': FIELD,
      'float bottom': FIELD,
      'float leading': FIELD,
      'String toString()': (metrics) => `FontMetrics{${describe(metrics, floatText, ', ')}}`,
    },
  ),
  libraryClass(
    GRAPHICS,
    'Paint.FontMetricsInt',
    { host: FontMetricsInt },
    {
      'new()': () => new FontMetricsInt(),
      'int top': FIELD,
      'int ascent': FIELD,
      'int descent': FIELD,
      'int bottom': FIELD,
      'int leading': FIELD,
      'boolean equals(Object o)': (metrics, o) =>
        o instanceof FontMetricsInt && valuesOf(o).join() === valuesOf(metrics).join(),
      'int hashCode()': (metrics) => hashOfInts([1, ...valuesOf(metrics)]),
      'String toString()': (metrics) => `FontMetricsInt: ${describe(metrics, String, ' ')}`,
    },
  ),
];
