import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { WORKER_LIMITS } from '../node/worker-limits';
import type { Target } from '../trace/trace';
import type { FileTargets, FromWorker, RunJob, RunOutcome, RunResult, TargetsJob } from './protocol';

/** The worker keeps the time limit itself. This much past it, the worker is taken to be lost. */
const PATIENCE_MS = 10_000;

class WorkerSilent extends Error {}

/** Runs jobs one at a time in a worker, and replaces the worker after a run that may have harmed it. */
export class WorkerClient {
  private worker: Worker | undefined;

  constructor(private readonly timeLimitMs: number) {}

  async targets(file: string, name: string | undefined): Promise<FileTargets> {
    try {
      return (await this.ask({ kind: 'targets', file, name })) as FileTargets;
    } catch {
      // Running the file fails in the same way, and reports that as a run, so the other files are not lost.
      this.discardWorker();
      return { chosen: [], offeredNames: [], isBroken: true };
    }
  }

  /** `target` is absent for a file whose syntax error hides its targets. */
  async run(job: Omit<RunJob, 'kind'>, target: Target | undefined): Promise<RunOutcome> {
    try {
      const outcome = (await this.ask({ kind: 'run', ...job })) as RunOutcome;
      if (outcome.runs.some(({ status }) => status === 'stopped')) this.discardWorker();
      return outcome;
    } catch (error) {
      this.discardWorker();
      return { runs: [this.lostRun(job.file, target, error as NodeJS.ErrnoException)] };
    }
  }

  private async ask(job: TargetsJob | RunJob): Promise<FileTargets | RunOutcome> {
    const worker = (this.worker ??= new Worker(join(__dirname, 'cli-worker.js'), { resourceLimits: WORKER_LIMITS }));
    let timer: NodeJS.Timeout | undefined;
    try {
      return await new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(new WorkerSilent()), this.timeLimitMs + PATIENCE_MS);
        worker.on('message', (message: FromWorker) =>
          message.kind === 'done' ? resolve(message.answer) : timer?.refresh(),
        );
        worker.on('error', reject);
        worker.postMessage(job);
      });
    } finally {
      clearTimeout(timer);
      worker.removeAllListeners('message').removeAllListeners('error');
    }
  }

  private discardWorker(): void {
    void this.worker?.on('error', () => undefined).terminate();
    this.worker = undefined;
  }

  private lostRun(file: string, target: Target | undefined, error: NodeJS.ErrnoException): RunResult {
    const [code, message] =
      error instanceof WorkerSilent
        ? ['time-limit', `This target was still busy long after its time limit of ${this.timeLimitMs / 1000} s.`]
        : error.code === 'ERR_WORKER_OUT_OF_MEMORY'
          ? ['memory-limit', 'This target went past the memory limit of 1 GB.']
          : [
              'internal-error',
              `DrawLens failed on this target. That is a fault of DrawLens, not of this code: ${error.stack}`,
            ];
    const { line, column } = target?.location ?? { line: 1, column: 1 };
    return {
      file,
      target: target?.name ?? 'snippet',
      kind: target?.kind ?? 'snippet',
      status: code === 'internal-error' ? 'threw' : 'stopped',
      steps: 0,
      draws: 0,
      output: [],
      diagnostics: [{ code, severity: 'error', file, line, column, message }],
      inputs: [],
      skipped: [],
    };
  }
}
