import type { Fix } from '../../trace/trace';
import { snapshotText } from '../../trace/snapshot-text';
import { siteIn, textAt } from '../locations';
import { nodeOf, replacing } from './call-reading';
import type { Check, Seen } from './check';

/** `intersect` is used as a test while it changes its rectangle. */
export const intersectAsTest: Check = ({ report, nameOf }) => ({
  see(seen) {
    const { step, call, result } = seen;
    if (result !== true || step.member !== 'intersect' || call.resultIgnored) return;
    const { before, after } = step.receiver ?? {};
    if (before?.kind !== 'rect' || !after || snapshotText(before) === snapshotText(after)) return;
    const name = nameOf(call.receiver as object);
    if (!name) return;
    report.add({
      code: 'intersect-as-test',
      severity: 'info',
      uncertain: true,
      site: call.site,
      message: `\`intersect\` is more than a test: it changed \`${name}\` from ${snapshotText(before)} to ${snapshotText(after)}. To test and change nothing, use \`intersects\`.`,
      fix: pureTestFor(seen),
    });
  },
});

function pureTestFor({ step, call: { site } }: Seen): Fix | undefined {
  const node = nodeOf(site);
  if (node?.kind !== 'call' || node.callee.kind !== 'member' || node.callee.safe) return undefined;
  const [receiver, other] = [node.callee.target, node.arguments[0].value].map((each) =>
    textAt(siteIn(site.source, each)),
  );
  const edit =
    node.arguments.length === 1
      ? replacing(site, node, `${step.className}.intersects(${receiver}, ${other})`)
      : replacing(site, node.callee.nameSpan, 'intersects');
  return { title: 'Change to intersects', edits: [edit] };
}
