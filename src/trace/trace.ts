import type { Drawing } from './drawing';
import type { Input } from './input';
import type { Snapshot } from './snapshot';

/** `start` and `end` are UTF-16 offsets; `line` and `column` are those of `start`, counted from 1. */
export interface Location {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly line: number;
  readonly column: number;
}

export type TargetKind = 'snippet' | 'function' | 'view' | 'drawable' | 'compose' | 'test';

export interface Target {
  /** Unique in its file: `DialView`, `Spiral.main`. */
  readonly name: string;
  readonly kind: TargetKind;
  /** The whole declaration. */
  readonly location: Location;
}

export type Status = 'complete' | 'partial' | 'threw' | 'stopped' | 'invalid';
export type Severity = 'error' | 'warning' | 'info';

export interface Fix {
  readonly title: string;
  readonly edits: readonly { readonly location: Location; readonly text: string }[];
}

export interface Diagnostic {
  readonly code: string;
  readonly severity: Severity;
  readonly location: Location;
  readonly message: string;
  /** Whether it is certain enough for the Problems list. The panel and the command line show all. */
  readonly certain: boolean;
  readonly related?: readonly { readonly location: Location; readonly message: string }[];
  readonly fix?: Fix;
}

/** A graphics object that steps refer to, by its index in `Trace.objects`. */
export interface TrackedObject {
  readonly className: string;
  /** The first variable that held it; absent for a temporary. */
  readonly name?: string;
  /** It is live from step `firstStep` through step `lastStep`. */
  readonly firstStep: number;
  readonly lastStep: number;
}

/** The receiver, an argument or the result of a step. */
export interface Operand {
  /** The parameter's name; `this` for the receiver and `result` for the result. */
  readonly name: string;
  readonly object?: number;
  readonly before: Snapshot;
  /** Present only if the step changed it. */
  readonly after?: Snapshot;
  /** Where the source gives this argument as a number literal, with its sign. */
  readonly literal?: Location;
}

/** A call or assignment that makes, changes, queries or draws a graphics object. */
export interface Step {
  readonly location: Location;
  readonly className: string;
  /** The member's name: `postRotate`, `left`, or `new` for a constructor. */
  readonly member: string;
  readonly form: 'constructor' | 'call' | 'assignment';
  readonly receiver?: Operand;
  readonly arguments: readonly Operand[];
  readonly result?: Operand;
  readonly isDraw: boolean;
  /** The picture at this step is the first `commandCount` commands of `Trace.drawing`. */
  readonly commandCount: number;
  readonly group?: StepGroup;
}

/** What steps nest in. Steps of one group share the one object. */
export interface StepGroup {
  readonly kind: 'call' | 'pass' | 'block';
  /** The function's name, or `pass 3`. A lambda is a block, named after the function that it was passed to. */
  readonly label: string;
  readonly location: Location;
  readonly parent?: StepGroup;
}

/** A call or name that could not be run, whether or not that mattered to the picture. */
export interface Skipped {
  readonly location: Location;
  readonly reason: string;
}

export interface Surface {
  readonly width: number;
  readonly height: number;
  readonly density: number;
}

/** Everything that one run of one target did. Plain data with shared parts: `encodeTrace` keeps the sharing. */
export interface Trace {
  readonly target: Target;
  /** The name of the `@preview` comment or enum value that this run stands for. */
  readonly variant?: string;
  readonly status: Status;
  readonly surface: Surface;
  readonly inputs: readonly Input[];
  readonly steps: readonly Step[];
  /** How many more the run made, where the editor was given only the start of a long one that was stopped. */
  readonly stepsLeftOut?: number;
  readonly objects: readonly TrackedObject[];
  /** What reached the target's own canvas. */
  readonly drawing: Drawing;
  /** How many draw calls the user's code made. */
  readonly draws: number;
  readonly output: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  readonly skipped: readonly Skipped[];
  /** Statements of the target's file that were passed over. */
  readonly notRun: readonly Location[];
  /** Every file that the run read; an edit to one of them outdates it. */
  readonly files: readonly string[];
  /** The length in milliseconds that the time slider should cover; 0 when nothing is animated. */
  readonly duration: number;
  readonly acceptsTouch: boolean;
  /** The stack of a fault of DrawLens itself that ended the run, for the log. */
  readonly fault?: string;
}
