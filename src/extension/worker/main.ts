/** The only thread of the extension that runs user code. */
import type { Runs } from '../../ide/runs';
import { provideAssets } from '../../node/assets';
import { serveJobs } from '../../node/worker/serve';
import { ThreadWatcher } from '../../node/worker/watcher';
import { JOBS } from './jobs';
import type { DatedJob, Job } from './protocol';
import { Workspace } from './workspace';

const watcher = new ThreadWatcher();
const workspace = new Workspace(watcher);

provideAssets(__dirname);
serveJobs(watcher, (job: DatedJob) => {
  const work = JOBS[job.name] as (runs: Runs, input: Job['input']) => Promise<unknown>;
  return work(workspace.runsFor(job), job.input);
});
