import type { FileRequest, Runs } from '../../ide/runs';
import { memoryWithGarbage } from '../../node/memory';
import { encodeTrace } from '../../trace/codec';
import type { Diagnostic, Location, Target, Trace } from '../../trace/trace';
import { abridged, isWorthWeighing, withinBudget } from './trace-budget';

interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  readonly files: readonly string[];
}

/** The traces stay encoded on their way to the panel. What the editor needs of them is taken out here. */
export type PreviewResult =
  | { readonly kind: 'empty' }
  | (Findings & { readonly kind: 'invalid'; readonly file: string })
  | (Findings & {
      readonly kind: 'ran';
      readonly target: Target;
      readonly targets: readonly Target[];
      readonly traces: readonly Uint8Array[];
      /** What no variant ran. */
      readonly notRun: readonly Location[];
      readonly isComplete: boolean;
      readonly fault?: string;
    });

export async function previewJob(
  runs: Runs,
  { wantsAllSteps, ...request }: FileRequest & { readonly wantsAllSteps?: boolean },
): Promise<PreviewResult> {
  const { targets, traces: whole } = await runs.preview(request);
  const wanted = wantsAllSteps ? whole : whole.map(abridged);
  const traces = isWorthWeighing(whole, memoryWithGarbage()) ? withinBudget(wanted) : wanted;
  if (traces.length === 0) {
    const wasRenamed = request.target !== undefined && !request.selection;
    return wasRenamed ? previewJob(runs, { ...request, target: undefined }) : { kind: 'empty' };
  }
  const findings = { diagnostics: diagnosticsOf(traces), files: [...new Set(traces.flatMap(({ files }) => files))] };
  if (traces.every(({ status }) => status === 'invalid')) return { kind: 'invalid', file: request.path, ...findings };
  return {
    kind: 'ran',
    ...findings,
    target: traces[0].target,
    targets,
    traces: traces.map((trace) => encodeTrace(trace)),
    notRun: traces[0].notRun.filter(({ start }) =>
      traces.every(({ notRun }) => notRun.some((it) => it.start === start)),
    ),
    isComplete: traces.every(({ status, skipped }) => status === 'complete' && skipped.length === 0),
    fault: traces.find(({ fault }) => fault)?.fault,
  };
}

/** Variants mostly repeat each other's diagnostics, with other numbers. The first to report a place speaks for all. */
function diagnosticsOf([first, ...others]: readonly Trace[]): Diagnostic[] {
  const placeOf = ({ code, location }: Diagnostic): string => `${code} ${location.start} ${location.file}`;
  const all = [...first.diagnostics];
  for (const { diagnostics } of others) {
    const reported = new Set(all.map(placeOf));
    all.push(...diagnostics.filter((diagnostic) => !reported.has(placeOf(diagnostic))));
  }
  return all;
}
