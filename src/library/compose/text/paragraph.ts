import type { Canvas } from '../../../graphics/canvas/canvas';
import { illegalArgument } from '../../../graphics/exceptions';
import { fontMetricsInt } from '../../../graphics/text/font-metrics';
import { type LayoutAlignment, StaticLayout, StaticLayoutSettings } from '../../../graphics/text/static-layout';
import type { Run } from '../../../interpreter/run';
import { EnumConstant, numberOf, type Value } from '../../../interpreter/values';
import { measuredLayout, reportApproximation } from '../../android/canvas/run-links';
import { Brush, brushOf } from '../graphics/brush';
import { saving } from '../graphics/canvas';
import { DrawStyle } from '../graphics/effects';
import { blendModeFrom } from '../graphics/enums';
import { newPaint } from '../graphics/paint';
import type { Constraints } from '../layout/constraints';
import { quietlyAs } from '../results';
import type { NamedValues } from '../tables';
import { ComposeColor } from '../values/color';
import { ComposeRect, Size } from '../values/geometry';
import { AnnotatedString } from './annotated-string';
import type { TextStyle } from './text-style';

const ALIGNMENTS: Readonly<Partial<Record<string, LayoutAlignment>>> = {
  Center: 'ALIGN_CENTER',
  End: 'ALIGN_OPPOSITE',
  Right: 'ALIGN_OPPOSITE',
};

/** Text laid out in one style. The host of TextLayoutResult. */
export class Paragraph {
  readonly content: AnnotatedString;
  readonly style: TextStyle;
  readonly layout: StaticLayout;
  readonly lineCount: number;
  readonly width: number;
  readonly height: number;
  readonly overflowsWidth: boolean;
  readonly overflowsHeight: boolean;
  private readonly clips: boolean;

  /** `options` may hold `overflow`, `softWrap`, `minLines` and `maxLines`. */
  constructor(text: Value, style: TextStyle, constraints: Constraints, options: NamedValues, run: Run) {
    this.content = AnnotatedString.of(text, run);
    this.style = this.content.commonStyles.reduce((merged, span) => merged.merge(span.given), style);
    if (this.content.hasMixedStyles) reportApproximation('Styles that cover only a part of a text are left out.', run);
    const overflow = quietlyAs(EnumConstant, options.overflow)?.name ?? 'Clip';
    const paint = this.style.paint(run);
    const lines = this.content.text.split('\n');
    const natural = Math.ceil(lines.reduce((most, line) => Math.max(most, measuredLayout(line, paint, run).width), 0));
    const fitsWidth = options.softWrap !== false || overflow === 'Ellipsis';
    const width = fitsWidth ? constraints.constrainWidth(natural) : Math.max(natural, constraints.minWidth);

    const { ascent, descent } = fontMetricsInt(paint);
    const lineHeight = this.style.pixels('lineHeight', run) ?? descent - ascent;
    const maxLines = Math.max(1, numberOf(options.maxLines ?? null) ?? Infinity);
    const linesThatFit = Math.max(1, options.softWrap === false ? 1 : Math.floor(constraints.maxHeight / lineHeight));
    this.layout = new StaticLayout(
      Object.assign(new StaticLayoutSettings(this.content.text, paint, width), {
        alignment: ALIGNMENTS[this.style.constant('textAlign') ?? ''] ?? 'ALIGN_NORMAL',
        includePad: false,
        spacingAdd: lineHeight - (descent - ascent),
        maxLines: Math.min(maxLines, linesThatFit),
        ellipsize: overflow === 'Ellipsis' ? 'END' : null,
      }),
    );
    this.lineCount = Math.min(maxLines, this.layout.lines.length);
    const emptyLines = Math.max(0, (numberOf(options.minLines ?? null) ?? 1) - this.lineCount);
    const height = this.layout.line(this.lineCount - 1).baseline + descent + Math.round(emptyLines * lineHeight);
    this.width = constraints.constrainWidth(width);
    this.height = constraints.constrainHeight(height);
    this.overflowsWidth = this.width < width;
    this.overflowsHeight = this.height < this.layout.height;
    this.clips = overflow !== 'Visible' && (this.overflowsWidth || this.overflowsHeight);
  }

  /** The room that one character takes in its line. */
  boxOf(offset: number, run: Run): ComposeRect {
    const { layout } = this;
    const { text, paint } = layout.settings;
    if (offset < 0 || offset >= text.length)
      throw illegalArgument(`offset(${offset}) is out of bounds [0, ${text.length})`);
    const line = layout.line(layout.lastLineWhere(({ start }) => start <= offset));
    const edge = (end: number): number =>
      layout.lineLeft(line) + measuredLayout(text.slice(line.start, end), paint, run).width;
    return new ComposeRect([edge(offset), line.top, edge(offset + 1), line.bottom]);
  }

  /** `ink` may hold anything of a style that does not change the layout, and `blendMode`. */
  draw(canvas: Canvas, ink: NamedValues, run: Run): void {
    const style = this.style.merge(ink);
    const { color, brush, alpha, drawStyle, background, blendMode } = style.given;
    const { paint } = this.layout.settings;
    const fill = quietlyAs(Brush, brush) ?? specified(color) ?? ComposeColor.BLACK;
    const share = numberOf(alpha ?? null) ?? NaN;
    paint.set(style.paint(run));
    brushOf(fill).applyTo(paint, new Size(this.width, this.height), Number.isNaN(share) ? 1 : share, run);
    quietlyAs(DrawStyle, drawStyle)?.applyTo(paint);
    paint.blendMode = blendModeFrom(quietlyAs(EnumConstant, blendMode)?.name);
    saving(canvas, () => {
      if (this.clips) canvas.clipRect(0, 0, this.width, this.height);
      const behind = specified(background);
      if (behind) canvas.drawRect(0, 0, this.width, this.height, Object.assign(newPaint(), { color: behind.argb }));
      this.layout.draw(canvas);
    });
  }
}

function specified(color: Value | undefined): ComposeColor | undefined {
  return color instanceof ComposeColor && color.isSpecified ? color : undefined;
}
