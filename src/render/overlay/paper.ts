import type { PaintData } from '../../trace/drawing';
import type { Trace } from '../../trace/trace';
import { remembered } from './remembered';

export type Paper = 'light' | 'dark';

export const PAPER_COLORS: Readonly<Record<Paper, string>> = { light: '#ffffff', dark: '#17181c' };
const NEARLY_WHITE = 0.9;
const NEARLY_BLACK = 0.2;

/**
 * What to lay beneath a transparent canvas. It is white whatever the editor's theme, since the default Paint is
 * black, unless the run is at night or begins with white on the bare canvas and uses no black.
 */
export const paperFor = remembered((trace: Trace): Paper => {
  if (trace.inputs.some((input) => input.name === 'night' && input.value === 'true')) return 'dark';
  const lights = trace.drawing.commands.flatMap((command) =>
    command.kind === 'draw' && command.shape.kind !== 'image' ? [lightness(command.paint)] : [],
  );
  return lights[0] > NEARLY_WHITE && lights.every((each) => each > NEARLY_BLACK) ? 'dark' : 'light';
});

function lightness({ color, shader, colorFilter }: PaintData): number {
  if (shader || colorFilter || color >>> 24 === 0) return 0.5;
  return (0.3 * ((color >> 16) & 255) + 0.59 * ((color >> 8) & 255) + 0.11 * (color & 255)) / 255;
}
