import type { Canvas } from '../../../../graphics/canvas/canvas';
import type { Outline } from '../../../../graphics/canvas/outline';
import { alphaOf } from '../../../../graphics/color/color-int';
import type { Run } from '../../../../interpreter/run';
import { BuiltInDrawable, Opacity } from './drawable';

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

  override get opacity(): number {
    const alpha = alphaOf(this.color);
    if (this.effectiveFilter || (alpha > 0 && alpha < 255)) return Opacity.TRANSLUCENT;
    return alpha === 0 ? Opacity.TRANSPARENT : Opacity.OPAQUE;
  }

  override outline(outline: Outline): void {
    super.outline(outline);
    outline.alpha = alphaOf(this.color) / 255;
  }

  draw(canvas: Canvas): void {
    const paint = this.paintOf(this.baseColor);
    if (paint.alpha > 0 || paint.colorFilter) canvas.drawRect(...this.bounds.bounds, paint);
  }
}
