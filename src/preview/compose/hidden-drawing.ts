/** Finds the switch that a composable's drawing waits behind, such as `if (isSelected) drawRect(…)`. */
import type { SourceFile } from '../../syntax/tree';
import type { InputValues } from '../../trace/input';
import { isBroken } from '../diagnostics/syntax-problems';
import { atOutset, outsetKey, type RunPlan } from '../run-plan';
import type { RunStage } from '../stage';

const MOST_TRIALS = 4;

/** What was found for each target and set of inputs, so that a hover or a frame need not search again. */
const FOUND = new WeakMap<SourceFile, Map<string, InputValues>>();

/**
 * The one switch to flip by default, if the composable makes no draw call without that; else nothing. `first` is the
 * run of the plan as it stands, where that is the plain first picture.
 */
export function defaultsThatDraw(plan: RunPlan, perform: (plan: RunPlan) => RunStage, first?: RunStage): InputValues {
  if (plan.target.kind !== 'compose' || isBroken(plan.target, plan.source)) return {};
  const outset = atOutset(plan);
  const found = FOUND.get(plan.source) ?? new Map<string, InputValues>();
  const known = first ? undefined : found.get(outsetKey(outset));
  const defaults = known ?? search(first ?? perform(outset), (trial) => perform({ ...outset, defaults: trial }));
  FOUND.set(plan.source, found.set(outsetKey(outset), defaults));
  return defaults;
}

function search(first: RunStage, runWith: (defaults: InputValues) => RunStage): InputValues {
  const { report, recorder, inputs } = first;
  if (report.status !== 'complete' || recorder.steps.draws > 0) return {};
  const switches = inputs.list().filter(({ name, origin, control }) => {
    return control.kind === 'switch' && origin !== 'device' && inputs.chosenValue(name) === undefined;
  });
  const trials = switches.slice(0, MOST_TRIALS).map(({ name, value }) => ({ [name]: String(value !== 'true') }));
  const draws = (defaults: InputValues): boolean => {
    const trial = runWith(defaults);
    return trial.report.status === 'complete' && trial.recorder.steps.draws > 0;
  };
  return trials.find(draws) ?? {};
}
