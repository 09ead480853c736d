/**
 * Skia cannot be interrupted within a call. Most calls take at worst what it takes to fill the surface a few times;
 * this tells them from those whose time grows with their data, up to minutes.
 */
import type { Clip, DrawCommand, ImageData, PaintData, ShaderData, Shape } from '../trace/drawing';
import type { PathData } from '../trace/geometry';
import { effectSegmentCount } from './effects/effect-cost';

/** Weights count segments of a path. Filling one takes up to the square of their number. */
const HEAVY = 1000;
/** Up to this, a call is over within a second or so. */
export const VERY_HEAVY = 20_000;
const NUMBERS_PER_SEGMENT = 3;
const PIXELS_PER_SEGMENT = 5000;
/** Lines, points, glyphs and triangles are filled one by one, and each may cover the whole surface. */
const PLAIN_PIECE = 4;
const SHADED_PIECE = 32;

const clipWeights = new WeakMap<Clip, number>();

/** It leaves out the commands inside a picture or a bitmap, which are replayed and weighed one by one. */
export function isHeavy(command: DrawCommand, most: number = HEAVY): boolean {
  const { state } = command;
  let weight = clipWeight(state.clip) + (state.offscreen ? areaWeight(state) : 0);
  if (command.kind === 'draw') {
    const { shape, paint } = command;
    weight += shapeWeight(shape, paint) + shaderWeight(paint.shader, most);
    if (paint.pathEffect && weight <= most) weight += effectSegmentCount(shape, paint.pathEffect);
  }
  return weight > most;
}

function shapeWeight(shape: Shape, paint: PaintData): number {
  const isPlain = !paint.shader && !paint.blur && !paint.shadow && !paint.colorFilter && paint.blendMode === 'SRC_OVER';
  const piece = isPlain ? PLAIN_PIECE : SHADED_PIECE;
  switch (shape.kind) {
    case 'path':
      return pathWeight(shape.path);
    case 'points':
      return (piece * shape.coordinates.length) / 2;
    case 'lines':
      return (piece * shape.coordinates.length) / 4;
    case 'text':
      return piece * shape.glyphs.length;
    case 'vertices':
      return SHADED_PIECE * (shape.indices?.length ?? shape.coordinates.length / 2);
    case 'image':
      // Blurring the alpha of an image takes an image filter, whose time grows with the radius.
      return shape.image.format === 'alpha' && (paint.blur || paint.shadow) ? Infinity : areaWeight(shape.image);
    default:
      return 0;
  }
}

/** Stops counting past `most`: a shader composed with itself doubles at every level. */
function shaderWeight(shader: ShaderData | undefined, most: number): number {
  if (!shader || most < 0) return 0;
  if (shader.kind === 'gradient') return shader.colors.length;
  if (shader.kind === 'image') return areaWeight(shader.image);
  const first = 4 * SHADED_PIECE + shaderWeight(shader.destination, most - 4 * SHADED_PIECE);
  return first + shaderWeight(shader.source, most - first);
}

function clipWeight(newest: Clip | undefined): number {
  if (!newest) return 0;
  let weight = 0;
  let clip: Clip | undefined = newest;
  for (; clip && !clipWeights.has(clip); clip = clip.earlier) {
    weight += PLAIN_PIECE + (clip.shape.kind === 'path' ? pathWeight(clip.shape.path) : 0);
  }
  weight += (clip && clipWeights.get(clip)) ?? 0;
  clipWeights.set(newest, weight);
  return weight;
}

function pathWeight({ length }: PathData): number {
  return length / NUMBERS_PER_SEGMENT;
}

function areaWeight({ width, height }: Pick<ImageData, 'width' | 'height'>): number {
  return (width * height) / PIXELS_PER_SEGMENT;
}
