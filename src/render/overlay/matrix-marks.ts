import type { MatrixValues } from '../../trace/geometry';
import { cornersOf, pairsOf, type Point } from './boxes';
import type { Ink } from './marks';
import type { Sketch } from './sketch';

const CELLS = 4;
/** In eighths of the square. An F has no symmetry, so every turn and mirror shows. */
const LETTER = pairsOf([2, 1, 6.5, 1, 6.5, 2.2, 3.3, 2.2, 3.3, 3.5, 5.6, 3.5, 5.6, 4.7, 3.3, 4.7, 3.3, 7, 2, 7]);

/** Draws a square grid of side `unit` with a letter F, as `values` maps them, and gives the points of the letter before mapping. */
export function sketchMatrix(
  sketch: Sketch,
  values: MatrixValues,
  unit: number,
  role: 'figure' | 'before',
  ink: Ink,
): Point[] {
  const corners = cornersOf([0, 0, unit, unit]);
  const isBehindTheEye = corners.some(([x, y]) => values[6] * x + values[7] * y + values[8] <= 0);
  if (isBehindTheEye) return unit > 1e-3 ? sketchMatrix(sketch, values, unit / 2, role, ink) : [];

  const mapped = sketch.under(values);
  const lines = mapped.pen();
  for (let cell = 1; cell < CELLS && role === 'figure'; cell++) {
    const at = (unit * cell) / CELLS;
    lines.line([at, 0], [at, unit]).line([0, at], [unit, at]);
  }
  const strength = ink.stroke ?? 1;
  mapped.draw('matrix-grid', lines, { color: ink.color, stroke: 0.18 * strength });
  mapped.draw('matrix-grid', mapped.pen().polygon(corners), {
    color: ink.color,
    stroke: 0.45 * strength,
    dash: ink.dash,
  });
  const letter = LETTER.map(([x, y]): Point => [(x * unit) / 8, (y * unit) / 8]);
  mapped.draw(role, mapped.pen().polygon(letter), ink);
  return letter;
}
