import type { Loss } from '../../node/worker/losses';
import { type Outcome, type Patience, WorkerThread } from '../../node/worker/thread';
import type { DatedJob, Job, JobName, JobOutput } from './protocol';

export interface JobOptions {
  /** Aborting gives the job up, whether it is waiting or under way. */
  readonly signal?: AbortSignal;
  /** An urgent job goes first. A lesser one that is under way steps aside, and starts again afterwards. */
  readonly urgent?: boolean;
}

/** A job failed. With a `loss` it took the worker with it; without, it met a fault of DrawLens. */
export class JobFailure extends Error {
  constructor(readonly loss?: Loss) {
    super('DrawLens could not finish this run. "DrawLens: Show Log" has the details.');
  }
}

export class JobCancelled extends Error {}

interface Pending extends JobOptions {
  readonly job: Job;
  settle(outcome: Outcome): void;
}

/** A run keeps its own time limit, and an edit cancels it, so a worker may take long over packing a large trace. */
const PATIENCE: Patience = { starting: 60_000, working: 30_000, cancelled: 1500 };

/** Queues jobs for a worker thread, which it starts on the first job and replaces whenever it is lost. */
export class WorkerClient {
  private thread?: WorkerThread<DatedJob>;
  private waiting: Pending[] = [];
  private active?: Pending;

  constructor(
    private readonly script: string,
    private readonly log: { info(text: string): void; error(text: string): void },
    private readonly disk: { readonly version: number },
    private readonly patience = PATIENCE,
  ) {}

  async run<Name extends JobName>(job: Job<Name>, options: JobOptions = {}): Promise<JobOutput<Name>> {
    const { signal } = options;
    if (signal?.aborted) throw new JobCancelled();
    const outcome = await new Promise<Outcome>((resolve) => {
      const abandon = (): void => this.abandon(pending);
      const settle = (result: Outcome): void => {
        signal?.removeEventListener('abort', abandon);
        resolve(result);
      };
      const pending = { ...options, job, settle };
      signal?.addEventListener('abort', abandon);
      this.enqueue(pending);
    });
    if (outcome.type === 'done') return outcome.output as JobOutput<Name>;
    if (outcome.type === 'cancelled') throw new JobCancelled();
    this.log.error(`A ${job.name} job failed. ${outcome.details}`);
    throw new JobFailure(outcome.type === 'lost' ? outcome.loss : undefined);
  }

  dispose(): void {
    for (const pending of [this.active, ...this.waiting.splice(0)]) pending?.settle({ type: 'cancelled' });
    this.active = undefined;
    this.thread?.end('crashed', 'The extension was shut down.');
  }

  private enqueue(pending: Pending): void {
    this.waiting.push(pending);
    if (!this.active) void this.work();
    else if (pending.urgent && !this.active.urgent) this.thread?.cancel();
  }

  private abandon(pending: Pending): void {
    this.waiting = this.waiting.filter((other) => other !== pending);
    if (this.active === pending) this.thread?.cancel();
    pending.settle({ type: 'cancelled' });
  }

  private async work(): Promise<void> {
    while ((this.active = this.takeNext())) {
      const pending = this.active;
      const job = { ...pending.job, diskVersion: this.disk.version };
      const outcome = await this.liveThread().perform(job, this.patience);
      const steppedAside = outcome.type === 'cancelled' && !pending.signal?.aborted;
      if (steppedAside) this.waiting.unshift(pending);
      else pending.settle(outcome);
    }
  }

  private takeNext(): Pending | undefined {
    const firstUrgent = this.waiting.findIndex(({ urgent }) => urgent);
    return this.waiting.splice(Math.max(firstUrgent, 0), 1)[0];
  }

  private liveThread(): WorkerThread<DatedJob> {
    if (!this.thread || this.thread.isLost) {
      this.log.info(this.thread ? 'Replacing the worker.' : 'Starting the worker.');
      this.thread = new WorkerThread(this.script);
    }
    return this.thread;
  }
}
