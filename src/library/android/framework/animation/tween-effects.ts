/** The four stock animations of android.view.animation, and their set. */
import type { Run } from '../../../../interpreter/run';
import { floatBetween } from './evaluators';
import { type Sizes, Transformation, Tween } from './tween';

export const TWEEN_PACKAGE = 'android.view.animation';
export const Unit = { ABSOLUTE: 0, RELATIVE_TO_SELF: 1, RELATIVE_TO_PARENT: 2 } as const;

export type Length = readonly [unit: number, value: number];

function pixelsOf([unit, value]: Length, axis: 0 | 1, sizes: Sizes): number {
  return unit === Unit.ABSOLUTE ? value : value * sizes[unit === Unit.RELATIVE_TO_SELF ? axis : axis + 2];
}

export function rotation(from: number, to: number, x: Length, y: Length, run: Run): Tween {
  return new Tween(run, `${TWEEN_PACKAGE}.RotateAnimation`, (t, { matrix }, sizes) =>
    matrix.setRotate(floatBetween(t, from, to), pixelsOf(x, 0, sizes), pixelsOf(y, 1, sizes)),
  );
}

export function scaling([fromX, toX, fromY, toY]: readonly number[], x: Length, y: Length, run: Run): Tween {
  return new Tween(run, `${TWEEN_PACKAGE}.ScaleAnimation`, (t, { matrix }, sizes) =>
    matrix.setScale(
      floatBetween(t, fromX, toX),
      floatBetween(t, fromY, toY),
      pixelsOf(x, 0, sizes),
      pixelsOf(y, 1, sizes),
    ),
  );
}

export function translation(lengths: readonly Length[], run: Run): Tween {
  return new Tween(run, `${TWEEN_PACKAGE}.TranslateAnimation`, (t, { matrix }, sizes) => {
    const [fromX, toX, fromY, toY] = lengths.map((length, index) => pixelsOf(length, index < 2 ? 0 : 1, sizes));
    matrix.setTranslate(floatBetween(t, fromX, toX), floatBetween(t, fromY, toY));
  });
}

export function fading(from: number, to: number, run: Run): Tween {
  return new Tween(run, `${TWEEN_PACKAGE}.AlphaAnimation`, (t, into) => (into.alpha = floatBetween(t, from, to)));
}

/** AnimationSet. Its duration, once set, and its interpolator, if shared, replace those of its children. */
export class TweenSet extends Tween {
  readonly children: Tween[] = [];

  constructor(
    run: Run,
    private readonly sharesInterpolator: boolean,
  ) {
    super(run, `${TWEEN_PACKAGE}.AnimationSet`);
  }

  override get length(): number {
    return this.startOffset + Math.max(0, ...this.children.map((child) => child.length));
  }

  override restart(startTime: bigint): void {
    for (const child of this.children) {
      if (this.duration > 0) child.duration = this.duration;
      if (this.sharesInterpolator) child.interpolator = this.interpolator;
      child.restart(startTime < 0n ? startTime : startTime + BigInt(this.startOffset));
    }
    super.restart(startTime);
  }

  override transformAt(uptime: bigint, into: Transformation): boolean {
    let hasMore = false;
    for (const child of this.children) {
      const own = new Transformation();
      child.fitTo(this.sizes);
      if (child.transformAt(uptime, own)) hasMore = true;
      into.alpha *= own.alpha;
      into.matrix.postConcat(own.matrix);
    }
    const events = [!this.hasStarted && 'Start', !hasMore && !this.hasEnded && 'End'];
    Object.assign(this, { hasStarted: true, hasEnded: !hasMore });
    this.notify(events);
    return !this.hasEnded;
  }
}
