/** Layouts placed on a canvas. */
import type { PaintData, PlacedGlyph, TextShape, UprightFont } from '../../trace/drawing';
import type { Bounds, PathData } from '../../trace/geometry';
import type { Position } from '../geometry/bounds';
import { PathMeasure } from '../geometry/path-measure';
import { PaintFlag, type Paint } from '../paint/paint';
import { fontMetrics, STRIKE_THROUGH, UNDERLINE } from './font-metrics';
import type { LaidOutGlyph, TextLayout } from './text-layout';

const ALIGNMENT_SHARES = { LEFT: 0, CENTER: 0.5, RIGHT: 1 };

/** `x` is the point that the paint's alignment refers to, and `baseline` the y that the text stands on. */
export function textOnLine(layout: TextLayout, x: number, baseline: number, paint: Paint): TextShape {
  const { text, width } = layout;
  const left = x - width * ALIGNMENT_SHARES[paint.textAlign];
  const decoration = (flag: number, { position, thickness }: typeof UNDERLINE): Bounds[] => {
    const top = baseline + position * paint.textSize;
    return paint.hasFlag(flag) ? [[left, top, left + width, top + Math.max(1, thickness * paint.textSize)]] : [];
  };
  return {
    kind: 'text',
    text,
    glyphs: layout.glyphs.flatMap((glyph) => placed(glyph, [left + glyph.x, baseline + glyph.y], [1, 0])),
    font: uprightFont(layout, paint),
    line: { left, baseline, width, metrics: fontMetrics(paint) },
    decorations: [
      ...decoration(PaintFlag.UNDERLINE_TEXT, UNDERLINE),
      ...decoration(PaintFlag.STRIKE_THRU_TEXT, STRIKE_THROUGH),
    ],
  };
}

/** Each glyph is turned whole to the tangent at its own centre. What runs past an end of the path piles up there. */
export function textOnPath(layout: TextLayout, path: PathData, [along, across]: Position, paint: Paint): TextShape {
  const measure = new PathMeasure(path, false);
  const start = along + (measure.length() - layout.width) * ALIGNMENT_SHARES[paint.textAlign];
  const glyphs = layout.glyphs.flatMap((glyph) => {
    const [half, down] = [glyph.advance / 2, across + glyph.y];
    const found = measure.positionAndTangent(start + glyph.x + half);
    if (!found) return [];
    const {
      position: [x, y],
      tangent: [cos, sin],
    } = found;
    return placed(glyph, [x - sin * down - cos * half, y + cos * down - sin * half], [cos, sin]);
  });
  return { kind: 'text', text: layout.text, glyphs, decorations: [] };
}

/** The paint that draws the glyphs. Fake bold is a thin stroke around them, a little thicker for small sizes. */
export function glyphPaint(paint: Paint): PaintData {
  const data = paint.data();
  if (!paint.hasFlag(PaintFlag.FAKE_BOLD_TEXT)) return data;
  const largeness = Math.min(1, Math.max(0, (data.textSize - 9) / (36 - 9)));
  const extra = data.textSize * (1 / 24 + (1 / 32 - 1 / 24) * largeness);
  if (data.style !== 'FILL') return { ...data, strokeWidth: data.strokeWidth + extra };
  return { ...data, style: 'FILL_AND_STROKE', strokeWidth: extra };
}

function uprightFont({ glyphs }: TextLayout, { textSize, textScaleX, textSkewX }: Paint): UprightFont | undefined {
  const name = glyphs.at(0)?.font.bundled;
  const isPlain = textScaleX === 1 && textSkewX === 0 && glyphs.every(({ font }) => font.bundled === name);
  return name && isPlain ? { name, size: textSize } : undefined;
}

/** Nothing for a glyph without ink. */
function placed(
  { font, id, scaleX, scaleY, skewX }: LaidOutGlyph,
  [x, y]: Position,
  [cos, sin]: Position,
): PlacedGlyph[] {
  const outline = font.outline(id);
  if (outline.length === 0) return [];
  return [
    {
      id,
      outline,
      transform: [cos * scaleX, cos * skewX - sin * scaleY, x, sin * scaleX, sin * skewX + cos * scaleY, y],
    },
  ];
}
