import type { Cursor, Named } from './cursor';
import type { Annotation, Block, ClassDeclaration, Declared, NamedType, Parameter, Span, TypeNode } from './tree';

/** The one empty list, for the many nodes that have no modifiers, annotations or type arguments. */
export const NONE: readonly never[] = [];

/** What stands before a declaration's keyword or type. */
export interface Prefix {
  readonly start: number;
  readonly modifiers: readonly string[];
  readonly annotations: readonly Annotation[];
}

export function emptyPrefix(start: number): Prefix {
  return { start, modifiers: NONE, annotations: NONE };
}

export function unnamed(offset: number): Named {
  return { name: '', nameSpan: { start: offset, end: offset } };
}

/** Completes a declaration that ends at the last token read. */
export function declared<const Rest extends object>(
  cursor: Cursor,
  { start, modifiers, annotations }: Prefix,
  { name, nameSpan }: Named,
  rest: Rest,
): Declared & Rest {
  return { start, end: cursor.end, name, nameSpan, modifiers, annotations, ...rest };
}

export function plainParameter(cursor: Cursor, prefix: Prefix, named: Named, type?: TypeNode): Parameter {
  return declared(cursor, prefix, named, { type, vararg: false });
}

export function anonymousClass(
  cursor: Cursor,
  start: number,
  { supertypes, members }: Pick<ClassDeclaration, 'supertypes' | 'members'>,
): ClassDeclaration {
  const rest = { kind: 'class', form: 'class', typeParameters: NONE, supertypes, entries: NONE, members } as const;
  return declared(cursor, emptyPrefix(start), unnamed(start), rest);
}

export function emptyBlock({ start, end }: Span): Block {
  return { kind: 'block', statements: NONE, start, end };
}

/** What an unbounded wildcard or a star stands for. */
export function objectType({ start, end }: Span): NamedType {
  return { kind: 'named', name: 'Object', typeArguments: NONE, nullable: true, start, end };
}
