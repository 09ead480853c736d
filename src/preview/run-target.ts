import { NotLoaded } from '../render/on-demand';
import type { Diagnostic, Trace } from '../trace/trace';
import { defaultsThatDraw, knownDefaults } from './compose/hidden-drawing';
import { reportEnding } from './diagnostics/endings';
import { isBroken, reportProblems } from './diagnostics/syntax-problems';
import { plainTarget } from './found-target';
import { reportVariantProblems } from './inputs/variants';
import { locationIn } from './locations';
import { Divisions } from './mistakes/divisions';
import { checkDivisions, type Trials } from './mistakes/integer-division';
import { RunAbandoned } from './request';
import { isOutset, type RunPlan } from './run-plan';
import { runnerFor } from './runners';
import { RunStage } from './stage';
import { SET_UP } from './views/set-up';
import { setUpAfter, setUpAtOutset } from './views/set-up-search';

const LEAST_TRIAL_MS = 500;

/** Runs a plan and checks it for mistakes. Only NotLoaded and RunAbandoned come out as errors. */
export function runTarget(plan: RunPlan): Trace {
  if (!plan.setUp && !isOutset(plan)) {
    return runTarget({ ...plan, setUp: setUpAtOutset(plan, performed), defaults: knownDefaults(plan) });
  }
  const divisions = new Divisions();
  const stage = new RunStage(plan, divisions);
  const { report, recorder } = stage;
  reportProblems(plan.source, report);
  if (isBroken(plan.target, plan.source)) {
    report.worsenTo('invalid');
    return traceOf(plan, stage);
  }

  const started = performance.now();
  const fault = perform(plan, stage);
  if (lackedNames(stage) && stage.project.searchForMissed()) return runTarget(plan);
  const setUp = plan.setUp ? [] : setUpAfter(plan, stage, performance.now() - started, performed);
  if (setUp.length > 0) return runTarget({ ...plan, setUp });
  const defaults = plan.defaults ? {} : defaultsThatDraw(plan, stage, performed);
  if (Object.keys(defaults).length > 0) return runTarget({ ...plan, defaults });
  for (const [name, value] of Object.entries(plan.defaults ?? {})) {
    stage.note('set-up', 'info', stage.site, `\`${name}\` starts as ${value} here, since nothing is drawn otherwise.`);
  }
  recorder.mistakes.finish(report.status === 'complete' || report.status === 'partial');
  if (report.status !== 'stopped' && !plan.inspector) {
    checkDivisions(divisions, recorder.steps.steps, report, trialsOf(plan, performance.now() - started));
  }
  reportVariantProblems(plan.variant, stage);
  return { ...traceOf(plan, stage), fault };
}

/** Trial runs share half the time limit. One whose loop no longer ends is cut short. */
function trialsOf(plan: RunPlan, costMs: number): Trials {
  const budgetMs = plan.request.timeLimitMs / 2;
  const timeLimitMs = Math.min(budgetMs, Math.max(4 * costMs, LEAST_TRIAL_MS));
  const trialPlan = { ...plan, request: { ...plan.request, timeLimitMs } };
  return {
    affordable: Math.floor(budgetMs / costMs),
    stepsWith(divisions) {
      const stage = new RunStage(trialPlan, divisions);
      perform(trialPlan, stage);
      return stage.recorder.steps.steps;
    },
  };
}

/** A run that is made only to learn how it goes. */
function performed(plan: RunPlan): RunStage {
  const stage = new RunStage(plan, new Divisions());
  perform(plan, stage);
  return lackedNames(stage) && stage.project.searchForMissed() ? performed(plan) : stage;
}

/** Whether the run would have gained by a declaration that lies out of its package's folder. */
function lackedNames({ recorder, report, inputs }: RunStage): boolean {
  const hasUndeclared = inputs.list().some(({ origin }) => origin === 'undeclared');
  return (
    report.status !== 'stopped' &&
    (report.status !== 'complete' || recorder.unknowns.skipped.length > 0 || hasUndeclared)
  );
}

/** Gives the stack of a fault of our own, if one ended the run. */
function perform({ target, source, watcher, request, setUp = [] }: RunPlan, stage: RunStage): string | undefined {
  const action = (): void => {
    stage.interpreter.setState(SET_UP, { calls: setUp });
    stage.interpreter.load(source);
    runnerFor(target)(stage);
  };
  try {
    if (watcher.guard) watcher.guard(action, request.timeLimitMs);
    else action();
    return undefined;
  } catch (error) {
    if (error instanceof NotLoaded || error instanceof RunAbandoned) throw error;
    return reportEnding(error, stage.interpreter, stage.report, stage.site);
  }
}

function traceOf({ target, source, variant }: RunPlan, stage: RunStage): Trace {
  const { recorder, report } = stage;
  const hasMadeUpValues = stage.inputs.list().some(({ origin }) => origin === 'parameter' || origin === 'undeclared');
  const mayComeFromInputs = ({ code }: Diagnostic): boolean => hasMadeUpValues && code === 'exception';
  const notRun = report.status === 'invalid' ? [] : stage.interpreter.notRun(source);
  return {
    target: plainTarget(target),
    variant: variant.label,
    status: report.status,
    surface: stage.surface,
    inputs: stage.inputs.list(),
    steps: recorder.steps.steps,
    objects: recorder.steps.finish(),
    drawing: stage.drawing(),
    draws: recorder.steps.draws,
    output: recorder.output.lines,
    diagnostics: report
      .inOrder(source.path)
      .map((each) => (mayComeFromInputs(each) ? { ...each, certain: false } : each)),
    skipped: recorder.unknowns.skipped,
    notRun: notRun.map((span) => locationIn(source, span)),
    files: stage.project.filesRead(),
    duration: stage.duration,
    acceptsTouch: stage.acceptsTouch,
  };
}
