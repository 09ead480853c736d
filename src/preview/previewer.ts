import { Project } from '../project/project';
import { loadingOnDemand } from '../render/on-demand';
import type { SourceFile } from '../syntax/tree';
import type { Trace } from '../trace/trace';
import { errorsIn } from './diagnostics/syntax-problems';
import { findTargets, findTargetsNamed } from './find-targets';
import { plainTarget, type FoundTarget } from './found-target';
import { spreadOverValues, variantsOf } from './inputs/variants';
import type { InspectorFactory } from './inspection';
import { locationIn } from './locations';
import type { Preview, PreviewedFile, PreviewRequest, RunWatcher } from './request';
import type { RunPlan } from './run-plan';
import { runTarget } from './run-target';
import { selectionIn } from './selection';
import { isLibraryName } from './stage';

const MOST_VARIANTS = 32;

/** Runs every variant of the requested target. It loads Skia and the fonts if the run turns out to need them. */
export async function preview(
  given: PreviewedFile,
  request: PreviewRequest,
  watcher: RunWatcher = {},
): Promise<Preview> {
  const file = asOfNow(given);
  const targets = targetsOf(file);
  const traces: Trace[] = [];
  for (const plan of await plansFor(file, request, watcher, targets)) {
    traces.push(await run(plan));
    // The other variants would most likely wait out the same limit.
    if (traces[traces.length - 1].status === 'stopped') break;
  }
  return { targets: targets.map(plainTarget), traces };
}

/** Runs one variant again with an Inspector inside. Undefined if there is no such target or variant. */
export async function inspect(
  given: PreviewedFile,
  request: PreviewRequest,
  variant: number,
  inspector: InspectorFactory,
  watcher: RunWatcher = {},
): Promise<Trace | undefined> {
  const file = asOfNow(given);
  const plan = (await plansFor(file, request, watcher, targetsOf(file))).at(variant);
  return plan && run({ ...plan, inspector });
}

/** The targets that the file offers, or those that `name` stands for. */
export function targetsOf({ source, cache, unsaved, stamps }: PreviewedFile, name?: string): FoundTarget[] {
  const project = new Project(cache, source, { unsaved, stamps, isLibraryName });
  return name === undefined ? findTargets(source, project) : findTargetsNamed(source, name, project);
}

function asOfNow(file: PreviewedFile): PreviewedFile {
  return { ...file, stamps: new Map() };
}

function run(plan: RunPlan): Promise<Trace> {
  return loadingOnDemand(() => runTarget(plan));
}

async function plansFor(
  file: PreviewedFile,
  request: PreviewRequest,
  watcher: RunWatcher,
  offered: readonly FoundTarget[],
): Promise<RunPlan[]> {
  const subject = subjectOf(file, request, offered);
  if (!subject) return [];
  const plans: RunPlan[] = [];
  for (const variant of variantsOf(subject.source, subject.target, request)) {
    const plan = { file, request, watcher, ...subject, variant };
    const spread = await spreadOverValues(variant, async (trial) => (await run({ ...plan, variant: trial })).inputs);
    plans.push(...spread.map((each) => ({ ...plan, variant: each })));
    if (plans.length >= MOST_VARIANTS) break;
  }
  return plans.slice(0, MOST_VARIANTS);
}

function subjectOf(
  file: PreviewedFile,
  { selection, target: name }: PreviewRequest,
  offered: readonly FoundTarget[],
): Pick<RunPlan, 'source' | 'target'> | undefined {
  const { source } = file;
  if (selection) return selectionIn(source, selection);
  const target =
    name === undefined ? offered.at(0) : (offered.find((each) => each.name === name) ?? targetsOf(file, name).at(0));
  if (target) return { source: sourceFor(target, source), target };
  const errors = errorsIn(source);
  if (errors.length === 0) return undefined;

  // A syntax error may have hidden the target, so the file gets a run that says so.
  const { start, end } = errors[0];
  const broken: FoundTarget = {
    kind: 'snippet',
    name: name ?? 'snippet',
    location: locationIn(source, errors[0]),
    usesCompose: false,
  };
  return { source: { ...source, body: [{ kind: 'invalid', start, end }] }, target: broken };
}

/** Loose statements are the snippet's alone. A loose `onDraw` keeps them, as the set-up of its View. */
function sourceFor(target: FoundTarget, source: SourceFile): SourceFile {
  if (target.kind === 'snippet' || (target.kind === 'view' && target.declaration.kind === 'function')) return source;
  const body = source.body.filter((statement) => 'nameSpan' in statement || statement.kind === 'invalid');
  return body.length === source.body.length ? source : { ...source, body };
}
