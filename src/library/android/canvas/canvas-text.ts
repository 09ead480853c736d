import type { Canvas } from '../../../graphics/canvas/canvas';
import { indexOutOfBounds } from '../../../graphics/exceptions';
import type { Paint } from '../../../graphics/paint/paint';
import { layoutText, partOfLayout } from '../../../graphics/text/text-layout';
import { membersOf, type Declaration } from '../../../interpreter/declare';
import { charsAt, checkAscending, textBetween, textOf } from './text-ranges';

type Offsets = readonly [contextStart: number, start: number, end: number, contextEnd: number];

function drawRun(canvas: Canvas, text: string, offsets: Offsets, x: number, y: number, paint: Paint): void {
  checkAscending(text, ...offsets);
  const [contextStart, start, end, contextEnd] = offsets;
  const context = layoutText(text.slice(contextStart, contextEnd), paint);
  canvas.drawLayout(partOfLayout(context, start - contextStart, end - contextStart), x, y, paint);
}

function drawAtPositions(canvas: Canvas, text: string, positions: Float32Array, paint: Paint): void {
  if (text.length * 2 > positions.length) throw indexOutOfBounds();
  for (let index = 0; index < text.length; index++) {
    canvas.drawText(text[index], positions[index * 2], positions[index * 2 + 1], paint);
  }
}

export const canvasTextMembers: Declaration = membersOf('Canvas', {
  'void drawText(String text, float x, float y, Paint paint)': (canvas, text, x, y, paint) =>
    canvas.drawText(text, x, y, paint),
  'void drawText(CharSequence text, int start, int end, float x, float y, Paint paint)': (
    canvas,
    text,
    start,
    end,
    x,
    y,
    paint,
  ) => canvas.drawText(textBetween(text, start, end), x, y, paint),
  'void drawText(char[] text, int index, int count, float x, float y, Paint paint)': (
    canvas,
    text,
    index,
    count,
    x,
    y,
    paint,
  ) => canvas.drawText(charsAt(text, index, count, indexOutOfBounds), x, y, paint),
  'void drawTextOnPath(String text, Path path, float hOffset, float vOffset, Paint paint)': (
    canvas,
    text,
    path,
    hOffset,
    vOffset,
    paint,
  ) => canvas.drawTextOnPath(text, path, hOffset, vOffset, paint),
  'void drawTextOnPath(char[] text, int index, int count, Path path, float hOffset, float vOffset, Paint paint)': (
    canvas,
    text,
    index,
    count,
    path,
    hOffset,
    vOffset,
    paint,
  ) => canvas.drawTextOnPath(charsAt(text, index, count), path, hOffset, vOffset, paint),
  'void drawTextRun(CharSequence text, int start, int end, int contextStart, int contextEnd, float x, float y, boolean isRtl, Paint paint)':
    (canvas, text, start, end, contextStart, contextEnd, x, y, _isRtl, paint) =>
      drawRun(canvas, text, [contextStart, start, end, contextEnd], x, y, paint),
  'void drawTextRun(char[] text, int index, int count, int contextIndex, int contextCount, float x, float y, boolean isRtl, Paint paint)':
    (canvas, text, index, count, contextIndex, contextCount, x, y, _isRtl, paint) =>
      drawRun(canvas, textOf(text), [contextIndex, index, index + count, contextIndex + contextCount], x, y, paint),
  'void drawPosText(String text, float[] pos, Paint paint)': (canvas, text, pos, paint) =>
    drawAtPositions(canvas, text, pos, paint),
  'void drawPosText(char[] text, int index, int count, float[] pos, Paint paint)': (
    canvas,
    text,
    index,
    count,
    pos,
    paint,
  ) => drawAtPositions(canvas, charsAt(text, index, count, indexOutOfBounds), pos, paint),
});
