import { type Declaration, extensions, libraryClass, topLevel } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { float, type Value } from '../../../interpreter/values';
import type { DrawScope } from '../graphics/draw-scope';
import { Constraints } from '../layout/constraints';
import { TEXT } from '../packages';
import type { NamedValues } from '../tables';
import { IntSize, Offset, type Size } from '../values/geometry';
import { Paragraph } from './paragraph';
import { TextStyle } from './text-style';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    TextLayoutResult: Paragraph;
  }
}

const MEASURER = { javaClass: `${TEXT}.TextMeasurer` };

function measure(
  text: Value,
  style: TextStyle | undefined,
  room: Constraints,
  options: NamedValues,
  run: Run,
): Paragraph {
  const paragraph = new Paragraph(text, style ?? new TextStyle(), room, options, run);
  const { unknown } = paragraph.style;
  if (unknown) run.reached(unknown, 'graphics');

  return paragraph;
}

/** Without a size, the text has the room between its corner and the far corner of the drawing area. */
function roomFor(scope: DrawScope, topLeft: Offset, size: Size | undefined): Constraints {
  const [width, height] = [0, 1].map((axis) => {
    const exact = Math.ceil(size?.parts[axis] ?? NaN);
    return Number.isNaN(exact) ? [0, Math.ceil(scope.size.parts[axis] - topLeft.parts[axis])] : [exact, exact];
  });
  return Constraints.checked(width[0], width[1], height[0], height[1]);
}

function drawAt(scope: DrawScope, paragraph: Paragraph, { x, y } = Offset.ZERO, ink: NamedValues, run: Run): void {
  scope.within(
    () => scope.canvas.translate(x, y),
    () => paragraph.draw(scope.canvas, ink, run),
  );
}

export const drawTextDeclarations: readonly Declaration[] = [
  topLevel(TEXT, { 'TextMeasurer rememberTextMeasurer(int cacheSize = 8)': () => MEASURER }),
  libraryClass(
    TEXT,
    'TextMeasurer',
    { standIn: () => MEASURER, traced: true },
    {
      'TextLayoutResult measure(String|AnnotatedString text, TextStyle style = _, Object overflow = _, boolean softWrap = true, int maxLines = _, Constraints constraints = _, LayoutDirection layoutDirection = _, Density density = _, boolean skipCache = false)':
        (_, text, style, overflow, softWrap, maxLines, room, _direction, _density, _skipCache, run) =>
          measure(text, style, room ?? Constraints.NONE, { overflow, softWrap, maxLines }, run),
    },
  ),
  libraryClass(
    TEXT,
    'TextLayoutResult',
    { host: Paragraph },
    {
      'IntSize size': ({ width, height }) => new IntSize(width, height),
      'int lineCount': ({ lineCount }) => lineCount,
      'float firstBaseline': ({ layout }) => layout.line(0).baseline,
      'float lastBaseline': ({ layout, lineCount }) => layout.line(lineCount - 1).baseline,
      'boolean didOverflowWidth': ({ overflowsWidth }) => overflowsWidth,
      'boolean didOverflowHeight': ({ overflowsHeight }) => overflowsHeight,
      'boolean hasVisualOverflow': ({ overflowsWidth, overflowsHeight }) => overflowsWidth || overflowsHeight,
      'ComposeRect getBoundingBox(int offset)': (paragraph, offset, run) => paragraph.boxOf(offset, run),
      'int getLineForOffset(int offset)': ({ layout }, offset) => layout.lastLineWhere(({ start }) => start <= offset),
      'int getLineStart(int lineIndex)': ({ layout }, index) => layout.line(index).start,
      'int getLineEnd(int lineIndex)': ({ layout }, index) => layout.line(index).end,
      'float getLineTop(int lineIndex)': ({ layout }, index) => layout.line(index).top,
      'float getLineBaseline(int lineIndex)': ({ layout }, index) => layout.line(index).baseline,
      'float getLineBottom(int lineIndex)': ({ layout }, index) => layout.line(index).bottom,
      'float getLineLeft(int lineIndex)': ({ layout }, index) => layout.lineLeft(layout.line(index)),
      'float getLineRight(int lineIndex)': ({ layout }, index) => layout.lineRight(layout.line(index)),
    },
  ),
  extensions(
    TEXT,
    'DrawScope',
    {
      'void drawText(TextMeasurer textMeasurer, String|AnnotatedString text, Offset topLeft = _, TextStyle style = _, Object overflow = _, boolean softWrap = true, int maxLines = _, Size size = _, Object blendMode = _)':
        (scope, _, text, topLeft = Offset.ZERO, style, overflow, softWrap, maxLines, size, blendMode, run) => {
          const paragraph = measure(text, style, roomFor(scope, topLeft, size), { overflow, softWrap, maxLines }, run);
          drawAt(scope, paragraph, topLeft, { blendMode }, run);
        },
      'void drawText(TextLayoutResult textLayoutResult, ComposeColor color = _, Offset topLeft = _, float alpha = NaN, Shadow? shadow = null, Object textDecoration = _, DrawStyle? drawStyle = null, Object blendMode = _)':
        (scope, paragraph, color, topLeft, alpha, shadow, textDecoration, drawStyle, blendMode, run) =>
          drawAt(
            scope,
            paragraph,
            topLeft,
            { color, alpha: float(alpha), shadow, textDecoration, drawStyle, blendMode },
            run,
          ),
      'void drawText(TextLayoutResult textLayoutResult, Brush brush, Offset topLeft = _, float alpha = NaN, Shadow? shadow = null, Object textDecoration = _, DrawStyle? drawStyle = null, Object blendMode = _)':
        (scope, paragraph, brush, topLeft, alpha, shadow, textDecoration, drawStyle, blendMode, run) =>
          drawAt(
            scope,
            paragraph,
            topLeft,
            { brush, alpha: float(alpha), shadow, textDecoration, drawStyle, blendMode },
            run,
          ),
    },
    { traced: true },
  ),
];
