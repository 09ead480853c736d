import type { Run, StateKey } from '../../../interpreter/run';
import { LOOPER } from '../../android/framework/time/looper';
import { COMPOSER } from './composer';
import { HOST } from './host';
import { type Job, SCHEDULER } from './scheduler';

/** How many changes there have been, so that a frame can tell whether it has seen them all. */
export const CHANGES: StateKey<{ count: number }> = { create: () => ({ count: 0 }) };

/** Something whose change calls for a new frame, if composition or layout has read it. */
export class Signal {
  private isNeeded = false;
  private pendingTime: number | undefined;

  constructor(private readonly run: Run) {}

  read(): void {
    const composer = this.run.state(COMPOSER);
    if (composer.isInFrame) this.isNeeded = composer.readsState = true;
  }

  changed(delay = 0): void {
    const looper = this.run.state(LOOPER);
    const time = looper.now + delay;
    this.run.state(CHANGES).count++;
    if (this.pendingTime === time) return;
    this.pendingTime = time;
    const action = (): void => {
      if (this.pendingTime === time) this.pendingTime = undefined;
      if (this.isNeeded) this.run.state(HOST).recompose();
    };
    looper.post({ action }, delay);
  }
}

export interface Entry<T> {
  readonly value: T;
  readonly time: number;
  readonly job: Job | undefined;
}

/** A value over time. What a coroutine wrote for a time after it was cancelled does not count. */
export class Timeline<T> {
  readonly signal: Signal;
  private readonly entries: Entry<T>[];
  /** For each coroutine that has read it, the latest time at which it did. */
  private readonly readers = new Map<Job, number>();

  constructor(
    value: T,
    private readonly run: Run,
  ) {
    this.signal = new Signal(run);
    this.entries = [{ value, time: -Infinity, job: undefined }];
  }

  /** The entry that holds now. Asking does not count as a read. */
  get entry(): Entry<T> {
    const { entries } = this;
    let index = this.countUpTo(this.run.state(SCHEDULER).now) - 1;
    while (entries[index].time > (entries[index].job?.cancelTime ?? Infinity)) index--;
    return entries[index];
  }

  get(): T {
    const { now, current } = this.run.state(SCHEDULER);
    if (current) this.readers.set(current, now);
    this.signal.read();
    return this.entry.value;
  }

  set(value: T): void {
    const { now, current } = this.run.state(SCHEDULER);
    for (const [reader, readAt] of this.readers) {
      if (reader !== current && readAt > now) this.run.state(SCHEDULER).missedBy(reader);
      else if (!current) this.readers.delete(reader);
    }
    const count = this.countUpTo(now);
    const last = this.entries[count - 1];
    const replaced = last.time === now && last.job === current ? 1 : 0;
    this.entries.splice(count - replaced, replaced, { value, time: now, job: current });
    this.signal.changed();
  }

  private countUpTo(time: number): number {
    let [low, high] = [1, this.entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.entries[middle].time <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
