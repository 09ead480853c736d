/** Where a command can leave ink. None of this needs Skia. */
import type { Drawing, PaintData, PathEffectData, ShadowData, Shape, ShapeCommand } from '../trace/drawing';
import { COORDINATE_COUNTS, Verb, type Bounds, type MatrixValues, type PathData } from '../trace/geometry';
import { grown } from './overlay/boxes';
import { isInverse } from './path-commands';
import { remembered } from './remembered';
import { boundsOfCoordinates, mapBounds } from './transform';

/** A Gaussian blur is as good as gone at this many standard deviations. */
const BLUR_REACH = 3;
/** In numbers. A shorter one is measured again sooner than it is looked up. */
const LONG_PATH = 200;

export function blurSigma(radius: number): number {
  return radius > 0 ? 0.57735 * radius + 0.5 : 0;
}

/** Control points included. */
export const pathBounds = remembered(boundsOfCommands);

const NOTHING_MEASURED = { length: 0, bounds: [Infinity, Infinity, -Infinity, -Infinity] as Bounds };
/** How far a growing path was last measured, by the commands that all its states share. */
const measured = new WeakMap<PathData['commands'], typeof NOTHING_MEASURED>();

/** Remembered, since pictures that each draw the one before twice hold more commands than could be visited. */
const contentOf = remembered(({ commands }: Drawing): { readonly bounds?: Bounds; readonly isUnbounded: boolean } => {
  const draws = commands.filter((command) => command.kind === 'draw');
  return { bounds: unionOf(draws.map(deviceBounds)), isUnbounded: draws.some(({ shape }) => isUnbounded(shape)) };
});

/** A plain loop, since the panel asks at every step of a path that may have 100,000 points. */
function boundsOfCommands({ commands, length }: PathData): Bounds {
  if (length === 0) return [0, 0, 0, 0];
  const known = measured.get(commands);
  const start = known && known.length <= length ? known : NOTHING_MEASURED;
  let [left, top, right, bottom] = start.bounds;
  for (let index = start.length; index < length;) {
    const verb = commands[index++];
    for (const end = index + COORDINATE_COUNTS[verb]; index < end; index += 2) {
      left = Math.min(left, commands[index]);
      right = Math.max(right, commands[index]);
      top = Math.min(top, commands[index + 1]);
      bottom = Math.max(bottom, commands[index + 1]);
    }
    if (verb === Verb.Conic) index++;
  }
  const bounds: Bounds = [left, top, right, bottom];
  if (length > LONG_PATH) measured.set(commands, { length, bounds });
  return bounds;
}

/** Whether it reaches to the edges of the clip, however large that is. */
export function isUnbounded(shape: Shape): boolean {
  if (shape.kind === 'picture') return contentOf(shape.drawing).isUnbounded;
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
      const inside = contentOf(shape.drawing).bounds;
      return inside && mapBounds(shape.matrix, inside);
    }
  }
}

/** With the stroke, path effect, blur and shadow, before any clip; undefined if it is unbounded. It errs outward. */
export function deviceBounds({ shape, paint, state }: ShapeCommand): Bounds | undefined {
  const geometry = shapeBounds(shape);
  if (!geometry) return undefined;
  const stroked = isStroked(shape, paint);
  const inked = grown(geometry, (stroked ? strokeReach(shape, paint) : 0) + effectReach(paint.pathEffect));
  const blurred = grown(inked, BLUR_REACH * blurSigma(paint.blur?.radius ?? 0));
  const local = paint.shadow ? boundsOfCoordinates([...blurred, ...shadowBounds(inked, paint.shadow)]) : blurred;
  const mapped = mapBounds(state.matrix, local);
  const isHairline = stroked && paint.strokeWidth === 0;
  return mapped && grown(mapped, isHairline ? 1 : 0);
}

export function isStroked(shape: Shape, paint: PaintData): boolean {
  if (shape.kind === 'points' || shape.kind === 'lines') return true;
  return paint.style !== 'FILL' && shape.kind !== 'image' && shape.kind !== 'vertices';
}

function shadowBounds(inked: Bounds, { radius, dx, dy }: ShadowData): Bounds {
  const [left, top, right, bottom] = grown(inked, BLUR_REACH * blurSigma(radius));
  return [left + dx, top + dy, right + dx, bottom + dy];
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

function unionOf(parts: readonly (Bounds | undefined)[]): Bounds | undefined {
  return parts.every((part) => part !== undefined) ? boundsOfCoordinates(parts.flat()) : undefined;
}
