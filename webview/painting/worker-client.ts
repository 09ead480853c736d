import type { FromWorker, JobInputs, JobName, JobOutputs, ToWorker } from '../worker/protocol';
import { download } from './assets';
import { FILES } from './files';

/** `command` is the one that the worker was last known to be at. */
export type Outcome<Output> =
  | { readonly type: 'done'; readonly output: Output }
  | { readonly type: 'cancelled' }
  | { readonly type: 'stuck'; readonly command?: number }
  | { readonly type: 'failed'; readonly command?: number; readonly details: string };

/** A job that is given up may still end by itself in this time, which is quicker than starting a new worker. */
const CANCELLED_PATIENCE_MS = 400;

/** Gives jobs, one at a time, to a worker that it starts when needed and ends when it is stuck or has failed. */
export class WorkerClient {
  private files?: Promise<typeof FILES>;
  private worker?: Worker;
  private last: Promise<unknown> = Promise.resolve();

  run<Name extends JobName>(
    name: Name,
    input: JobInputs[Name],
    timeLimitMs: number,
    signal?: AbortSignal,
  ): Promise<Outcome<JobOutputs[Name]>> {
    const outcome = this.last
      .then(() => (this.files ??= localCopies()))
      .then((files) => this.perform(files.worker, { name, input, assets: files }, timeLimitMs, signal))
      .catch((error: unknown) => {
        this.files = undefined;
        return { type: 'failed', details: String(error) };
      });
    this.last = outcome;
    return outcome as Promise<Outcome<JobOutputs[Name]>>;
  }

  private perform(script: string, job: ToWorker, timeLimitMs: number, signal?: AbortSignal): Promise<Outcome<unknown>> {
    return new Promise((resolve) => {
      if (signal?.aborted) return resolve({ type: 'cancelled' });
      const worker = (this.worker ??= new Worker(script));
      const timers: number[] = [];
      let hasBegun = false;
      let command: number | undefined;

      const end = (outcome: Outcome<unknown>): void => {
        timers.forEach(clearTimeout);
        signal?.removeEventListener('abort', giveUp);
        worker.onmessage = worker.onerror = null;
        if (outcome.type !== 'done') {
          worker.terminate();
          this.worker = undefined;
        }
        resolve(outcome);
      };
      // A worker that is still loading is left to finish that, or steady typing would never let one start.
      const giveUp = (): void => {
        if (hasBegun) timers.push(window.setTimeout(() => end({ type: 'cancelled' }), CANCELLED_PATIENCE_MS));
      };
      const begin = (): void => {
        hasBegun = true;
        timers.push(window.setTimeout(() => end({ type: 'stuck', command }), timeLimitMs));
        if (signal?.aborted) giveUp();
      };

      signal?.addEventListener('abort', giveUp);
      worker.onerror = (event) => {
        event.preventDefault();
        end({ type: 'failed', command, details: event.message || 'The worker could not start.' });
      };
      worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if (data.type === 'begun') begin();
        else if (data.type === 'at') command = data.command;
        else end(data);
      };
      worker.postMessage(job);
    });
  }
}

/** A webview may start a worker only from a blob, and only the page can read the extension's files. */
async function localCopies(): Promise<typeof FILES> {
  const copyOf = async (url: string): Promise<string> => URL.createObjectURL(await (await download(url)).blob());
  const [skia, font, worker] = await Promise.all([FILES.skia, FILES.font, FILES.worker].map(copyOf));
  return { skia, font, worker };
}
