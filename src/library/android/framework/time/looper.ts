import type { Run, StateKey } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { CLOCK, type Clock } from '../../../clock';

export const FRAME_MILLIS = 16;

/** How long the device had been up when the run began. Code often takes an uptime of 0 to mean "not yet". */
export const UPTIME_AT_START = 1_000_000;

/** Tasks that keep posting each other with no delay would hold the clock still, so after this many they wait a frame. */
const MOST_GENERATIONS_AT_ONE_TIME = 8;

export interface Task {
  readonly action: () => void;
  /** Who posted it, and what: the handles by which it can be removed. */
  readonly owner?: object;
  readonly subject?: Value;
}

interface QueuedTask extends Task {
  readonly due: number;
  readonly generation: number;
}

/** Something that moves with the clock, such as a running animator. */
export interface FrameListener {
  onFrame(): void;
}

export interface Pace {
  /** Wraps each task and each listener's frame, so that an exception in one need not end the rest. */
  guard(action: () => void): void;
  /** Called at each frame before the time that was asked for. */
  betweenFrames(): void;
  /** Without this or a frame listener, the clock goes straight on to the next task. */
  readonly wantsFrames: boolean;
}

const UNGUARDED: Pace = { guard: (action) => action(), betweenFrames: () => undefined, wantsFrames: false };

/** The main thread's queue, on the virtual clock. */
export class Looper {
  readonly frameListeners = new Set<FrameListener>();
  /** When the last animation known so far will end. */
  lastAnimationEnd = 0;
  /** The start and the length of the longest cycle of an endless animation. */
  longestCycle: { readonly start: number; readonly length: number } | undefined;
  private queue: QueuedTask[] = [];
  private generation = 0;
  private readonly clock: Clock;

  constructor(private readonly run: Run) {
    this.clock = run.state(CLOCK);
  }

  get now(): number {
    return this.clock.elapsed;
  }

  /** When the last task that is waiting now will be due. */
  get lastTaskDue(): number | undefined {
    return this.queue.at(-1)?.due;
  }

  post(task: Task, delay = 0): void {
    const isImmediate = delay <= 0 && this.generation < MOST_GENERATIONS_AT_ONE_TIME;
    const due = this.now + (isImmediate ? 0 : delay > 0 ? delay : FRAME_MILLIS);
    const queued = { ...task, due, generation: isImmediate ? this.generation + 1 : 0 };
    this.queue.splice(this.queue.findLastIndex((other) => other.due <= due) + 1, 0, queued);
  }

  postRunnable(owner: object, runnable: Value, delay: number | bigint = 0): boolean {
    if (runnable === null) return false;
    this.post({ owner, subject: runnable, action: () => this.run.invoke(runnable, 'run') }, Number(delay));
    return true;
  }

  has(owner: object, matches: (subject: Value | undefined) => boolean): boolean {
    return this.queue.some((task) => task.owner === owner && matches(task.subject));
  }

  remove(owner: object, matches: (subject: Value | undefined) => boolean = () => true): void {
    this.queue = this.queue.filter((task) => task.owner !== owner || !matches(task.subject));
  }

  expectAnimation(start: number, cycle: number, total: number): void {
    if (Number.isFinite(total)) this.lastAnimationEnd = Math.max(this.lastAnimationEnd, start + total);
    else if (cycle > (this.longestCycle?.length ?? 0)) this.longestCycle = { start, length: cycle };
  }

  /** Moves the clock on, stopping at each frame and wherever a task is due. */
  advanceTo(time: number, pace: Pace = UNGUARDED): void {
    this.runDueTasks(pace);
    while (this.now < time) {
      this.run.tick();
      const isIdle = this.frameListeners.size === 0 && !pace.wantsFrames;
      const nextFrame = isIdle ? Infinity : (Math.floor(this.now / FRAME_MILLIS) + 1) * FRAME_MILLIS;
      this.clock.elapsed = Math.min(time, nextFrame, this.queue.at(0)?.due ?? Infinity);
      const isFrame = this.now === nextFrame || this.now === time;
      for (const listener of isFrame ? [...this.frameListeners] : []) {
        if (this.frameListeners.has(listener)) pace.guard(() => listener.onFrame());
      }
      this.runDueTasks(pace);
      if (isFrame && this.now < time) pace.betweenFrames();
    }
  }

  private runDueTasks(pace: Pace): void {
    while (this.queue.length > 0 && this.queue[0].due <= this.now) {
      this.run.tick();
      const [task] = this.queue.splice(0, 1);
      this.generation = task.generation;
      pace.guard(task.action);
    }
    this.generation = 0;
  }
}

export const LOOPER: StateKey<Looper> = { create: (run) => new Looper(run) };

export function uptimeMillis(run: Run): bigint {
  return BigInt(UPTIME_AT_START + Math.floor(run.state(CLOCK).elapsed));
}

/** The delay until a time that is given as an uptime. */
export function delayUntil(uptime: bigint, run: Run): number {
  return Number(uptime - uptimeMillis(run));
}
