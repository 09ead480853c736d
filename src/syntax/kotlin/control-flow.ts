import { type IfLink, ifNode } from '../if-chain';
import { emptyBlock, NONE } from '../nodes';
import { atClosingBrace, sequence } from '../recovery';
import type { Catch, If, Invalid, Jump, Statement, Throw, Try, When, WhenBranch, WhenCondition } from '../tree';
import type { KotlinCursor } from './cursor';
import { parameter, property } from './declarations';
import { expression, expressionFrom, parenthesized } from './expressions';
import { prefixEnd } from './lookahead';
import { prefix } from './modifiers';
import { block, controlBody } from './statements';
import { type } from './types';

const AFTER_A_BARE_RETURN = new Set([';', '}', ')', ']', ',', '}$', 'else', '?:', '->', '&&', '||']);

export function ifExpression(cursor: KotlinCursor): If {
  const links: IfLink[] = [];
  let hasElse: boolean;
  do {
    const { start } = cursor.advance();
    const condition = parenthesized(cursor);
    const isEmpty = cursor.at('else') || cursor.at(';');
    links.push({ start, condition, then: isEmpty ? nothing(cursor) : controlBody(cursor) });
    hasElse = acceptElse(cursor);
  } while (hasElse && cursor.at('if'));
  let last: Statement | undefined;
  if (hasElse) last = cursor.at(';') ? nothing(cursor) : controlBody(cursor);
  let result = ifNode(links[links.length - 1], last, cursor.end);
  for (let index = links.length - 2; index >= 0; index--) {
    // What follows the last brace, such as `.let { }`, belongs to the innermost `if` alone.
    const otherwise = expressionFrom(cursor, result);
    result = ifNode(links[index], otherwise, cursor.end);
  }
  return result;
}

function nothing(cursor: KotlinCursor): Statement {
  return emptyBlock({ start: cursor.end, end: cursor.end });
}

/** An `else ->` belongs to the `when` around. */
function acceptElse(cursor: KotlinCursor): boolean {
  const distance = cursor.at(';') ? 1 : 0;
  if (cursor.peek(distance).text !== 'else' || cursor.peek(distance + 1).text === '->') return false;
  cursor.moveTo(cursor.index + distance + 1);
  return true;
}

export function whenExpression(cursor: KotlinCursor): When {
  const { start } = cursor.advance();
  let subject: When['subject'];
  if (cursor.accept('(')) {
    subject = cursor.within('brackets', whenSubject);
    cursor.expect(')');
  }
  cursor.expect('{');
  const branches = cursor.within('statements', () => sequence(cursor, atClosingBrace, whenBranch, invalidBranch));
  return { kind: 'when', subject, branches, start, end: cursor.expect('}').end };
}

function whenSubject(cursor: KotlinCursor): When['subject'] {
  const declares = cursor.textAt(prefixEnd(cursor, cursor.index)) === 'val';
  return declares ? property(cursor, prefix(cursor), false) : expression(cursor);
}

/** Its condition is Invalid too, so that a run cannot pass it by. */
function invalidBranch(invalid: Invalid): WhenBranch {
  const { start, end } = invalid;
  return { conditions: [{ test: 'value', value: invalid, start, end }], body: invalid, start, end };
}

function whenBranch(cursor: KotlinCursor, into: WhenBranch[]): void {
  const { start } = cursor.token;
  const conditions = cursor.accept('else') ? NONE : cursor.within('brackets', whenConditions);
  const guard = cursor.accept('if') ? cursor.within('brackets', expression) : undefined;
  cursor.expect('->');
  into.push({ conditions, guard, body: controlBody(cursor), start, end: cursor.end });
}

function whenConditions(cursor: KotlinCursor): WhenCondition[] {
  const conditions = [whenCondition(cursor)];
  while (cursor.accept(',') && !cursor.at('->')) conditions.push(whenCondition(cursor));
  return conditions;
}

function whenCondition(cursor: KotlinCursor): WhenCondition {
  const { start } = cursor.token;
  const negated = cursor.at('!') && (cursor.touching('in') || cursor.touching('is'));
  if (negated) cursor.advance();
  if (cursor.accept('is')) return { test: 'is', type: type(cursor), negated, start, end: cursor.end };
  if (cursor.accept('in')) return { test: 'in', value: expression(cursor), negated, start, end: cursor.end };
  return { test: 'value', value: expression(cursor), start, end: cursor.end };
}

export function tryExpression(cursor: KotlinCursor): Try {
  const { start } = cursor.advance();
  const body = block(cursor);
  const catches: Catch[] = [];
  while (cursor.at('catch')) catches.push(catchClause(cursor));
  const finalizer = cursor.accept('finally') ? block(cursor) : undefined;
  if (catches.length === 0 && !finalizer) cursor.expected('`catch` or `finally`');
  return { kind: 'try', resources: NONE, body, catches, finalizer, start, end: cursor.end };
}

function catchClause(cursor: KotlinCursor): Catch {
  const { start } = cursor.advance();
  cursor.expect('(');
  const variable = parameter(cursor);
  const types = [variable.type ?? cursor.expected('`:` and the type of the exception')];
  cursor.accept(',');
  cursor.expect(')');
  return { variable, types, body: block(cursor), start, end: cursor.end };
}

export function throwExpression(cursor: KotlinCursor): Throw {
  const { start } = cursor.advance();
  return { kind: 'throw', value: expression(cursor), start, end: cursor.end };
}

export function jump(cursor: KotlinCursor, keyword: Jump['keyword']): Jump {
  const { start } = cursor.advance();
  const label = cursor.labelReference();
  const hasValue = keyword === 'return' && !cursor.onNewLine && !AFTER_A_BARE_RETURN.has(cursor.token.text);
  return { kind: 'jump', keyword, label, value: hasValue ? expression(cursor) : undefined, start, end: cursor.end };
}
