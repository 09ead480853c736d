/** The pixels that a clip lets through, for getClipBounds and quickReject. Pictures are clipped by the shapes themselves. */
import { isInverse, pathOf, rectCommands } from '../../render/path-commands';
import { roundOut } from '../../render/transform';
import type { Clip } from '../../trace/drawing';
import type { Bounds, PathData } from '../../trace/geometry';
import { Verb } from '../../trace/geometry';
import { endOf, splitAtExtrema, X, Y } from '../geometry/bezier';
import { boundsOfPoints, EMPTY_BOUNDS, intersectBounds } from '../geometry/bounds';
import { beziersOf } from '../geometry/conic';
import { rectStaysRect } from '../geometry/matrix-algebra';
import { rectOfPath } from '../geometry/path-as-rect';
import { segmentsOf } from '../geometry/path-segments';
import { transformPath } from '../geometry/path-transform';
import { mapRect } from '../geometry/rect-mapping';
import { Region } from '../geometry/region';

/** Exact for upright rectangles. Any other shape counts as its bounds when kept, and as nothing when cut out. */
export function narrowedArea(area: Region, clip: Clip): Region {
  const { shape, matrix, antiAlias } = clip;
  const keepsInside = (clip.op === 'INTERSECT') !== (shape.kind === 'path' && isInverse(shape.path));
  const rect = shape.kind === 'rect' ? shape.bounds : rectOfPath(shape.path);
  let pixels: Bounds;
  if (rect && rectStaysRect(matrix)) {
    const mapped = mapRect(matrix, rect);
    pixels = antiAlias ? (keepsInside ? roundOut(mapped) : roundIn(mapped)) : roundNearest(mapped);
  } else if (keepsInside) {
    const bounds = curveBounds(devicePath(clip));
    pixels = antiAlias ? roundOut(bounds) : roundNearest(bounds);
  } else {
    return area;
  }
  const result = new Region();
  const shared = new Region(intersectBounds(pixels, area.bounds));
  result.op(area, shared, keepsInside ? 'INTERSECT' : 'DIFFERENCE');
  return result;
}

/** The pixels of `canvas` whose centres lie in the clip's shape. */
export function pixelsOfShape(clip: Pick<Clip, 'shape' | 'matrix'>, canvas: Region, tick: () => void): Region {
  const region = new Region();
  region.setPath(devicePath(clip), canvas, tick);
  return region;
}

/** The whole chain of clips, without anti-aliasing. */
export function pixelsOfClips(newest: Clip | undefined, canvas: Region, tick: () => void): Region {
  const region = Region.copyOf(canvas);
  for (let clip = newest; clip; clip = clip.earlier) region.op(region, pixelsOfShape(clip, canvas, tick), clip.op);
  return region;
}

export function roundNearest([left, top, right, bottom]: Bounds): Bounds {
  return [Math.round(left), Math.round(top), Math.round(right), Math.round(bottom)];
}

function roundIn([left, top, right, bottom]: Bounds): Bounds {
  return [Math.ceil(left), Math.ceil(top), Math.floor(right), Math.floor(bottom)];
}

function devicePath({ shape, matrix }: Pick<Clip, 'shape' | 'matrix'>): PathData {
  return transformPath(shape.kind === 'rect' ? pathOf(rectCommands(shape.bounds)) : shape.path, matrix);
}

/** Of the curves themselves, not of their control points. */
function curveBounds(path: PathData): Bounds {
  const pieces = [...segmentsOf(path)]
    .filter(({ verb }) => verb !== Verb.Move && verb !== Verb.Close)
    .flatMap(beziersOf)
    .flatMap((curve) => [...splitAtExtrema(curve, X), ...splitAtExtrema(curve, Y)]);
  return boundsOfPoints(pieces.flatMap((piece) => [piece[0], endOf(piece)])) ?? EMPTY_BOUNDS;
}
