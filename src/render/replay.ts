import type { Canvas as SkiaCanvas } from 'canvaskit-wasm';
import type { BeginLayerCommand, Clip, DrawCommand, ShapeCommand } from '../trace/drawing';
import type { MatrixValues } from '../trace/geometry';
import { isUnbounded } from './bounds';
import { clipWithinEdges, deviceShapeOf } from './device-clip';
import { numbers, ShapePainter } from './shape-painter';
import { skia, withSkiaPath } from './skia';
import type { ImageSource } from './skia-shader';
import { mapBounds, roundOut } from './transform';

export interface ReplayOptions {
  /** The first command to draw. No layer may be open there. */
  readonly from?: number;
  /** Draws only the commands before this index. */
  readonly count?: number;
  /** The indexes of draw commands that are switched off. */
  readonly hidden?: ReadonlySet<number>;
  /** Lets shapes show beyond the canvas's edges. Those that would fill the whole plane still stop there. */
  readonly unclipped?: boolean;
}

/** Hears of each command before it is drawn, those inside pictures and bitmaps too. It may throw, to end the replay. */
export type CommandWatcher = (command: DrawCommand, index: number, commands: readonly DrawCommand[]) => void;

/** The surface, or a layer on it. */
interface Frame {
  /** The clip that the layer was opened under. It acts when the layer is composited, so not again inside. */
  readonly outerClip?: Clip;
  /** Each of these has a save of its own on the Skia canvas. */
  readonly applied: Set<Clip>;
  /** What to restore the Skia canvas to, to close the frame. */
  readonly saveCount: number;
}

/**
 * One pass over commands. CanvasKit cannot set a matrix or undo a clip, and the view's own transform has to stay
 * beneath both, so each clip and then the matrix sit in saves of their own, which are popped as the state changes.
 */
export class Replay {
  private readonly painter: ShapePainter;
  private readonly outerFrames: Frame[] = [];
  private frame: Frame;
  private clip?: Clip;
  private matrix?: MatrixValues;

  constructor(
    private readonly canvas: SkiaCanvas,
    private readonly images: ImageSource,
    private readonly watch?: CommandWatcher,
  ) {
    this.painter = new ShapePainter(canvas, images);
    this.frame = { applied: new Set(), saveCount: canvas.getSaveCount() };
  }

  run(commands: readonly DrawCommand[], { from = 0, count = Infinity, hidden, unclipped }: ReplayOptions = {}): void {
    const { saveCount } = this.frame;
    try {
      for (let index = from, end = Math.min(count, commands.length); index < end; index++) {
        const command = commands[index];
        if (command.kind === 'draw' && hidden?.has(index)) continue;
        this.watch?.(command, index, commands);
        if (command.kind === 'beginLayer') this.beginLayer(command);
        else if (command.kind === 'endLayer') this.endLayer();
        else this.draw(command, unclipped === true && isUnbounded(command.shape));
      }
    } finally {
      this.canvas.restoreToCount(saveCount);
      this.painter.dispose();
    }
  }

  private draw({ shape, paint, state }: ShapeCommand, stopsAtEdges: boolean): void {
    this.useClip(stopsAtEdges ? clipWithinEdges(state) : state.clip);
    this.useMatrix(state.matrix);
    if (shape.kind !== 'picture') return this.painter.draw(shape, paint);
    this.canvas.save();
    this.canvas.concat(numbers(shape.matrix));
    new Replay(this.canvas, this.images, this.watch).run(shape.drawing.commands);
    this.canvas.restore();
  }

  private beginLayer({ bounds, paint, state }: BeginLayerCommand): void {
    this.useClip(state.clip);
    this.useMatrix(undefined);
    const mapped = bounds && mapBounds(state.matrix, bounds);
    const saveCount = this.canvas.saveLayer(
      paint && this.painter.paint.for(paint),
      mapped && numbers(roundOut(mapped)),
    );
    this.outerFrames.push(this.frame);
    this.frame = { outerClip: state.clip, applied: new Set(), saveCount };
  }

  private endLayer(): void {
    const outer = this.outerFrames.pop();
    if (!outer) return;
    this.canvas.restoreToCount(this.frame.saveCount);
    this.clip = this.frame.outerClip;
    this.matrix = undefined;
    this.frame = outer;
  }

  private useMatrix(matrix: MatrixValues | undefined): void {
    if (matrix === this.matrix) return;
    if (this.matrix) this.canvas.restore();
    this.matrix = matrix;
    if (!matrix) return;
    this.canvas.save();
    this.canvas.concat(numbers(matrix));
  }

  private useClip(clip: Clip | undefined): void {
    if (clip === this.clip) return;
    this.useMatrix(undefined);
    const previous = this.clip;
    this.clip = clip;
    const { applied, outerClip } = this.frame;
    const missing: Clip[] = [];
    let kept = clip;
    for (; kept && kept !== outerClip && !applied.has(kept); kept = kept.earlier) missing.push(kept);
    for (let top = previous; top && top !== kept && applied.delete(top); top = top.earlier) this.canvas.restore();
    for (const link of missing.reverse()) this.pushClip(link);
  }

  private pushClip(clip: Clip): void {
    const { ClipOp } = skia.get();
    const op = clip.op === 'INTERSECT' ? ClipOp.Intersect : ClipOp.Difference;
    const shape = deviceShapeOf(clip);
    this.canvas.save();
    this.frame.applied.add(clip);
    if (shape.kind === 'rect') this.canvas.clipRect(numbers(shape.bounds), op, clip.antiAlias);
    else withSkiaPath(shape.path, (path) => this.canvas.clipPath(path, op, clip.antiAlias));
  }
}
