import { deviceBounds } from '../../src/render/bounds';
import { grown, joined, limited } from '../../src/render/overlay/boxes';
import { mapBounds, roundOut } from '../../src/render/transform';
import type { Bounds } from '../../src/trace/geometry';
import type { Setting } from './replayer';

const MOST_COMMANDS = 64;
/** For anti-aliasing and hairlines, which do not shrink with the zoom. */
const MARGIN = 3;

/** The pixels that can differ between two prefixes of a drawing; undefined when they could be anywhere. */
export function changedArea({ drawing, matrix, width, height }: Setting, from: number, to: number): Bounds | undefined {
  if (Math.abs(to - from) > MOST_COMMANDS) return undefined;
  let area: Bounds | undefined;
  for (const command of drawing.commands.slice(Math.min(from, to), Math.max(from, to))) {
    const bounds = command.kind === 'draw' ? deviceBounds(command) : undefined;
    const onScreen = bounds && mapBounds(matrix, bounds);
    if (!onScreen?.every(Number.isFinite)) return undefined;
    area = joined(area, onScreen);
  }
  return area && limited(roundOut(grown(area, MARGIN)), [0, 0, width, height]);
}
