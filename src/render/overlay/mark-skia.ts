import type { Canvas as SkiaCanvas, Font, Paint } from 'canvaskit-wasm';
import { robotoRegular, skia, withSkiaPath } from '../skia';
import type { Mark, PathMark, TextMark } from './marks';

const ANCHOR_SHARES = { start: 0, middle: 0.5, end: 1 };

export function drawMarks(canvas: SkiaCanvas, marks: readonly Mark[]): void {
  const kit = skia.get();
  const font = marks.some((mark) => mark.kind === 'text') ? labelFont() : undefined;
  const paint = new kit.Paint();
  try {
    paint.setAntiAlias(true);
    paint.setStrokeJoin(kit.StrokeJoin.Round);
    for (const mark of marks) {
      paint.setColor(kit.parseColorString(mark.color));
      paint.setStyle(kit.PaintStyle.Fill);
      if (mark.kind === 'path') drawPathMark(canvas, mark, paint);
      else if (font) drawTextMark(canvas, mark, paint, font);
    }
  } finally {
    paint.delete();
    font?.delete();
  }
}

function labelFont(): Font {
  const kit = skia.get();
  const typeface = kit.Typeface.MakeTypefaceFromData(new Uint8Array(robotoRegular.get()).buffer);
  const font = new kit.Font(typeface);
  typeface?.delete();
  font.setSubpixel(true);
  font.setLinearMetrics(true);
  font.setHinting(kit.FontHinting.None);
  return font;
}

function drawPathMark(canvas: SkiaCanvas, { path, fill, stroke, width = 1, dash }: PathMark, paint: Paint): void {
  const kit = skia.get();
  withSkiaPath(path, (skiaPath) => {
    if (fill) {
      paint.setAlphaf(fill);
      canvas.drawPath(skiaPath, paint);
    }
    if (!stroke) return;
    const effect = dash ? kit.PathEffect.MakeDash([...dash]) : null;
    paint.setAlphaf(stroke);
    paint.setStyle(kit.PaintStyle.Stroke);
    paint.setStrokeWidth(width);
    paint.setStrokeCap(dash ? kit.StrokeCap.Butt : kit.StrokeCap.Round);
    paint.setPathEffect(effect);
    canvas.drawPath(skiaPath, paint);
    paint.setPathEffect(null);
    effect?.delete();
  });
}

function drawTextMark(
  canvas: SkiaCanvas,
  { text, x, baseline, anchor, size }: TextMark,
  paint: Paint,
  font: Font,
): void {
  font.setSize(size);
  const width = font.getGlyphWidths(font.getGlyphIDs(text)).reduce((sum, advance) => sum + advance, 0);
  canvas.drawText(text, x - width * ANCHOR_SHARES[anchor], baseline, paint, font);
}
