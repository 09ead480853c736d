/** Which font draws a typeface, and which draws a character that it lacks. Each file is read once. */
import { offerRoboto } from '../../render/skia-glyphs';
import type { Remark } from '../remark';
import { Font } from './font';
import { fontFiles, type MachineFont, ROBOTO_WEIGHTS } from './font-files';
import type { Typeface } from './typeface';

export interface FontChoice {
  readonly font: Font;
  readonly remark?: Remark;
}

const CACHED_PROJECT_FONTS = 8;

const fontsByName = new Map<string, Font | undefined>();
const regularFallbacks = new Map<number, Font | undefined>();
const boldFallbacks = new Map<number, Font | undefined>();
/** The most recently read comes first. A run reads its files afresh, so they are told apart by content. */
let projectFonts: readonly { readonly file: Uint8Array; readonly font: Font }[] = [];
const projectFontsByFile = new WeakMap<Uint8Array, Font>();

export function chooseFont(typeface: Typeface): FontChoice {
  const { name, file } = typeface.family;
  if (name === 'sans-serif') return { font: roboto(typeface) };
  const own = file && !isCutOff(file) ? projectFont(name, file) : undefined;
  if (own?.metrics()) return { font: own };
  const generic = name.endsWith('monospace') ? 'monospace' : name === 'serif' ? name : undefined;
  const source = generic && fontFiles.get().family(generic, typeface.isBold);
  const machine = source && machineFont(source);
  const font = machine ?? roboto(typeface);
  const message = `The font "${name}" is ${file ? 'broken' : 'not available'}, so ${font.name} stands in and the text's metrics are approximate.`;
  return { font, remark: { code: 'font-substituted', severity: 'info', message } };
}

/** The bundled Roboto if that has the character, or else a font of this machine. */
export function fallbackFont(codePoint: number, typeface: Typeface): FontChoice | undefined {
  const bundled = roboto(typeface);
  if (bundled.has(codePoint)) return { font: bundled };
  const fallbacks = typeface.isBold ? boldFallbacks : regularFallbacks;
  if (!fallbacks.has(codePoint)) {
    const source = fontFiles
      .get()
      .fallbacksFor(codePoint, typeface.isBold)
      .find((candidate) => machineFont(candidate)?.has(codePoint));
    fallbacks.set(codePoint, source && machineFont(source));
  }
  const font = fallbacks.get(codePoint);
  if (!font) return undefined;
  const message = `Roboto lacks some of these characters, so this machine's ${font.name} draws them and their metrics are approximate.`;
  return { font, remark: { code: 'font-substituted', severity: 'info', message } };
}

function roboto({ weight, italic }: Typeface): Font {
  const nearest = ROBOTO_WEIGHTS.reduce((best, next) =>
    Math.abs(next - weight) <= Math.abs(best - weight) ? next : best,
  );
  const key = `Roboto ${nearest} ${italic}`;
  let font = fontsByName.get(key);
  if (!font) {
    const bytes = fontFiles.get().roboto(nearest, italic);
    fontsByName.set(key, (font = new Font('Roboto', bytes, offerRoboto(nearest, italic, bytes))));
  }
  return font;
}

function machineFont(source: MachineFont): Font | undefined {
  if (!fontsByName.has(source.name)) {
    const file = source.read();
    const font = file && new Font(source.name, file);
    fontsByName.set(source.name, font?.metrics() ? font : undefined);
  }
  return fontsByName.get(source.name);
}

function projectFont(name: string, file: Uint8Array): Font {
  let font = projectFontsByFile.get(file) ?? projectFonts.find((known) => sameBytes(known.file, file))?.font;
  if (!font) {
    font = new Font(name, file);
    projectFonts = [{ file, font }, ...projectFonts].slice(0, CACHED_PROJECT_FONTS);
  }
  projectFontsByFile.set(file, font);
  return font;
}

/** Whether a table that the file lists ends past it. HarfBuzz would give such a font no glyphs, and no error. */
function isCutOff(file: Uint8Array): boolean {
  const [HEADER, RECORD, COLLECTION] = [12, 16, 0x74746366];
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  if (file.length < HEADER) return true;
  const end = view.getUint32(0) === COLLECTION ? 0 : HEADER + RECORD * view.getUint16(4);
  if (end > file.length) return true;
  for (let at = HEADER; at < end; at += RECORD)
    if (view.getUint32(at + 8) + view.getUint32(at + 12) > file.length) return true;
  return false;
}

function sameBytes(first: Uint8Array, second: Uint8Array): boolean {
  if (first.length !== second.length) return false;
  for (let index = 0; index < first.length; index++) if (first[index] !== second[index]) return false;
  return true;
}
