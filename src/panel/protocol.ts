import type { InputValues, Touch } from '../trace/input';
import type { Diagnostic, Location, TargetKind } from '../trace/trace';
import type { LiteralEdit } from './literal-edit';

/** What the user has chosen for one target. The host keeps it, and runs again whenever it changes. */
export interface Choices {
  /** Only the inputs that the user changed. The time slider sets `time`, the draggable corner `size`. */
  readonly inputs: InputValues;
  /** An enum input to show in all its values at once. */
  readonly allValuesOf?: string;
  /** Replayed in every run. */
  readonly touches: readonly Touch[];
}

export const NO_CHOICES: Choices = { inputs: {}, touches: [] };

/** What is being previewed. */
export interface Subject {
  /** As in `Location.file`. */
  readonly file: string;
  readonly targets: readonly { readonly name: string; readonly kind: TargetKind }[];
  readonly target: string;
  /** Set when only the selected lines were run. */
  readonly selection?: { readonly firstLine: number; readonly lastLine: number };
}

export interface Example {
  readonly id: string;
  readonly title: string;
  readonly description?: string;
}

/** A finished run, which replaces whatever was shown. `run` grows with each one. */
export interface Show {
  readonly type: 'show';
  readonly run: number;
  readonly subject: Subject;
  readonly choices: Choices;
  /** One `encodeTrace` result for each variant. */
  readonly traces: readonly Uint8Array[];
  /** Set while the traces are deltas against those of this run, the last that was sent. */
  readonly baseRun?: number;
}

export type ToPanel =
  | Show
  /** A run of `file` is under way. Sent at once if that takes away another file's picture, and else only if it is slow. */
  | { readonly type: 'running'; readonly file: string }
  /** The text cannot run. The picture stays, marked as stale, if it is of `file`; to bring one back, `show` it first. */
  | { readonly type: 'invalid'; readonly file: string; readonly diagnostics: readonly Diagnostic[] }
  /** There is nothing to preview in `file`, or no Java or Kotlin file is open. */
  | { readonly type: 'empty'; readonly file?: string; readonly examples: readonly Example[] }
  /** A fault of DrawLens itself, with details in the log. */
  | { readonly type: 'fault'; readonly message: string }
  /** The user moved the cursor. Not sent for typing, nor for a move that `reveal` caused. */
  | { readonly type: 'cursor'; readonly file: string; readonly offset: number; readonly line: number }
  /** The debugger is at this step of the latest run; -1 is before the first, and none is the end. */
  | { readonly type: 'showStep'; readonly step?: number }
  | { readonly type: 'pinned'; readonly pinned: boolean }
  | { readonly type: 'visible'; readonly visible: boolean }
  /** A short remark that fades, such as why an edit was refused. */
  | { readonly type: 'notice'; readonly text: string }
  /** A page that stops answering with `pong` is replaced. */
  | { readonly type: 'ping' };

export type FromPanel =
  /**
   * Sent after every load of the page, and on a delta whose base it lacks. The host answers with the whole present
   * state, and sends nothing but pings before it.
   */
  | { readonly type: 'ready' }
  /** The timeline moved. `step` is absent while it rests at the end, where the editor highlights nothing. */
  | {
      readonly type: 'stepSelected';
      readonly run: number;
      readonly variant: number;
      readonly step?: number;
      readonly location?: Location;
      /** Whether the user did it in the panel, so that the editor should scroll to the call. */
      readonly scroll: boolean;
    }
  /** Shows a place in an editor, opening its file if need be. The focus and the subject stay as they are. */
  | { readonly type: 'reveal'; readonly location: Location }
  | { readonly type: 'chooseTarget'; readonly target: string }
  /** While time plays, the panel sends the next one only after the `show` for the last. */
  | { readonly type: 'choose'; readonly choices: Choices }
  /** Asks for the steps that a trace says were left out. */
  | { readonly type: 'showAllSteps' }
  /** Writes these inputs as a `@preview` comment above the target. */
  | { readonly type: 'writePreviewComment'; readonly run: number; readonly inputs: InputValues }
  /**
   * A drag or scrub of number literals. `run` and the locations stay those of the run on which the gesture began.
   * `try` runs the changed text and leaves the document alone; `commit` makes one undoable edit; `cancel` runs the
   * document's own text again. The host refuses, with a notice, if the text has changed since that run.
   */
  | {
      readonly type: 'editLiterals';
      readonly run: number;
      readonly phase: 'try' | 'commit' | 'cancel';
      readonly edits: readonly LiteralEdit[];
    }
  /** Asks where to save, suggesting `fileName`. */
  | { readonly type: 'export'; readonly fileName: string; readonly bytes: Uint8Array }
  | { readonly type: 'copy'; readonly text: string }
  | { readonly type: 'pin'; readonly pinned: boolean }
  | { readonly type: 'openExample'; readonly id: string }
  | { readonly type: 'showLog' }
  | { readonly type: 'pong' }
  /** A fault in the panel, for the log. */
  | { readonly type: 'fault'; readonly details: string };
