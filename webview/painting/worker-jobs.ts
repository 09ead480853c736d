/** What the page asks of the worker, and what it makes of a job that Skia does not finish. */
import type { Ink } from '../../src/render/hit-test';
import type { Point } from '../../src/render/overlay/boxes';
import { remembered } from '../../src/render/remembered';
import type { ExportOptions } from '../../src/render/overlay/sheet';
import type { Pixels } from '../../src/render/pixels';
import { encodeDrawing, encodeTrace } from '../../src/trace/codec';
import type { Drawing } from '../../src/trace/drawing';
import type { Trace } from '../../src/trace/trace';
import { reportFault } from '../host';
import type { InkQuery, PackedDrawing } from '../worker/protocol';
import type { Setting } from './replayer';
import { WorkerClient } from './worker-client';

/** Where a picture ends early: Skia ran out of time at this command, or failed at it. */
export interface Cut {
  readonly command: number;
  readonly isFault: boolean;
}

export const PAINT_LIMIT_MS = 4000;
/** Between commands the worker watches the clock itself, and gets this long to notice first. */
const GRACE_MS = 1000;
const INK_LIMIT_MS = 2000;
export const EXPORT_LIMIT_MS = 20_000;

const worker = new WorkerClient();
const cuts = new WeakMap<Drawing, Cut>();
let drawingCount = 0;
const packed = remembered((drawing: Drawing): PackedDrawing => ({ id: ++drawingCount, bytes: encodeDrawing(drawing) }));

/** Undefined if it was given up. */
export async function paintInWorker(
  setting: Setting,
  wanted: number,
  signal: AbortSignal,
): Promise<{ readonly pixels: Pixels; readonly cut?: Cut } | undefined> {
  const { drawing, width, height } = setting;
  const cutWithin = (): Cut | undefined => (drawableCount(drawing, wanted) < wanted ? cuts.get(drawing) : undefined);
  const count = drawableCount(drawing, wanted);
  if (count === 0) return { pixels: { width, height, data: new Uint8Array(4 * width * height) }, cut: cutWithin() };

  const input = { ...setting, drawing: packed(drawing), count, timeLimitMs: PAINT_LIMIT_MS };
  const outcome = await worker.run('paint', input, PAINT_LIMIT_MS + GRACE_MS, signal);
  if (outcome.type === 'cancelled') return undefined;
  if (outcome.type === 'done') {
    const { pixels, stoppedAt } = outcome.output;
    if (stoppedAt !== undefined) cuts.set(drawing, { command: stoppedAt, isFault: false });
    return { pixels, cut: cutWithin() };
  }
  if (outcome.type === 'failed') reportFault(outcome.details);
  cuts.set(drawing, { command: Math.min(outcome.command ?? 0, count - 1), isFault: outcome.type === 'failed' });
  return paintInWorker(setting, wanted, signal);
}

/** Undefined if it was given up, or took too long. */
export async function inkInWorker(
  drawing: Drawing,
  point: Point,
  query: InkQuery,
  signal?: AbortSignal,
): Promise<Ink | undefined> {
  const input = { drawing: packed(drawing), point, query: { ...query, count: drawableCount(drawing, query.count) } };
  const outcome = await worker.run('ink', input, INK_LIMIT_MS, signal);
  if (outcome.type === 'failed') reportFault(outcome.details);
  return outcome.type === 'done' ? outcome.output : undefined;
}

/** Undefined if it took too long. */
export async function exportInWorker(
  format: 'png' | 'svg',
  traces: readonly Trace[],
  options: ExportOptions,
): Promise<Uint8Array | undefined> {
  const outcome = await worker.run('export', { format, traces: traces.map(encodeTrace), options }, EXPORT_LIMIT_MS);
  if (outcome.type === 'failed') throw new Error(outcome.details);
  return outcome.type === 'done' ? outcome.output : undefined;
}

function drawableCount(drawing: Drawing, wanted: number): number {
  return Math.min(wanted, cuts.get(drawing)?.command ?? wanted);
}
