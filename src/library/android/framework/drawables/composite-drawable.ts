import type { Canvas } from '../../../../graphics/canvas/canvas';
import type { Value } from '../../../../interpreter/values';
import type { Bounds } from '../../../../trace/geometry';
import { BuiltInDrawable, type Drawable } from './drawable';

/** A drawable made of others. They get its level at once, and its state, alpha, filter and tint when they are drawn. */
export abstract class CompositeDrawable extends BuiltInDrawable {
  parts: Drawable[] = [];
  private hasFiltered = false;
  private handedAlpha = 255;

  override get isStateful(): boolean {
    return super.isStateful || this.parts.some((part) => part.call('isStateful') === true);
  }

  add(part: Drawable): number {
    this.replace(this.parts.length, part);
    return this.parts.length - 1;
  }

  replace(index: number, part: Drawable): void {
    part.callback = this;
    if (this.level !== 0) part.setLevel(this.level);
    this.parts[index] = part;
  }

  override setLevel(level: number): Value {
    if (level !== this.level) for (const part of this.parts) part.setLevel(level);
    return super.setLevel(level);
  }

  override copy(): this {
    const copy = Object.assign(super.copy(), { parts: [] });
    for (const part of this.parts) copy.add(part instanceof BuiltInDrawable ? part.copy() : part);
    return copy;
  }

  protected drawPart(canvas: Canvas, part: Drawable, bounds: Bounds): void {
    this.hasFiltered ||= this.colorFilter !== null;
    if (this.hasFiltered) part.call('setColorFilter', this.colorFilter);
    if (this.tint) Object.assign(part, { tint: this.tint, tintMode: this.tintMode });
    if (this.alpha !== 255 || this.handedAlpha !== 255) part.call('setAlpha', (this.handedAlpha = this.alpha));
    part.setState(this.state);
    part.call('setBounds', ...bounds);
    part.paintOn(canvas);
  }
}
