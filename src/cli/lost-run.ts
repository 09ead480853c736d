import { LIMITS_BY_LOSS } from '../node/worker/losses';
import type { Outcome } from '../node/worker/thread';
import type { Target } from '../trace/trace';
import type { RunResult } from './protocol';

/** For a job that failed or took the worker with it. `ran` is the run's result, if only its drawing was lost. */
export function lostRun(file: string, target: Target | undefined, outcome: Outcome, ran?: RunResult): RunResult {
  const limit = outcome.type === 'lost' && outcome.loss !== 'crashed' ? LIMITS_BY_LOSS[outcome.loss] : undefined;
  const fault = !limit && 'details' in outcome ? outcome.details : undefined;
  const { code, message } = limit ?? {
    code: 'internal-error',
    message: `DrawLens failed on this target. That is a fault of DrawLens, not of this code: ${fault}`,
  };
  const { line, column } = target?.location ?? { line: 1, column: 1 };
  return {
    file,
    target: target?.name ?? 'snippet',
    kind: target?.kind ?? 'snippet',
    steps: 0,
    draws: 0,
    output: [],
    inputs: [],
    skipped: [],
    ...ran,
    status: limit ? 'stopped' : 'threw',
    diagnostics: [...(ran?.diagnostics ?? []), { code, severity: 'error', file, line, column, message }],
    fault,
  };
}
