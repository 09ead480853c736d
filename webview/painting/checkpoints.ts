import { openLayerCount } from '../../src/render/layers';
import { remembered } from '../../src/render/remembered';
import type { Drawing } from '../../src/trace/drawing';

const COMMANDS_BETWEEN_STOPS = 64;
const GROWTH = 4;

/** The command indexes at which a replay can pause, or start again from saved pixels. The first is 0. */
export const stopsOf = remembered((drawing: Drawing): number[] => {
  const stops = [0];
  for (let index = COMMANDS_BETWEEN_STOPS; index <= drawing.commands.length; index++) {
    const isDue = index - stops[stops.length - 1] >= COMMANDS_BETWEEN_STOPS;
    if (isDue && openLayerCount(drawing, index) === 0) stops.push(index);
  }
  return stops;
});

/**
 * The stops worth keeping pixels for while the timeline is just past stop number `stop`, most useful first. They
 * thin out with distance, so a few of them put every step back within a short replay.
 */
export function stopsToKeep(stop: number, most: number): number[] {
  const kept = new Set<number>();
  for (let span = 1; span <= stop; span *= GROWTH) {
    const nearest = stop - (stop % span);
    kept.add(nearest).add(nearest - span);
  }
  kept.delete(0);
  return [...kept].slice(0, most);
}
