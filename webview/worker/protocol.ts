import type { Ink, InkOptions } from '../../src/render/hit-test';
import type { Point } from '../../src/render/overlay/boxes';
import type { ExportOptions } from '../../src/render/overlay/sheet';
import type { Pixels } from '../../src/render/pixels';
import type { AssetUrls } from '../painting/assets';
import type { Setting } from '../painting/replayer';

/** Encoded, since structured cloning overflows the stack on a long chain of clips or saves. */
export interface PackedDrawing {
  readonly id: number;
  readonly bytes: Uint8Array;
}

export type InkQuery = InkOptions & { readonly count: number };

/** A job carries all that it needs, so a new worker can take over at any time. */
export interface JobInputs {
  readonly paint: Omit<Setting, 'drawing'> & {
    readonly drawing: PackedDrawing;
    readonly count: number;
    readonly timeLimitMs: number;
  };
  readonly ink: { readonly drawing: PackedDrawing; readonly point: Point; readonly query: InkQuery };
  readonly export: {
    readonly format: 'png' | 'svg';
    readonly traces: readonly Uint8Array[];
    readonly options: ExportOptions;
  };
}

export interface JobOutputs {
  /** `stoppedAt` is the command at which the time ran out. */
  readonly paint: { readonly pixels: Pixels; readonly stoppedAt?: number };
  readonly ink: Ink;
  readonly export: Uint8Array;
}

export type JobName = keyof JobInputs;

export interface ToWorker {
  readonly name: JobName;
  readonly input: JobInputs[JobName];
  readonly assets: AssetUrls;
}

export type FromWorker =
  /** Skia is loaded, and the job's time starts. */
  | { readonly type: 'begun' }
  /** Sent ahead of a command that may never end. */
  | { readonly type: 'at'; readonly command: number }
  | { readonly type: 'done'; readonly output: JobOutputs[JobName] }
  | { readonly type: 'failed'; readonly command?: number; readonly details: string };
