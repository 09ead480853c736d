import { LimitExceeded } from '../../jvm/limits';
import { f32 } from '../geometry/float32';
import { PaintFlag, type Paint } from '../paint/paint';
import type { Remark } from '../remark';
import { MISSING_GLYPH, type Font } from './font';
import { textRuns } from './text-runs';
import { Typeface } from './typeface';

/** Positions are in pixels from the start of the baseline. */
export interface LaidOutGlyph {
  readonly font: Font;
  readonly id: number;
  /** The index of the first character that it stands for. */
  readonly cluster: number;
  readonly x: number;
  readonly y: number;
  readonly advance: number;
  /** Font units to pixels. */
  readonly scaleX: number;
  readonly scaleY: number;
  readonly skewX: number;
}

export interface TextLayout {
  readonly text: string;
  readonly width: number;
  /** One for each UTF-16 unit. The first of a ligature or a pair has the whole advance, and the rest 0. */
  readonly advances: readonly number[];
  readonly glyphs: readonly LaidOutGlyph[];
  readonly remarks: readonly Remark[];
}

const MAX_CHARACTERS = 1_000_000;
/** Above this size Skia takes glyphs from their outlines, unhinted. */
const LARGEST_HINTED_SIZE = 256;
/** Past this much letter spacing, in ems, ligatures come apart. */
const LIGATURE_SPACING = 0.03;
const FAKE_ITALIC_SKEW = -0.25;
const CONTROL_CHARACTER = /\p{Cc}/gu;

export function layoutText(text: string, paint: Paint): TextLayout {
  if (text.length > MAX_CHARACTERS) {
    const [wanted, allowed] = [text.length, MAX_CHARACTERS].map((count) => count.toLocaleString('en-US'));
    throw new LimitExceeded(
      'size-limit',
      `A text of ${wanted} characters is past the limit of ${allowed} for one layout.`,
    );
  }
  const typeface = paint.typeface ?? Typeface.DEFAULT;
  const { textSize, textScaleX } = paint;
  // Hinting moves each glyph's own advance to a whole pixel. Kerning comes on top, as it is.
  const isHinted = paint.hinted && !paint.hasFlag(PaintFlag.LINEAR_TEXT) && textSize <= LARGEST_HINTED_SIZE;
  const letterSpace = letterSpaceOf(paint);
  const features = featuresOf(paint);
  // A canvas does not break lines: a line feed or a tab is a blank.
  const shown = text.replace(CONTROL_CHARACTER, ' ');
  const advances = new Array<number>(text.length).fill(0);
  const glyphs: LaidOutGlyph[] = [];
  const remarks = new Map<string, Remark>();
  let pen = 0;

  for (const { start, end, choice, level } of textRuns(shown, typeface)) {
    const { font, remark } = choice;
    if (remark) remarks.set(remark.message, remark);
    const scaleY = textSize / font.unitsPerEm;
    const scaleX = scaleY * textScaleX;
    // Only the bundled Roboto comes in italics. Any other font is slanted.
    const skewX = scaleY * (paint.textSkewX + (typeface.italic && !font.bundled ? FAKE_ITALIC_SKEW : 0));
    let previousCluster = -1;
    for (const glyph of font.shape(shown.slice(start, end), level % 2 === 1, features)) {
      const cluster = start + glyph.cluster;
      const own = glyph.advance * scaleX;
      const spacing = cluster === previousCluster ? 0 : letterSpace + (shown[cluster] === ' ' ? paint.wordSpacing : 0);
      const advance = f32((isHinted ? Math.round(own) : own) + glyph.kerning * scaleX + spacing);
      const x = pen + glyph.offsetX * scaleX + (cluster === previousCluster ? -letterSpace : letterSpace) / 2;
      glyphs.push({ font, id: glyph.id, cluster, x, y: glyph.offsetY * scaleY, advance, scaleX, scaleY, skewX });
      if (glyph.id === MISSING_GLYPH && !remarks.has('missing')) remarks.set('missing', missingGlyph(text, cluster));
      advances[cluster] = f32(advances[cluster] + advance);
      pen = f32(pen + advance);
      previousCluster = cluster;
    }
  }
  return { text, width: pen, advances, glyphs, remarks: [...remarks.values()] };
}

/** The layout as drawText and measureText have it, which take their text for a whole line. */
export function asWholeLine(layout: TextLayout, paint: Paint): TextLayout {
  const trim = lineEndSpacing(paint) / 2;
  const [first, last] = [layout.glyphs.at(0), layout.glyphs.at(-1)];
  if (trim === 0 || !first || !last) return layout;
  const advances = [...layout.advances];
  for (const { cluster } of [first, last]) advances[cluster] = f32(advances[cluster] - trim);
  const glyphs = layout.glyphs.map((glyph) => ({ ...glyph, x: glyph.x - trim }));
  return { ...layout, width: f32(layout.width - 2 * trim), advances, glyphs };
}

/** How much narrower text is as a whole line. */
export function lineEndSpacing(paint: Paint): number {
  return paint.trimsLineEnds ? letterSpaceOf(paint) : 0;
}

/** The characters from `start` to `end`, in the forms that they take among the rest. */
export function partOfLayout(layout: TextLayout, start: number, end: number): TextLayout {
  const isWithin = ({ cluster }: LaidOutGlyph): boolean => cluster >= start && cluster < end;
  const before = layout.glyphs.slice(0, Math.max(0, layout.glyphs.findIndex(isWithin)));
  const shift = sumOfAdvances(before.map(({ advance }) => advance));
  const glyphs = layout.glyphs
    .filter(isWithin)
    .map((glyph) => ({ ...glyph, x: glyph.x - shift, cluster: glyph.cluster - start }));
  const advances = layout.advances.slice(start, end);
  return { ...layout, text: layout.text.slice(start, end), width: sumOfAdvances(advances), advances, glyphs };
}

export function sumOfAdvances(advances: readonly number[]): number {
  return advances.reduce((sum, advance) => f32(sum + advance), 0);
}

function letterSpaceOf({ letterSpacing, textSize, textScaleX }: Paint): number {
  return f32(letterSpacing * textSize * textScaleX);
}

function featuresOf({ letterSpacing, fontFeatureSettings }: Paint): string {
  const ligatures = Math.abs(letterSpacing) > LIGATURE_SPACING ? '-liga,-clig,' : '';
  return ligatures + (fontFeatureSettings ?? '');
}

function missingGlyph(text: string, index: number): Remark {
  const name = `U+${(text.codePointAt(index) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
  const message = `No outline font on this machine has ${name}, so it is drawn as a box and its width is a guess.`;
  return { code: 'glyph-missing', severity: 'info', message };
}
