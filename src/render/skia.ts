import type { CanvasKit, FillType as SkiaFillType, Path as SkiaPath } from 'canvaskit-wasm';
import { FILL_TYPES, type PathData } from '../trace/geometry';
import { OnDemand } from './on-demand';

export const skia = new OnDemand<CanvasKit>('Skia');

/** The font file for labels that are drawn with Skia. */
export const robotoRegular = new OnDemand<Uint8Array>('Roboto');

/** CanvasKit reads only the number of an enum constant, and its own tables leave some of Skia's out. */
export function skiaEnum(value: number): { readonly value: number } {
  return { value };
}

/** The caller must `delete()` the result. */
export function toSkiaPath(data: PathData): SkiaPath {
  const { Path } = skia.get();
  const commands = data.length === data.commands.length ? data.commands : data.commands.slice(0, data.length);
  const path = (data.length > 0 ? Path.MakeFromCmds(commands as number[]) : null) ?? new Path();
  if (data.fillType !== 'WINDING') path.setFillType(skiaEnum(FILL_TYPES.indexOf(data.fillType)) as SkiaFillType);
  return path;
}

export function fromSkiaPath(path: SkiaPath): PathData {
  const commands = Array.from(path.toCmds());
  // CanvasKit has no constant for an inverse fill type. Path ops, which alone produce one, always fill even-odd.
  const fillType = path.getFillType() as SkiaFillType | undefined;
  return { commands, length: commands.length, fillType: fillType ? FILL_TYPES[fillType.value] : 'INVERSE_EVEN_ODD' };
}

/** Lends `use` a Skia path and deletes it afterwards. */
export function withSkiaPath<T>(data: PathData, use: (path: SkiaPath) => T): T {
  const path = toSkiaPath(data);
  try {
    return use(path);
  } finally {
    path.delete();
  }
}
