import { emptyBlock } from '../nodes';
import { failOnStray, untilClosingBrace } from '../recovery';
import type { Block, ForEach, Statement, While } from '../tree';
import type { KotlinCursor } from './cursor';
import { atDeclaration, binding, declaration } from './declarations';
import { expression, parenthesized } from './expressions';
import { annotationEnd, lambdaParametersEnd } from './lookahead';
import { prefix } from './modifiers';

export function block(cursor: KotlinCursor): Block {
  const { start } = cursor.expect('{');
  return { kind: 'block', statements: statementsUntilBrace(cursor), start, end: cursor.end };
}

export function statementsUntilBrace(cursor: KotlinCursor): Statement[] {
  return cursor.within('statements', () => untilClosingBrace<Statement, KotlinCursor>(cursor, terminatedStatement));
}

function terminatedStatement(cursor: KotlinCursor, into: Statement[]): void {
  into.push(statement(cursor));
  cursor.endStatement();
}

/** The body of a branch or a loop, where braces are a block unless an arrow makes them a lambda. */
export function controlBody(cursor: KotlinCursor): Statement {
  if (cursor.at('{') && lambdaParametersEnd(cursor, cursor.index + 1) < 0) return block(cursor);
  return atLoop(cursor) ? loop(cursor) : expression(cursor);
}

export function statement(cursor: KotlinCursor): Statement {
  if (atDeclaration(cursor)) return declaration(cursor, prefix(cursor), false);
  failOnStray(cursor);
  return atLoop(cursor) ? loop(cursor) : expression(cursor);
}

function atLoop(cursor: KotlinCursor): boolean {
  const keyword = cursor.textAt(loopKeywordIndex(cursor));
  return keyword === 'for' || keyword === 'while' || keyword === 'do';
}

/** The index after any annotations and a label. */
function loopKeywordIndex(cursor: KotlinCursor): number {
  let { index } = cursor;
  for (let next = annotationEnd(cursor, index); next >= 0; next = annotationEnd(cursor, index)) index = next;
  return cursor.atLabel(index - cursor.index) ? index + 2 : index;
}

function loop(cursor: KotlinCursor): Statement {
  cursor.enter();
  const keyword = loopKeywordIndex(cursor);
  const label = keyword > cursor.index && cursor.textAt(keyword - 1) === '@' ? cursor.textAt(keyword - 2) : undefined;
  cursor.moveTo(keyword);
  if (cursor.at('for')) return cursor.leave(forLoop(cursor, label));
  return cursor.leave(cursor.at('do') ? doLoop(cursor, label) : whileLoop(cursor, label));
}

function forLoop(cursor: KotlinCursor, label: string | undefined): ForEach {
  const { start } = cursor.advance();
  cursor.expect('(');
  const variable = binding(cursor);
  cursor.expect('in');
  const iterable = cursor.within('brackets', expression);
  cursor.expect(')');
  return { kind: 'forEach', label, variable, iterable, body: loopBody(cursor, ';'), start, end: cursor.end };
}

function whileLoop(cursor: KotlinCursor, label: string | undefined): While {
  const { start } = cursor.advance();
  const condition = parenthesized(cursor);
  return { kind: 'while', label, condition, body: loopBody(cursor, ';'), bodyFirst: false, start, end: cursor.end };
}

function doLoop(cursor: KotlinCursor, label: string | undefined): While {
  const { start } = cursor.advance();
  const body = loopBody(cursor, 'while');
  cursor.expect('while');
  return { kind: 'while', label, condition: parenthesized(cursor), body, bodyFirst: true, start, end: cursor.end };
}

function loopBody(cursor: KotlinCursor, afterEmptyBody: string): Statement {
  return cursor.at(afterEmptyBody) ? emptyBlock({ start: cursor.end, end: cursor.end }) : controlBody(cursor);
}
