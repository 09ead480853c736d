/** The only thread of the extension that runs user code. */
import { parentPort, workerData } from 'node:worker_threads';
import type { Runs } from '../../ide/runs';
import { provideAssets } from '../../node/assets';
import { guard, memoryInUse } from '../../node/watchdog';
import { RunAbandoned } from '../../preview/request';
import { JOBS } from './jobs';
import { type FromWorker, type Job, type JobOutcome, Signal, type WorkerData } from './protocol';
import { Workspace } from './workspace';

const { signals } = workerData as WorkerData;

function checkpoint(): void {
  Atomics.add(signals, Signal.Heartbeat, 1);
  if (Atomics.load(signals, Signal.Cancel) === 1) throw new RunAbandoned();
}

/** Set once a run has been broken off in the middle of a call, which may have left Skia's heap half changed. */
let isSpent = false;

function guarded(action: () => void, timeLimitMs: number): void {
  const wasSpent = isSpent;
  isSpent = true;
  guard(() => {
    try {
      action();
    } finally {
      // Being broken off skips even this.
      isSpent = wasSpent;
    }
  }, timeLimitMs);
}

const workspace = new Workspace({ checkpoint, memoryInUse, guard: guarded });

async function perform(job: Job): Promise<JobOutcome> {
  try {
    checkpoint();
    const work = JOBS[job.name] as (runs: Runs, input: Job['input']) => Promise<unknown>;
    return { type: 'done', output: await work(workspace.runsFor(job), job.input) };
  } catch (error) {
    if (error instanceof RunAbandoned) return { type: 'cancelled' };
    return { type: 'failed', details: (error instanceof Error && error.stack) || String(error) };
  }
}

provideAssets(__dirname);
parentPort?.on('message', async (job: Job) => {
  const outcome = await perform(job);
  parentPort?.postMessage({ ...outcome, isSpent } satisfies FromWorker);
});
parentPort?.postMessage({ type: 'started' } satisfies FromWorker);
