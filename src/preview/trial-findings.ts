import { perFile } from '../syntax/per-file';
import type { SourceFile } from '../syntax/tree';
import { atOutset, type RunPlan } from './run-plan';

/** What trial runs last found for each target and set of inputs, so that a hover or a frame need not search again. */
export class TrialFindings<Finding> {
  private readonly findingsIn = perFile<SourceFile, Map<string, Finding>>(() => new Map());

  get(plan: RunPlan): Finding | undefined {
    return this.findingsIn(plan.source).get(keyOf(plan));
  }

  keep(plan: RunPlan, finding: Finding): Finding {
    this.findingsIn(plan.source).set(keyOf(plan), finding);
    return finding;
  }
}

function keyOf(plan: RunPlan): string {
  return JSON.stringify([plan.target.name, atOutset(plan).variant.values]);
}
