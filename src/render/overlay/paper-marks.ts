import type { Bounds } from '../../trace/geometry';
import type { Trace } from '../../trace/trace';
import { cornersOf, encloses, grown, limited, overlaps } from './boxes';
import { visibleBounds } from './camera';
import { drawnBounds, surfaceBounds } from './extent';
import { GRID_COLOR, NEUTRAL, type Theme } from './palette';
import { PAPER_COLORS, type Paper } from './paper';
import type { Sketch } from './sketch';

const LEAST_WIDTH_FOR_SIZE = 320;

export interface PaperStyle {
  readonly paper: Paper;
  readonly quiet: boolean;
  readonly theme: Theme;
}

/** The canvas as a sheet beneath the drawing, and a veil over whatever lands outside it. */
export function sketchPaper(beneath: Sketch, above: Sketch, trace: Trace, { paper, quiet, theme }: PaperStyle): void {
  const color = PAPER_COLORS[paper];
  const pixel = 1 / above.view.camera.scale;
  const visible = visibleBounds(above.view);
  const reach = grown(visible, 4 * pixel);
  const surface = surfaceBounds(trace);
  const sheet = limited(surface, reach);
  const drawn = drawnBounds(trace);

  if (!quiet && drawn && !encloses(grown(surface, 8 * pixel), drawn)) {
    // Dark paint outside the canvas would be lost in a dark theme without some paper of its own.
    beneath.draw('paper', beneath.pen().box(limited(drawn, reach)), { color, fill: 0.6 });
    above.note(cornersOf(outerPart(drawn, surface)), 'outside the canvas', NEUTRAL, 8);
  }
  beneath.draw('paper', beneath.pen().box(sheet), { color, fill: 1 });
  if (drawn && !encloses(surface, drawn)) {
    const veil = { color: theme.background, fill: quiet ? 0.8 : 0.55 };
    above.draw('veil', above.pen().box(reach).box(sheet).toPath('EVEN_ODD'), veil);
  }
  above.draw('edge', above.pen().box(grown(sheet, pixel / 2)), { color: GRID_COLOR, stroke: 0.55 });
  if (quiet || above.view.width < LEAST_WIDTH_FOR_SIZE || !overlaps(surface, visible)) return;
  const [, , right, bottom] = limited(surface, grown(visible, -3 * pixel));
  above.note([[right, bottom]], `canvas ${surface[2]} × ${surface[3]}`, NEUTRAL, -5);
}

/** The deepest strip of `drawn` that lies beyond one edge of the surface. */
function outerPart([left, top, right, bottom]: Bounds, surface: Bounds): Bounds {
  const strips: [depth: number, strip: Bounds][] = [
    [-left, [left, top, Math.min(right, 0), bottom]],
    [-top, [left, top, right, Math.min(bottom, 0)]],
    [right - surface[2], [Math.max(left, surface[2]), top, right, bottom]],
    [bottom - surface[3], [left, Math.max(top, surface[3]), right, bottom]],
  ];
  return strips.sort((a, b) => b[0] - a[0])[0][1];
}
