import type { TextShape } from '../trace/drawing';
import type { PathData } from '../trace/geometry';
import { appendMapped, pathOf } from './path-commands';

/** All the glyphs as one path in local coordinates, without the decorations. */
export function textOutline(text: Pick<TextShape, 'glyphs'>): PathData {
  const commands: number[] = [];
  for (const { outline, transform } of text.glyphs) appendMapped(commands, outline, transform);
  return pathOf(commands);
}
