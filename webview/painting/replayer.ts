import { RasterSurface } from '../../src/render/pixels';
import type { Renderer } from '../../src/render/renderer';
import type { Drawing } from '../../src/trace/drawing';
import type { MatrixValues } from '../../src/trace/geometry';
import { countUpTo } from '../../src/trace/object-states';
import { stopsOf, stopsToKeep } from './checkpoints';

/** All that decides the pixels, but for how many commands are drawn. */
export interface Setting {
  readonly drawing: Drawing;
  readonly hidden: ReadonlySet<number>;
  readonly matrix: MatrixValues;
  readonly width: number;
  readonly height: number;
}

export function isSameSetting(a: Setting, b: Setting): boolean {
  const isSameView =
    a.width === b.width && a.height === b.height && a.matrix.every((value, at) => value === b.matrix[at]);
  const hidesTheSame = a.hidden.size === b.hidden.size && [...a.hidden].every((index) => b.hidden.has(index));
  return isSameView && hidesTheSame && a.drawing === b.drawing;
}

const CHECKPOINT_BYTES = 160e6;
/** A drawing of fewer commands gets no checkpoints until it is stepped through: while one types, none is used. */
const MANY_COMMANDS = 500;

/** Brings a surface to any prefix of a drawing, a slice of time at a go, starting from the nearest saved pixels. */
export class Replayer {
  readonly surface: RasterSurface;
  private readonly stops: readonly number[];
  /** By stop number. */
  private readonly checkpoints = new Map<number, Uint8Array>();
  private wanted: readonly number[] = [];
  /** How many commands the surface holds. */
  private position = 0;

  constructor(
    readonly setting: Setting,
    private readonly renderer: Renderer,
  ) {
    this.surface = new RasterSurface(setting.width, setting.height);
    this.surface.canvas.concat([...setting.matrix]);
    this.stops = stopsOf(setting.drawing);
  }

  /** Whether the surface has come to hold the first `count` commands by the deadline. */
  reach(count: number, deadline: number): boolean {
    const stop = countUpTo(this.stops, count) - 1;
    const { drawing, width, height } = this.setting;
    const isWorthKeeping = count < drawing.commands.length || count >= MANY_COMMANDS;
    const most = isWorthKeeping ? Math.max(2, Math.floor(CHECKPOINT_BYTES / (4 * width * height))) : 0;
    this.wanted = stopsToKeep(stop, most);
    if (!this.reachStop(stop, deadline)) return false;
    for (const saved of this.checkpoints.keys()) if (!this.wanted.includes(saved)) this.checkpoints.delete(saved);
    this.drawUpTo(count);
    return true;
  }

  /** Uses the surface to make the checkpoints that a step back will need. Says whether all are there. */
  prepare(deadline: number): boolean {
    return this.wanted.every((stop) => this.checkpoints.has(stop) || this.reachStop(stop, deadline));
  }

  dispose(): void {
    this.surface.dispose();
  }

  private reachStop(goal: number, deadline: number): boolean {
    let stop = this.rewindTo(goal);
    for (;;) {
      if (this.wanted.includes(stop) && !this.checkpoints.has(stop))
        this.checkpoints.set(stop, this.surface.data.slice());
      if (stop === goal) return true;
      this.drawUpTo(this.stops[++stop]);
      if (stop < goal && performance.now() > deadline) return false;
    }
  }

  /** Puts the surface at the latest stop up to `goal` that needs no drawing. */
  private rewindTo(goal: number): number {
    const saved = Math.max(0, ...[...this.checkpoints.keys()].filter((stop) => stop <= goal));
    const here = countUpTo(this.stops, this.position) - 1;
    if (this.stops[here] === this.position && here >= saved && here <= goal) return here;
    const pixels = this.checkpoints.get(saved);
    if (pixels) this.surface.data.set(pixels);
    else this.surface.data.fill(0);
    this.position = this.stops[saved];
    return saved;
  }

  private drawUpTo(count: number): void {
    const { drawing, hidden } = this.setting;
    this.renderer.replay(this.surface.canvas, drawing, { from: this.position, count, hidden, unclipped: true });
    this.position = count;
  }
}
