import type { ProjectCache, Stamps } from '../project/files';
import type { SourceFile, Span } from '../syntax/tree';
import type { InputValues, Touch } from '../trace/input';
import type { Target, Trace } from '../trace/trace';

/** The file to preview, and the project that it lies in. */
export interface PreviewedFile {
  readonly source: SourceFile;
  /** Keep it from one run to the next. */
  readonly cache: ProjectCache;
  /** Editor text of other files that is newer than what is saved, by path. */
  readonly unsaved?: ReadonlyMap<string, string>;
  /** The previewer sets these, for all the runs that one request takes. */
  readonly stamps?: Stamps;
}

/** What to run, as plain data. */
export interface PreviewRequest {
  /** A target's name or its last part. Without one, the file's first target runs. */
  readonly target?: string;
  /** Runs only the statements that this span touches, as a snippet named `selection`. */
  readonly selection?: Span;
  /** These win over the values of a `@preview` comment. */
  readonly inputs?: InputValues;
  /** The name of a choice input, to run once with each of its values. */
  readonly allValuesOf?: string;
  readonly touches?: readonly Touch[];
  /** Diagnostic codes to leave out. */
  readonly silenced?: readonly string[];
  readonly timeLimitMs: number;
}

export interface Preview {
  /** Everything in the file that can be previewed. */
  readonly targets: readonly Target[];
  /** One for each variant of the requested target; none when there is no such target. */
  readonly traces: readonly Trace[];
}

/** Lets the host follow a run that is under way. */
export interface RunWatcher {
  /** Called every so often. It may throw RunAbandoned. */
  checkpoint?(): void;
  /** Shared memory, which the host sets to have the run check its limits. */
  readonly alarm?: Int32Array;
  /** The bytes that the run holds. */
  memoryInUse?(): number;
  /** Runs `action`, and ends it with a LimitExceeded if it is stuck, as in Skia, well past the time limit. */
  guard?(action: () => void, timeLimitMs: number): void;
}

/** Thrown by a RunWatcher or an Inspector to leave a run. It comes out of `preview` and `inspect` as it is. */
export class RunAbandoned extends Error {}
