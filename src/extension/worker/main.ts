/** The only thread of the extension that runs user code. */
import { parentPort, workerData } from 'node:worker_threads';
import type { Runs } from '../../ide/runs';
import { provideAssets } from '../../node/assets';
import { RunAbandoned } from '../../preview/request';
import { JOBS } from './jobs';
import { type FromWorker, type Job, Signal, type WorkerData } from './protocol';
import { Workspace } from './workspace';

const { signals } = workerData as WorkerData;

function checkpoint(): void {
  Atomics.add(signals, Signal.Heartbeat, 1);
  if (Atomics.load(signals, Signal.Cancel) === 1) throw new RunAbandoned();
}

const workspace = new Workspace({ checkpoint });

async function perform(job: Job): Promise<FromWorker> {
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
parentPort?.on('message', async (job: Job) => parentPort?.postMessage(await perform(job)));
parentPort?.postMessage({ type: 'started' } satisfies FromWorker);
