import { EMPTY_DRAWING, type Drawing } from '../../trace/drawing';
import type { Bounds } from '../../trace/geometry';
import { illegalState } from '../exceptions';
import { IDENTITY, scaleTranslate } from '../geometry/matrix-algebra';
import { Canvas } from './canvas';
import type { CanvasOptions } from './canvas-stack';

export class Picture {
  private drawing: Drawing = EMPTY_DRAWING;
  private recorder?: Canvas;

  get width(): number {
    return (this.recorder?.state ?? this.drawing).width;
  }

  get height(): number {
    return (this.recorder?.state ?? this.drawing).height;
  }

  beginRecording(width: number, height: number, options: CanvasOptions): Canvas {
    if (this.recorder) throw illegalState('Picture already recording, must call #endRecording()');
    return (this.recorder = new Canvas(width, height, true, options));
  }

  endRecording(): void {
    this.drawing = this.recorder?.drawing() ?? this.drawing;
    this.recorder = undefined;
  }

  copy(): Picture {
    return Object.assign(new Picture(), { drawing: this.recorder?.drawing() ?? this.drawing });
  }

  /** It ends any recording. With `destination`, the picture is stretched to that. */
  draw(canvas: Canvas, destination?: Bounds): void {
    this.endRecording();
    const { drawing } = this;
    let matrix = IDENTITY;
    if (destination) {
      const [left, top, right, bottom] = destination;
      const hasSize = drawing.width > 0 && drawing.height > 0;
      const [sx, sy] = hasSize ? [(right - left) / drawing.width, (bottom - top) / drawing.height] : [1, 1];
      matrix = scaleTranslate(sx, sy, left, top);
    }
    canvas.drawShape({ kind: 'picture', drawing, matrix });
  }
}
