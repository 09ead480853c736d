import { arrayIndexOutOfBounds } from '../../../graphics/exceptions';
import { f32 } from '../../../graphics/geometry/float32';
import type { Path } from '../../../graphics/geometry/path';
import type { Paint } from '../../../graphics/paint/paint';
import { asWholeLine, layoutText } from '../../../graphics/text/text-layout';
import {
  advanceTo,
  CursorMove,
  fittingText,
  inkBounds,
  isSingleGlyph,
  movedCursor,
  offsetForAdvance,
} from '../../../graphics/text/text-measures';
import { textOnLine } from '../../../graphics/text/text-shapes';
import { membersOf, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { pathOf } from '../../../render/path-commands';
import { textOutline } from '../../../render/text-outline';
import { measuredLayout } from './run-links';
import { charsAt, checkAscending, requiredText, textBetween, textOf } from './text-ranges';

function measure(paint: Paint, text: string, run: Run): number {
  return Math.ceil(asWholeLine(measuredLayout(text, paint, run), paint).width);
}

function fillWidths(paint: Paint, text: string, widths: Float32Array, run: Run): number {
  if (text.length > widths.length) throw arrayIndexOutOfBounds();
  widths.set(asWholeLine(measuredLayout(text, paint, run), paint).advances);
  return text.length;
}

function breakText(
  paint: Paint,
  text: string,
  forwards: boolean,
  maxWidth: number,
  measured: Float32Array | null,
  run: Run,
): number {
  const { count, width } = fittingText(measuredLayout(text, paint, run), maxWidth, forwards);
  if (measured && measured.length > 0) measured[0] = width;
  return count;
}

function setTextPath(paint: Paint, text: string, x: number, y: number, path: Path, run: Run): void {
  const { commands } = textOutline(textOnLine(measuredLayout(text, paint, run), x, y, paint));
  path.setData(pathOf(commands.map(f32)));
}

function cursor(text: string, contextStart: number, contextEnd: number, offset: number, move: number): number {
  checkAscending(text, contextStart, offset, contextEnd);
  const moved = movedCursor(text.slice(contextStart, contextEnd), offset - contextStart, move);
  return moved < 0 ? moved : moved + contextStart;
}

export const paintTextMembers: Declaration = membersOf('Paint', {
  'float measureText(String? text)': (paint, text, run) => measure(paint, requiredText(text), run),
  'float measureText(CharSequence? text, int start, int end)': (paint, text, start, end, run) =>
    measure(paint, textBetween(requiredText(text), start, end), run),
  'float measureText(char[] text, int index, int count)': (paint, text, index, count, run) =>
    measure(paint, charsAt(text, index, count), run),

  'void getTextBounds(CharSequence text, int start, int end, Rect bounds)': (paint, text, start, end, bounds, run) =>
    bounds.set(inkBounds(measuredLayout(textBetween(text, start, end), paint, run))),
  'void getTextBounds(char[] text, int index, int count, Rect bounds)': (paint, text, index, count, bounds, run) =>
    bounds.set(inkBounds(measuredLayout(charsAt(text, index, count), paint, run))),

  'int getTextWidths(String text, float[] widths)': (paint, text, widths, run) => fillWidths(paint, text, widths, run),
  'int getTextWidths(CharSequence? text, int start, int end, float[] widths)': (paint, text, start, end, widths, run) =>
    fillWidths(paint, textBetween(requiredText(text), start, end), widths, run),
  'int getTextWidths(char[] text, int index, int count, float[] widths)': (paint, text, index, count, widths, run) =>
    fillWidths(paint, charsAt(text, index, count), widths, run),

  'int breakText(String? text, boolean measureForwards, float maxWidth, float[]? measuredWidth)': (
    paint,
    text,
    measureForwards,
    maxWidth,
    measuredWidth,
    run,
  ) => breakText(paint, requiredText(text), measureForwards, maxWidth, measuredWidth, run),
  'int breakText(CharSequence? text, int start, int end, boolean measureForwards, float maxWidth, float[]? measuredWidth)':
    (paint, text, start, end, measureForwards, maxWidth, measuredWidth, run) =>
      breakText(paint, textBetween(requiredText(text), start, end), measureForwards, maxWidth, measuredWidth, run),
  'int breakText(char[] text, int index, int count, float maxWidth, float[]? measuredWidth)': (
    paint,
    text,
    index,
    count,
    maxWidth,
    measuredWidth,
    run,
  ) => breakText(paint, charsAt(text, index, Math.abs(count)), count >= 0, maxWidth, measuredWidth, run),

  'void getTextPath(String text, int start, int end, float x, float y, Path path)': (
    paint,
    text,
    start,
    end,
    x,
    y,
    path,
    run,
  ) => setTextPath(paint, textBetween(text, start, end), x, y, path, run),
  'void getTextPath(char[] text, int index, int count, float x, float y, Path path)': (
    paint,
    text,
    index,
    count,
    x,
    y,
    path,
    run,
  ) => setTextPath(paint, charsAt(text, index, count), x, y, path, run),

  'boolean hasGlyph(String string)': (paint, string, run) => {
    const layout = layoutText(string, paint);
    if (layout.remarks.length === 0) return isSingleGlyph(layout);
    return run.unknown("Whether a device has this glyph cannot be told from this machine's fonts");
  },

  'float getRunAdvance(CharSequence|char[]? text, int start, int end, int contextStart, int contextEnd, boolean isRtl, int offset)':
    (paint, given, start, end, contextStart, contextEnd, _isRtl, offset, run) => {
      const text = textOf(requiredText(given));
      checkAscending(text, contextStart, start, offset, end, contextEnd);
      const context = measuredLayout(text.slice(contextStart, contextEnd), paint, run);
      return advanceTo(context, start - contextStart, offset - contextStart);
    },
  'int getOffsetForAdvance(CharSequence|char[]? text, int start, int end, int contextStart, int contextEnd, boolean isRtl, float advance)':
    (paint, given, start, end, contextStart, contextEnd, _isRtl, advance, run) => {
      const text = textOf(requiredText(given));
      checkAscending(text, contextStart, start, end, contextEnd);
      const context = measuredLayout(text.slice(contextStart, contextEnd), paint, run);
      return contextStart + offsetForAdvance(context, start - contextStart, end - contextStart, advance);
    },

  'static int CURSOR_AFTER': CursorMove.AFTER,
  'static int CURSOR_AT_OR_AFTER': CursorMove.AT_OR_AFTER,
  'static int CURSOR_BEFORE': CursorMove.BEFORE,
  'static int CURSOR_AT_OR_BEFORE': CursorMove.AT_OR_BEFORE,
  'static int CURSOR_AT': CursorMove.AT,
  'int getTextRunCursor(CharSequence text, int contextStart, int contextEnd, boolean isRtl, int offset, int cursorOpt)':
    (_paint, text, contextStart, contextEnd, _isRtl, offset, cursorOpt) =>
      cursor(text, contextStart, contextEnd, offset, cursorOpt),
  'int getTextRunCursor(char[] text, int contextStart, int contextLength, boolean isRtl, int offset, int cursorOpt)': (
    _paint,
    text,
    contextStart,
    contextLength,
    _isRtl,
    offset,
    cursorOpt,
  ) => cursor(textOf(text), contextStart, contextStart + contextLength, offset, cursorOpt),
});
