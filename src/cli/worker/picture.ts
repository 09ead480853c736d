import { LimitExceeded } from '../../jvm/limits';
import { encodePng } from '../../node/png';
import type { ThreadWatcher } from '../../node/worker/watcher';
import { loadingOnDemand } from '../../render/on-demand';
import { stepOfCommand } from '../../render/overlay/canvas-steps';
import { exportPixels, exportSvg } from '../../render/overlay/export';
import type { DrawCommand } from '../../trace/drawing';
import type { Diagnostic, Location, Trace } from '../../trace/trace';
import type { Picture } from '../protocol';

/** Skia ran out of time. The traces say so, and their drawings are cut short. */
export interface Unfinished {
  readonly traces: readonly Trace[];
  /** What a fresh Skia may manage of these traces. Absent once there is nothing more to give up. */
  readonly fallback?: Picture;
}

const MOST_ATTEMPTS = 3;
/** The next attempt draws what this one drew in this share of its time, so that it is sure to end, and soon. */
const SHARE_TO_KEEP = 0.25;

export async function drawPicture(
  traces: readonly Trace[],
  picture: Picture,
  { guard }: ThreadWatcher,
): Promise<{ readonly contents: Uint8Array | string } | Unfinished> {
  const { format, step, timeLimitMs, failedAttempts = 0 } = picture;
  const lastStep = Math.max(...traces.map(({ steps }) => steps.length));
  const options = {
    step: step === undefined ? undefined : Math.min(step, lastStep) - 1,
    // The geometry would show the very shapes that took too long.
    display: failedAttempts > 0 ? { geometry: false } : undefined,
  };
  const progress = new Progress(traces, SHARE_TO_KEEP * timeLimitMs);
  let contents: Uint8Array | string = '';
  const draw = (): void => {
    const { watch } = progress;
    contents = format === 'svg' ? exportSvg(traces, options, watch) : encodePng(exportPixels(traces, options, watch));
  };
  try {
    await loadingOnDemand(() => guard(draw, timeLimitMs));
    return { contents };
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
  }

  const { underWay, lastInTime } = progress;
  const lacking = underWay ? 'here, so the picture is incomplete' : 'in the geometry, so the picture lacks that';
  const message = `Drawing reached its time limit of ${timeLimitMs / 1000} s ${lacking}.`;
  const kept = underWay && lastInTime ? endedBefore(lastInTime, traces) : traces;
  const mayGoOn = failedAttempts + 1 < MOST_ATTEMPTS && (underWay !== undefined || failedAttempts === 0);
  return {
    traces: failedAttempts > 0 ? kept : kept.map((trace) => stopped(trace, placeOf(underWay, traces), message)),
    fallback: mayGoOn ? { ...picture, failedAttempts: failedAttempts + 1 } : undefined,
  };
}

/** Follows the traces' own commands, and not those inside their pictures and bitmaps. */
class Progress {
  underWay?: DrawCommand;
  /** The last that began within `earlyMs` of the first. */
  lastInTime?: DrawCommand;
  private readonly commands: ReadonlySet<DrawCommand>;
  private started?: number;

  constructor(
    traces: readonly Trace[],
    private readonly earlyMs: number,
  ) {
    this.commands = new Set(traces.flatMap(({ drawing }) => drawing.commands));
  }

  readonly watch = (command?: DrawCommand): void => {
    if (command && !this.commands.has(command)) return;
    this.underWay = command;
    const now = performance.now();
    if (command && now - (this.started ??= now) <= this.earlyMs) this.lastInTime = command;
  };
}

/** Variants are drawn in order, so those after the command's own lose their whole drawing. */
function endedBefore(command: DrawCommand, traces: readonly Trace[]): Trace[] {
  const variant = traces.findIndex(({ drawing }) => drawing.commands.includes(command));
  return traces.map((trace, index) => {
    if (index < variant) return trace;
    const { commands } = trace.drawing;
    const count = index === variant ? commands.indexOf(command) : 0;
    return { ...trace, drawing: { ...trace.drawing, commands: commands.slice(0, count) } };
  });
}

function placeOf(command: DrawCommand | undefined, traces: readonly Trace[]): Location {
  for (const trace of traces) {
    const index = command ? trace.drawing.commands.indexOf(command) : -1;
    const step = index < 0 ? undefined : stepOfCommand(trace, index);
    if (step !== undefined) return trace.steps[step].location;
  }
  return traces[0].target.location;
}

function stopped(trace: Trace, location: Location, message: string): Trace {
  const diagnostic: Diagnostic = { code: 'time-limit', message, severity: 'error', certain: true, location };
  return { ...trace, status: 'stopped', diagnostics: [...trace.diagnostics, diagnostic] };
}
