/** The drawables that show another one, changed in some way. */
import type { Canvas } from '../../../../graphics/canvas/canvas';
import { Path } from '../../../../graphics/geometry/path';
import type { Run } from '../../../../interpreter/run';
import { GRAVITY_FLAGS } from '../../../../project/resources/platform';
import type { Bounds } from '../../../../trace/geometry';
import { applyGravity } from '../util/gravity';
import { CompositeDrawable } from './composite-drawable';
import { type Drawable, insetBy, MAX_LEVEL, NO_INSETS, saving } from './drawable';

export const CLIP_ORIENTATIONS = { HORIZONTAL: 1, VERTICAL: 2 } as const;

export class DrawableWrapper extends CompositeDrawable {
  constructor(run: Run, drawable: Drawable | null) {
    super(run);
    this.drawable = drawable;
  }

  get drawable(): Drawable | null {
    return this.parts.at(0) ?? null;
  }

  set drawable(drawable: Drawable | null) {
    this.parts = [];
    if (drawable) this.add(drawable);
  }

  override get intrinsicWidth(): number {
    return this.drawable?.size()[0] ?? -1;
  }

  override get intrinsicHeight(): number {
    return this.drawable?.size()[1] ?? -1;
  }

  override get padding(): Bounds {
    return this.drawable?.padding ?? NO_INSETS;
  }

  draw(canvas: Canvas): void {
    this.drawWithin(canvas, this.bounds.bounds);
  }

  protected drawWithin(canvas: Canvas, bounds: Bounds): void {
    if (this.drawable) this.drawPart(canvas, this.drawable, bounds);
  }

  /** The bounds, shrunk by these shares of what the level lacks, and placed by gravity. */
  protected boundsAtLevel(gravity: number, widthShare: number, heightShare: number): Bounds {
    const lacking = (MAX_LEVEL - this.level) / MAX_LEVEL;
    const shrunk = (size: number, share: number): number => size - Math.trunc(size * lacking * Math.max(0, share));
    return applyGravity(
      gravity,
      shrunk(this.bounds.width(), widthShare),
      shrunk(this.bounds.height(), heightShare),
      this.bounds.bounds,
    );
  }
}

export class InsetDrawable extends DrawableWrapper {
  insets = NO_INSETS;

  override get intrinsicWidth(): number {
    return super.intrinsicWidth < 0 ? -1 : super.intrinsicWidth + this.insets[0] + this.insets[2];
  }

  override get intrinsicHeight(): number {
    return super.intrinsicHeight < 0 ? -1 : super.intrinsicHeight + this.insets[1] + this.insets[3];
  }

  override get padding(): Bounds {
    const [left, top, right, bottom] = super.padding.map((edge, index) => edge + this.insets[index]);
    return [left, top, right, bottom];
  }

  override draw(canvas: Canvas): void {
    this.drawWithin(canvas, insetBy(this.bounds.bounds, this.insets));
  }
}

export class ClipDrawable extends DrawableWrapper {
  gravity = GRAVITY_FLAGS.left;
  orientation: number = CLIP_ORIENTATIONS.HORIZONTAL;

  override draw(canvas: Canvas): void {
    const clips = (orientation: number): number => Number((this.orientation & orientation) !== 0);
    saving(canvas, () => {
      canvas.clipRect(
        ...this.boundsAtLevel(this.gravity, clips(CLIP_ORIENTATIONS.HORIZONTAL), clips(CLIP_ORIENTATIONS.VERTICAL)),
      );
      super.draw(canvas);
    });
  }
}

export class ScaleDrawable extends DrawableWrapper {
  gravity = GRAVITY_FLAGS.left;
  scaleWidth = -1;
  scaleHeight = -1;

  override draw(canvas: Canvas): void {
    if (this.level > 0) this.drawWithin(canvas, this.boundsAtLevel(this.gravity, this.scaleWidth, this.scaleHeight));
  }
}

export class RotateDrawable extends DrawableWrapper {
  fromDegrees = 0;
  toDegrees = 360;
  pivotX = 0.5;
  pivotY = 0.5;
  isPivotXRelative = true;
  isPivotYRelative = true;

  override draw(canvas: Canvas): void {
    const { bounds } = this;
    const x = bounds.left + this.pivotX * (this.isPivotXRelative ? bounds.width() : 1);
    const y = bounds.top + this.pivotY * (this.isPivotYRelative ? bounds.height() : 1);
    saving(canvas, () => {
      canvas.translate(x, y);
      canvas.rotate(this.fromDegrees + ((this.toDegrees - this.fromDegrees) * this.level) / MAX_LEVEL);
      canvas.translate(-x, -y);
      super.draw(canvas);
    });
  }
}

/** A launcher icon under a round mask. Its layers reach a quarter of its size past each edge. */
export class AdaptiveIconDrawable extends DrawableWrapper {
  override get intrinsicWidth(): number {
    return Math.trunc(super.intrinsicWidth / 1.5);
  }

  override get intrinsicHeight(): number {
    return Math.trunc(super.intrinsicHeight / 1.5);
  }

  override draw(canvas: Canvas): void {
    const [x, y] = [this.bounds.width(), this.bounds.height()].map((size) => -Math.trunc(size / 4));
    const mask = new Path();
    mask.addOval(this.bounds.bounds, 'CW');
    saving(canvas, () => {
      canvas.clipPath(mask);
      this.drawWithin(canvas, insetBy(this.bounds.bounds, [x, y, x, y]));
    });
  }
}
