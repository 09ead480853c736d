import type { TracedCall } from '../../interpreter/environment';
import type { MatrixValues } from '../../trace/geometry';
import { roundedText } from '../../trace/snapshot-text';
import { quoted, siteIn, textAt } from '../locations';
import { namesOf } from '../name-index';
import { nodeOf, replacing } from './call-reading';
import type { Check } from './check';

const IGNORES_ITS_BLOCKS_RESULT = /^(apply|also|forEach|forEachIndexed|repeat)$/;

/** `invert` fails and its result is ignored. */
export const singularMatrix: Check = ({ report }) => ({
  see({ step, call, result }) {
    if (result !== false || step.member !== 'invert' || step.receiver?.before.kind !== 'matrix') return;
    if (!report.wants('singular-matrix', call.site) || !isResultUnused(call)) return;
    const { site, expressions } = call;
    const inverse = expressions[0] && expressions[0].kind !== 'this' ? siteIn(site.source, expressions[0]) : undefined;
    const node = nodeOf(site);
    const isPlainStatement = call.resultIgnored && node && expressions[0]?.kind === 'name';
    const checked =
      isPlainStatement && inverse && `if (!${textAt(siteIn(site.source, node))}) ${textAt(inverse)}.reset()`;
    report.add({
      code: 'singular-matrix',
      severity: 'warning',
      site,
      message: `This matrix has no inverse, because ${causeOf(step.receiver.before.values)}. \`invert\` returns false and leaves ${inverse ? quoted(inverse) : 'its argument'} as it was. Check the result before using it.`,
      fix: checked ? { title: 'Check the result', edits: [replacing(site, node, checked)] } : undefined,
    });
  },
});

function causeOf(values: MatrixValues): string {
  const [scaleX, skewX, , skewY, scaleY] = values;
  if (!values.every(Number.isFinite)) return 'it holds a value that is not finite';
  if (skewX === 0 && skewY === 0) return `it scales by ${roundedText(scaleX, 6)} and ${roundedText(scaleY, 6)}`;
  const rows = [
    `${roundedText(scaleX, 4)}, ${roundedText(skewX, 4)}`,
    `${roundedText(skewY, 4)}, ${roundedText(scaleY, 4)}`,
  ];
  return `[${rows.join('][')}] flattens the plane`;
}

function isResultUnused({ resultIgnored, site }: TracedCall): boolean {
  if (resultIgnored) return true;
  const names = namesOf(site.source);
  const node = nodeOf(site);
  const parent = node && names.parentOf(node);
  if (parent?.kind === 'variable') return names.usesOf(parent.name).length === 0;
  const lambda = parent?.kind === 'block' ? names.parentOf(parent) : undefined;
  const taker = lambda?.kind === 'lambda' ? names.parentOf(lambda) : undefined;
  if (taker?.kind !== 'call' || (taker.callee.kind !== 'member' && taker.callee.kind !== 'name')) return false;
  return IGNORES_ITS_BLOCKS_RESULT.test(taker.callee.name);
}
