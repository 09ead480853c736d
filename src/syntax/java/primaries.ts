import { incrementNode } from '../assignment';
import type { Cursor } from '../cursor';
import { anonymousClass, NONE } from '../nodes';
import type { Argument, ArrayLiteral, Call, Expression, NamedType, NewArray, Reference, TypeNode } from '../tree';
import { classBody } from './classes';
import { expression, parenthesized } from './expressions';
import { PRIMITIVE_TYPES, typeArgumentsEnd, typeEnd } from './lookahead';
import { switchConstruct } from './switch';
import { dimensions, namedType, skipAnnotations, type, typeArguments } from './types';

export function postfix(cursor: Cursor): Expression {
  const { start } = cursor.token;
  let result = primary(cursor);
  for (;;) {
    const { text } = cursor.token;
    if (text === '.') {
      result = selector(cursor, start, result);
    } else if (text === '[') {
      cursor.advance();
      const indices = [expression(cursor)];
      result = { kind: 'index', target: result, indices, start, end: cursor.expect(']').end };
    } else if (text === '++' || text === '--') {
      cursor.advance();
      result = incrementNode(cursor, start, result, text, false);
    } else if (text === '::') {
      result = methodReference(cursor, start, result);
    } else {
      return result;
    }
  }
}

function primary(cursor: Cursor): Expression {
  const { kind, text, start, end } = cursor.token;
  if (kind === 'literal') return cursor.literal();
  if (text === '(') return parenthesized(cursor);
  if (text === 'new') return creation(cursor, start, undefined);
  if (text === 'switch') return switchConstruct(cursor, true);
  if (text === '<' && atGenericDelegation(cursor)) return genericDelegation(cursor);
  if (text === 'this' || text === 'super') {
    cursor.advance();
    return callIfAny(cursor, start, { kind: text, start, end }, NONE);
  }
  if (atTypeReference(cursor)) return typeReference(cursor);
  return callIfAny(cursor, start, { kind: 'name', name: cursor.name('an expression'), start, end }, NONE);
}

/** `<T>this(…)` and `<T>super(…)`. */
function atGenericDelegation(cursor: Cursor): boolean {
  const end = typeArgumentsEnd(cursor, cursor.index, 0);
  return end >= 0 && (cursor.textAt(end) === 'this' || cursor.textAt(end) === 'super');
}

function genericDelegation(cursor: Cursor): Expression {
  typeArguments(cursor);
  return primary(cursor);
}

/** `int.class`, `Rect[]::new` and `List<Rect>::size`, whose types do not read as expressions. */
function atTypeReference(cursor: Cursor): boolean {
  const end = typeEnd(cursor, cursor.index);
  if (end < 0) return false;
  const last = cursor.textAt(end - 1);
  if (last !== ']' && last !== '>' && !PRIMITIVE_TYPES.has(last)) return false;
  return cursor.textAt(end) === '::' || (cursor.textAt(end) === '.' && cursor.textAt(end + 1) === 'class');
}

function typeReference(cursor: Cursor): Reference {
  const first = cursor.index;
  const written = type(cursor);
  const { start } = written;
  const target = written.kind === 'array' ? written : erasedName(cursor, first);
  if (!cursor.accept('.')) return methodReference(cursor, start, target);
  return { kind: 'reference', target, name: 'class', start, end: cursor.expect('class').end };
}

/** The dotted name at `first`, which has been read already as part of a type. */
function erasedName(cursor: Cursor, first: number): Expression {
  const { text, start, end } = cursor.tokenAt(first);
  let target: Expression = { kind: 'name', name: text, start, end };
  for (let index = first + 2; index < cursor.index && cursor.textAt(index - 1) === '.'; index += 2) {
    const part = cursor.tokenAt(index);
    const nameSpan = { start: part.start, end: part.end };
    target = { kind: 'member', target, name: part.text, nameSpan, safe: false, start, end: part.end };
  }
  return target;
}

function methodReference(cursor: Cursor, start: number, target: Reference['target']): Reference {
  cursor.expect('::');
  typeArguments(cursor);
  const name = cursor.accept('new') ? 'new' : cursor.name('the name of a method');
  return { kind: 'reference', target, name, start, end: cursor.end };
}

function selector(cursor: Cursor, start: number, target: Expression): Expression {
  cursor.advance();
  if (cursor.at('new')) return creation(cursor, start, target);
  if (cursor.accept('class')) return { kind: 'reference', target, name: 'class', start, end: cursor.end };
  if (cursor.accept('this')) return { kind: 'this', label: lastName(target), start, end: cursor.end };
  if (cursor.accept('super')) {
    if (cursor.at('(')) cursor.fail('`outer.super(…)` is not supported. Declare this class inside the outer class.');
    return { kind: 'super', qualifier: lastName(target), start, end: cursor.end };
  }
  const explicitTypes = typeArguments(cursor);
  const { name, nameSpan } = cursor.named();
  const member: Expression = { kind: 'member', target, name, nameSpan, safe: false, start, end: cursor.end };
  return callIfAny(cursor, start, member, explicitTypes);
}

function lastName(target: Expression): string | undefined {
  return target.kind === 'name' || target.kind === 'member' ? target.name : undefined;
}

function callIfAny(cursor: Cursor, start: number, callee: Expression, types: Call['typeArguments']): Expression {
  if (!cursor.at('(')) return callee;
  return { kind: 'call', callee, typeArguments: types, arguments: argumentList(cursor), start, end: cursor.end };
}

export function argumentList(cursor: Cursor): Argument[] {
  cursor.expect('(');
  return cursor.listUntil(')', argument, false);
}

function argument(cursor: Cursor): Argument {
  return { value: expression(cursor) };
}

function creation(cursor: Cursor, start: number, outer: Expression | undefined): Expression {
  cursor.expect('new');
  typeArguments(cursor);
  const created = namedType(cursor);
  skipAnnotations(cursor);
  if (cursor.at('[')) return arrayCreation(cursor, start, created);
  const given = argumentList(cursor);
  if (!cursor.at('{')) return { kind: 'new', type: created, arguments: given, outer, start, end: cursor.end };
  if (outer)
    cursor.fail('An anonymous class after `outer.new` is not supported. Create it in a method of the outer class.');
  const supertypes = [{ type: created, arguments: given, start: created.start, end: cursor.end }];
  const declaration = anonymousClass(cursor, start, { supertypes, members: classBody(cursor) });
  return { kind: 'object', declaration, start, end: cursor.end };
}

function arrayCreation(cursor: Cursor, start: number, element: NamedType): NewArray {
  const { depth } = cursor;
  const lengths: Expression[] = [];
  let sized: TypeNode = element;
  while (cursor.at('[') && cursor.peek().text !== ']') {
    cursor.enter();
    cursor.advance();
    lengths.push(expression(cursor));
    sized = { kind: 'array', element: sized, start: element.start, end: cursor.expect(']').end };
  }
  const whole = dimensions(cursor, sized);
  cursor.depth = depth;
  if (whole.kind !== 'array') return cursor.expected('`[`');
  if (lengths.length > 0 && cursor.at('{')) cursor.fail('An array takes a length or a list of elements, not both.');
  const initializer = lengths.length === 0 ? arrayLiteral(cursor) : undefined;
  return { kind: 'newArray', type: whole, lengths, initializer, start, end: cursor.end };
}

export function variableInitializer(cursor: Cursor): Expression {
  return cursor.at('{') ? arrayLiteral(cursor) : expression(cursor);
}

function arrayLiteral(cursor: Cursor): ArrayLiteral {
  cursor.enter();
  const { start } = cursor.expect('{');
  if (cursor.at(',') && cursor.peek().text === '}') cursor.advance();
  const elements = cursor.listUntil('}', variableInitializer, true);
  return cursor.leave({ kind: 'arrayLiteral', elements, start, end: cursor.end });
}
