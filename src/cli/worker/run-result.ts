import { isAbsolute, relative, resolve } from 'node:path';
import type { Location, Trace } from '../../trace/trace';
import type { Place, RunResult } from '../protocol';

/** `file` is the path as the user gave it. Other files are named in the same manner, relative or absolute. */
export function resultOf(trace: Trace, file: string): RunResult {
  const placeOf = ({ file: path, line, column }: Location): Place => ({
    file: path === resolve(file) ? file : isAbsolute(file) ? path : relative('.', path),
    line,
    column,
  });
  return {
    file,
    target: trace.target.name,
    variant: trace.variant,
    kind: trace.target.kind,
    status: trace.status,
    steps: trace.steps.length,
    draws: trace.draws,
    output: trace.output,
    diagnostics: trace.diagnostics.map(({ code, severity, location, message }) => ({
      code,
      severity,
      ...placeOf(location),
      message,
    })),
    inputs: trace.inputs.map(({ name, typeName, value }) => ({ name, type: typeName, value })),
    skipped: trace.skipped.map(({ location, reason }) => ({ ...placeOf(location), reason })),
    fault: trace.fault,
  };
}
