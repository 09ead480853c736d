import { LIMITS } from '../../jvm/limits';
import type { Cursor } from '../cursor';

// Each function takes the index of a token, and gives the index after the construct that starts there, or -1.

export const PRIMITIVE_TYPES: ReadonlySet<string> = new Set(
  'boolean byte char short int long float double void'.split(' '),
);

/** There may be none, so this never gives -1. */
export function annotationsEnd(cursor: Cursor, start: number): number {
  let index = start;
  while (cursor.textAt(index) === '@' && cursor.tokenAt(index + 1).kind === 'name') {
    index += 2;
    while (cursor.textAt(index) === '.' && cursor.tokenAt(index + 1).kind === 'name') index += 2;
    if (cursor.textAt(index) === '(') index = Math.max(cursor.afterPartner(index), index);
  }
  return index;
}

export function typeEnd(cursor: Cursor, start: number, depth = 0): number {
  let index = annotationsEnd(cursor, start);
  index = PRIMITIVE_TYPES.has(cursor.textAt(index)) ? index + 1 : classTypeEnd(cursor, index, depth);
  if (index < 0) return -1;
  for (let next = dimensionEnd(cursor, index); next >= 0; next = dimensionEnd(cursor, index)) index = next;
  return index;
}

/** One `[]`. */
export function dimensionEnd(cursor: Cursor, start: number): number {
  const index = annotationsEnd(cursor, start);
  return cursor.textAt(index) === '[' && cursor.textAt(index + 1) === ']' ? index + 2 : -1;
}

/** A type and then a name: the start of a variable, a pattern or a method. */
export function typedNameEnd(cursor: Cursor, start: number): number {
  const end = typeEnd(cursor, start);
  return end >= 0 && cursor.tokenAt(end).kind === 'name' ? end + 1 : -1;
}

function classTypeEnd(cursor: Cursor, start: number, depth: number): number {
  if (cursor.tokenAt(start).kind !== 'name') return -1;
  for (let index = start + 1; ;) {
    if (cursor.textAt(index) === '<') index = typeArgumentsEnd(cursor, index, depth);
    if (index < 0 || cursor.textAt(index) !== '.') return index;
    const next = annotationsEnd(cursor, index + 1);
    if (cursor.tokenAt(next).kind !== 'name') return index;
    index = next + 1;
  }
}

export function typeArgumentsEnd(cursor: Cursor, start: number, depth: number): number {
  const known = cursor.typeArgumentEnds.get(start);
  if (known !== undefined) return known;
  let index = start;
  do index = depth > LIMITS.syntaxDepth ? -1 : typeArgumentEnd(cursor, index + 1, depth + 1);
  while (index >= 0 && cursor.textAt(index) === ',');
  const end = index >= 0 && cursor.textAt(index) === '>' ? index + 1 : -1;
  cursor.typeArgumentEnds.set(start, end);
  return end;
}

function typeArgumentEnd(cursor: Cursor, start: number, depth: number): number {
  const index = annotationsEnd(cursor, start);
  if (cursor.textAt(index) !== '?') return typeEnd(cursor, index, depth);
  const bound = cursor.textAt(index + 1);
  return bound === 'extends' || bound === 'super' ? typeEnd(cursor, index + 2, depth) : index + 1;
}
