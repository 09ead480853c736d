import type { Touch } from '../../trace/input';
import type { Size } from '../../trace/input-text';

const MOVES = 24;
const MILLIS_BETWEEN = 16;

/** A finger's wave across the middle, for a view that shows only what is drawn on it. */
export function sampleStroke({ width, height }: Size): Touch[] {
  const amplitude = Math.min(width, height) / 4;
  return Array.from({ length: MOVES + 1 }, (_, index) => ({
    action: index === 0 ? 'down' : index === MOVES ? 'up' : 'move',
    x: width * (0.2 + (0.6 * index) / MOVES),
    y: height / 2 - amplitude * Math.sin((2 * Math.PI * index) / MOVES),
    time: index * MILLIS_BETWEEN,
  }));
}
