import { LIMITS_BY_LOSS, type Loss } from '../../node/worker/losses';
import type { Diagnostic } from '../../trace/trace';
import type { Outline } from '../outlines';

/** For a run that took the worker with it. Its trace went too, so the diagnostic can point only at the target. */
export function lostRunDiagnostic(loss: Loss | undefined, outline: Outline, target?: string): Diagnostic | undefined {
  if (loss === undefined || loss === 'crashed') return undefined;
  const found = outline.targets.find(({ name }) => name === target) ?? outline.targets.at(0);
  const { file, start, line, column } = found?.location ?? { file: outline.source.path, start: 0, line: 1, column: 1 };
  const location = { file, start, end: start, line, column };
  return { ...LIMITS_BY_LOSS[loss], severity: 'error', certain: true, location };
}
