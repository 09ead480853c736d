import type { Diagnostic } from '../../trace/trace';
import type { Outline } from '../outlines';
import type { Loss } from '../worker/thread';

const LIMITS_BY_LOSS = {
  stuck: {
    code: 'time-limit',
    message: 'One call in this run went on for too long, so the run was ended. Look for a very large shape or image.',
  },
  'out-of-memory': {
    code: 'memory-limit',
    message: 'This run needed more than 1 GB of memory, so it was ended. Look for a collection that keeps growing.',
  },
} as const;

/** For a run that took the worker with it. Its trace went too, so the diagnostic can point only at the target. */
export function lostRunDiagnostic(loss: Loss | undefined, outline: Outline, target?: string): Diagnostic | undefined {
  if (loss === undefined || loss === 'crashed') return undefined;
  const found = outline.targets.find(({ name }) => name === target) ?? outline.targets.at(0);
  const { file, start, line, column } = found?.location ?? { file: outline.source.path, start: 0, line: 1, column: 1 };
  const location = { file, start, end: start, line, column };
  return { ...LIMITS_BY_LOSS[loss], severity: 'error', certain: true, location };
}
