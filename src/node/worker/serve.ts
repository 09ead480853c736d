import { parentPort } from 'node:worker_threads';
import { RunAbandoned } from '../../preview/request';
import type { FromWorker, JobOutcome } from './protocol';
import type { ThreadWatcher } from './watcher';

/** Answers the jobs of this thread's `WorkerThread`. */
export function serveJobs<Job>(watcher: ThreadWatcher, work: (job: Job) => unknown): void {
  const perform = async (job: Job): Promise<JobOutcome> => {
    try {
      watcher.checkpoint();
      return { type: 'done', output: await work(job) };
    } catch (error) {
      if (error instanceof RunAbandoned) return { type: 'cancelled' };
      return { type: 'failed', details: (error instanceof Error && error.stack) || String(error) };
    }
  };
  parentPort?.on('message', async (job: Job) => send({ ...(await perform(job)), isSpent: watcher.isSpent }));
  send({ type: 'started' });
}

function send(message: FromWorker): void {
  parentPort?.postMessage(message);
}
