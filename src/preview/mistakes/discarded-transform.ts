import type { Value } from '../../interpreter/values';
import { Matrix } from '../../graphics/geometry/matrix';
import { isIdentity } from '../../graphics/geometry/matrix-algebra';
import { lineName } from '../locations';
import { calleeNameOf, callText, enclosingCall, replacing } from './call-reading';
import type { Check, Seen } from './check';

const STARTS_OVER = /^set(Translate|Scale|Rotate|Skew|SinCos|Concat|RectToRect|PolyToPoly|Values)?$/;
const HAS_POST_FORM = /^set(Translate|Scale|Rotate|Skew)$/;
const MOST_NAMED = 3;

/** A `set…` wipes matrix operations that nothing has used. */
export const discardedTransform: Check = ({ report }) => {
  const unused = new Map<Value | undefined, Seen[]>();

  function warn({ step, call }: Seen, lost: readonly Seen[]): void {
    const names = lost.map((each) => `\`${callText(each.step)}\` (${lineName(each.call.site, call.site)})`);
    const post = HAS_POST_FORM.test(step.member) ? step.member.replace('set', 'post') : undefined;
    const name = calleeNameOf(call.site);
    const advice = post
      ? `Use \`${post}\` or \`${post.replace('post', 'pre')}\` to add to it.`
      : 'Move this call before them.';
    report.add({
      code: 'discarded-transform',
      severity: 'warning',
      site: call.site,
      message: `\`${callText(step)}\` starts the matrix over, which throws away ${names.join(' and ')} before anything has used ${lost.length === 1 ? 'it' : 'them'}. ${advice}`,
      related: lost.map((each) => ({ site: each.call.site, message: 'This has no effect.' })),
      fix: post && name ? { title: `Change to ${post}`, edits: [replacing(name, name, post)] } : undefined,
    });
  }

  return {
    see(seen) {
      const { step, call } = seen;
      if (unused.size > 0) for (const argument of call.arguments) unused.delete(argument);
      const before = step.receiver?.before;
      if (before?.kind !== 'matrix') return;
      const pending = unused.get(call.receiver) ?? [];
      if (STARTS_OVER.test(step.member)) {
        if (pending.length > 0 && !isIdentity(before.values) && !isFreshStart(seen, pending[0])) warn(seen, pending);
        unused.set(call.receiver, [seen]);
      } else if (/^(pre|post)[A-Z]/.test(step.member)) {
        if (pending.length < MOST_NAMED) unused.set(call.receiver, [...pending, seen]);
      } else {
        unused.delete(call.receiver);
      }
    },
    handedOver: (host) => unused.delete(host),
    printed(text) {
      if (!text.includes('][')) return;
      for (const matrix of unused.keys())
        if (matrix instanceof Matrix && text.includes(matrix.toShortString())) unused.delete(matrix);
    },
    forget: () => unused.clear(),
  };
};

/** Working a matrix out again, as each new size does, is meant to replace it. */
function isFreshStart({ step }: Seen, { step: first }: Seen): boolean {
  if (step.location === first.location) return true;
  const isCopy = step.member === 'set' || step.member === 'setValues';
  return (isCopy || step.member === first.member) && enclosingCall(step) !== enclosingCall(first);
}
