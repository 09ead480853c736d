import type { Bitmap } from '../../../../graphics/bitmap/bitmap';
import { samplePicture } from '../../../../graphics/bitmap/sample-picture';
import type { Canvas } from '../../../../graphics/canvas/canvas';
import { Paint } from '../../../../graphics/paint/paint';
import { BitmapShader } from '../../../../graphics/paint/shader';
import type { Run } from '../../../../interpreter/run';
import { GRAVITY_FLAGS } from '../../../../project/resources/platform';
import { densityDpiOf } from '../../../../project/resources/qualifiers';
import type { TileMode } from '../../../../trace/drawing';
import { DEVICE } from '../../../device';
import { applyGravity } from '../util/gravity';
import { BuiltInDrawable, Opacity } from './drawable';

export class BitmapDrawable extends BuiltInDrawable {
  gravity = GRAVITY_FLAGS.fill;
  tileModeX: TileMode | null = null;
  tileModeY: TileMode | null = null;
  readonly paint = new Paint();

  constructor(
    run: Run,
    public bitmap: Bitmap | null,
    /** In dots an inch. */
    public targetDensity = densityDpiOf(run.state(DEVICE)),
  ) {
    super(run);
  }

  override get intrinsicWidth(): number {
    return this.bitmap?.sizeAt(this.targetDensity)[0] ?? -1;
  }

  override get intrinsicHeight(): number {
    return this.bitmap?.sizeAt(this.targetDensity)[1] ?? -1;
  }

  override get opacity(): number {
    const covers = this.gravity === GRAVITY_FLAGS.fill && this.bitmap?.hasAlpha === false && this.alpha === 255;
    return covers ? Opacity.OPAQUE : Opacity.TRANSLUCENT;
  }

  draw(canvas: Canvas): void {
    const { bitmap, tileModeX, tileModeY } = this;
    if (!bitmap) return;
    const paint = this.paintOf(this.paint.color, new Paint().set(this.paint));
    if (tileModeX || tileModeY) {
      paint.shader = new BitmapShader(bitmap, tileModeX ?? 'CLAMP', tileModeY ?? 'CLAMP');
      canvas.drawRect(...this.bounds.bounds, paint);
    } else
      canvas.drawBitmapRect(
        bitmap,
        undefined,
        applyGravity(this.gravity, this.intrinsicWidth, this.intrinsicHeight, this.bounds.bounds),
        paint,
      );
  }
}

export function sampleDrawable(label: string, run: Run): BitmapDrawable {
  const drawable = new BitmapDrawable(run, samplePicture(label));
  drawable.bounds.set([0, 0, drawable.intrinsicWidth, drawable.intrinsicHeight]);
  return drawable;
}
