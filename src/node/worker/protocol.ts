/** What passes between a thread that runs user code and its host, whatever the jobs are. */

export type JobOutcome =
  | { readonly type: 'done'; readonly output: unknown }
  | { readonly type: 'cancelled' }
  | { readonly type: 'failed'; readonly details: string };

/** A worker that is spent must not be given another job. */
export type FromWorker = { readonly type: 'started' } | (JobOutcome & { readonly isSpent: boolean });

export interface WorkerData {
  /** Shared memory, which a busy worker can read and write though it takes no messages. Indexed by `Signal`. */
  readonly signals: Int32Array;
}

export const Signal = {
  /** The host sets it to 1 to have the job under way given up. */
  Cancel: 0,
  /** The worker counts it up for as long as it makes progress. */
  Heartbeat: 1,
  /** The milliseconds after which the worker will itself break off what it is doing, or 0. */
  OwnLimit: 2,
  /**
   * The host keeps setting it to 1, to have the run check its limits. By itself a run checks only every few hundred
   * passes of a loop, and that many large copies take seconds and gigabytes.
   */
  Alarm: 3,
} as const;

export function newSignals(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Object.keys(Signal).length * Int32Array.BYTES_PER_ELEMENT));
}
