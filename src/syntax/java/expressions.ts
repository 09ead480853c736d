import { assignmentNode, incrementNode, isAssignmentSymbol } from '../assignment';
import type { Cursor } from '../cursor';
import { emptyPrefix, plainParameter } from '../nodes';
import type { BinaryOperator, Expression, Lambda, Parameter, TypeTest } from '../tree';
import { parameter } from './declarations';
import { PRIMITIVE_TYPES, typeEnd } from './lookahead';
import { prefix } from './modifiers';
import { postfix } from './primaries';
import { block } from './statements';
import { type } from './types';

const LEVELS = ['||', '&&', '|', '^', '&', '== !=', '< > <= >= instanceof', '<< >> >>>', '+ -', '* / %'];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((symbol) => [symbol, index + 1])));
const STARTS_OF_CAST_OPERAND = new Set(['(', '!', '~', 'this', 'super', 'new', 'switch', ...PRIMITIVE_TYPES]);

export function expression(cursor: Cursor): Expression {
  if (atLambda(cursor)) return lambda(cursor);
  const { start } = cursor.token;
  const target = conditional(cursor);
  const symbol = operatorAt(cursor);
  if (!isAssignmentSymbol(symbol)) return target;
  skipOperator(cursor, symbol);
  cursor.enter();
  return cursor.leave(assignmentNode(cursor, start, target, symbol, expression(cursor)));
}

export function parenthesized(cursor: Cursor): Expression {
  cursor.expect('(');
  const inner = expression(cursor);
  cursor.expect(')');
  return inner;
}

export function conditional(cursor: Cursor): Expression {
  const { start } = cursor.token;
  const condition = binary(cursor, start, unary(cursor), 1);
  if (!cursor.accept('?')) return condition;
  cursor.enter();
  const then = expression(cursor);
  cursor.expect(':');
  const otherwise = atLambda(cursor) ? lambda(cursor) : conditional(cursor);
  return cursor.leave({ kind: 'conditional', condition, then, otherwise, start, end: cursor.end });
}

function binary(cursor: Cursor, start: number, first: Expression, lowestPrecedence: number): Expression {
  for (let left = first; ;) {
    const symbol = operatorAt(cursor);
    const precedence = PRECEDENCE.get(symbol) ?? 0;
    if (precedence < lowestPrecedence) return left;
    skipOperator(cursor, symbol);
    if (symbol === 'instanceof') {
      left = typeTest(cursor, start, left);
      continue;
    }
    const right = rightOperand(cursor, precedence);
    const operator = symbol === '==' ? '===' : symbol === '!=' ? '!==' : (symbol as BinaryOperator);
    left = { kind: 'binary', operator, left, right, start, end: cursor.end };
  }
}

/** It is a further level of nesting only if a tighter operator follows. */
function rightOperand(cursor: Cursor, precedence: number): Expression {
  const { start } = cursor.token;
  const first = unary(cursor);
  if ((PRECEDENCE.get(operatorAt(cursor)) ?? 0) <= precedence) return first;
  cursor.enter();
  return cursor.leave(binary(cursor, start, first, precedence + 1));
}

/** The operator at the cursor, with `>` joined to the `>` and `=` that touch it. */
function operatorAt(cursor: Cursor): string {
  let symbol = cursor.token.text;
  if (symbol !== '>') return symbol;
  while (symbol.length < 3 && cursor.touching('>', symbol.length)) symbol += '>';
  return cursor.touching('=', symbol.length) ? `${symbol}=` : symbol;
}

function skipOperator(cursor: Cursor, symbol: string): void {
  cursor.moveTo(cursor.index + (cursor.at('>') ? symbol.length : 1));
}

function typeTest(cursor: Cursor, start: number, value: Expression): TypeTest {
  const before = prefix(cursor);
  const tested = type(cursor);
  if (cursor.at('(')) cursor.fail('Record patterns are not supported. Bind the record to a name instead.');
  const binding = cursor.atName() ? plainParameter(cursor, before, cursor.named(), tested) : undefined;
  return { kind: 'typeTest', value, type: tested, negated: false, binding, start, end: cursor.end };
}

function unary(cursor: Cursor): Expression {
  cursor.enter();
  const { start, text } = cursor.token;
  if (text === '-' || text === '+' || text === '!' || text === '~') {
    cursor.advance();
    const operand = unary(cursor);
    return cursor.leave({ kind: 'unary', operator: text, operand, start, end: cursor.end });
  }
  if (text === '++' || text === '--') {
    cursor.advance();
    return cursor.leave(incrementNode(cursor, start, unary(cursor), text, true));
  }
  return cursor.leave(text === '(' && atCast(cursor) ? cast(cursor) : postfix(cursor));
}

function atCast(cursor: Cursor): boolean {
  let end = typeEnd(cursor, cursor.index + 1);
  while (end >= 0 && cursor.textAt(end) === '&') end = typeEnd(cursor, end + 1);
  if (end < 0 || cursor.textAt(end) !== ')') return false;
  if (PRIMITIVE_TYPES.has(cursor.textAt(end - 1))) return true;
  const next = cursor.tokenAt(end + 1);
  return next.kind === 'name' || next.kind === 'literal' || STARTS_OF_CAST_OPERAND.has(next.text);
}

function cast(cursor: Cursor): Expression {
  const { start } = cursor.advance();
  const [target] = cursor.separated('&', type);
  cursor.expect(')');
  const value = atLambda(cursor) ? lambda(cursor) : unary(cursor);
  return { kind: 'cast', value, type: target, safe: false, start, end: cursor.end };
}

function atLambda(cursor: Cursor): boolean {
  if (cursor.atName()) return cursor.peek().text === '->';
  return cursor.at('(') && cursor.token.partner >= 0 && cursor.textAt(cursor.token.partner + 1) === '->';
}

function lambda(cursor: Cursor): Lambda {
  cursor.enter();
  const { start } = cursor.token;
  const parameters = cursor.accept('(') ? cursor.listUntil(')', lambdaParameter, false) : [lambdaParameter(cursor)];
  cursor.expect('->');
  const body = cursor.at('{') ? block(cursor) : expression(cursor);
  return cursor.leave({ kind: 'lambda', parameters, body, start, end: cursor.end });
}

function lambdaParameter(cursor: Cursor): Parameter {
  const next = cursor.peek().text;
  const isBare = next === ',' || next === ')' || next === '->';
  return isBare ? plainParameter(cursor, emptyPrefix(cursor.token.start), cursor.named()) : parameter(cursor);
}
