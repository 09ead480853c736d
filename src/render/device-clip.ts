import type { CanvasState, Clip, PathShape, RectShape } from '../trace/drawing';
import { pathOf, rectCommands } from './path-commands';
import { built } from './shape-path';
import { withSkiaPath } from './skia';
import { IDENTITY, keepsAxes, mapBounds } from './transform';

/** The clip's shape in the canvas's pixels. A hard-edged rectangle lands on whole ones, at any zoom. */
export function deviceShapeOf({ shape, matrix, antiAlias }: Clip): RectShape | PathShape {
  const bounds = shape.kind === 'rect' && keepsAxes(matrix) ? mapBounds(matrix, shape.bounds) : undefined;
  if (bounds) {
    const [left, top, right, bottom] = antiAlias ? bounds : bounds.map(Math.round);
    return { kind: 'rect', bounds: [left, top, right, bottom] };
  }
  const local = shape.kind === 'rect' ? pathOf(rectCommands(shape.bounds)) : shape.path;
  const mapped = built((builder) => withSkiaPath(local, (path) => builder.addPath(path)?.transform([...matrix])));
  return { kind: 'path', path: { ...mapped, fillType: local.fillType } };
}

/** The state's clip, cut down to the canvas's own edges. */
export function clipWithinEdges({ width, height, clip }: CanvasState): Clip {
  const shape: RectShape = { kind: 'rect', bounds: [0, 0, width, height] };
  return { shape, matrix: IDENTITY, op: 'INTERSECT', antiAlias: false, earlier: clip };
}
