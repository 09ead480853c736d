import type { Drawing, ShapeCommand } from '../trace/drawing';
import { deviceBounds } from './bounds';
import { RasterSurface } from './pixels';
import { Renderer, type ReplayOptions } from './renderer';

export interface HitOptions extends ReplayOptions {
  /** Ink this many pixels away counts too, so that a thin line can be hit. */
  readonly tolerance?: number;
  /** Stops after this many hits. */
  readonly limit?: number;
  /** One that has the drawing's images already. */
  readonly renderer?: Renderer;
}

const OPAQUE_BLACK = 0xff000000 | 0;
const MAX_TOLERANCE = 64;

/** The indexes of the draw commands that touch the pixel at a point, the topmost first. */
export function commandsAt(drawing: Drawing, x: number, y: number, options: HitOptions = {}): number[] {
  const { from = 0, count = Infinity, hidden, unclipped, limit = Infinity } = options;
  const reach = Math.min(Math.round(options.tolerance ?? 0), MAX_TOLERANCE);
  const [left, top, size] = [Math.floor(x) - reach, Math.floor(y) - reach, 2 * reach + 1];
  const renderer = options.renderer ?? new Renderer();
  const surface = new RasterSurface(size, size);
  surface.canvas.translate(-left, -top);

  const covers = (command: ShapeCommand): boolean => {
    const bounds = deviceBounds(command);
    const isNear =
      !bounds || (bounds[0] < left + size && bounds[2] > left && bounds[1] < top + size && bounds[3] > top);
    if (!isNear) return false;
    surface.data.fill(0);
    renderer.replay(surface.canvas, { ...drawing, commands: [coverageOf(command)] }, { unclipped });
    return surface.data.some((byte) => byte !== 0);
  };

  try {
    const hits: number[] = [];
    for (let index = Math.min(count, drawing.commands.length) - 1; index >= from && hits.length < limit; index--) {
      const command = drawing.commands[index];
      if (command.kind === 'draw' && !hidden?.has(index) && covers(command)) hits.push(index);
    }
    return hits;
  } finally {
    surface.dispose();
    if (!options.renderer) renderer.dispose();
  }
}

/** A command that erases, or draws in a clear colour, still answers for the pixel. An image's holes do not. */
function coverageOf(command: ShapeCommand): ShapeCommand {
  const paint = { ...command.paint, color: OPAQUE_BLACK, colorFilter: undefined, blendMode: 'SRC_OVER' as const };
  return { ...command, paint };
}
