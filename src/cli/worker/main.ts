import { parentPort } from 'node:worker_threads';
import type { FromWorker, RunJob, TargetsJob } from '../protocol';
import { loadRunner } from './compiled-runner';

function send(message: FromWorker): void {
  parentPort?.postMessage(message);
}

const { runner } = loadRunner(__dirname, () => send({ kind: 'alive' }));

// A failure here is left unhandled on purpose: it ends the worker, and the client reports it.
parentPort?.on('message', async (job: TargetsJob | RunJob) => {
  send({ kind: 'done', answer: job.kind === 'targets' ? runner.targets(job) : await runner.run(job) });
});
