import type { Cursor } from '../cursor';
import { NONE, objectType } from '../nodes';
import type { NamedType, TypeNode, TypeParameter } from '../tree';
import { annotationsEnd, dimensionEnd, PRIMITIVE_TYPES } from './lookahead';

export function type(cursor: Cursor): TypeNode {
  return dimensions(cursor, namedType(cursor));
}

/** The type of a variable, which `var` leaves to inference. */
export function typeOrVar(cursor: Cursor): TypeNode | undefined {
  if (!cursor.at('var') || cursor.peek().kind !== 'name') return type(cursor);
  cursor.advance();
  return undefined;
}

export function namedType(cursor: Cursor): NamedType {
  skipAnnotations(cursor);
  const { start, text } = cursor.token;
  let name = PRIMITIVE_TYPES.has(text) ? cursor.advance().text : cursor.name('a type');
  let lastArguments = typeArguments(cursor);
  while (cursor.at('.') && cursor.tokenAt(annotationsEnd(cursor, cursor.index + 1)).kind === 'name') {
    cursor.advance();
    skipAnnotations(cursor);
    name += `.${cursor.name()}`;
    lastArguments = typeArguments(cursor);
  }
  return { kind: 'named', name, typeArguments: lastArguments, nullable: false, start, end: cursor.end };
}

/** Wraps `element` in an array type for each `[]` that follows. */
export function dimensions(cursor: Cursor, element: TypeNode): TypeNode {
  const end = dimensionEnd(cursor, cursor.index);
  if (end < 0) return element;
  cursor.enter();
  cursor.moveTo(end);
  return cursor.leave(dimensions(cursor, { kind: 'array', element, start: element.start, end: cursor.end }));
}

export function typeArguments(cursor: Cursor): readonly TypeNode[] {
  if (!cursor.accept('<')) return NONE;
  cursor.enter();
  return cursor.leave(cursor.listUntil('>', typeArgument, false));
}

function typeArgument(cursor: Cursor): TypeNode {
  skipAnnotations(cursor);
  if (!cursor.at('?')) return type(cursor);
  const wildcard = cursor.advance();
  return cursor.accept('extends') || cursor.accept('super') ? type(cursor) : objectType(wildcard);
}

export function typeParameters(cursor: Cursor): readonly TypeParameter[] {
  return cursor.accept('<') ? cursor.listUntil('>', typeParameter, false) : NONE;
}

function typeParameter(cursor: Cursor): TypeParameter {
  skipAnnotations(cursor);
  const name = cursor.name('a name for the type parameter');
  const bound = cursor.accept('extends') ? cursor.separated('&', type)[0] : undefined;
  return { name, bound, reified: false };
}

export function skipAnnotations(cursor: Cursor): void {
  if (cursor.at('@')) cursor.moveTo(annotationsEnd(cursor, cursor.index));
}
