import type { Inspector } from '../interpreter/environment';
import type { Interpreter } from '../interpreter/interpreter';
import type { Value } from '../interpreter/values';
import type { Snapshot } from '../trace/snapshot';
import type { Diagnostic } from '../trace/trace';

/** A run that is under way, as an Inspector's callbacks may use it. */
export interface InspectedRun {
  readonly interpreter: Interpreter;
  /** How many steps have been recorded so far. */
  readonly stepCount: number;
  /** The lines printed so far. */
  readonly output: readonly string[];
  /** What has been reported so far, tolerated exceptions among it. */
  readonly diagnostics: readonly Diagnostic[];
  /** Runs no user code. */
  snapshot(value: Value): Snapshot;
  /** Runs `action`, such as the evaluation of a watch, without leaving steps, output or diagnostics. */
  unobserved<T>(action: () => T): T;
}

/** Called again whenever the run starts over, as it does after loading Skia or a font. */
export type InspectorFactory = (run: InspectedRun) => Inspector;
