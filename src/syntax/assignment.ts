import type { Cursor } from './cursor';
import type { ArithmeticOperator, Assignment, Expression, Increment } from './tree';

const OPERATORS: readonly ArithmeticOperator[] = ['+', '-', '*', '/', '%', '<<', '>>', '>>>', '&', '|', '^'];
const COMPOUND_OPERATORS = new Map(OPERATORS.map((operator) => [`${operator}=`, operator]));

export function isAssignmentSymbol(symbol: string): boolean {
  return symbol === '=' || COMPOUND_OPERATORS.has(symbol);
}

export function assignmentNode(
  cursor: Cursor,
  start: number,
  target: Expression,
  symbol: string,
  value: Expression,
): Assignment {
  // Kotlin's `list() += x` is a call of plusAssign.
  if (symbol === '=') requireAssignable(cursor, target, symbol);
  return { kind: 'assignment', operator: COMPOUND_OPERATORS.get(symbol), target, value, start, end: cursor.end };
}

export function incrementNode(
  cursor: Cursor,
  start: number,
  target: Expression,
  operator: '++' | '--',
  prefix: boolean,
): Increment {
  requireAssignable(cursor, target, operator);
  return { kind: 'increment', operator, prefix, target, start, end: cursor.end };
}

function requireAssignable(cursor: Cursor, target: Expression, symbol: string): void {
  if (target.kind === 'name' || target.kind === 'member' || target.kind === 'index') return;
  cursor.fail(`\`${symbol}\` needs a variable, a field or an element to change.`, target);
}
