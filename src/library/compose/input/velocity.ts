import { type Declaration, libraryClass } from '../../../interpreter/declare';
import { floatText } from '../../../jvm/number-text';
import { UPTIME_AT_START } from '../../android/framework/time/looper';
import { POINTER, UNIT } from '../packages';
import { FloatPair, type Offset } from '../values/geometry';
import { pairMembers, vectorMembers } from '../values/offset-and-size';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Velocity: Velocity;
    ComposeVelocityTracker: Tracker;
  }
}

const REMEMBERED_MILLIS = 100;

class Velocity extends FloatPair {
  override toString(): string {
    return `(${this.parts.map(floatText).join(', ')}) px/sec`;
  }
}

class Tracker {
  samples: { readonly time: number; readonly position: Offset }[] = [];

  add(time: number, position: Offset): void {
    this.samples = [...this.samples.filter((sample) => time - sample.time <= REMEMBERED_MILLIS), { time, position }];
  }

  /** The mean over the latest samples, where a device fits a curve to them. */
  velocity(): Velocity {
    const [first, last] = [this.samples.at(0), this.samples.at(-1)];
    if (!first || !last || first.time === last.time) return new Velocity(0, 0);
    return new Velocity(...last.position.minus(first.position).parts).times(1000 / (last.time - first.time));
  }
}

export const velocityDeclarations: readonly Declaration[] = [
  libraryClass(
    UNIT,
    'Velocity',
    { host: Velocity },
    { 'new(float x, float y)': (x, y) => new Velocity(x, y), 'static Velocity Zero': () => new Velocity(0, 0) },
  ),
  ...pairMembers('Velocity', 'float', ['x', 'y']),
  vectorMembers('Velocity'),
  libraryClass(
    `${POINTER}.util`,
    'ComposeVelocityTracker',
    { name: 'VelocityTracker', host: Tracker },
    {
      'new()': () => new Tracker(),
      'void addPosition(long timeMillis, Offset position)': (tracker, time, position) =>
        tracker.add(Number(time), position),
      'void addPointerInputChange(PointerInputChange event)': (tracker, { touch, position }) =>
        tracker.add(UPTIME_AT_START + touch.time, position),
      'Velocity calculateVelocity()': (tracker) => tracker.velocity(),
      'void resetTracking()': (tracker) => (tracker.samples = []),
    },
  ),
];
