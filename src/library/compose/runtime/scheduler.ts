/**
 * The interpreter cannot pause a function, so a coroutine runs ahead: from its launch straight to the time that is
 * shown, with the clock moved at each wait and put back afterwards. What it writes to state is stamped with its time,
 * and counts only once the rest of the run gets there.
 */
import type { Run, StateKey } from '../../../interpreter/run';
import { Unknown, type Site, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { FRAME_MILLIS } from '../../android/framework/time/looper';
import { CLOCK, type Clock, LATEST_DEFAULT_MILLIS } from '../../clock';
import { HOST } from './host';

/** Unwinds a coroutine that waits for something that does not come before the time that is shown. */
class Suspended extends Error {}

export class Job {
  /** When its own code is done; infinite while it runs or waits. */
  bodyEndsAt = Infinity;
  result: Value = null;
  readonly children: Job[] = [];
  readonly placesWaited = new Set<Site>();
  private cancelledAt = Infinity;

  constructor(private readonly parent?: Job) {
    parent?.children.push(this);
  }

  get cancelTime(): number {
    return Math.min(this.cancelledAt, this.parent?.cancelTime ?? Infinity);
  }

  get endsAt(): number {
    const last = this.children.reduce((time, child) => Math.max(time, child.endsAt), this.bodyEndsAt);
    return Math.min(last, this.cancelTime);
  }

  cancel(time: number): void {
    this.cancelledAt = Math.min(this.cancelledAt, time);
  }
}

export class Scheduler {
  current: Job | undefined;
  /** Whether any coroutine has waited for time to pass, and whether one was still waiting at the horizon. */
  hasWaited = false;
  isWaitingAtHorizon = false;
  /** No coroutine runs past it. Absent where the target is not a Compose one. */
  horizon: number | undefined;
  /** Whether the horizon may move on, to the end of a wait that is not a loop's repeat. */
  isHorizonOpen = false;
  private readonly clock: Clock;
  private readonly missed = new Map<Job, { readonly time: number; readonly site: Site }>();

  constructor(private readonly run: Run) {
    this.clock = run.state(CLOCK);
  }

  get now(): number {
    return this.clock.elapsed;
  }

  launch(body: (job: Job) => Value, parent?: Job): Job {
    const { current, now } = this;
    const job = (this.current = new Job(parent));
    try {
      if (now < job.cancelTime) this.run.state(HOST).guard(() => (job.result = body(job)));
      job.bodyEndsAt = this.now;
    } catch (error) {
      if (!(error instanceof Suspended)) throw error;
    } finally {
      this.current = current;
      this.clock.elapsed = now;
    }
    return job;
  }

  waitUntil(time: number): void {
    const { current, run } = this;
    run.tick();
    if (time <= this.now) return;
    if (this.horizon === undefined || !current) {
      run.reached(new Unknown('a coroutine can wait only in a Compose preview', run.site), 'branch');
      return current && this.waitForEver();
    }
    if (time === Infinity || time > current.cancelTime) this.waitForEver();
    this.hasWaited = true;
    this.expectWaitUntil(time);
    if (time > this.horizon) {
      this.isWaitingAtHorizon = true;
      this.isHorizonOpen = false;
      this.waitForEver();
    }
    this.clock.elapsed = time;
  }

  /** Moves an open horizon on, the first time that a coroutine waits at this place. */
  expectWaitUntil(time: number): void {
    const { current, horizon, run } = this;
    if (!current || horizon === undefined || current.placesWaited.has(run.site)) return;
    current.placesWaited.add(run.site);
    if (this.isHorizonOpen && time <= LATEST_DEFAULT_MILLIS) this.horizon = Math.max(horizon, time);
  }

  /** The write that is under way comes too late for a coroutine that has run ahead and read the old value. */
  missedBy(reader: Job): void {
    if (!this.missed.has(reader)) this.missed.set(reader, { time: this.now, site: this.run.site });
  }

  /** The writes that a coroutine missed, though it lived on after them. */
  missedWrites(): Site[] {
    return [...this.missed].flatMap(([reader, { time, site }]) => (reader.cancelTime > time ? [site] : []));
  }

  waitForFrame(): void {
    this.waitUntil((Math.floor(this.now / FRAME_MILLIS) + 1) * FRAME_MILLIS);
  }

  waitForEver(): never {
    if (this.current) throw new Suspended();
    throw new JvmException('IllegalStateException', 'A suspend function was called outside of a coroutine');
  }
}

export const SCHEDULER: StateKey<Scheduler> = { create: (run) => new Scheduler(run) };
