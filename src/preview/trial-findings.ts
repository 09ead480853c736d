import type { SourceFile } from '../syntax/tree';
import { atOutset, type RunPlan } from './run-plan';

/** What trial runs last found for each target and set of inputs, so that a hover or a frame need not search again. */
export class TrialFindings<Finding> {
  private readonly bySource = new WeakMap<SourceFile, Map<string, Finding>>();

  get(plan: RunPlan): Finding | undefined {
    return this.bySource.get(plan.source)?.get(keyOf(plan));
  }

  keep(plan: RunPlan, finding: Finding): Finding {
    const findings = this.bySource.get(plan.source) ?? new Map<string, Finding>();
    this.bySource.set(plan.source, findings.set(keyOf(plan), finding));
    return finding;
  }
}

function keyOf(plan: RunPlan): string {
  return JSON.stringify([plan.target.name, atOutset(plan).variant.values]);
}
