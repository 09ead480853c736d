import { emptyPrefix, NONE, type Prefix } from '../nodes';
import type { Annotation } from '../tree';
import { argumentList } from './calls';
import type { KotlinCursor } from './cursor';
import { contextEnd, hasAnnotationArguments, hasUseSiteTarget, isModifierAt } from './lookahead';

/** Modifiers and annotations, in any order. Context parameters leave only the modifier `context`. */
export function prefix(cursor: KotlinCursor): Prefix {
  const { start } = cursor.token;
  if (!atPrefix(cursor)) return emptyPrefix(start);
  const modifiers: string[] = [];
  const annotations: Annotation[] = [];
  do {
    if (cursor.at('@')) {
      annotationGroup(cursor, annotations);
    } else {
      modifiers.push(cursor.token.text);
      cursor.moveTo(Math.max(contextEnd(cursor, cursor.index), cursor.index + 1));
    }
  } while (atPrefix(cursor));
  return { start, modifiers, annotations };
}

function atPrefix(cursor: KotlinCursor): boolean {
  return cursor.at('@') || isModifierAt(cursor, cursor.index) || contextEnd(cursor, cursor.index) >= 0;
}

/** `@A`, `@get:A` or `@[A B]`. */
export function annotationGroup(cursor: KotlinCursor, into: Annotation[]): void {
  const { start } = cursor.token;
  cursor.moveTo(cursor.index + (hasUseSiteTarget(cursor, cursor.index) ? 3 : 1));
  if (!cursor.accept('[')) {
    into.push(annotation(cursor, start));
    return;
  }
  while (!cursor.accept(']')) into.push(annotation(cursor, cursor.token.start));
}

function annotation(cursor: KotlinCursor, start: number): Annotation {
  const name = cursor.dottedName('the name of an annotation');
  const given = hasAnnotationArguments(cursor, cursor.index) ? argumentList(cursor) : NONE;
  return { name, arguments: given, start, end: cursor.end };
}
