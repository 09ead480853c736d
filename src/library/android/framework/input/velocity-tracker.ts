import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import { Action, type MotionEvent } from './motion-event';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    VelocityTracker: VelocityTracker;
  }
}

const HORIZON_MILLIS = 100n;

/** Takes the mean velocity over the last tenth of a second, where a device fits a curve to it. */
export class VelocityTracker {
  xVelocity = 0;
  yVelocity = 0;
  private samples: MotionEvent[] = [];

  add(event: MotionEvent): void {
    const recent = this.samples.filter((sample) => event.eventTime - sample.eventTime <= HORIZON_MILLIS);
    this.samples = [...(event.action === Action.DOWN ? [] : recent), event.movedTo(event.x, event.y)];
  }

  clear(): void {
    this.samples = [];
  }

  /** `units` is the period in milliseconds that the velocities are for. */
  compute(units: number, limit = Infinity): void {
    const [first, last] = [this.samples.at(0), this.samples.at(-1)];
    const along = (axis: 'x' | 'y'): number => {
      if (!first || !last || first.eventTime === last.eventTime) return 0;
      const velocity = ((last[axis] - first[axis]) * units) / Number(last.eventTime - first.eventTime);
      return Math.max(-limit, Math.min(limit, velocity));
    };
    this.xVelocity = along('x');
    this.yVelocity = along('y');
  }
}

export const velocityTrackerDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.view',
    'VelocityTracker',
    { host: VelocityTracker },
    {
      'static VelocityTracker obtain()': () => new VelocityTracker(),
      'void addMovement(MotionEvent event)': (tracker, event) => tracker.add(event),
      'void computeCurrentVelocity(int units, float maxVelocity = _)': (tracker, units, limit) =>
        tracker.compute(units, limit),
      'float getXVelocity()': (tracker) => tracker.xVelocity,
      'float getYVelocity()': (tracker) => tracker.yVelocity,
      'float getXVelocity(int id)': (tracker) => tracker.xVelocity,
      'float getYVelocity(int id)': (tracker) => tracker.yVelocity,
      'void clear()': (tracker) => tracker.clear(),
      'void recycle()': (tracker) => tracker.clear(),
    },
  ),
];
