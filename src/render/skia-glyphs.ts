import type { Canvas as SkiaCanvas, Font, Paint } from 'canvaskit-wasm';
import type { PlacedGlyph, UprightFont } from '../trace/drawing';
import { skia } from './skia';

const files = new Map<string, Uint8Array>();

/** By name, and kept for good: there are a dozen at most, and Skia's cache of glyph images stays warm across traces. */
const fonts = new Map<string, Font>();

/** Lets this thread draw text of that Roboto from its file. Gives the name by which a drawing refers to it. */
export function offerRoboto(weight: number, italic: boolean, file: Uint8Array): string {
  const name = `Roboto ${weight}${italic ? ' italic' : ''}`;
  files.set(name, file);
  return name;
}

/**
 * Draws from Skia's cache of glyph images, which is several times faster than filling the outlines. False if the font
 * has not been offered here.
 */
export function drawUprightGlyphs(
  canvas: SkiaCanvas,
  glyphs: readonly PlacedGlyph[],
  { name, size }: UprightFont,
  paint: Paint,
): boolean {
  const file = files.get(name);
  if (!file) return false;
  const font = fontFor(name, file);
  font.setSize(size);
  const ids: number[] = [];
  const positions: number[] = [];
  for (const { id, transform } of glyphs) {
    ids.push(id);
    positions.push(transform[2], transform[5]);
  }
  canvas.drawGlyphs(ids, positions, 0, 0, font, paint);
  return true;
}

/** Unhinted and placed to a fraction of a pixel, so that glyphs lie where their outlines do, at any zoom. */
function fontFor(name: string, bytes: Uint8Array): Font {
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
