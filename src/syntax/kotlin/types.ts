import { NONE, objectType } from '../nodes';
import type { FunctionType, NamedType, TypeNode, TypeParameter } from '../tree';
import type { KotlinCursor } from './cursor';
import { isVarianceAt, typeArgumentsEnd, typeEnd, typePrefixEnd } from './lookahead';
import { prefix } from './modifiers';

export function type(cursor: KotlinCursor): TypeNode {
  cursor.enter();
  cursor.moveTo(typePrefixEnd(cursor, cursor.index));
  const { start } = cursor.token;
  if (atFunctionParameters(cursor, cursor.index)) return cursor.leave(functionType(cursor, start, undefined));
  const simple = simpleType(cursor, false);
  if (atDot(cursor) && atFunctionParameters(cursor, cursor.index + 1)) {
    return cursor.leave(functionType(cursor, start, receiverBeforeDot(cursor, simple)));
  }
  // `T & Any` is T, known not to be null.
  if (cursor.accept('&')) simpleType(cursor, false);
  return cursor.leave(simple);
}

export function typeAnnotation(cursor: KotlinCursor): TypeNode | undefined {
  return cursor.accept(':') ? type(cursor) : undefined;
}

/** The `Canvas.` of `fun Canvas.name()` or `val Canvas.name`, if there is one. */
export function receiverType(cursor: KotlinCursor): TypeNode | undefined {
  const next = cursor.peek().text;
  const isPlainName = cursor.atName() && next !== '.' && next !== '?.' && next !== '?' && next !== '<';
  if (isPlainName) return undefined;
  if (cursor.at('(') && !['.', '?.', '?'].includes(cursor.textAt(cursor.token.partner + 1))) return undefined;
  cursor.moveTo(typePrefixEnd(cursor, cursor.index));
  if (!cursor.atName() && !cursor.at('(')) return undefined;
  const receiver = simpleType(cursor, true);
  return atDot(cursor) ? receiverBeforeDot(cursor, receiver) : cursor.expected('`.`');
}

function atDot(cursor: KotlinCursor): boolean {
  return cursor.at('.') || cursor.at('?.');
}

function receiverBeforeDot(cursor: KotlinCursor, receiver: TypeNode): TypeNode {
  const dot = cursor.advance();
  return dot.text === '?.' ? nullable(receiver, dot.start + 1) : receiver;
}

function atFunctionParameters(cursor: KotlinCursor, index: number): boolean {
  const { text, partner } = cursor.tokenAt(index);
  return text === '(' && partner >= 0 && cursor.textAt(partner + 1) === '->';
}

function functionType(cursor: KotlinCursor, start: number, receiver: TypeNode | undefined): FunctionType {
  const parameters = cursor.bracketed('(', ')', functionTypeParameter);
  cursor.expect('->');
  const result = type(cursor);
  return { kind: 'function', receiver, parameters, result, nullable: false, start, end: cursor.end };
}

function functionTypeParameter(cursor: KotlinCursor): TypeNode {
  const afterPrefix = typePrefixEnd(cursor, cursor.index);
  if (cursor.textAt(afterPrefix + 1) === ':') cursor.moveTo(afterPrefix + 2);
  return type(cursor);
}

function simpleType(cursor: KotlinCursor, isReceiver: boolean): TypeNode {
  let result: TypeNode;
  if (cursor.accept('(')) {
    result = type(cursor);
    cursor.expect(')');
  } else {
    result = namedType(cursor, isReceiver);
  }
  while (cursor.at('?')) result = nullable(result, cursor.advance().end);
  return result;
}

function nullable(base: TypeNode, end: number): TypeNode {
  return base.kind === 'array' ? base : { ...base, nullable: true, end };
}

function namedType(cursor: KotlinCursor, isReceiver: boolean): NamedType {
  const { start } = cursor.token;
  let name = cursor.name('a type');
  let lastArguments = typeArgumentsIfAny(cursor);
  while (cursor.at('.') && cursor.peek().kind === 'name' && !(isReceiver && atDeclaredName(cursor))) {
    cursor.advance();
    name += `.${cursor.name()}`;
    lastArguments = typeArgumentsIfAny(cursor);
  }
  return { kind: 'named', name, typeArguments: lastArguments, nullable: false, start, end: cursor.end };
}

/** At the last dot of `fun a.b.name()`, whereas in `fun a.b.()` every name is part of the receiver. */
function atDeclaredName(cursor: KotlinCursor): boolean {
  return !['.', '?.', '?', '<'].includes(cursor.peek(2).text);
}

/** In `x as Int < 3` the `<` compares. A `<` that touches the type is taken as an unfinished list. */
function typeArgumentsIfAny(cursor: KotlinCursor): readonly TypeNode[] {
  if (!cursor.at('<')) return NONE;
  return cursor.token.touches || typeArgumentsEnd(cursor, cursor.index) >= 0 ? typeArguments(cursor) : NONE;
}

export function typeArguments(cursor: KotlinCursor): TypeNode[] {
  return cursor.bracketed('<', '>', typeArgument);
}

function typeArgument(cursor: KotlinCursor): TypeNode {
  if (cursor.at('*')) return objectType(cursor.advance());
  if (isVarianceAt(cursor, cursor.index)) cursor.advance();
  return type(cursor);
}

export function typeParameters(cursor: KotlinCursor): readonly TypeParameter[] {
  return cursor.at('<') ? cursor.bracketed('<', '>', typeParameter) : NONE;
}

function typeParameter(cursor: KotlinCursor): TypeParameter {
  const reified = prefix(cursor).modifiers.includes('reified') || cursor.accept('reified');
  cursor.accept('in');
  const name = cursor.name('a name for the type parameter');
  return { name, bound: typeAnnotation(cursor), reified };
}

/** Reads a `where` clause, whose first bound for a parameter stands in for one that it lacks. */
export function withConstraints(cursor: KotlinCursor, parameters: readonly TypeParameter[]): readonly TypeParameter[] {
  if (!cursor.at('where') || cursor.peek(2).text !== ':' || typeEnd(cursor, cursor.index + 3) < 0) return parameters;
  cursor.advance();
  const constraints = cursor.separated(',', typeParameter);
  return parameters.map((parameter) => ({
    ...parameter,
    bound: parameter.bound ?? constraints.find(({ name }) => name === parameter.name)?.bound,
  }));
}
