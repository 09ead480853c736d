import type { Canvas } from '../canvas/canvas';
import { arrayIndexOutOfBounds, illegalArgument } from '../exceptions';
import { f32, toInt } from '../geometry/float32';
import type { Paint } from '../paint/paint';
import type { Remark } from '../remark';
import { fontMetricsInt } from './font-metrics';
import { ellipsize, ELLIPSIS, lineEnds, type TruncateAt } from './line-breaking';
import { asWholeLine, layoutText, lineEndSpacing, sumOfAdvances } from './text-layout';
import { fittingText } from './text-measures';

export type LayoutAlignment = 'ALIGN_NORMAL' | 'ALIGN_OPPOSITE' | 'ALIGN_CENTER';

/** What a StaticLayout is made from. It is also the host of its Builder. */
export class StaticLayoutSettings {
  alignment: LayoutAlignment = 'ALIGN_NORMAL';
  spacingMultiplier = 1;
  spacingAdd = 0;
  includePad = true;
  /** It cuts the text short only together with `ellipsize`. */
  maxLines = Infinity;
  ellipsize: TruncateAt | null = null;
  ellipsizedWidth: number;

  constructor(
    public text: string,
    public paint: Paint,
    readonly width: number,
  ) {
    this.ellipsizedWidth = width;
  }
}

export interface LayoutLine {
  readonly start: number;
  readonly end: number;
  /** What is drawn: no blanks at the end, and perhaps an ellipsis. */
  readonly shown: string;
  readonly shownWidth: number;
  /** With the blanks at its end. */
  readonly fullWidth: number;
  /** How many characters the ellipsis stands for. */
  readonly hiddenCount: number;
  readonly top: number;
  readonly baseline: number;
  readonly bottom: number;
}

/** Plain left-to-right paragraphs in one paint. */
export class StaticLayout {
  readonly settings: Readonly<StaticLayoutSettings>;
  readonly lines: LayoutLine[] = [];
  readonly remarks: readonly Remark[];

  constructor(settings: StaticLayoutSettings) {
    if (settings.width < 0) throw illegalArgument(`Layout: ${settings.width} < 0`);
    this.settings = { ...settings };
    const { text, paint, width, maxLines } = settings;
    const layout = layoutText(text, paint);
    this.remarks = layout.remarks;
    const trim = lineEndSpacing(paint);
    const allEnds = lineEnds(layout, width + trim);
    const ends = settings.ellipsize ? allEnds.slice(0, Math.max(1, maxLines)) : allEnds;
    ends.forEach((lineEnd, index) => {
      const start = index === 0 ? 0 : ends[index - 1];
      const isLast = index === ends.length - 1;
      const isCut = isLast && lineEnd < text.length;
      const end = isCut ? text.indexOf('\n', start) + 1 || text.length : lineEnd;
      const whole = text.slice(start, end).replace(/\n$/, '');
      const shown = isCut ? this.shortened(whole) : whole.trimEnd();
      const widthOf = (length: number): number =>
        length === 0 ? 0 : f32(sumOfAdvances(layout.advances.slice(start, start + length)) - trim);
      const shownWidth = isCut ? asWholeLine(layoutText(shown, paint), paint).width : widthOf(shown.length);
      const fullWidth = isCut ? shownWidth : widthOf(whole.length);
      const hiddenCount = isCut ? end - start - (shown.length - ELLIPSIS.length) : 0;
      this.lines.push({ start, end, shown, shownWidth, fullWidth, hiddenCount, ...this.nextLineBox(isLast) });
    });
  }

  get height(): number {
    return this.lines[this.lines.length - 1].bottom;
  }

  line(index: number): LayoutLine {
    if (index < 0 || index >= this.lines.length)
      throw arrayIndexOutOfBounds(`length=${this.lines.length}; index=${index}`);
    return this.lines[index];
  }

  /** The last line for which `startsBy` holds, or the first. */
  lastLineWhere(startsBy: (line: LayoutLine) => boolean): number {
    return Math.max(0, this.lines.findLastIndex(startsBy));
  }

  lineLeft({ shownWidth }: LayoutLine): number {
    const { alignment, width } = this.settings;
    if (alignment === 'ALIGN_CENTER') return Math.floor((width - shownWidth) / 2);
    return alignment === 'ALIGN_OPPOSITE' ? f32(width - shownWidth) : 0;
  }

  lineRight({ shownWidth }: LayoutLine): number {
    const { alignment, width } = this.settings;
    if (alignment === 'ALIGN_CENTER') return Math.ceil(width - (width - shownWidth) / 2);
    return alignment === 'ALIGN_OPPOSITE' ? width : shownWidth;
  }

  /** Lines start on whole pixels. The paint's own alignment still acts on each, as it does on a device. */
  draw(canvas: Canvas): void {
    const { alignment, width, paint } = this.settings;
    for (const { shown, shownWidth, baseline } of this.lines) {
      const whole = toInt(shownWidth);
      const x = { ALIGN_NORMAL: 0, ALIGN_OPPOSITE: width - whole, ALIGN_CENTER: (width - (whole & ~1)) >> 1 }[
        alignment
      ];
      canvas.drawText(shown, x, baseline, paint);
    }
  }

  /** Only a single line can be shortened anywhere but at its end. */
  private shortened(text: string): string {
    const { paint, ellipsizedWidth, maxLines, ellipsize: where } = this.settings;
    if (maxLines === 1 && (where === 'START' || where === 'MIDDLE'))
      return ellipsize(text, paint, ellipsizedWidth, where);
    const room = ellipsizedWidth - layoutText(ELLIPSIS, paint).width;
    return text.slice(0, fittingText(layoutText(text, paint), room, true).count) + ELLIPSIS;
  }

  private nextLineBox(isLast: boolean): Pick<LayoutLine, 'top' | 'baseline' | 'bottom'> {
    const { paint, includePad, spacingMultiplier, spacingAdd } = this.settings;
    const metrics = fontMetricsInt(paint);
    const top = this.lines.at(-1)?.bottom ?? 0;
    const above = includePad && this.lines.length === 0 ? metrics.top : metrics.ascent;
    const below = includePad && isLast ? metrics.bottom : metrics.descent;
    const extra = isLast ? 0 : f32(f32((below - above) * f32(spacingMultiplier - 1)) + spacingAdd);
    return { top, baseline: top - above, bottom: top - above + below + toInt(extra + Math.sign(extra) / 2) };
  }
}
