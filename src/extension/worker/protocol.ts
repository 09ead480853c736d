import type { JOBS } from './jobs';

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[1];
export type JobOutput<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

/** A job carries all that it needs, so a new worker can take over at any time. */
export interface Job<Name extends JobName = JobName> {
  readonly name: Name;
  readonly input: JobInput<Name>;
  /** Editor text by path, which wins over the disk. */
  readonly texts: ReadonlyMap<string, string>;
}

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
} as const;
