import { silenceOnLine } from '../preview/edits';
import type { SourceFile } from '../syntax/tree';
import type { Diagnostic, Fix } from '../trace/trace';

/** The mend, where the run found a clear one, and a way to silence anything but an error. */
export function fixesFor({ fix, severity, code, location }: Diagnostic, source: SourceFile): Fix[] {
  const fixes = fix ? [fix] : [];
  if (severity === 'error') return fixes;
  return [...fixes, { title: `Silence ${code} on this line`, edits: [silenceOnLine(source, location.line, code)] }];
}
