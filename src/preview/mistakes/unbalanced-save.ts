import type { Site, Value } from '../../interpreter/values';
import { linesOf } from '../../syntax/lines';
import type { Fix } from '../../trace/trace';
import { indentationOf, lineEndingOf } from '../edits';
import { siteIn, textAt } from '../locations';
import { namesOf } from '../name-index';
import { enclosingCall, nodeOf, replacing } from './call-reading';
import type { Check, Seen } from './check';

/** One for each level of a canvas's save stack; undefined where the library made the save. */
type Saves = (Seen | undefined)[];

/** A save is never restored. */
export const unbalancedSave: Check = ({ report }) => {
  const stacks = new Map<Value | undefined, Saves>();
  const leaks = new Map<Site, { readonly save: Seen; count: number }>();

  function leak(saves: Saves): void {
    for (const save of saves) {
      if (!save) continue;
      const known = leaks.get(save.call.site);
      if (known) known.count++;
      else leaks.set(save.call.site, { save, count: 1 });
    }
  }

  function warn({ step, call }: Seen, count: number): void {
    const times = count === 1 ? 'is never restored' : `runs ${count} times without a restore`;
    report.add({
      code: 'unbalanced-save',
      severity: 'warning',
      site: call.site,
      message: `This \`${step.member}\` ${times}, so the transform and the clip that follow it stay on for whatever is drawn next. Call \`restore()\` when they have served.`,
      uncertain: report.status !== 'complete',
      fix: restoreAtEndOfBlock(call.site),
    });
  }

  return {
    see(seen) {
      const { step, call } = seen;
      const before = step.receiver?.before;
      if (before?.kind !== 'canvas' || step.className !== 'Canvas') return;
      let saves = stacks.get(call.receiver);
      if (!saves) stacks.set(call.receiver, (saves = []));
      // What has gone from the stack since the last step was cleared away by the View or by a block such as withSave.
      if (saves.length >= before.state.saveCount) leak(saves.splice(before.state.saveCount - 1));
      while (saves.length < before.state.saveCount - 1) saves.push(undefined);

      const after = step.receiver?.after?.kind === 'canvas' ? step.receiver.after : before;
      const change = after.state.saveCount - before.state.saveCount;
      if (change > 0) saves.push(step.member.startsWith('save') ? seen : undefined);
      else if (change < 0 && step.member === 'restore') saves.splice(indexMeantBy(seen, saves), 1);
      else if (change < 0) saves.splice(change);
    },
    forget: () => stacks.clear(),
    finish(ranToEnd) {
      if (!ranToEnd) return;
      stacks.forEach(leak);
      leaks.forEach(({ save, count }) => warn(save, count));
    },
  };
};

const DEEPEST_SEARCH = 64;

/** A restore is meant for a save of its own block, or failing that of its own function, if there is one. */
function indexMeantBy({ step }: Seen, saves: Saves): number {
  const top = saves.length - 1;
  if (!saves[top] || saves[top].step.group === step.group) return top;
  const first = Math.max(0, saves.length - DEEPEST_SEARCH);
  const near = saves.slice(first);
  const ofBlock = near.findLastIndex((save) => save && save.step.group === step.group);
  const index =
    ofBlock >= 0 ? ofBlock : near.findLastIndex((save) => save && enclosingCall(save.step) === enclosingCall(step));
  return index < 0 ? top : first + index;
}

function restoreAtEndOfBlock(site: Site): Fix | undefined {
  const { source } = site;
  const node = nodeOf(site);
  if (node?.kind !== 'call') return undefined;
  const parent = namesOf(source).parentOf(node);
  const statements = parent === undefined ? source.body : parent.kind === 'block' ? parent.statements : [];
  const last = statements.findLast(({ kind }) => kind !== 'function' && kind !== 'class');
  if (!last || last.kind === 'jump' || last.kind === 'throw') return undefined;

  const lines = linesOf(source);
  const endOfLine = lines.endOf(lines.positionAt(last.end).line);
  if (parent && parent.end <= endOfLine) return undefined;
  const receiver = node.callee.kind === 'member' ? `${textAt(siteIn(source, node.callee.target))}.` : '';
  const indentation = indentationOf(source, lines.positionAt(node.start).line);
  const text = `${lineEndingOf(source)}${indentation}${receiver}restore()${source.language === 'java' ? ';' : ''}`;
  return {
    title: 'Restore at the end of the block',
    edits: [replacing(site, { start: endOfLine, end: endOfLine }, text)],
  };
}
