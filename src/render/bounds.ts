/** Where a command can leave ink. None of this needs Skia. */
import type { PaintData, PathEffectData, Shape, ShapeCommand } from '../trace/drawing';
import type { Bounds, MatrixValues, PathData } from '../trace/geometry';
import { commandsOf, isInverse } from './path-commands';
import { boundsOfCoordinates, mapBounds } from './transform';

/** A Gaussian blur is as good as gone at this many standard deviations. */
const BLUR_REACH = 3;

const knownPathBounds = new WeakMap<PathData, Bounds>();

export function blurSigma(radius: number): number {
  return radius > 0 ? 0.57735 * radius + 0.5 : 0;
}

/** Control points included. */
export function pathBounds(path: PathData): Bounds {
  let bounds = knownPathBounds.get(path);
  if (!bounds) {
    bounds = boundsOfCoordinates([...commandsOf(path)].flatMap((command) => command.coordinates));
    knownPathBounds.set(path, bounds);
  }
  return bounds;
}

/** Whether it reaches to the edges of the clip, however large that is. */
export function isUnbounded(shape: Shape): boolean {
  if (shape.kind === 'picture') {
    return shape.drawing.commands.some((command) => command.kind === 'draw' && isUnbounded(command.shape));
  }
  return shape.kind === 'everything' || (shape.kind === 'path' && isInverse(shape.path));
}

/** The geometry alone, in local coordinates; undefined if it is unbounded. An arc counts as its whole oval. */
export function shapeBounds(shape: Shape): Bounds | undefined {
  switch (shape.kind) {
    case 'everything':
      return undefined;
    case 'rect':
    case 'oval':
    case 'roundRect':
    case 'arc':
      return shape.bounds;
    case 'points':
    case 'lines':
    case 'vertices':
      return boundsOfCoordinates(shape.coordinates);
    case 'path':
      return isInverse(shape.path) ? undefined : pathBounds(shape.path);
    case 'image':
      return shape.matrix ? mapBounds(shape.matrix, shape.destination) : shape.destination;
    case 'text': {
      const glyphs = shape.glyphs.map(({ outline, transform }) => mapBounds(affine(transform), pathBounds(outline)));
      return unionOf([...glyphs, ...shape.decorations]);
    }
    case 'picture': {
      const draws = shape.drawing.commands.filter((command) => command.kind === 'draw');
      const inside = unionOf(draws.map(deviceBounds));
      return inside && mapBounds(shape.matrix, inside);
    }
  }
}

/** With the stroke, path effect, blur and shadow, before any clip; undefined if it is unbounded. It errs outward. */
export function deviceBounds({ shape, paint, state }: ShapeCommand): Bounds | undefined {
  const geometry = shapeBounds(shape);
  if (!geometry) return undefined;
  const stroked = isStroked(shape, paint);
  const inked = outset(geometry, (stroked ? strokeReach(shape, paint) : 0) + effectReach(paint.pathEffect));
  const parts = [outset(inked, BLUR_REACH * blurSigma(paint.blur?.radius ?? 0))];
  if (paint.shadow) {
    const { radius, dx, dy } = paint.shadow;
    const [left, top, right, bottom] = outset(inked, BLUR_REACH * blurSigma(radius));
    parts.push([left + dx, top + dy, right + dx, bottom + dy]);
  }
  const mapped = mapBounds(state.matrix, boundsOfCoordinates(parts.flat()));
  const isHairline = stroked && paint.strokeWidth === 0;
  return mapped && outset(mapped, isHairline ? 1 : 0);
}

export function isStroked(shape: Shape, paint: PaintData): boolean {
  if (shape.kind === 'points' || shape.kind === 'lines') return true;
  return paint.style !== 'FILL' && shape.kind !== 'image' && shape.kind !== 'vertices';
}

function strokeReach(shape: Shape, paint: PaintData): number {
  const radius = paint.strokeWidth / 2;
  if (shape.kind === 'rect' || shape.kind === 'oval' || shape.kind === 'roundRect') return radius;
  const hasJoins = shape.kind === 'path' || shape.kind === 'text' || (shape.kind === 'arc' && shape.useCenter);
  const miter = hasJoins && paint.strokeJoin === 'MITER' ? paint.strokeMiter : 1;
  return radius * Math.max(miter, paint.strokeCap === 'SQUARE' ? Math.SQRT2 : 1);
}

function effectReach(effect: PathEffectData | undefined): number {
  switch (effect?.kind) {
    case 'discrete':
      return Math.abs(effect.deviation);
    case 'stamp':
      return Math.SQRT2 * Math.max(...pathBounds(effect.shape).map(Math.abs));
    case 'compose':
      return effectReach(effect.inner) + effectReach(effect.outer);
    case 'sum':
      return Math.max(effectReach(effect.first), effectReach(effect.second));
    default:
      return 0;
  }
}

function affine(transform: readonly number[]): MatrixValues {
  return [...transform, 0, 0, 1];
}

export function outset([left, top, right, bottom]: Bounds, by: number): Bounds {
  return [left - by, top - by, right + by, bottom + by];
}

function unionOf(parts: readonly (Bounds | undefined)[]): Bounds | undefined {
  return parts.every((part) => part !== undefined) ? boundsOfCoordinates(parts.flat()) : undefined;
}
