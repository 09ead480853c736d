import { isHeavy } from '../../src/render/command-weight';
import { Renderer } from '../../src/render/renderer';
import { decodeDrawing } from '../../src/trace/codec';
import type { DrawCommand, Drawing } from '../../src/trace/drawing';
import { isSameSetting, Replayer } from '../painting/replayer';
import type { JobInputs, JobOutputs, PackedDrawing } from './protocol';

class OutOfTime extends Error {}

/** The drawing that the worker is at, with the images and checkpoints that the next job on it can use again. */
export class Easel {
  readonly id: number;
  readonly drawing: Drawing;
  readonly renderer = new Renderer((command, index, commands) => this.watch(command, index, commands));
  /** The command being painted. For one inside a picture or a bitmap, the one that draws that. */
  command?: number;
  private replayer?: Replayer;
  private deadline = Infinity;

  constructor(
    { id, bytes }: PackedDrawing,
    private readonly announceHeavy: (command: number) => void,
  ) {
    this.id = id;
    this.drawing = decodeDrawing(bytes);
  }

  paint({ count, timeLimitMs, ...view }: JobInputs['paint']): JobOutputs['paint'] {
    const setting = { ...view, drawing: this.drawing };
    if (this.replayer && !isSameSetting(this.replayer.setting, setting)) this.dropReplayer();
    const replayer = (this.replayer ??= new Replayer(setting, this.renderer));
    let stoppedAt: number | undefined;
    this.deadline = performance.now() + timeLimitMs;
    try {
      replayer.reach(count, Infinity);
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      stoppedAt = this.command;
    }
    this.deadline = Infinity;
    const { width, height, data } = replayer.surface;
    const pixels = { width, height, data: data.slice() };
    if (stoppedAt !== undefined) this.dropReplayer();
    return { pixels, stoppedAt };
  }

  dispose(): void {
    this.dropReplayer();
    this.renderer.dispose();
  }

  private dropReplayer(): void {
    this.replayer?.dispose();
    this.replayer = undefined;
  }

  private watch(command: DrawCommand, index: number, commands: readonly DrawCommand[]): void {
    if (commands === this.drawing.commands) this.command = index;
    if (performance.now() > this.deadline) throw new OutOfTime();
    if (this.command !== undefined && isHeavy(command)) this.announceHeavy(this.command);
  }
}
