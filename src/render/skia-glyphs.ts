import type { Canvas as SkiaCanvas, Font, Paint } from 'canvaskit-wasm';
import type { FontFile, PlacedGlyph, UprightFont } from '../trace/drawing';
import { skia } from './skia';

/** By name, and kept for good: there are a dozen at most, and Skia's cache of glyph images stays warm across traces. */
const fonts = new Map<string, Font>();

/** Draws from Skia's cache of glyph images, which is several times faster than filling the outlines. */
export function drawUprightGlyphs(
  canvas: SkiaCanvas,
  glyphs: readonly PlacedGlyph[],
  { file, size }: UprightFont,
  paint: Paint,
): void {
  const font = fontFor(file);
  font.setSize(size);
  const ids: number[] = [];
  const positions: number[] = [];
  for (const { id, transform } of glyphs) {
    ids.push(id);
    positions.push(transform[2], transform[5]);
  }
  canvas.drawGlyphs(ids, positions, 0, 0, font, paint);
}

/** Unhinted and placed to a fraction of a pixel, so that glyphs lie where their outlines do, at any zoom. */
function fontFor({ name, bytes }: FontFile): Font {
  let font = fonts.get(name);
  if (!font) {
    const kit = skia.get();
    const typeface = kit.Typeface.MakeTypefaceFromData(new Uint8Array(bytes).buffer);
    font = new kit.Font(typeface);
    typeface?.delete();
    font.setHinting(kit.FontHinting.None);
    font.setSubpixel(true);
    fonts.set(name, font);
  }
  return font;
}
