import type { Canvas } from '../../../../graphics/canvas/canvas';
import type { Run } from '../../../../interpreter/run';
import { BuiltInDrawable } from './drawable';

export class ColorDrawable extends BuiltInDrawable {
  constructor(
    run: Run,
    private baseColor: number,
  ) {
    super(run);
  }

  /** With the drawable's alpha applied. */
  get color(): number {
    return this.paintOf(this.baseColor).color;
  }

  set color(color: number) {
    this.baseColor = color;
    this.alpha = 255;
  }

  draw(canvas: Canvas): void {
    const paint = this.paintOf(this.baseColor);
    if (paint.alpha > 0 || paint.colorFilter) canvas.drawRect(...this.bounds.bounds, paint);
  }
}
