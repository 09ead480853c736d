import type { Canvas } from '../../graphics/canvas/canvas';
import type { TracedCall } from '../../interpreter/environment';
import type { Run } from '../../interpreter/run';
import type { Value } from '../../interpreter/values';
import type { SourceFile } from '../../syntax/tree';
import type { Step } from '../../trace/trace';
import type { Report } from '../diagnostics/report';

/** A step, with the live values and the syntax behind it. */
export interface Seen {
  readonly step: Step;
  readonly call: TracedCall;
  /** Absent for a call whose block is still running. */
  readonly result: Value | undefined;
}

export interface CheckContext {
  readonly report: Report;
  readonly run: () => Run;
  readonly picture: () => Canvas | undefined;
  /** The files that the run has used so far, the previewed one first. */
  readonly sources: ReadonlySet<SourceFile>;
  readonly nameOf: (host: object) => string | undefined;
}

export interface Watcher {
  /** Called for every step, so it must turn most of them away quickly. */
  see(seen: Seen): void;
  /** The object went to code that did not run, which may have used it. */
  handedOver?(host: Value): void;
  printed?(text: string): void;
  /** Steps have gone by unseen. */
  forget?(): void;
  finish?(ranToEnd: boolean): void;
}

/** Makes the watcher of one run. */
export type Check = (context: CheckContext) => Watcher;
