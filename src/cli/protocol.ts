/** What the command line asks of its worker, and what comes back. */
import type { PreviewRequest } from '../preview/request';
import type { Severity, Status, Target, TargetKind } from '../trace/trace';

/** One entry of `runs` in the output of `--json`. Fields may be added, never removed. */
export interface RunResult {
  readonly file: string;
  readonly target: string;
  readonly variant?: string;
  readonly kind: TargetKind;
  readonly status: Status;
  readonly steps: number;
  readonly draws: number;
  readonly output: readonly string[];
  readonly diagnostics: readonly ReportedDiagnostic[];
  readonly inputs: readonly { readonly name: string; readonly type: string; readonly value: string }[];
  readonly skipped: readonly (Place & { readonly reason: string })[];
  /** The stack of a fault of DrawLens itself. */
  readonly fault?: string;
}

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface ReportedDiagnostic extends Place {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
}

export interface Picture {
  readonly format: 'png' | 'svg';
  /** Counted from 1. */
  readonly step: number | undefined;
  readonly timeLimitMs: number;
  readonly failedAttempts?: number;
}

export interface TargetsJob {
  readonly kind: 'targets';
  readonly file: string;
  readonly name: string | undefined;
}

export interface RunJob {
  readonly kind: 'run';
  readonly file: string;
  readonly request: PreviewRequest;
  readonly picture?: Picture;
}

export interface DrawJob {
  readonly kind: 'draw';
  readonly file: string;
  /** Encoded. */
  readonly traces: readonly Uint8Array[];
  readonly picture: Picture;
}

export type Job = TargetsJob | RunJob | DrawJob;

export interface FileTargets {
  /** Those that the name stands for, or without a name, those that the file offers. */
  readonly chosen: readonly Target[];
  readonly offeredNames: readonly string[];
  /** Whether an error may be hiding a target. */
  readonly isBroken: boolean;
}

export interface RunOutcome {
  readonly runs: readonly RunResult[];
  readonly picture?: Uint8Array | string;
  /** The picture, left for a fresh worker because this one is spent. */
  readonly undrawn?: DrawJob;
}
