/** How a few numbers move over time, in milliseconds. */
import { f32 } from '../../../graphics/geometry/float32';
import type { Curve } from '../../android/framework/animation/curves';
import { lerp } from '../values/value-class';

export type Vector = readonly number[];

export interface Motion {
  readonly duration: number;
  /** The length of one repeat, if it repeats. */
  readonly cycle?: number;
  at(time: number): Vector;
}

export interface Journey {
  readonly from: Vector;
  readonly to: Vector;
  /** In units a second. */
  readonly velocity: Vector;
}

export interface Keyframe {
  readonly time: number;
  readonly vector: Vector;
  /** It shapes the stretch that starts here. */
  readonly curve: Curve;
}

const MILLIS_PER_SECOND = 1000;
const LONGEST_SPRING_MILLIS = 600_000;

export function throughKeyframes(frames: readonly Keyframe[], delay: number): Motion {
  return {
    duration: delay + frames[frames.length - 1].time,
    at(time) {
      const index = frames.findLastIndex((frame) => frame.time <= time - delay);
      const [start, end] = [frames[Math.max(index, 0)], frames.at(index + 1)];
      if (index < 0 || !end) return start.vector;
      const fraction = f32(start.curve(f32((time - delay - start.time) / (end.time - start.time))));
      return start.vector.map((part, at) => lerp(part, end.vector[at], fraction));
    },
  };
}

/** A positive `head` starts it that far in, and a negative one delays it. */
export function repeating(once: Motion, iterations: number, reverses: boolean, head: number): Motion {
  const cycle = Math.max(once.duration, 1);
  return {
    duration: iterations * cycle - head,
    cycle,
    at(time) {
      const played = Math.max(0, time + head);
      const count = Math.min(Math.floor(played / cycle), iterations - 1);
      const within = played - count * cycle;
      return once.at(reverses && count % 2 === 1 ? cycle - within : within);
    },
  };
}

/** A unit mass on a damped spring. It ends when every part stays within `threshold` of its target. */
export function springing(
  { from, to, velocity }: Journey,
  damping: number,
  stiffness: number,
  threshold: number,
): Motion {
  const parts = from.map((start, at) => oscillator(start - to[at], velocity[at], damping, Math.sqrt(stiffness)));
  const reach = (time: number): number => Math.max(...parts.map((part) => part.reach(time / MILLIS_PER_SECOND)));
  let settled = 1;
  while (settled < LONGEST_SPRING_MILLIS && Math.max(reach(settled), reach(2 * settled)) > threshold) settled *= 2;
  let moving = settled / 2;
  while (settled - moving > 1) {
    const middle = (moving + settled) / 2;
    if (reach(middle) > threshold) moving = middle;
    else settled = middle;
  }
  const duration = damping === 0 ? Infinity : Math.floor(settled);
  return {
    duration,
    cycle: (2 * Math.PI * MILLIS_PER_SECOND) / Math.sqrt(stiffness),
    at: (time) =>
      time >= duration ? to : parts.map((part, at) => to[at] + part.displacement(time / MILLIS_PER_SECOND)),
  };
}

interface Oscillator {
  displacement(seconds: number): number;
  /** How far from rest it may still be. */
  reach(seconds: number): number;
}

function oscillator(start: number, speed: number, damping: number, frequency: number): Oscillator {
  const decay = damping * frequency;
  const rate = frequency * Math.sqrt(Math.abs(1 - damping ** 2));
  const push = speed + decay * start;
  if (damping < 1) {
    return {
      displacement: (t) => Math.exp(-decay * t) * (start * Math.cos(rate * t) + (push / rate) * Math.sin(rate * t)),
      reach: (t) => Math.exp(-decay * t) * Math.hypot(start, push / rate),
    };
  }
  const displacement = (t: number): number =>
    damping === 1
      ? Math.exp(-decay * t) * (start + push * t)
      : (Math.exp((rate - decay) * t) * (start + push / rate) + Math.exp(-(rate + decay) * t) * (start - push / rate)) /
        2;
  return { displacement, reach: (t) => Math.abs(displacement(t)) };
}

/** Slows down by the same share of its speed in every moment, until that is under `slowest`. */
export function decaying(from: Vector, velocity: Vector, friction: number, slowest: number): Motion {
  const fastest = Math.max(slowest, ...velocity.map(Math.abs));
  const duration = (MILLIS_PER_SECOND * Math.log(fastest / slowest)) / friction;
  const travelled = (time: number): number =>
    (1 - Math.exp((-friction * Math.min(time, duration)) / MILLIS_PER_SECOND)) / friction;
  return { duration, at: (time) => from.map((start, at) => start + velocity[at] * travelled(time)) };
}

export function velocityOf(motion: Motion, time: number): Vector {
  const [before, now] = [motion.at(Math.max(0, time - 1)), motion.at(time)];
  return now.map((part, at) => (time >= motion.duration ? 0 : (part - before[at]) * MILLIS_PER_SECOND));
}
