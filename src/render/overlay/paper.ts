import type { ShapeCommand } from '../../trace/drawing';
import type { Trace } from '../../trace/trace';
import { deviceBounds } from '../bounds';
import { remembered } from '../remembered';
import { heightOf, widthOf } from './boxes';

export type Paper = 'light' | 'dark';

export const PAPER_COLORS: Readonly<Record<Paper, string>> = { light: '#ffffff', dark: '#17181c' };
const NEARLY_WHITE = 0.9;
const NEARLY_BLACK = 0.2;

/**
 * What to lay beneath a transparent canvas. It is white whatever the editor's theme, since the default Paint is
 * black, unless the run is at night or begins with a white shape on the bare canvas and uses no black.
 */
export const paperFor = remembered((trace: Trace): Paper => {
  if (trace.inputs.some((input) => input.name === 'night' && input.value === 'true')) return 'dark';
  const draws = trace.drawing.commands.filter((command) => command.kind === 'draw');
  if (draws.length === 0 || lightness(draws[0]) <= NEARLY_WHITE || isBackground(draws[0])) return 'light';
  return draws.every((draw) => lightness(draw) > NEARLY_BLACK) ? 'dark' : 'light';
});

function isBackground(command: ShapeCommand): boolean {
  const { shape, paint, state } = command;
  if (shape.kind === 'everything') return true;
  const bounds = deviceBounds(command);
  const isPanel = paint.style === 'FILL' && ['rect', 'roundRect', 'path'].includes(shape.kind);
  return (
    isPanel && bounds !== undefined && widthOf(bounds) >= 0.9 * state.width && heightOf(bounds) >= 0.9 * state.height
  );
}

function lightness({ shape, paint: { color, shader, colorFilter } }: ShapeCommand): number {
  if (shape.kind === 'image' || shader || colorFilter || color >>> 24 === 0) return 0.5;
  return (0.3 * ((color >> 16) & 255) + 0.59 * ((color >> 8) & 255) + 0.11 * (color & 255)) / 255;
}
