/** The pixels that a fill without anti-aliasing covers, found from the path's edges and never pixel by pixel. */
import { checkElementCount } from '../../jvm/limits';
import type { Band, Bands } from '../../trace/bands';
import type { Bounds, PathData } from '../../trace/geometry';
import { splitAtExtrema, Y } from './bezier';
import { enclosesBounds, intersectBounds } from './bounds';
import { beziersOf } from './conic';
import { clipEdge } from './edge-clipping';
import { f32 } from './float32';
import { translation } from './matrix-elements';
import { closedContoursOf, controlBounds } from './path-segments';
import { mapPathPoints } from './path-transform';
import { appendBand, translateBands } from './region-bands';
import { uniteAll } from './region-ops';
import { type ScanEdge, scanEdgesOf } from './scan-edges';

/** Skia's fixed point reaches this far. It fills a larger clip in tiles of this size, each moved to the origin. */
const TILE_SIZE = 16383;

/** Tiles only reproduce Skia's rounding, and their number grows with the area, so past this there is just one. */
const MOST_TILES = 64;

/** Half a pixel, and a little for the rounding of edges. */
const ROUNDING_MARGIN = 0.5 + 1.5 / 64;

/** Takes an inverse fill type for its plain one. `tick` is called for every row that needs work. */
export function fillPath(path: PathData, clip: Bounds, tick: () => void): Bands {
  if (clip.every((edge) => Math.abs(edge) <= TILE_SIZE)) return fillTile(path, clip, tick);
  const [left, top, right, bottom] = controlBounds(path);
  const reach = intersectBounds([Math.floor(left), Math.floor(top), Math.ceil(right), Math.ceil(bottom)], clip);
  if (!reach) return [];
  const [columns, rows] = [0, 1].map((axis) => tileStarts(clip[axis], reach[axis], reach[axis + 2]));
  if (columns.length * rows.length > MOST_TILES) return fillTile(path, clip, tick);
  const fillAt = (x: number, y: number): Bands => {
    const tile: Bounds = [0, 0, Math.min(TILE_SIZE, clip[2] - x), Math.min(TILE_SIZE, clip[3] - y)];
    return translateBands(fillTile(mapPathPoints(path, translation(f32(-x), f32(-y))), tile, tick), x, y);
  };
  return uniteAll(rows.flatMap((y) => columns.map((x) => fillAt(x, y))));
}

/** The tiles of a grid that starts at `origin` which cover `from` up to `to`. */
function tileStarts(origin: number, from: number, to: number): number[] {
  const first = from - ((from - origin) % TILE_SIZE);
  return Array.from({ length: Math.ceil((to - first) / TILE_SIZE) }, (_, index) => first + index * TILE_SIZE);
}

function fillTile(path: PathData, clip: Bounds, tick: () => void): Bands {
  const [left, top, right, bottom] = controlBounds(path);
  const isInside = enclosesBounds(clip, [
    Math.ceil(left - ROUNDING_MARGIN),
    Math.ceil(top - ROUNDING_MARGIN),
    Math.floor(right + ROUNDING_MARGIN),
    Math.floor(bottom + ROUNDING_MARGIN),
  ]);
  const edges = closedContoursOf(path)
    .flat()
    .flatMap(beziersOf)
    .flatMap((curve) => (isInside ? splitAtExtrema(curve, Y) : clipEdge(curve, clip)))
    .flatMap(scanEdgesOf);
  return sweep(edges, path.fillType.endsWith('EVEN_ODD'), tick);
}

/** While every edge in play is vertical the rows are all alike, and are passed in one stride. */
function sweep(edges: ScanEdge[], isEvenOdd: boolean, tick: () => void): Bands {
  const waiting = edges.sort((a, b) => b.top - a.top);
  const bands: Band[] = [];
  let active: ScanEdge[] = [];
  let edgeCount = 0;
  for (let top = waiting.at(-1)?.top ?? Infinity; top < Infinity;) {
    tick();
    while (waiting.at(-1)?.top === top) active.push(...waiting.splice(-1));
    const nextStart = waiting.at(-1)?.top ?? Infinity;
    const bottom = active.reduce((row, edge) => Math.min(row, edge.slope === 0 ? edge.bottom : top + 1), nextStart);
    const spans = spansInRow(active, top, isEvenOdd);
    checkElementCount('A region', (edgeCount += spans.length));
    appendBand(bands, { top, bottom, spans });
    active = active.filter((edge) => edge.bottom > bottom);
    top = bottom;
  }
  return bands;
}

/** Sorts `edges`, which leaves them nearly in order for the next row. */
function spansInRow(edges: ScanEdge[], row: number, isEvenOdd: boolean): number[] {
  const columnOf = (edge: ScanEdge): number => Math.floor((edge.x + edge.slope * (row - edge.top)) / 65536 + 0.5);
  const spans: number[] = [];
  let winding = 0;
  for (const edge of edges.sort((a, b) => columnOf(a) - columnOf(b))) {
    winding += edge.winding;
    const isInside = (isEvenOdd ? winding & 1 : winding) !== 0;
    if (isInside === (spans.length % 2 === 1)) continue;
    const column = columnOf(edge);
    if (spans.at(-1) === column) spans.pop();
    else spans.push(column);
  }
  return spans;
}
