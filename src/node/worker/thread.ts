import { Worker, type ResourceLimits } from 'node:worker_threads';
import { LIMITS } from '../../jvm/limits';
import type { Loss } from './losses';
import { type FromWorker, type JobOutcome, newSignals, Signal, type WorkerData } from './protocol';

export type Outcome = JobOutcome | { readonly type: 'lost'; readonly loss: Loss; readonly details: string };

/** How long a worker may show no sign of life, in milliseconds. */
export interface Patience {
  readonly starting: number;
  /** Beyond the limit that the worker keeps itself. */
  readonly working: number;
  /** Shorter, since a newer job is waiting. */
  readonly cancelled: number;
}

const WATCH_INTERVAL_MS = 20;

/**
 * One call of the user's, deep in an expression, takes many of JavaScript's. The heap has room for the memory limit
 * and the largest single call past it, so that the run is stopped, with its trace, before the worker is.
 */
const RESOURCE_LIMITS: ResourceLimits = {
  stackSizeMb: 48,
  maxOldGenerationSizeMb: (3 * LIMITS.memoryBytes) / 2 ** 20,
  maxYoungGenerationSizeMb: 64,
};

/** One worker thread, from its start until it is lost. It does one job at a time; its script calls `serveJobs`. */
export class WorkerThread<Job> {
  private readonly signals = newSignals();
  private readonly worker: Worker;
  private settle?: (outcome: Outcome) => void;
  private hasStarted = false;
  isLost = false;

  constructor(script: string) {
    this.worker = new Worker(script, {
      workerData: { signals: this.signals } satisfies WorkerData,
      resourceLimits: RESOURCE_LIMITS,
    });
    this.worker.on('message', (message: FromWorker) => {
      this.hasStarted = true;
      Atomics.add(this.signals, Signal.Heartbeat, 1);
      if (message.type === 'started') return;
      this.settle?.(message);
      if (message.isSpent) this.end('stuck', 'The worker is spent.');
    });
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      this.end(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'out-of-memory' : 'crashed', error.stack ?? String(error));
    });
    this.worker.on('exit', (code) => this.end('crashed', `The worker ended with status ${code}.`));
  }

  async perform(job: Job, patience: Patience): Promise<Outcome> {
    Atomics.store(this.signals, Signal.Cancel, 0);
    const watchdog = this.watch(patience);
    try {
      return await new Promise<Outcome>((resolve) => {
        this.settle = resolve;
        this.worker.postMessage(job);
      });
    } finally {
      this.settle = undefined;
      clearInterval(watchdog);
    }
  }

  cancel(): void {
    Atomics.store(this.signals, Signal.Cancel, 1);
  }

  end(loss: Loss, details: string): void {
    if (this.isLost) return;
    this.isLost = true;
    void this.worker.terminate();
    this.settle?.({ type: 'lost', loss, details });
  }

  /** Counts ticks rather than reading the clock, so that a machine waking from sleep does not look like a stuck run. */
  private watch(patience: Patience): NodeJS.Timeout {
    let lastBeat = Atomics.load(this.signals, Signal.Heartbeat);
    let silence = 0;
    return setInterval(() => {
      Atomics.store(this.signals, Signal.Alarm, 1);
      const beat = Atomics.load(this.signals, Signal.Heartbeat);
      silence = beat === lastBeat ? silence + WATCH_INTERVAL_MS : 0;
      lastBeat = beat;
      const isCancelled = Atomics.load(this.signals, Signal.Cancel) === 1;
      const ownLimit = Atomics.load(this.signals, Signal.OwnLimit);
      const whenStarted = isCancelled ? patience.cancelled : patience.working + ownLimit;
      if (silence >= (this.hasStarted ? whenStarted : patience.starting)) {
        this.end('stuck', `The worker showed no sign of life for ${silence} ms.`);
      }
    }, WATCH_INTERVAL_MS);
  }
}
