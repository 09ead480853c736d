import type { Site } from '../../interpreter/values';
import { linesOf } from '../../syntax/lines';
import type { Node, SourceFile } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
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

/** Must see every statement of one run, in order. */
export function breakpointTest(breakpoints: readonly Breakpoint[]): (moment: Moment) => Hit | undefined {
  const tests = breakpoints.map((each) => ({ ...each, evaluate: each.condition && evaluatorOf(each.condition) }));
  const testsBySite = new Map<Site, typeof tests>();
  let previous: Site | undefined;

  return ({ site, run, stack }) => {
    const earlier = previous;
    previous = site;
    let here = testsBySite.get(site);
    if (!here) {
      here = tests.filter(({ file, line }) => file === site.source.path && line === lineOf(site));
      testsBySite.set(site, here);
    }
    if (here.length === 0) return undefined;
    const isAlongLine =
      earlier?.source === site.source && earlier.start < site.start && lineOf(earlier) === lineOf(site);
    // `for (…) draw(i);` has `i` only in its second statement, so a condition is tried at each one of its line.
    const holdsNextStatement =
      !isAlongLine && /^(for|while)\b/.test(site.source.text.slice(site.start, site.start + 6));
    for (const { evaluate, condition } of here) {
      if (!evaluate) {
        if (isAlongLine) continue;
        return {};
      }
      const result = evaluate(run, stack()[0]);
      if ('value' in result && result.value === true) return {};
      if ('value' in result ? result.value === false : holdsNextStatement) continue;
      const why = 'problem' in result ? result.problem : 'It is neither true nor false.';
      return { problem: `The condition \`${condition}\` cannot be decided. ${why}` };
    }
    return undefined;
  };
}

function lineOf({ source, start }: Site): number {
  return linesOf(source).positionAt(start).line;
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
