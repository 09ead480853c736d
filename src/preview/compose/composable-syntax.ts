/** Tells composable code from other code where no declaration is at hand, by how it is written. */
import type { Site } from '../../interpreter/values';
import type { Argument, Node } from '../../syntax/tree';
import { nodesAt, walk } from '../../syntax/walk';

const STATEMENT_HOLDERS: readonly Node['kind'][] = ['block', 'lambda', 'if'];
/** Calls whose lambda is run for its effect, so that the last expression in it is a statement too. */
const TAKES_STATEMENTS = /^([A-Z]|items?(Indexed)?$|(fastF|f)orEach|repeat$|key$)/;

function calleeName(node: Node | undefined): string {
  return node?.kind === 'call' && (node.callee.kind === 'name' || node.callee.kind === 'member')
    ? node.callee.name
    : '';
}

/** Whether an argument is a composable lambda, going by its name and by what it calls. */
export function isContent({ name, value, trailing }: Argument): boolean {
  if (name === undefined ? !trailing : /^on[A-Z]/.test(name)) return false;
  if (value.kind !== 'lambda') return /content$/i.test(name ?? '');
  let composes = false;
  walk(value, (node, parent) => {
    const isStatement = parent !== undefined && STATEMENT_HOLDERS.includes(parent.kind);
    composes ||= isStatement && /^[A-Z]|[cC]ontent$/.test(calleeName(node));
  });
  return composes;
}

/** Whether nothing takes the result of the call at `site`. A constructor's result is always taken. */
export function standsAsStatement({ source, start, end }: Site): boolean {
  const around = nodesAt(source.body, start).filter((node) => node.start < start || node.end > end);
  for (let depth = around.length - 1; depth >= 0; depth--) {
    const node = around[depth];
    if (node.kind === 'lambda') return TAKES_STATEMENTS.test(calleeName(around[depth - 1]));
    if (node.kind === 'function') return node.body?.kind === 'block';
    if (node.kind === 'block' && (node.statements.at(-1)?.start ?? 0) >= end) return true;
    if (node.kind !== 'block' && node.kind !== 'if' && node.kind !== 'forEach') return false;
  }
  return true;
}
