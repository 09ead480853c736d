import { assignmentNode, incrementNode, isAssignmentSymbol } from '../assignment';
import { NONE } from '../nodes';
import type { BinaryOperator, Expression } from '../tree';
import { suffixes } from './calls';
import type { KotlinCursor } from './cursor';
import { annotationGroup } from './modifiers';
import { lambda, primary } from './primaries';
import { type } from './types';

/** Stands for any name between two operands. */
const INFIX = 'infix';
const LEVELS = [
  '||',
  '&&',
  '== != === !==',
  '< > <= >=',
  'in !in is !is',
  '?:',
  INFIX,
  '.. ..<',
  '+ -',
  '* / %',
  'as as?',
];
const PRECEDENCE = new Map(LEVELS.flatMap((level, index) => level.split(' ').map((symbol) => [symbol, index + 1])));
const MAY_START_A_LINE = new Set(['||', '&&', '?:', 'as']);
const INT_MAGNITUDE = 1n << 31n;

export function expression(cursor: KotlinCursor): Expression {
  const { start } = cursor.token;
  return assignment(cursor, start, binary(cursor, start, unary(cursor), 1));
}

/** The whole expression that begins with `first`, a primary that has been read already. */
export function expressionFrom(cursor: KotlinCursor, first: Expression): Expression {
  const { start } = first;
  return assignment(cursor, start, binary(cursor, start, suffixes(cursor, start, first), 1));
}

export function parenthesized(cursor: KotlinCursor): Expression {
  cursor.expect('(');
  const inner = cursor.within('brackets', expression);
  cursor.expect(')');
  return inner;
}

function assignment(cursor: KotlinCursor, start: number, target: Expression): Expression {
  if (cursor.onNewLine || !isAssignmentSymbol(cursor.token.text)) return target;
  const symbol = cursor.advance().text;
  const value = binary(cursor, cursor.token.start, unary(cursor), 1);
  return assignmentNode(cursor, start, target, symbol, value);
}

function binary(cursor: KotlinCursor, start: number, first: Expression, lowestPrecedence: number): Expression {
  for (let left = first; ;) {
    const symbol = operatorAt(cursor);
    const precedence = PRECEDENCE.get(symbol) ?? 0;
    if (precedence < lowestPrecedence) return left;
    if (symbol === INFIX) {
      left = infixCall(cursor, start, left, precedence);
      continue;
    }
    cursor.moveTo(cursor.index + (cursor.at(symbol) ? 1 : 2));
    if (symbol === 'as' || symbol === 'as?') {
      left = { kind: 'cast', value: left, type: type(cursor), safe: symbol === 'as?', start, end: cursor.end };
    } else if (symbol === 'is' || symbol === '!is') {
      left = { kind: 'typeTest', value: left, type: type(cursor), negated: symbol === '!is', start, end: cursor.end };
    } else {
      const right = rightOperand(cursor, precedence);
      left = { kind: 'binary', operator: symbol as BinaryOperator, left, right, start, end: cursor.end };
    }
  }
}

/** It is a further level of nesting only if a tighter operator follows. */
function rightOperand(cursor: KotlinCursor, precedence: number): Expression {
  const { start } = cursor.token;
  const first = unary(cursor);
  if ((PRECEDENCE.get(operatorAt(cursor)) ?? 0) <= precedence) return first;
  cursor.enter();
  return cursor.leave(binary(cursor, start, first, precedence + 1));
}

/** The operator at the cursor, joined from two tokens where it has them, or nothing if the expression ends here. */
function operatorAt(cursor: KotlinCursor): string {
  const { text, kind } = cursor.token;
  if (cursor.onNewLine && !MAY_START_A_LINE.has(text)) return '';
  if (kind === 'name') return INFIX;
  if (text === '>' && cursor.touching('=')) return '>=';
  if (text === 'as' && cursor.touching('?')) return 'as?';
  if (text === '!' && (cursor.touching('in') || cursor.touching('is'))) return `!${cursor.peek().text}`;
  return text;
}

function infixCall(cursor: KotlinCursor, start: number, target: Expression, precedence: number): Expression {
  const { name, nameSpan } = cursor.named();
  failOnJava(cursor, target, name);
  const callee: Expression = { kind: 'member', target, name, nameSpan, safe: false, start, end: cursor.end };
  const value = rightOperand(cursor, precedence);
  return { kind: 'call', callee, typeArguments: NONE, arguments: [{ value }], start, end: cursor.end };
}

/** Java's declarations and `new` would otherwise fail as infix calls, with a message that helps nobody. */
function failOnJava(cursor: KotlinCursor, target: Expression, name: string): void {
  if (target.kind !== 'name') return;
  if (target.name === 'new' && /^[A-Z]/.test(name)) cursor.fail(`Kotlin has no \`new\`. Write \`${name}(…)\`.`, target);
  if (cursor.at('=')) cursor.fail(`Kotlin declares a variable as \`val ${name} = …\`, with no type before it.`, target);
}

function unary(cursor: KotlinCursor): Expression {
  cursor.enter();
  const { start, text } = cursor.token;
  if (text === '-' || text === '+' || text === '!' || text === '!!') return cursor.leave(signed(cursor, text));
  if (text === '++' || text === '--') {
    cursor.advance();
    return cursor.leave(incrementNode(cursor, start, unary(cursor), text, true));
  }
  if (text === '@') {
    annotationGroup(cursor, []);
    return cursor.leave(unary(cursor));
  }
  if (!cursor.atLabel()) return cursor.leave(suffixes(cursor, start, primary(cursor)));
  const label = cursor.name();
  cursor.advance();
  return cursor.leave(cursor.at('{') ? suffixes(cursor, start, lambda(cursor, label)) : unary(cursor));
}

function signed(cursor: KotlinCursor, symbol: '-' | '+' | '!' | '!!'): Expression {
  const { start } = cursor.advance();
  const operand = unary(cursor);
  const { end } = cursor;
  if (symbol === '!!') {
    const inner: Expression = { kind: 'unary', operator: '!', operand, start: start + 1, end };
    return { kind: 'unary', operator: '!', operand: inner, start, end };
  }
  // The least Int is an Int, though its digits alone are a Long. Negating it changes nothing.
  const isLeastInt = symbol === '-' && operand.kind === 'literal' && operand.value === INT_MAGNITUDE;
  if (isLeastInt && /\d$/.test(cursor.peek(-1).text)) {
    return { kind: 'unary', operator: '-', operand: { ...operand, type: 'int', value: -(2 ** 31) }, start, end };
  }
  return { kind: 'unary', operator: symbol, operand, start, end };
}
