import type { Drawing, ShapeCommand } from '../trace/drawing';
import { deviceBounds } from './bounds';
import type { Point } from './overlay/boxes';
import { colorAt, RasterSurface, renderPixels } from './pixels';
import { Renderer, type ReplayOptions } from './renderer';

export interface HitOptions extends ReplayOptions {
  /** Ink this many pixels away counts too, so that a thin line can be hit. */
  readonly tolerance?: number;
  /** Stops after this many hits. */
  readonly limit?: number;
  /** One that has the drawing's images already. */
  readonly renderer?: Renderer;
}

export type InkOptions = Omit<HitOptions, 'renderer'>;

export interface Ink {
  /** The draw commands, the topmost first. */
  readonly hits: readonly number[];
  /** Absent when they only come near the pixel. */
  readonly color?: number;
}

const OPAQUE_BLACK = 0xff000000 | 0;
const MAX_TOLERANCE = 64;

/** What was drawn on the pixel at a point, or failing that within the tolerance. */
export function inkAt(drawing: Drawing, point: Point, options: InkOptions, renderer: Renderer): Ink {
  const hits = commandsAt(drawing, ...point, { ...options, renderer, tolerance: 0 });
  if (hits.length > 0) return { hits, color: colorOf(drawing, hits, point, renderer) };
  return { hits: commandsAt(drawing, ...point, { ...options, renderer }) };
}

/** Only the commands that touch the pixel are drawn again, with the layers around them. */
function colorOf(drawing: Drawing, hits: readonly number[], [x, y]: Point, renderer: Renderer): number {
  const touching = new Set(hits);
  const commands = drawing.commands.filter((command, index) => command.kind !== 'draw' || touching.has(index));
  const pixel = renderPixels(1, 1, (canvas) => {
    canvas.translate(-Math.floor(x), -Math.floor(y));
    renderer.replay(canvas, { ...drawing, commands }, { unclipped: true });
  });
  return colorAt(pixel, 0, 0);
}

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
