import type { Canvas } from '../../../../graphics/canvas/canvas';
import type { Outline } from '../../../../graphics/canvas/outline';
import { withAlpha } from '../../../../graphics/color/color-int';
import { Rect } from '../../../../graphics/geometry/rect';
import { blendModeOf, type PorterDuffMode } from '../../../../graphics/paint/blend';
import { BlendModeColorFilter, type ColorFilter } from '../../../../graphics/paint/color-filter';
import { Paint } from '../../../../graphics/paint/paint';
import type { Run } from '../../../../interpreter/run';
import { numberOf, type Value } from '../../../../interpreter/values';
import type { BlendMode } from '../../../../trace/drawing';
import type { Bounds } from '../../../../trace/geometry';
import type { ColorStateList } from '../resources/color-state-list';

export const MAX_LEVEL = 10_000;
export const Opacity = { UNKNOWN: 0, OPAQUE: -1, TRANSPARENT: -2, TRANSLUCENT: -3 } as const;
export const NO_INSETS: Bounds = [0, 0, 0, 0];

/** The host of every Drawable. Its methods are the platform's own; `call` reaches the user's overrides of them. */
export class Drawable {
  bounds = new Rect(0, 0, 0, 0);
  level = 0;
  state: Int32Array = new Int32Array();
  callback: Value = null;
  isVisible = true;
  isAutoMirrored = false;
  alpha = 255;
  colorFilter: ColorFilter | null = null;
  tint: ColorStateList | null = null;
  tintMode: BlendMode = 'SRC_IN';

  constructor(protected readonly run: Run) {}

  get intrinsicWidth(): number {
    return -1;
  }

  get intrinsicHeight(): number {
    return -1;
  }

  get padding(): Bounds {
    return NO_INSETS;
  }

  get isStateful(): boolean {
    return false;
  }

  /** The drawable that is showing. */
  get current(): Drawable {
    return this;
  }

  call(method: string, ...args: Value[]): Value {
    return this.run.invoke(this, method, args);
  }

  /** Draws it for the platform, which makes no step of its own. */
  paintOn(canvas: Canvas): void {
    this.call('draw', canvas);
  }

  /** The intrinsic size, overrides included. */
  size(): readonly [width: number, height: number] {
    return [numberOf(this.call('getIntrinsicWidth')) ?? -1, numberOf(this.call('getIntrinsicHeight')) ?? -1];
  }

  /** With an alpha of 0 it clips, but casts no shadow. */
  outline(outline: Outline): void {
    outline.setRoundRect(this.bounds.bounds, 0);
    outline.alpha = 0;
  }

  setBounds(bounds: Bounds): void {
    if (bounds.every((edge, index) => edge === this.bounds.bounds[index])) return;
    if (!this.bounds.isEmpty()) this.call('invalidateSelf');
    this.bounds.set(bounds);
    this.call('onBoundsChange', this.bounds);
  }

  setState(state: Int32Array): Value {
    if (state.join() === this.state.join()) return false;
    this.state = state;
    return this.call('onStateChange', state);
  }

  setLevel(level: number): Value {
    if (level === this.level) return false;
    this.level = level;
    return this.call('onLevelChange', level);
  }

  setTintMode(mode: PorterDuffMode | null): void {
    this.tintMode = blendModeOf(mode ?? 'SRC_IN');
  }

  tellCallback(method: string, ...args: Value[]): void {
    if (this.callback !== null) this.run.invoke(this.callback, method, [this, ...args]);
  }
}

/** A drawable of the platform's, which draws itself. */
export abstract class BuiltInDrawable extends Drawable {
  override get isStateful(): boolean {
    return this.tint?.isStateful ?? false;
  }

  get opacity(): number {
    return Opacity.TRANSLUCENT;
  }

  abstract draw(canvas: Canvas): void;

  override outline(outline: Outline): void {
    super.outline(outline);
    outline.alpha = this.alpha / 255;
  }

  override paintOn(canvas: Canvas): void {
    if (this.run.hasMethod(this, 'draw', true)) super.paintOn(canvas);
    else this.draw(canvas);
  }

  /** What its constant state would make. */
  copy(): this {
    const copy = Object.create(Object.getPrototypeOf(this) as object) as this;
    return Object.assign(copy, this, { bounds: new Rect(0, 0, 0, 0), callback: null });
  }

  /** A filter that was set wins over the tint. */
  protected get effectiveFilter(): ColorFilter | null {
    return this.colorFilter ?? (this.tint && new BlendModeColorFilter(this.tint.colorFor(this.state), this.tintMode));
  }

  /** A paint of this colour under the drawable's alpha and filter. */
  protected paintOf(color: number, base = new Paint()): Paint {
    const alpha = ((color >>> 24) * (this.alpha + (this.alpha >> 7))) >> 8;
    base.color = withAlpha(color, alpha);
    base.colorFilter = this.effectiveFilter ?? base.colorFilter;
    return base;
  }
}

export function insetBy([left, top, right, bottom]: Bounds, insets: Bounds): Bounds {
  return [left + insets[0], top + insets[1], right - insets[2], bottom - insets[3]];
}

export function saving(canvas: Canvas, draw: () => void): void {
  const count = canvas.save();
  try {
    draw();
  } finally {
    canvas.restoreToCount(count);
  }
}
