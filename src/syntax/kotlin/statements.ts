import { emptyBlock } from '../nodes';
import { failOnStray, untilClosingBrace } from '../recovery';
import type { Block, ForEach, Statement, While } from '../tree';
import type { KotlinCursor } from './cursor';
import { atDeclaration, binding, declaration, failOnDestructuringByName } from './declarations';
import { expression, parenthesized } from './expressions';
import { annotationsEnd, lambdaParametersEnd } from './lookahead';
import { prefix } from './modifiers';

const LOOP_KEYWORDS = new Set(['for', 'while', 'do']);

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
  return loopOrExpression(cursor);
}

export function statement(cursor: KotlinCursor): Statement {
  if (atDeclaration(cursor)) return declaration(cursor, prefix(cursor), false);
  failOnStray(cursor);
  failOnDestructuringByName(cursor);
  return loopOrExpression(cursor);
}

function loopOrExpression(cursor: KotlinCursor): Statement {
  const start = annotationsEnd(cursor, cursor.index);
  const hasLabel = cursor.atLabel(start - cursor.index);
  const keyword = hasLabel ? start + 2 : start;
  if (LOOP_KEYWORDS.has(cursor.textAt(keyword))) {
    cursor.moveTo(keyword);
    return loop(cursor, hasLabel ? cursor.textAt(start) : undefined);
  }
  // Annotations on a line of their own belong to the whole statement, and others to its first operand.
  if (cursor.tokenAt(start).startsLine) cursor.moveTo(start);
  return expression(cursor);
}

function loop(cursor: KotlinCursor, label: string | undefined): Statement {
  cursor.enter();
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
