import { join } from 'node:path';
import { WorkerThread, type Outcome, type Patience } from '../node/worker/thread';
import type { Target } from '../trace/trace';
import { lostRun } from './lost-run';
import type { FileTargets, Job, RunJob, RunOutcome } from './protocol';

/** Long, since a command may share a slow machine and nobody waits to type. It cancels nothing. */
const PATIENCE: Patience = { starting: 60_000, working: 30_000, cancelled: 0 };

/** Runs jobs one at a time in a worker, which it replaces whenever it is lost or spent. */
export class WorkerClient {
  private thread?: WorkerThread<Job>;

  async targets(file: string, name: string | undefined): Promise<FileTargets> {
    const outcome = await this.perform({ kind: 'targets', file, name });
    // Running the file fails in the same way, and reports that as a run, so the other files are not lost.
    return outcome.type === 'done' ? (outcome.output as FileTargets) : { chosen: [], offeredNames: [], isBroken: true };
  }

  /** `target` is absent for a file whose syntax error hides its targets. */
  async run(first: Omit<RunJob, 'kind'>, target: Target | undefined): Promise<RunOutcome> {
    let result: RunOutcome | undefined;
    for (let job: Job | undefined = { kind: 'run', ...first }; job; job = result.undrawn) {
      const outcome: Outcome = await this.perform(job);
      result =
        outcome.type === 'done'
          ? (outcome.output as RunOutcome)
          : { runs: [lostRun(first.file, target, outcome, result?.runs.at(0))] };
    }
    return result as RunOutcome;
  }

  private perform(job: Job): Promise<Outcome> {
    if (!this.thread || this.thread.isLost) this.thread = new WorkerThread(join(__dirname, 'cli-worker.js'));
    return this.thread.perform(job, PATIENCE);
  }
}
