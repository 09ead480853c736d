import type { Canvas } from '../../../../graphics/canvas/canvas';
import type { Outline } from '../../../../graphics/canvas/outline';
import { BLACK } from '../../../../graphics/color/color-int';
import { Path } from '../../../../graphics/geometry/path';
import { Paint } from '../../../../graphics/paint/paint';
import { DashPathEffect } from '../../../../graphics/paint/path-effect';
import { LinearGradient, RadialGradient, type Shader, SweepGradient } from '../../../../graphics/paint/shader';
import type { Bounds } from '../../../../trace/geometry';
import type { ColorStateList } from '../resources/color-state-list';
import { BuiltInDrawable, insetBy, MAX_LEVEL, NO_INSETS } from './drawable';

export const SHAPES = { RECTANGLE: 0, OVAL: 1, LINE: 2, RING: 3 } as const;
export const GRADIENT_TYPES = { LINEAR_GRADIENT: 0, RADIAL_GRADIENT: 1, SWEEP_GRADIENT: 2 } as const;

/** In the enum's order: where each begins and ends, as shares of the width and the height. */
export const ORIENTATIONS = {
  TOP_BOTTOM: [0, 0, 0, 1],
  TR_BL: [1, 0, 0, 1],
  RIGHT_LEFT: [1, 0, 0, 0],
  BR_TL: [1, 1, 0, 0],
  BOTTOM_TOP: [0, 1, 0, 0],
  BL_TR: [0, 1, 1, 0],
  LEFT_RIGHT: [0, 0, 1, 0],
  TL_BR: [0, 0, 1, 1],
} as const;

export type Orientation = keyof typeof ORIENTATIONS;

export interface Stroke {
  readonly width: number;
  readonly colors: ColorStateList | null;
  readonly dashWidth: number;
  readonly dashGap: number;
}

/** What `<shape>` makes. */
export class GradientDrawable extends BuiltInDrawable {
  shape: number = SHAPES.RECTANGLE;
  color: ColorStateList | null = null;
  colors: Int32Array | null = null;
  offsets: readonly number[] | null = null;
  orientation: Orientation = 'TOP_BOTTOM';
  gradientType: number = GRADIENT_TYPES.LINEAR_GRADIENT;
  gradientCenterX = 0.5;
  gradientCenterY = 0.5;
  gradientRadius = 0.5;
  /** Whether the radius is a share of the shorter side. */
  isRadiusRelative = false;
  cornerRadius = 0;
  cornerRadii: Float32Array | null = null;
  stroke: Stroke | undefined;
  ownSize: readonly [number, number] = [-1, -1];
  ownPadding = NO_INSETS;
  innerRadius = -1;
  innerRadiusRatio = 3;
  thickness = -1;
  thicknessRatio = 9;
  /** Whether a ring's sweep follows the level. */
  useLevel = true;

  override get intrinsicWidth(): number {
    return this.ownSize[0];
  }

  override get intrinsicHeight(): number {
    return this.ownSize[1];
  }

  override get padding(): Bounds {
    return this.ownPadding;
  }

  override get isStateful(): boolean {
    return super.isStateful || Boolean(this.color?.isStateful || this.stroke?.colors?.isStateful);
  }

  draw(canvas: Canvas): void {
    const inset = (this.stroke?.width ?? 0) / 2;
    const rect = insetBy(this.bounds.bounds, [inset, inset, inset, inset]);
    const middle = (rect[1] + rect[3]) / 2;
    const [fill, stroke] = [this.fillPaint(rect), this.strokePaint()];
    if (this.shape === SHAPES.LINE) {
      if (stroke) canvas.drawLine(rect[0], middle, rect[2], middle, stroke);
    } else if (rect[2] > rect[0] && rect[3] > rect[1]) {
      for (const paint of [fill, stroke]) if (paint) this.drawShape(canvas, rect, paint);
    }
  }

  override outline(outline: Outline): void {
    const { bounds } = this;
    super.outline(outline);
    if (this.shape === SHAPES.OVAL) outline.setOval(bounds.bounds);
    else outline.setRoundRect(bounds.bounds, Math.min(this.cornerRadius, bounds.width() / 2, bounds.height() / 2));
  }

  private drawShape(canvas: Canvas, rect: Bounds, paint: Paint): void {
    const radius = Math.min(this.cornerRadius, (rect[2] - rect[0]) / 2, (rect[3] - rect[1]) / 2);
    if (this.shape === SHAPES.OVAL) canvas.drawOval(...rect, paint);
    else if (this.shape === SHAPES.RING) canvas.drawPath(this.ring(rect), paint);
    else if (this.cornerRadii) {
      const path = new Path();
      path.addRoundRectWithRadii(rect, this.cornerRadii, 'CW');
      canvas.drawPath(path, paint);
    } else if (radius > 0) canvas.drawRoundRect(...rect, radius, radius, paint);
    else canvas.drawRect(...rect, paint);
  }

  private ring([left, top, right, bottom]: Bounds): Path {
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const inner = this.innerRadius >= 0 ? this.innerRadius : (right - left) / this.innerRadiusRatio;
    const outer = inner + (this.thickness >= 0 ? this.thickness : (right - left) / this.thicknessRatio);
    const ovalOf = (radius: number): Bounds => [x - radius, y - radius, x + radius, y + radius];
    const sweep = this.useLevel ? (360 * this.level) / MAX_LEVEL : 360;
    const path = new Path();
    if (sweep >= 360) {
      path.addOval(ovalOf(outer), 'CW');
      path.addOval(ovalOf(inner), 'CCW');
    } else {
      path.arcTo(ovalOf(outer), 0, sweep);
      path.arcTo(ovalOf(inner), sweep, -sweep);
      path.close();
    }
    return path;
  }

  private fillPaint(rect: Bounds): Paint | undefined {
    if (!this.color && !this.colors) return undefined;
    const paint = this.paintOf(this.color?.colorFor(this.state, 0) ?? BLACK, new Paint());
    if (this.colors) paint.shader = this.shaderFor(rect, [...this.colors]);
    return paint;
  }

  private strokePaint(): Paint | undefined {
    const { stroke } = this;
    if (!stroke || stroke.width <= 0) return undefined;
    const paint = this.paintOf(stroke.colors?.colorFor(this.state, 0) ?? 0, new Paint());
    paint.style = 'STROKE';
    paint.strokeWidth = stroke.width;
    if (stroke.dashWidth > 0) paint.pathEffect = new DashPathEffect([stroke.dashWidth, stroke.dashGap], 0);
    return paint;
  }

  private shaderFor([left, top, right, bottom]: Bounds, colors: readonly number[]): Shader {
    const at = (x: number, y: number): [number, number] => [left + (right - left) * x, top + (bottom - top) * y];
    const centre = at(this.gradientCenterX, this.gradientCenterY);
    if (this.gradientType === GRADIENT_TYPES.SWEEP_GRADIENT) return new SweepGradient(...centre, colors, null);
    if (this.gradientType === GRADIENT_TYPES.RADIAL_GRADIENT) {
      const radius = this.gradientRadius * (this.isRadiusRelative ? Math.min(right - left, bottom - top) : 1);
      return new RadialGradient(...centre, Math.max(radius, 0.001), colors, null, 'CLAMP');
    }
    const [x0, y0, x1, y1] = ORIENTATIONS[this.orientation];
    return new LinearGradient(...at(x0, y0), ...at(x1, y1), colors, this.offsets, 'CLAMP');
  }
}
