import type { Node, SourceFile, Span, Statement } from '../syntax/tree';
import { children } from '../syntax/walk';
import type { SnippetTarget } from './found-target';
import { encloses } from './locations';
import { snippetOf } from './targets/candidates';
import { outlineOf } from './targets/outline';

/**
 * The statements that a selection touches, as a file of their own. The classes and the neighbouring methods come
 * along; every variable from outside the selection is then undeclared, and so becomes an input.
 */
export function selectionIn(
  source: SourceFile,
  selected: Span,
): { source: SourceFile; target: SnippetTarget } | undefined {
  const span = withoutSurroundingSpace(source.text, selected);
  const enclosing = nodesAround(source.body, span);
  const lists = [source.body, ...enclosing.map(statementsOf)];
  const touchedIn = (list: readonly Statement[]): Statement[] =>
    list.filter(({ start, end }) => start < Math.max(span.end, span.start + 1) && span.start < end);
  const touched = lists.map(touchedIn).findLast((list) => list.length > 0) ?? [];
  const statements = touched.flatMap((each) =>
    each.kind === 'function' ? bodyOf(each.body) : each.kind === 'class' ? [] : each,
  );
  if (statements.length === 0) return undefined;

  const declarations = lists
    .flat()
    .filter(({ kind }) => kind === 'function' || kind === 'class' || kind === 'typeAlias')
    .filter((declaration) => !statements.includes(declaration));
  const covered = { start: statements[0].start, end: statements[statements.length - 1].end };
  const problems = source.problems.filter((problem) => encloses(covered, problem));
  const part: SourceFile = { ...source, body: [...declarations, ...statements], problems };
  return { source: part, target: { ...snippetOf(statements, outlineOf(part)), name: 'selection' } };
}

function nodesAround(roots: readonly Node[], span: Span): Node[] {
  const path: Node[] = [];
  const isAround = (node: Node): boolean => encloses(node, span);
  for (let node = roots.find(isAround); node; node = children(node).find(isAround)) path.push(node);
  return path;
}

function statementsOf(node: Node): readonly Statement[] {
  if (node.kind === 'block') return node.statements;
  if (node.kind === 'switch') return node.cases.flatMap(({ body }) => body);
  if (node.kind !== 'class') return [];
  return node.members.filter((member) => member.kind !== 'constructor' && member.kind !== 'initializer');
}

function bodyOf(body: Statement | undefined): readonly Statement[] {
  return body === undefined ? [] : body.kind === 'block' ? body.statements : [body];
}

function withoutSurroundingSpace(text: string, { start, end }: Span): Span {
  const selected = text.slice(start, end);
  const first = start + selected.length - selected.trimStart().length;
  return { start: first, end: first + selected.trim().replace(/;$/, '').length };
}
