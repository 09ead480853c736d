import { objectKey } from '../../src/render/overlay/palette';
import { remembered } from '../../src/render/remembered';
import { countUpTo } from '../../src/trace/object-states';
import type { Trace } from '../../src/trace/trace';

/** The objects that went by one name, or the temporaries of one class. */
export interface ObjectEntry {
  readonly key: string;
  readonly className: string;
  readonly isNamed: boolean;
  /** Their indexes, oldest first, and the step at which each began. */
  readonly objects: number[];
  readonly firstSteps: number[];
}

export const objectEntries = remembered((trace: Trace): ObjectEntry[] => {
  const entries = new Map<string, ObjectEntry>();
  trace.objects.forEach(({ name, className, firstStep }, object) => {
    const key = objectKey(trace, object);
    const entry = entries.get(key) ?? { key, className, isNamed: name !== undefined, objects: [], firstSteps: [] };
    entry.objects.push(object);
    entry.firstSteps.push(firstStep);
    entries.set(key, entry);
  });
  return [...entries.values()].sort((a, b) => Number(b.isNamed) - Number(a.isNamed));
});

/** The newest at a step, or the first if none has been made yet. */
export function objectAt({ objects, firstSteps }: ObjectEntry, step: number): number {
  return objects[Math.max(0, countUpTo(firstSteps, step) - 1)];
}
