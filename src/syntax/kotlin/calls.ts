import { incrementNode } from '../assignment';
import { NONE } from '../nodes';
import type { Argument, Call, Expression, Reference } from '../tree';
import type { KotlinCursor } from './cursor';
import { expression } from './expressions';
import { annotationEnd, typeArgumentsEnd } from './lookahead';
import { lambda } from './primaries';
import { typeArguments } from './types';

const AFTER_TYPE_ARGUMENTS = new Set(['(', '::', '.', '?']);

/** Every call, member, index and postfix operator that follows `first`. */
export function suffixes(cursor: KotlinCursor, start: number, first: Expression): Expression {
  let result = first;
  for (let longer = suffix(cursor, start, result); longer; longer = suffix(cursor, start, result)) result = longer;
  return result;
}

function suffix(cursor: KotlinCursor, start: number, target: Expression): Expression | undefined {
  const { text } = cursor.token;
  if (text === '.' || text === '?.') return member(cursor, start, target);
  if (cursor.onNewLine) return undefined;
  switch (text) {
    case '(':
      return call(cursor, start, target, NONE);
    case '<':
      return atTypeArguments(cursor) ? afterTypeArguments(cursor, start, target) : undefined;
    case '[':
      return index(cursor, start, target);
    case '!!':
      return { kind: 'unary', operator: '!!', operand: target, start, end: cursor.advance().end };
    case '++':
    case '--':
      cursor.advance();
      return incrementNode(cursor, start, target, text, false);
    case '?':
      if (cursor.peek().text !== '::') return undefined;
      cursor.advance();
      return reference(cursor, start, target);
    case '::':
      return reference(cursor, start, target);
  }
  return trailingLambdaIndex(cursor, cursor.index) >= 0 ? call(cursor, start, target, NONE) : undefined;
}

function member(cursor: KotlinCursor, start: number, target: Expression): Expression {
  const safe = cursor.advance().text === '?.';
  if (cursor.at('(')) return extensionInvocation(cursor, start, target);
  const { name, nameSpan } = cursor.named();
  return { kind: 'member', target, name, nameSpan, safe, start, end: cursor.end };
}

/** `receiver.(function)(x)` is `function(receiver, x)`. */
function extensionInvocation(cursor: KotlinCursor, start: number, receiver: Expression): Expression {
  cursor.advance();
  const callee = cursor.within('brackets', expression);
  cursor.expect(')');
  const given = [{ value: receiver }, ...argumentList(cursor)];
  return { kind: 'call', callee, typeArguments: NONE, arguments: given, start, end: cursor.end };
}

function index(cursor: KotlinCursor, start: number, target: Expression): Expression {
  if (cursor.peek().text === ']') cursor.fail('Expected an index between `[` and `]`.');
  return { kind: 'index', target, indices: cursor.bracketed('[', ']', expression), start, end: cursor.end };
}

export function reference(cursor: KotlinCursor, start: number, target: Expression | undefined): Reference {
  cursor.expect('::');
  const name = cursor.accept('class') ? 'class' : cursor.name();
  return { kind: 'reference', target, name, start, end: cursor.end };
}

function atTypeArguments(cursor: KotlinCursor): boolean {
  const end = typeArgumentsEnd(cursor, cursor.index);
  return end >= 0 && (AFTER_TYPE_ARGUMENTS.has(cursor.textAt(end)) || trailingLambdaIndex(cursor, end) >= 0);
}

/** Those of `List<Int>::size` are dropped. */
function afterTypeArguments(cursor: KotlinCursor, start: number, target: Expression): Expression {
  const types = typeArguments(cursor);
  const isCall = cursor.at('(') || trailingLambdaIndex(cursor, cursor.index) >= 0;
  return isCall ? call(cursor, start, target, types) : target;
}

function call(cursor: KotlinCursor, start: number, callee: Expression, types: Call['typeArguments']): Call {
  const given = cursor.at('(') ? argumentList(cursor) : [];
  const brace = trailingLambdaIndex(cursor, cursor.index);
  if (brace >= 0) {
    const label = brace > cursor.index && cursor.textAt(brace - 1) === '@' ? cursor.textAt(brace - 2) : undefined;
    cursor.moveTo(brace);
    given.push({ value: lambda(cursor, label), trailing: true });
  }
  return { kind: 'call', callee, typeArguments: types, arguments: given, start, end: cursor.end };
}

/** The index of the brace of a lambda that starts at `start`, after any annotation and label, or -1. */
function trailingLambdaIndex(cursor: KotlinCursor, start: number): number {
  if (cursor.surroundings === 'delegate') return -1;
  let brace = Math.max(annotationEnd(cursor, start), start);
  if (cursor.atLabel(brace - cursor.index)) brace += 2;
  return cursor.textAt(brace) === '{' ? brace : -1;
}

export function argumentList(cursor: KotlinCursor): Argument[] {
  return cursor.bracketed('(', ')', argument);
}

function argument(cursor: KotlinCursor): Argument {
  let name: string | undefined;
  if (cursor.atName() && cursor.peek().text === '=') {
    name = cursor.name();
    cursor.advance();
  }
  const spread = cursor.accept('*') || undefined;
  return { value: expression(cursor), name, spread };
}
