import type { SourceFile } from '../syntax/tree';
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
  readonly inspector?: InspectorFactory;
}
