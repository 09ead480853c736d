import type { SourceFile } from '../syntax/tree';
import type { InputValues } from '../trace/input';
import type { FoundTarget } from './found-target';
import type { Variant } from './inputs/variants';
import type { InspectorFactory } from './inspection';
import type { PreviewedFile, PreviewRequest, RunWatcher } from './request';

/** One run of one target. Runs are deterministic, so the same plan always gives the same trace. */
export interface RunPlan {
  readonly file: PreviewedFile;
  readonly request: PreviewRequest;
  readonly watcher: RunWatcher;
  /** The file's own tree, or for a selection, one made of the selected statements. */
  readonly source: SourceFile;
  readonly target: FoundTarget;
  readonly variant: Variant;
  /** The calls that ready the target's object. Absent until they have been searched for. */
  readonly setUp?: readonly string[];
  /** Defaults that replace the code's own, to make a composable draw. Absent until they have been searched for. */
  readonly defaults?: InputValues;
  readonly inspector?: InspectorFactory;
}

/** Trial runs judge the plain first picture, so that what they find stays the same through time, touches and hovers. */
export function isOutset({ inspector, request, variant }: RunPlan): boolean {
  return !inspector && !request.touches?.length && !Object.hasOwn(variant.values, 'time');
}

export function atOutset(plan: RunPlan): RunPlan {
  const { request, variant } = plan;
  const values = Object.fromEntries(Object.entries(variant.values).filter(([name]) => name !== 'time'));
  return { ...plan, inspector: undefined, request: { ...request, touches: [] }, variant: { ...variant, values } };
}
