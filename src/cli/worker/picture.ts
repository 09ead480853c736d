import { LimitExceeded } from '../../jvm/limits';
import { encodePng } from '../../node/png';
import { guard } from '../../node/watchdog';
import { loadingOnDemand } from '../../render/on-demand';
import { exportPixels, exportSvg } from '../../render/overlay/export';
import type { Diagnostic, Trace } from '../../trace/trace';
import type { Picture } from '../protocol';

export interface DrawnPicture {
  readonly contents: Uint8Array | string | undefined;
  /** They are marked as stopped if Skia could not draw them in time. */
  readonly traces: readonly Trace[];
}

/** A short `--timeout` is meant for the user's code, not for filling a large picture. */
const LEAST_TIME_TO_DRAW_MS = 5000;

export async function drawPicture(
  traces: readonly Trace[],
  picture: Picture,
  timeLimitMs: number,
): Promise<DrawnPicture> {
  const lastStep = Math.max(...traces.map(({ steps }) => steps.length));
  const options = { step: picture.step === undefined ? undefined : Math.min(picture.step, lastStep) - 1 };
  const limitMs = Math.max(timeLimitMs, LEAST_TIME_TO_DRAW_MS);
  let contents: DrawnPicture['contents'];
  const draw = (): void => {
    contents = picture.format === 'svg' ? exportSvg(traces, options) : encodePng(exportPixels(traces, options));
  };
  try {
    await loadingOnDemand(() => guard(draw, limitMs));
    return { contents, traces };
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    const message =
      error.code === 'time-limit'
        ? `Skia could not draw this within the time limit of ${limitMs / 1000} s.`
        : error.message;
    return { contents, traces: traces.map((trace) => stopped(trace, error.code, message)) };
  }
}

function stopped(trace: Trace, code: string, message: string): Trace {
  const diagnostic: Diagnostic = { code, message, severity: 'error', certain: true, location: trace.target.location };
  return { ...trace, status: 'stopped', diagnostics: [...trace.diagnostics, diagnostic] };
}
