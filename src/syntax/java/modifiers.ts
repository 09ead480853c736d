import type { Cursor } from '../cursor';
import { emptyPrefix, NONE, type Prefix } from '../nodes';
import type { Annotation, Argument, Expression } from '../tree';
import { conditional } from './expressions';

const MODIFIERS = new Set(
  'public protected private static final abstract native transient volatile strictfp'.split(' '),
);

export function atPrefix(cursor: Cursor): boolean {
  return atAnnotation(cursor) || modifierLength(cursor) > 0;
}

/** Modifiers and annotations, in any order. */
export function prefix(cursor: Cursor): Prefix {
  const { start } = cursor.token;
  if (!atPrefix(cursor)) return emptyPrefix(start);
  const modifiers: string[] = [];
  const annotations: Annotation[] = [];
  do {
    if (atAnnotation(cursor)) annotations.push(annotation(cursor));
    else modifiers.push(modifier(cursor));
  } while (atPrefix(cursor));
  return { start, modifiers, annotations };
}

function modifier(cursor: Cursor): string {
  let word = '';
  for (let left = modifierLength(cursor); left > 0; left--) word += cursor.advance().text;
  return word;
}

/** In tokens, since `non-sealed` has three. */
function modifierLength(cursor: Cursor): number {
  const { text } = cursor.token;
  if (MODIFIERS.has(text)) return 1;
  const next = cursor.peek();
  if (text === 'synchronized') return next.text === '(' ? 0 : 1;
  if (text === 'default') return next.text === ':' || next.text === '->' ? 0 : 1;
  if (text === 'sealed') return next.kind === 'keyword' && next.text !== 'instanceof' ? 1 : 0;
  return text === 'non' && cursor.touching('-') && cursor.touching('sealed', 2) ? 3 : 0;
}

function atAnnotation(cursor: Cursor): boolean {
  return cursor.at('@') && cursor.peek().text !== 'interface';
}

function annotation(cursor: Cursor): Annotation {
  const { start } = cursor.expect('@');
  const name = cursor.dottedName('the name of an annotation');
  const elements = cursor.accept('(') ? cursor.listUntil(')', element, false) : NONE;
  return { name, arguments: elements, start, end: cursor.end };
}

function element(cursor: Cursor): Argument {
  if (cursor.peek().text !== '=') return { value: elementValue(cursor) };
  const name = cursor.name();
  cursor.advance();
  return { name, value: elementValue(cursor) };
}

/** A nested annotation is a call, as it is in Kotlin. */
export function elementValue(cursor: Cursor): Expression {
  const { start } = cursor.token;
  if (!cursor.at('{') && !cursor.at('@')) return conditional(cursor);
  cursor.enter();
  if (cursor.accept('{')) {
    const elements = cursor.listUntil('}', elementValue, true);
    return cursor.leave({ kind: 'arrayLiteral', elements, start, end: cursor.end });
  }
  const { name, arguments: elements, end } = annotation(cursor);
  const callee: Expression = { kind: 'name', name, start, end };
  return cursor.leave({ kind: 'call', callee, typeArguments: NONE, arguments: elements, start, end });
}
