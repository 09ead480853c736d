import type { Paint } from '../../../graphics/paint/paint';
import { layoutText } from '../../../graphics/text/text-layout';
import { StaticLayout, StaticLayoutSettings } from '../../../graphics/text/static-layout';
import { libraryClass, libraryEnum, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { TEXT } from './host-types';
import { report, reportApproximation } from './run-links';
import { textBetween } from './text-ranges';

function build(settings: StaticLayoutSettings, run: Run): StaticLayout {
  const layout = new StaticLayout(settings);
  for (const remark of layout.remarks) report(remark, run);
  return layout;
}

function changed(settings: StaticLayoutSettings, changes: Partial<StaticLayoutSettings>): StaticLayoutSettings {
  return Object.assign(settings, changes);
}

/** For a setting of which only the plainest value, 0, is laid out. */
function plainOnly(settings: StaticLayoutSettings, value: number, what: string, run: Run): StaticLayoutSettings {
  if (value !== 0)
    reportApproximation(`Lines are laid out without ${what}, so they may break elsewhere on a device.`, run);
  return settings;
}

function desiredWidth(text: string, paint: Paint): number {
  return text.split('\n').reduce((widest, line) => Math.max(widest, layoutText(line, paint).width), 0);
}

const layoutClass = libraryClass(
  TEXT,
  'Layout',
  { traced: ['draw'] },
  {
    'static int BREAK_STRATEGY_SIMPLE': 0,
    'static int BREAK_STRATEGY_HIGH_QUALITY': 1,
    'static int BREAK_STRATEGY_BALANCED': 2,
    'static int HYPHENATION_FREQUENCY_NONE': 0,
    'static int HYPHENATION_FREQUENCY_NORMAL': 1,
    'static int HYPHENATION_FREQUENCY_FULL': 2,
    'static int JUSTIFICATION_MODE_NONE': 0,
    'static int JUSTIFICATION_MODE_INTER_WORD': 1,
    'static float getDesiredWidth(CharSequence source, TextPaint paint)': (source, paint) =>
      desiredWidth(source, paint),
    'static float getDesiredWidth(CharSequence source, int start, int end, TextPaint paint)': (
      source,
      start,
      end,
      paint,
    ) => desiredWidth(textBetween(source, start, end), paint),
    'void draw(Canvas c)': (layout, c) => layout.draw(c),
    'CharSequence getText()': (layout) => layout.settings.text,
    'Paint getPaint()': (layout) => layout.settings.paint,
    'int getWidth()': (layout) => layout.settings.width,
    'int getEllipsizedWidth()': (layout) => layout.settings.ellipsizedWidth,
    'int getHeight()': (layout) => layout.height,
    'Layout.Alignment getAlignment()': (layout) => layout.settings.alignment,
    'float getSpacingMultiplier()': (layout) => layout.settings.spacingMultiplier,
    'float getSpacingAdd()': (layout) => layout.settings.spacingAdd,
    'int getLineCount()': (layout) => layout.lines.length,
    'int getLineTop(int line)': (layout, line) =>
      line === layout.lines.length ? layout.height : layout.line(line).top,
    'int getLineBottom(int line)': (layout, line) => layout.line(line).bottom,
    'int getLineBaseline(int line)': (layout, line) => layout.line(line).baseline,
    'int getLineAscent(int line)': (layout, line) => layout.line(line).top - layout.line(line).baseline,
    'int getLineDescent(int line)': (layout, line) => layout.line(line).bottom - layout.line(line).baseline,
    'int getLineStart(int line)': (layout, line) =>
      line === layout.lines.length ? layout.line(line - 1).end : layout.line(line).start,
    'int getLineEnd(int line)': (layout, line) => layout.line(line).end,
    'float getLineWidth(int line)': (layout, line) => layout.line(line).fullWidth,
    'float getLineMax(int line)': (layout, line) => layout.line(line).shownWidth,
    'float getLineLeft(int line)': (layout, line) => layout.lineLeft(layout.line(line)),
    'float getLineRight(int line)': (layout, line) => layout.lineRight(layout.line(line)),
    'int getEllipsisCount(int line)': (layout, line) => layout.line(line).hiddenCount,
    'int getLineForOffset(int offset)': (layout, offset) => layout.lastLineWhere(({ start }) => start <= offset),
    'int getLineForVertical(int vertical)': (layout, vertical) => layout.lastLineWhere(({ top }) => top <= vertical),
    'int getLineBounds(int line, Rect? bounds)': (layout, line, bounds) => {
      const { top, baseline, bottom } = layout.line(line);
      bounds?.set([0, top, layout.settings.width, bottom]);
      return baseline;
    },
  },
);

const staticLayoutClass = libraryClass(
  TEXT,
  'StaticLayout',
  { host: StaticLayout, extends: 'Layout' },
  {
    'new(CharSequence source, TextPaint paint, int width, Layout.Alignment align, float spacingmult, float spacingadd, boolean includepad)':
      (source, paint, width, alignment, spacingMultiplier, spacingAdd, includePad, run) =>
        build(
          changed(new StaticLayoutSettings(source, paint, width), {
            alignment,
            spacingMultiplier,
            spacingAdd,
            includePad,
          }),
          run,
        ),
    'new(CharSequence source, int bufstart, int bufend, TextPaint paint, int outerwidth, Layout.Alignment align, float spacingmult, float spacingadd, boolean includepad, TextUtils.TruncateAt? ellipsize = null, int ellipsizedWidth = 0)':
      (
        source,
        start,
        end,
        paint,
        width,
        alignment,
        spacingMultiplier,
        spacingAdd,
        includePad,
        ellipsize,
        ellipsizedWidth,
        run,
      ) => {
        const settings = new StaticLayoutSettings(textBetween(source, start, end), paint, width);
        if (ellipsize) changed(settings, { ellipsize, ellipsizedWidth });
        return build(changed(settings, { alignment, spacingMultiplier, spacingAdd, includePad }), run);
      },
  },
);

const builderClass = libraryClass(
  TEXT,
  'StaticLayout.Builder',
  { host: StaticLayoutSettings },
  {
    'static StaticLayout.Builder obtain(CharSequence source, int start, int end, TextPaint paint, int width)': (
      source,
      start,
      end,
      paint,
      width,
    ) => new StaticLayoutSettings(textBetween(source, start, end), paint, width),
    'StaticLayout.Builder setText(CharSequence source)': (builder, text) => changed(builder, { text }),
    'StaticLayout.Builder setAlignment(Layout.Alignment alignment)': (builder, alignment) =>
      changed(builder, { alignment }),
    'StaticLayout.Builder setLineSpacing(float spacingAdd, float spacingMult)': (
      builder,
      spacingAdd,
      spacingMultiplier,
    ) => changed(builder, { spacingAdd, spacingMultiplier }),
    'StaticLayout.Builder setIncludePad(boolean includePad)': (builder, includePad) => changed(builder, { includePad }),
    'StaticLayout.Builder setMaxLines(int maxLines)': (builder, maxLines) => changed(builder, { maxLines }),
    'StaticLayout.Builder setEllipsize(TextUtils.TruncateAt? ellipsize)': (builder, ellipsize) =>
      changed(builder, { ellipsize }),
    'StaticLayout.Builder setEllipsizedWidth(int ellipsizedWidth)': (builder, ellipsizedWidth) =>
      changed(builder, { ellipsizedWidth }),
    'StaticLayout.Builder setBreakStrategy(int breakStrategy)': (builder, breakStrategy, run) =>
      plainOnly(builder, breakStrategy, 'a break strategy', run),
    'StaticLayout.Builder setHyphenationFrequency(int hyphenationFrequency)': (builder, hyphenationFrequency, run) =>
      plainOnly(builder, hyphenationFrequency, 'hyphenation', run),
    'StaticLayout.Builder setJustificationMode(int justificationMode)': (builder, justificationMode, run) =>
      plainOnly(builder, justificationMode, 'justification', run),
    'StaticLayout build()': (builder, run) => build(builder, run),
  },
);

export const staticLayoutDeclarations: readonly Declaration[] = [
  layoutClass,
  staticLayoutClass,
  builderClass,
  libraryEnum(TEXT, 'Layout.Alignment', ['ALIGN_NORMAL', 'ALIGN_OPPOSITE', 'ALIGN_CENTER']),
  libraryEnum(TEXT, 'TextUtils.TruncateAt', ['START', 'MIDDLE', 'END', 'MARQUEE']),
];
