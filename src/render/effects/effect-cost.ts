import type { PathEffectData, Shape } from '../../trace/drawing';
import { Verb, type PathData } from '../../trace/geometry';
import { commandsOf } from '../path-commands';
import { textOutline } from '../text-outline';

interface Size {
  /** Never less than the true length. */
  readonly length: number;
  readonly segments: number;
}

/** About how many segments an effect turns the shape into. It needs no Skia, so a run can refuse before it draws. */
export function effectSegmentCount(shape: Shape, effect: PathEffectData): number {
  const size = sizeOfShape(shape);
  // Skia draws nothing of a shape that is not finite.
  return Number.isFinite(size.length) ? sizeAfter(effect, size).segments - size.segments : 0;
}

function sizeAfter(effect: PathEffectData, { length, segments }: Size): Size {
  switch (effect.kind) {
    case 'dash': {
      const period = effect.intervals.reduce((sum, interval) => sum + interval);
      return { length, segments: segments + (length / period) * (effect.intervals.length / 2) };
    }
    case 'corner':
      return { length, segments };
    case 'discrete': {
      const count = length / effect.segmentLength;
      return { length: length + count * 2 * Math.abs(effect.deviation), segments: segments + count };
    }
    case 'stamp': {
      const count = length / effect.advance;
      const stamp = sizeOfPath(effect.shape);
      return { length: count * stamp.length, segments: segments + count * Math.max(1, stamp.segments) };
    }
    case 'compose':
      return sizeAfter(effect.outer, sizeAfter(effect.inner, { length, segments }));
    case 'sum': {
      const [first, second] = [effect.first, effect.second].map((part) => sizeAfter(part, { length, segments }));
      return { length: first.length + second.length, segments: first.segments + second.segments };
    }
  }
}

function sizeOfShape(shape: Shape): Size {
  if (shape.kind === 'path') return sizeOfPath(shape.path);
  if (shape.kind === 'text') return sizeOfPath(textOutline(shape));
  if ('bounds' in shape) {
    const [left, top, right, bottom] = shape.bounds;
    return { length: 2 * (right - left + (bottom - top)), segments: 4 };
  }
  let length = 0;
  const ends = shape.kind === 'lines' ? shape.coordinates : [];
  for (let index = 0; index < ends.length; index += 4) {
    length += Math.hypot(ends[index + 2] - ends[index], ends[index + 3] - ends[index + 1]);
  }
  return { length, segments: ends.length / 4 };
}

function sizeOfPath(path: PathData): Size {
  let [length, segments] = [0, 0];
  let start: readonly number[] = [0, 0];
  let [x, y] = start;
  for (const { verb, coordinates } of commandsOf(path)) {
    if (verb === Verb.Move) {
      [x, y] = start = coordinates;
      continue;
    }
    const points = verb === Verb.Close ? start : coordinates;
    for (let index = 0; index < points.length; index += 2) {
      length += Math.hypot(points[index] - x, points[index + 1] - y);
      [x, y] = [points[index], points[index + 1]];
    }
    segments++;
  }
  return { length, segments };
}
