import { parentPort } from 'node:worker_threads';
import { provideAssets } from '../../node/assets';
import { guard, memoryInUse } from '../../node/watchdog';
import { errorsIn } from '../../preview/diagnostics/syntax-problems';
import { plainTarget } from '../../preview/found-target';
import { preview, targetsOf } from '../../preview/previewer';
import type { RunWatcher } from '../../preview/request';
import type { FileTargets, FromWorker, RunJob, RunOutcome, TargetsJob } from '../protocol';
import { OpenFiles } from './open-files';
import { drawPicture } from './picture';
import { resultOf } from './run-result';

const files = new OpenFiles();

const watcher: RunWatcher = {
  memoryInUse,
  guard(action, timeLimitMs) {
    send({ kind: 'alive' });
    guard(action, timeLimitMs);
  },
};

function send(message: FromWorker): void {
  parentPort?.postMessage(message);
}

function findTargets({ file, name }: TargetsJob): FileTargets {
  const opened = files.open(file);
  const offered = targetsOf(opened);
  return {
    chosen: (name === undefined ? offered : targetsOf(opened, name)).map(plainTarget),
    offeredNames: offered.map((target) => target.name),
    hasSyntaxError: errorsIn(opened.source).length > 0,
  };
}

async function run({ file, request, picture }: RunJob): Promise<RunOutcome> {
  const { traces } = await preview(files.open(file), request, watcher);
  if (!picture || traces[0].status === 'invalid') return { runs: traces.map((trace) => resultOf(trace, file)) };
  send({ kind: 'alive' });
  const drawn = await drawPicture(traces, picture, request.timeLimitMs);
  return { runs: drawn.traces.map((trace) => resultOf(trace, file)), picture: drawn.contents };
}

provideAssets(__dirname);

// A failure here is left unhandled on purpose: it ends the worker, and the client reports it.
parentPort?.on('message', async (job: TargetsJob | RunJob) => {
  send({ kind: 'done', answer: job.kind === 'targets' ? findTargets(job) : await run(job) });
});
