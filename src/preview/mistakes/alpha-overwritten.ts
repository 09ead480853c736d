import type { Value } from '../../interpreter/values';
import { linesOf } from '../../syntax/lines';
import { colorText } from '../../trace/snapshot-text';
import type { Fix } from '../../trace/trace';
import { insertLineBelow } from '../edits';
import { lineName, siteIn, textAt } from '../locations';
import { nodeOf, replacing } from './call-reading';
import type { Check, Seen } from './check';
import { PendingFindings, setsAlpha, setsColor } from './pending-findings';

const OPAQUE = 255;

/** `setColor` undoes a `setAlpha` that nothing has used. */
export const alphaOverwritten: Check = ({ report }) => {
  const pending = new PendingFindings(report);
  const unused = new Map<Value | undefined, Seen>();
  /** What each paint's alpha was before its last `setAlpha`. Going back to that is tidying up, and meant for nothing. */
  const earlierAlphas = new WeakMap<object, number>();

  function warn(setColor: Seen, setAlpha: Seen, lostAlpha: number, color: number): void {
    const { site } = setColor.call;
    if (!report.wants('alpha-overwritten', site)) return;
    pending.add(setColor.call.receiver, {
      code: 'alpha-overwritten',
      severity: 'warning',
      site,
      message: `Setting the colour to ${colorText(color)} sets the alpha to ${color >>> 24} too, which undoes the alpha of ${lostAlpha} (${lineName(setAlpha.call.site, site)}) before anything has used it. Set the alpha after the colour.`,
      related: [{ site: setAlpha.call.site, message: 'This has no effect.' }],
      fix: moveBelow(setAlpha, setColor),
    });
  }

  return {
    see(seen) {
      const { step, call } = seen;
      pending.see(seen);
      if (unused.size > 0) for (const argument of call.arguments) unused.delete(argument);
      const before = step.receiver?.before;
      if (before?.kind !== 'paint') return;
      const after = step.receiver?.after?.kind === 'paint' ? step.receiver.after : before;
      const [alphaBefore, alphaAfter] = [before.paint.color >>> 24, after.paint.color >>> 24];
      const paint = call.receiver as object;
      if (setsAlpha(step.member)) {
        if (alphaAfter === OPAQUE || alphaAfter === earlierAlphas.get(paint)) unused.delete(paint);
        else unused.set(paint, seen);
        if (alphaAfter !== alphaBefore) earlierAlphas.set(paint, alphaBefore);
      } else if (/^(setColor|color|setARGB|getAlpha|getColor|set|reset)$/.test(step.member)) {
        const setAlpha = unused.get(paint);
        unused.delete(paint);
        if (setAlpha && setsColor(step.member) && alphaAfter !== alphaBefore)
          warn(seen, setAlpha, alphaBefore, after.paint.color);
      }
    },
    handedOver: (host) => unused.delete(host),
    forget() {
      unused.clear();
      pending.forget();
    },
    finish: () => pending.finish(),
  };
};

/** Only where each call is a line of its own in the same block. */
function moveBelow(first: Seen, second: Seen): Fix | undefined {
  const { site } = first.call;
  const lines = linesOf(site.source);
  const [from, to] = [first, second].map(({ step }) => step.location.line);
  const wholeLine = (line: number): string => site.source.text.slice(lines.startOf(line), lines.endOf(line)).trim();
  const standsAlone = ({ call, step }: Seen): boolean => {
    const node = nodeOf(call.site);
    return !!node && wholeLine(step.location.line).replace(/;?\s*(\/\/.*)?$/, '') === textAt(siteIn(site.source, node));
  };
  const isSameBlock =
    first.step.group === second.step.group && first.step.location.column === second.step.location.column;
  if (!isSameBlock || site.source !== second.call.site.source || from >= to || ![first, second].every(standsAlone))
    return undefined;
  const removal = replacing(site, { start: lines.startOf(from), end: lines.startOf(from + 1) }, '');
  return {
    title: 'Set the alpha after the colour',
    edits: [removal, insertLineBelow(site.source, to, wholeLine(from))],
  };
}
