/** Runs a thread that drives an animation: while it sleeps, the main thread has the virtual clock. */
import type { Run, StateKey } from '../../../../interpreter/run';
import { type Site, Unknown } from '../../../../interpreter/values';
import type { Scheduler } from '../../../java/util/concurrency';
import { LOOPER, type Looper, type Pace } from './looper';

/** How long a cycle a thread is taken to have, for the time slider. */
const CYCLE_MILLIS = 3000;
const GIVES_WAY = /\b(sleep|unlockCanvasAndPost)\s*\(/;
const WAITS = /\b(wait|await|take|join|loop)\s*\(/;

/** Unwinds a thread that sleeps past the time to show. */
class StillAsleep extends Error {}

interface StartedThread {
  readonly body: () => unknown;
  readonly site: Site;
  readonly startedAt: number;
}

export class Threads implements Scheduler {
  private readonly waiting: StartedThread[] = [];
  private turn: { readonly until: number; readonly pace: Pace } | undefined;
  /** A thread that was unwound cannot go on. */
  private unwound: StartedThread | undefined;

  constructor(
    private readonly run: Run,
    private readonly looper: Looper,
  ) {}

  /** Code that never sleeps, or that waits for another thread, might never give the clock back. */
  start(body: () => unknown): boolean {
    const { looper, run } = this;
    const { text } = run.site.source;
    if (!GIVES_WAY.test(text) || WAITS.test(text)) return false;
    this.waiting.push({ body, site: run.site, startedAt: looper.now });
    looper.expectAnimation(looper.now, CYCLE_MILLIS, Infinity);
    return true;
  }

  sleep(millis: number): boolean {
    const { turn, looper } = this;
    if (!turn) return false;
    const wakesAt = looper.now + Math.max(1, millis);
    this.turn = undefined;
    looper.advanceTo(Math.min(wakesAt, turn.until), turn.pace);
    if (wakesAt > turn.until) throw new StillAsleep();
    this.turn = turn;
    turn.pace.betweenFrames();
    return true;
  }

  /** As the Looper's, with the first waiting thread running meanwhile. Any that should have run too is reported. */
  advanceTo(time: number, pace: Pace): void {
    if (this.unwound) this.report(this.unwound, 'a thread does not go on after a touch');
    const thread = this.waiting.shift();
    if (thread) this.runUntil(thread, time, pace);
    this.looper.advanceTo(time, pace);
    for (const other of this.waiting) {
      if (other.startedAt < time) this.report(other, 'only one thread runs, and only if it is started at the outset');
    }
  }

  private runUntil(thread: StartedThread, until: number, pace: Pace): void {
    this.turn = { until, pace };
    try {
      pace.guard(thread.body);
    } catch (error) {
      if (!(error instanceof StillAsleep)) throw error;
      this.unwound = thread;
    } finally {
      this.turn = undefined;
    }
  }

  private report({ site }: StartedThread, reason: string): void {
    this.run.reached(new Unknown(reason, site), 'graphics');
  }
}

export const THREADS: StateKey<Threads> = { create: (run) => new Threads(run, run.state(LOOPER)) };
