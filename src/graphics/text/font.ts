import type * as HarfBuzz from 'harfbuzzjs';
import { pathOf } from '../../render/path-commands';
import type { TextMetrics } from '../../trace/drawing';
import { Verb, type Bounds, type PathData } from '../../trace/geometry';
import { fontFiles } from './font-files';

/** In font units, with y down. */
export interface ShapedGlyph {
  readonly id: number;
  /** The index of the first character that it stands for. */
  readonly cluster: number;
  /** The glyph's own advance, and what kerning adds to that. */
  readonly advance: number;
  readonly kerning: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

export const MISSING_GLYPH = 0;

const VERBS: Readonly<Record<string, number>> = {
  M: Verb.Move,
  L: Verb.Line,
  Q: Verb.Quad,
  C: Verb.Cubic,
  Z: Verb.Close,
};
const CACHED_WORDS = 2000;
const LONGEST_CACHED_WORD = 64;
/** Where the `head` table has the highest and lowest points of all glyphs. */
const HEAD_Y_MIN = 38;
const HEAD_Y_MAX = 42;

/** One font file, shaped by HarfBuzz. It outlives runs, and so do its caches. */
export class Font {
  readonly unitsPerEm: number;
  private readonly harfBuzz = fontFiles.get().harfBuzz;
  private readonly font: HarfBuzz.Font;
  private readonly buffer = new this.harfBuzz.Buffer();
  private readonly outlines = new Map<number, PathData>();
  private readonly words = new Map<string, readonly ShapedGlyph[]>();

  constructor(
    readonly name: string,
    file: Uint8Array,
    /** For a bundled font, the name by which the renderer knows it. */
    readonly bundled?: string,
  ) {
    const face = new this.harfBuzz.Face(new this.harfBuzz.Blob(file));
    this.unitsPerEm = face.upem;
    this.font = new this.harfBuzz.Font(face);
  }

  /** In ems; undefined if the file is not a font. */
  metrics(): TextMetrics | undefined {
    const head = this.font.face.referenceTable('head');
    if (!head || head.length < HEAD_Y_MAX + 2) return undefined;
    const view = new DataView(head.buffer, head.byteOffset, head.length);
    const { ascender, descender, lineGap } = this.font.hExtents();
    const [top, bottom] = [view.getInt16(HEAD_Y_MAX), view.getInt16(HEAD_Y_MIN)];
    const down = (units: number): number => -units / this.unitsPerEm;
    return {
      top: down(top),
      ascent: down(ascender),
      descent: down(descender),
      bottom: down(bottom),
      leading: down(-lineGap),
    };
  }

  has(codePoint: number): boolean {
    return (this.font.nominalGlyph(codePoint) ?? MISSING_GLYPH) !== MISSING_GLYPH;
  }

  /** The glyphs from left to right. `features` is in CSS's form: `'liga' off, 'tnum'`. */
  shape(word: string, rightToLeft: boolean, features: string): readonly ShapedGlyph[] {
    if (word.length > LONGEST_CACHED_WORD) return this.shapeAfresh(word, rightToLeft, features);
    const key = `${rightToLeft}\n${features}\n${word}`;
    let glyphs = this.words.get(key);
    if (!glyphs) {
      if (this.words.size >= CACHED_WORDS) this.words.clear();
      this.words.set(key, (glyphs = this.shapeAfresh(word, rightToLeft, features)));
    }
    return glyphs;
  }

  outline(glyph: number): PathData {
    let outline = this.outlines.get(glyph);
    if (!outline) {
      const flipped = (value: number, index: number): number => (index % 2 === 1 ? -value : value);
      outline = pathOf(
        this.font.glyphToJson(glyph).flatMap(({ type, values }) => [VERBS[type], ...values.map(flipped)]),
      );
      this.outlines.set(glyph, outline);
    }
    return outline;
  }

  /** Undefined for a glyph without ink. */
  inkBounds(glyph: number): Bounds | undefined {
    const extents = this.font.glyphExtents(glyph);
    if (!extents || extents.width === 0) return undefined;
    const { xBearing, yBearing, width, height } = extents;
    return [xBearing, -yBearing, xBearing + width, -yBearing - height];
  }

  private shapeAfresh(word: string, rightToLeft: boolean, features: string): ShapedGlyph[] {
    const { buffer, font, harfBuzz } = this;
    buffer.reset();
    buffer.addText(word);
    buffer.setDirection(rightToLeft ? harfBuzz.Direction.RTL : harfBuzz.Direction.LTR);
    buffer.guessSegmentProperties();
    const parsed = features.split(',').flatMap((feature) => harfBuzz.Feature.fromString(feature.trim()) ?? []);
    harfBuzz.shape(font, buffer, parsed);
    const positions = buffer.getGlyphPositions();
    return buffer.getGlyphInfos().map(({ codepoint: id, cluster }, index) => {
      const { xAdvance, xOffset, yOffset } = positions[index];
      const advance = xAdvance === 0 ? 0 : font.glyphHAdvance(id);
      return { id, cluster, advance, kerning: xAdvance - advance, offsetX: xOffset, offsetY: -yOffset };
    });
  }
}
