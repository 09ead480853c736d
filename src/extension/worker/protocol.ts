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

export interface DatedJob extends Job {
  /** What the worker knows of whole projects holds for as long as this stays the same. */
  readonly diskVersion: number;
}
