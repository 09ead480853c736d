import { LIMITS } from '../../jvm/limits';
import type { Cursor } from '../cursor';

// Each function takes the index of a token, and gives the index after the construct that starts there, or -1.

const MODIFIERS = new Set(
  `public protected private internal abstract final open override sealed data enum annotation inner value companion
   lateinit const inline noinline crossinline vararg reified out operator infix tailrec suspend external expect
   actual`.split(/\s+/),
);
const KEYWORDS_AFTER_MODIFIERS = new Set(['class', 'interface', 'object', 'fun', 'val', 'var', 'typealias', '@']);

/** Modifiers are names wherever nothing follows that they could modify. */
export function isModifierAt(cursor: Cursor, index: number): boolean {
  const text = cursor.textAt(index);
  const next = cursor.tokenAt(index + 1);
  if (text === 'fun') return next.text === 'interface';
  if (!MODIFIERS.has(text) || (next.text === '@' && next.touches)) return false;
  return next.kind === 'name' || KEYWORDS_AFTER_MODIFIERS.has(next.text);
}

/** Modifiers, annotations and context parameters. There may be none, so this never gives -1. */
export function prefixEnd(cursor: Cursor, start: number): number {
  let index = annotationsEnd(cursor, start);
  // No modifier may repeat. Without a bound, each of many lines that say `data` would look past all the others.
  for (let count = 0; count < MODIFIERS.size; count++) {
    const next = isModifierAt(cursor, index) ? index + 1 : contextEnd(cursor, index);
    if (next < 0) break;
    index = annotationsEnd(cursor, next);
  }
  return index;
}

export function contextEnd(cursor: Cursor, start: number): number {
  if (cursor.textAt(start) !== 'context' || cursor.textAt(start + 1) !== '(') return -1;
  return cursor.afterPartner(start + 1);
}

/** There may be none, so this never gives -1. */
export function annotationsEnd(cursor: Cursor, start: number): number {
  let index = start;
  for (let next = annotationEnd(cursor, index); next >= 0; next = annotationEnd(cursor, index)) index = next;
  return index;
}

export function annotationEnd(cursor: Cursor, start: number): number {
  if (cursor.textAt(start) !== '@') return -1;
  let index = hasUseSiteTarget(cursor, start) ? start + 3 : start + 1;
  if (cursor.textAt(index) === '[') return cursor.afterPartner(index);
  if (cursor.tokenAt(index++).kind !== 'name') return -1;
  while (cursor.textAt(index) === '.' && cursor.tokenAt(index + 1).kind === 'name') index += 2;
  return hasAnnotationArguments(cursor, index) ? cursor.afterPartner(index) : index;
}

const USE_SITE_TARGETS = new Set('file field property get set receiver param setparam delegate all'.split(' '));

/** The `get:` of `@get:JvmName`. */
export function hasUseSiteTarget(cursor: Cursor, at: number): boolean {
  return cursor.textAt(at + 2) === ':' && USE_SITE_TARGETS.has(cursor.textAt(at + 1));
}

/** In `@Composable () -> Unit` the parentheses belong to the type. */
export function hasAnnotationArguments(cursor: Cursor, index: number): boolean {
  const { text, startsLine, touches, partner } = cursor.tokenAt(index);
  if (text !== '(' || startsLine || partner < 0) return false;
  if (cursor.textAt(partner + 1) === '->') return false;
  return touches || !['?', ')', ',', '=', '>'].includes(cursor.textAt(partner + 1));
}

/** The annotations, `suspend` and context before a type. There may be none, so this never gives -1. */
export function typePrefixEnd(cursor: Cursor, start: number): number {
  for (let index = start; ;) {
    const following = cursor.tokenAt(index + 1);
    const isSuspend =
      cursor.textAt(index) === 'suspend' && (following.kind === 'name' || '(@'.includes(following.text));
    const next = isSuspend ? index + 1 : Math.max(annotationEnd(cursor, index), contextEnd(cursor, index));
    if (next < 0) return index;
    index = next;
  }
}

export function typeArgumentsEnd(cursor: Cursor, start: number, depth = 0): number {
  const known = cursor.typeArgumentEnds.get(start);
  if (known !== undefined) return known;
  let index = start;
  do index = depth > LIMITS.syntaxDepth ? -1 : typeArgumentEnd(cursor, index + 1, depth + 1);
  while (index >= 0 && cursor.textAt(index) === ',' && cursor.textAt(index + 1) !== '>');
  if (index >= 0 && cursor.textAt(index) === ',') index++;
  const end = index >= 0 && cursor.textAt(index) === '>' ? index + 1 : -1;
  cursor.typeArgumentEnds.set(start, end);
  return end;
}

export function isVarianceAt(cursor: Cursor, index: number): boolean {
  const text = cursor.textAt(index);
  const next = cursor.tokenAt(index + 1);
  return text === 'in' || (text === 'out' && (next.kind === 'name' || next.text === '(' || next.text === '@'));
}

function typeArgumentEnd(cursor: Cursor, start: number, depth: number): number {
  if (cursor.textAt(start) === '*') return start + 1;
  return typeEnd(cursor, isVarianceAt(cursor, start) ? start + 1 : start, depth);
}

const TYPE_JOINERS = new Set(['.', '?.', '->', '&']);

/** Looser than the grammar: it skips whatever is in parentheses, and takes any of the joiners between parts. */
export function typeEnd(cursor: Cursor, start: number, depth = 0): number {
  for (let index = start; ; index++) {
    index = typePrefixEnd(cursor, index);
    const { kind, text } = cursor.tokenAt(index);
    if (text === '(') index = cursor.afterPartner(index);
    else if (kind !== 'name') return -1;
    else index = cursor.textAt(index + 1) === '<' ? typeArgumentsEnd(cursor, index + 1, depth) : index + 1;
    if (index < 0) return -1;
    while (cursor.textAt(index) === '?') index++;
    const joiner = cursor.textAt(index);
    if (!TYPE_JOINERS.has(joiner) || (joiner === '->' && text !== '(')) return index;
  }
}

/** The parameters of a lambda, with their arrow. */
export function lambdaParametersEnd(cursor: Cursor, start: number): number {
  for (let index = start; index >= 0;) {
    if (cursor.textAt(index) === '->') return index + 1;
    index = annotationsEnd(cursor, index);
    const { kind, text } = cursor.tokenAt(index);
    if (kind !== 'name' && text !== '(' && text !== '[') break;
    index = kind === 'name' ? index + 1 : cursor.afterPartner(index);
    if (index >= 0 && cursor.textAt(index) === ':') index = typeEnd(cursor, index + 1);
    if (index >= 0 && cursor.textAt(index) === ',') index++;
    else if (cursor.textAt(index) !== '->') break;
  }
  return -1;
}
