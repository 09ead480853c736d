import type { Site } from '../../interpreter/values';
import { linesOf } from '../../syntax/lines';
import type { Node, SourceFile } from '../../syntax/tree';
import { nodesAt, walk } from '../../syntax/walk';
import { evaluatorOf } from './evaluate';
import type { Moment } from './rerun';

export interface Breakpoint {
  readonly file: string;
  readonly line: number;
  readonly condition?: string;
}

/** A condition that cannot be decided stops the run too, and says why. */
export interface Hit {
  readonly problem?: string;
}

/** The line that a breakpoint belongs on: its own if a statement starts there, else the next such line. */
export function breakableLine(source: SourceFile, line: number): number | undefined {
  const lines = linesOf(source);
  const from = lines.startOf(line);
  let earliest = Infinity;
  walk(source.body, (node, parent) => {
    if (node.start >= from && isStatement(node, parent)) earliest = Math.min(earliest, node.start);
    return node.end >= from;
  });
  return earliest === Infinity ? undefined : lines.positionAt(earliest).line;
}

export function breakpointTest(breakpoints: readonly Breakpoint[]): (moment: Moment) => Hit | undefined {
  const tests = breakpoints.map(({ file, line, condition }) => {
    const test = condition ? conditionTest(condition) : ({ startsLine }: Moment) => (startsLine ? {} : undefined);
    return { file, line, test };
  });
  return (moment) => {
    for (const { file, line, test } of tests) {
      const hit = line === moment.line && file === moment.site.source.path && test(moment);
      if (hit) return hit;
    }
    return undefined;
  };
}

/** A condition is tried at every statement of its line, since in `for (…) draw(i);` only the later ones have an `i`. */
function conditionTest(condition: string): (moment: Moment) => Hit | undefined {
  const evaluate = evaluatorOf(condition);
  return ({ run, stack, site }) => {
    const result = evaluate(run, stack()[0]);
    if ('value' in result && typeof result.value === 'boolean') return result.value ? {} : undefined;
    if (isInLoopHeader(site)) return undefined;
    const why = 'problem' in result ? result.problem : 'It is neither true nor false.';
    return { problem: `The condition \`${condition}\` cannot be decided. ${why}` };
  };
}

function isInLoopHeader({ source, start }: Site): boolean {
  const nodes = nodesAt(source.body, start);
  return nodes.some((node) => (node.kind === 'for' || node.kind === 'forEach') && start < node.body.start);
}

function isStatement(node: Node, parent: Node | undefined): boolean {
  if (['function', 'class', 'constructor', 'initializer', 'typeAlias', 'block'].includes(node.kind)) return false;
  if (node.kind === 'variable' && parent?.kind === 'class') return node.initializer !== undefined;
  if (!parent || parent.kind === 'block') return true;
  if (parent.kind === 'if') return node !== parent.condition;
  if (parent.kind === 'when') return parent.branches.some(({ body }) => body === node);
  if (parent.kind === 'switch') return parent.cases.some(({ body }) => body.some((each) => each === node));
  return 'body' in parent && parent.body === node;
}
