/** Finds the switch that a composable's drawing waits behind, such as `if (isSelected) drawRect(…)`. */
import type { Input, InputValues } from '../../trace/input';
import { atOutset, isOutset, type RunPlan } from '../run-plan';
import type { RunStage } from '../stage';
import { TrialFindings } from '../trial-findings';

const MOST_TRIALS = 4;
const FINDINGS = new TrialFindings<InputValues>();

type Perform = (plan: RunPlan) => RunStage;

export function knownDefaults(plan: RunPlan): InputValues | undefined {
  return FINDINGS.get(plan);
}

/**
 * The one switch to flip by default, if the composable makes no draw call without that; else nothing. `stage` has run
 * the plan with the code's own defaults.
 */
export function defaultsThatDraw(plan: RunPlan, stage: RunStage, perform: Perform): InputValues {
  if (plan.target.kind !== 'compose') return {};
  if (isOutset(plan)) return FINDINGS.keep(plan, search(plan, stage, perform));
  if (openSwitches(stage).length === 0) return {};
  // A touch may be what flipped the switch, so after one a draw call proves nothing.
  if (stage.recorder.steps.draws > 0 && !plan.request.touches?.length) return FINDINGS.keep(plan, {});
  const outset = atOutset(plan);
  return FINDINGS.keep(plan, search(outset, perform(outset), perform));
}

function openSwitches({ inputs }: RunStage): Input[] {
  return inputs.list().filter(({ name, origin, control }) => {
    return control.kind === 'switch' && origin !== 'device' && inputs.chosenValue(name) === undefined;
  });
}

function search(outset: RunPlan, first: RunStage, perform: Perform): InputValues {
  if (first.report.status !== 'complete' || first.recorder.steps.draws > 0) return {};
  const trials = openSwitches(first).map(({ name, value }) => ({ [name]: String(value !== 'true') }));
  const draws = (defaults: InputValues): boolean => {
    const { report, recorder } = perform({ ...outset, defaults });
    return report.status === 'complete' && recorder.steps.draws > 0;
  };
  return trials.slice(0, MOST_TRIALS).find(draws) ?? {};
}
