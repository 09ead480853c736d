/** Finds by trial runs the set-up that makes an object draw, where without one it throws or leaves the picture blank. */
import type { Span } from '../../syntax/tree';
import type { Location, Target } from '../../trace/trace';
import { isBroken } from '../diagnostics/syntax-problems';
import { atOutset, type RunPlan } from '../run-plan';
import type { RunStage } from '../stage';
import { takesCanvas } from '../targets/outline';
import { TrialFindings } from '../trial-findings';
import { hasIdleApplication } from './application';
import { DRAW_CALL } from './coaxer';
import { hasFullerConstructor } from './construction';
import { leavesInk } from './ink';
import { ownersOf } from './owners';
import {
  APPLICATION_FIRST,
  belongsToDrawer,
  FULL_CONSTRUCTOR,
  INSIDE,
  NO_SAMPLES,
  SAMPLE_STROKE,
  SET_UP,
  SET_UP_INPUT,
} from './set-up';
import { setUpCandidates } from './set-up-candidates';
import { START_INPUT } from './starter';
import { tentatively } from './surviving';

const MOST_TRIALS = 10;
const LEAST_TRIAL_MS = 1000;

const FINDINGS = new TrialFindings<readonly string[]>();

type Perform = (plan: RunPlan) => RunStage;

/** Undefined once the time for trials is up. */
type RunWith = (calls: readonly string[]) => RunStage | undefined;

interface Outcome {
  readonly calls: readonly string[];
  readonly stage: RunStage;
  readonly isComplete: boolean;
  readonly shows: boolean;
  readonly exceptions: number;
}

/** For a plan that is not at the outset. */
export function setUpAtOutset(plan: RunPlan, perform: Perform): readonly string[] {
  const { target } = plan;
  const isDrawn = target.kind === 'function' ? belongsToDrawer(target) : ['view', 'drawable'].includes(target.kind);
  if (!isDrawn || isBroken(target, plan.source)) return [];
  const outset = atOutset(plan);
  const known = FINDINGS.get(plan);
  if (known) return known;
  const started = performance.now();
  const stage = perform(outset);
  return setUpAfter(outset, stage, performance.now() - started, perform);
}

/** `stage` has run the plan without a set-up, in `costMs`. The trials share half the time limit. */
export function setUpAfter(plan: RunPlan, stage: RunStage, costMs: number, perform: Perform): readonly string[] {
  const budgetMs = plan.request.timeLimitMs / 2;
  const deadline = performance.now() + budgetMs;
  const request = { ...plan.request, timeLimitMs: Math.min(budgetMs, Math.max(4 * costMs, LEAST_TRIAL_MS)) };
  const { target } = plan;
  const runWith: RunWith = (setUp) => (performance.now() < deadline ? perform({ ...plan, request, setUp }) : undefined);
  const isChosen = [SET_UP_INPUT, START_INPUT].some((name) => stage.inputs.chosenValue(name) !== undefined);
  if (isChosen || target.kind === 'snippet' || !stage.interpreter.state(SET_UP).subject) return FINDINGS.keep(plan, []);

  const wantsPicture = target.kind !== 'function' || takesCanvas(target.declaration);
  const best = bestCalls(outcomeOf([], stage), wantsPicture, runWith);
  const inside = wantsPicture && wantsOwner(best, target) ? bestOwner(stage, target.declaration, runWith) : undefined;
  return FINDINGS.keep(plan, inside ?? (best.isComplete ? best.calls : []));
}

/** `first` itself if that is good as it is, or if no calls gain anything. */
function bestCalls(first: Outcome, wantsPicture: boolean, runWith: RunWith): Outcome {
  if (first.exceptions === 0 && (first.shows || !first.isComplete || !wantsPicture)) return first;

  let best = first;
  let candidates = candidatesAfter(best);
  const tried = new Set<string>();
  for (let count = 0; count < MOST_TRIALS; count++) {
    const calls = candidates.find((each) => !tried.has(each.join()));
    if (!calls) break;
    tried.add(calls.join());
    const trial = runWith(calls);
    if (!trial) break;
    const outcome = outcomeOf(calls, trial);
    if (!isBetter(outcome, best)) continue;
    best = outcome;
    if (best.isComplete && (best.shows || !wantsPicture)) break;
    candidates = candidatesAfter(best);
  }
  return best;
}

/** A function is often partial for want of what its View would pass it. One whose arguments the user chose stays. */
function wantsOwner({ stage, isComplete, shows }: Outcome, { kind }: Target): boolean {
  const { inputs, report } = stage;
  if (inputs.list().some(({ name, origin }) => origin === 'parameter' && inputs.chosenValue(name) !== undefined))
    return false;
  return isComplete ? !shows : report.status === 'threw' || (report.status === 'partial' && kind === 'function');
}

/** The first View that uses the target, runs to its end, and has the target's own code draw. */
function bestOwner(stage: RunStage, part: Span, runWith: RunWith): readonly string[] | undefined {
  if (!DRAW_CALL.test(stage.source.text.slice(part.start, part.end))) return undefined;
  const isInPart = ({ file, start }: Location): boolean =>
    file === stage.source.path && start >= part.start && start < part.end;
  for (const owner of tentatively(stage, () => ownersOf(stage)) ?? []) {
    const calls = [INSIDE + owner.simpleName];
    const trial = runWith(calls);
    if (!trial) return undefined;
    const { isComplete, shows } = outcomeOf(calls, trial);
    if (isComplete && shows && trial.recorder.steps.steps.some((step) => step.isDraw && isInPart(step.location)))
      return calls;
  }
  return undefined;
}

/** Each is the outcome's calls and more. Where the samples may be what made it throw, doing without them is one. */
function candidatesAfter({ stage, calls, exceptions }: Outcome): string[][] {
  const { subject, hasSamples } = stage.interpreter.state(SET_UP);
  const further = (subject && tentatively(stage, () => setUpCandidates(stage, subject))) ?? [];
  if (hasSamples && exceptions > 0) further.splice(MOST_TRIALS / 2, 0, [NO_SAMPLES]);
  if (stage.acceptsTouch && exceptions === 0) further.splice(MOST_TRIALS / 2, 0, [SAMPLE_STROKE]);
  if (subject?.type.isA('View') && hasFullerConstructor(stage, subject.type)) further.unshift([FULL_CONSTRUCTOR]);
  if (exceptions > 0 && hasIdleApplication(stage)) further.unshift([APPLICATION_FIRST]);
  return further
    .filter((labels) => !labels.some((label) => calls.includes(label)))
    .map((labels) => [...calls, ...labels]);
}

function isBetter(outcome: Outcome, than: Outcome): boolean {
  if (outcome.isComplete) return !than.isComplete || outcome.shows;
  return outcome.exceptions > 0 && outcome.exceptions < than.exceptions;
}

function outcomeOf(calls: readonly string[], stage: RunStage): Outcome {
  const { status, diagnostics } = stage.report;
  return {
    calls,
    stage,
    isComplete: status === 'complete',
    shows: stage.recorder.steps.draws > 0 && stage.drawing().commands.some(leavesInk),
    exceptions: status === 'threw' ? diagnostics.filter(({ code }) => code === 'exception').length : 0,
  };
}
