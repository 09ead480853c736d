/** The steps of a run as the rows of a tree, nested by call, loop pass and save/restore. */
import { remembered } from '../../src/render/remembered';
import { countLeading } from '../../src/trace/rope';
import type { Step, StepGroup, Trace } from '../../src/trace/trace';

export interface Row {
  readonly depth: number;
  /** The step itself, or the first within the group. */
  readonly step: number;
  readonly group?: StepGroup;
  /** How many of the rows that follow lie within this one. */
  descendants: number;
}

interface Opened {
  readonly row: number;
  readonly group?: StepGroup;
  /** For a save: the canvas's count after it. */
  readonly saveCount?: number;
}

export const outlineOf = remembered((trace: Trace): Row[] => {
  const rows: Row[] = [];
  const open: Opened[] = [];
  const depths = new Map<StepGroup | undefined, number>([
    [undefined, 0],
    [callAroundAll(trace), 0],
  ]);
  const closeTo = (depth: number): void => {
    for (const { row, group } of open.splice(depth)) {
      rows[row].descendants = rows.length - row - 1;
      if (group) depths.delete(group);
    }
  };

  trace.steps.forEach((step, index) => {
    const entered: StepGroup[] = [];
    let shared = step.group;
    for (; shared && !depths.has(shared); shared = shared.parent) entered.unshift(shared);
    const [before, after] = saveCountsOf(step);
    let depth = depths.get(shared) ?? 0;
    const isRestored = (saveCount: number): boolean => entered.length === 0 && after < before && after < saveCount;
    while (open[depth]?.saveCount !== undefined && !isRestored(open[depth].saveCount ?? 0)) depth++;
    closeTo(depth);

    for (const group of entered) {
      rows.push({ depth: open.length, step: index, group, descendants: 0 });
      depths.set(group, open.push({ row: rows.length - 1, group }));
    }
    rows.push({ depth: open.length, step: index, descendants: 0 });
    // A block such as withSave { … } is a group already, and has no restore step to end it.
    const isBlock = trace.steps[index + 1]?.group?.kind === 'block' && trace.steps[index + 1].group !== step.group;
    if (after > before && !isBlock) open.push({ row: rows.length - 1, saveCount: after });
  });
  closeTo(0);
  return rows;
});

/** The call that is the whole run, which as a row would only push all the others to the right. */
function callAroundAll({ steps }: Trace): StepGroup | undefined {
  const [first, last] = [steps.at(0), steps.at(-1)].map((step) => {
    let group = step?.group;
    while (group?.parent) group = group.parent;
    return group;
  });
  return first === last && first?.kind === 'call' ? first : undefined;
}

function saveCountsOf({ receiver }: Step): [before: number, after: number] {
  if (receiver?.before.kind !== 'canvas' || receiver.after?.kind !== 'canvas') return [0, 0];
  return [receiver.before.state.saveCount, receiver.after.state.saveCount];
}

export function rowKey({ step, depth }: Row): string {
  return `${step}:${depth}`;
}

/** Leaves out what lies within the rows whose keys are `collapsed`. */
export function unfoldedRows(rows: readonly Row[], collapsed: ReadonlySet<string>): readonly Row[] {
  if (collapsed.size === 0) return rows;
  const shown: Row[] = [];
  for (let at = 0; at < rows.length; at++) {
    shown.push(rows[at]);
    if (rows[at].descendants > 0 && collapsed.has(rowKey(rows[at]))) at += rows[at].descendants;
  }
  return shown;
}

/** The row of a step, or else the nearest before it, such as the folded one that holds it; -1 if there is none. */
export function rowOfStep(rows: readonly Row[], step: number): number {
  return countLeading(rows, (row) => row.step <= step) - 1;
}
