import { type Cursor, describe, ParseFailure } from './cursor';
import type { Token } from './token';
import type { Invalid } from './tree';

/** A line that starts with one of these goes on with the statement before it. */
const CONTINUATIONS = new Set(['.', '?.', '?:', ')', ']', '{', '&&', '||', 'else', 'catch', 'finally']);
/** A line with one of these holds more than the annotations that it starts with. */
const DECLARATION_MARKS = new Set(['{', '=', 'val', 'var', 'fun']);

/**
 * Reads statements, members or branches until `isDone`. One that does not parse is skipped, and `standIn` gives
 * what takes its place, so an error never spoils its neighbours.
 */
export function sequence<Item, Place extends Cursor>(
  cursor: Place,
  isDone: (cursor: Place) => boolean,
  read: (cursor: Place, into: Item[]) => void,
  standIn: (invalid: Invalid) => Item,
): Item[] {
  const items: Item[] = [];
  const { depth } = cursor;
  while (!cursor.atEnd() && !isDone(cursor)) {
    if (cursor.accept(';')) continue;
    const first = cursor.index;
    const count = items.length;
    try {
      read(cursor, items);
    } catch (thrown) {
      if (!(thrown instanceof ParseFailure)) throw thrown;
      cursor.depth = depth;
      cursor.moveTo(resumePoint(cursor, first));
      report(cursor, thrown);
      items.length = count;
      items.push(standIn({ kind: 'invalid', start: cursor.tokenAt(first).start, end: cursor.end }));
    }
  }
  return items;
}

/** A `sequence` between braces, whose items may themselves be Invalid. */
export function braced<Item, Place extends Cursor>(
  cursor: Place,
  read: (cursor: Place, into: (Item | Invalid)[]) => void,
): (Item | Invalid)[] {
  cursor.expect('{');
  return untilClosingBrace(cursor, read);
}

export function untilClosingBrace<Item, Place extends Cursor>(
  cursor: Place,
  read: (cursor: Place, into: (Item | Invalid)[]) => void,
): (Item | Invalid)[] {
  const items = sequence<Item | Invalid, Place>(cursor, atClosingBrace, read, itself);
  cursor.expect('}');
  return items;
}

export function atClosingBrace(cursor: Cursor): boolean {
  return cursor.at('}');
}

export function itself(invalid: Invalid): Invalid {
  return invalid;
}

/** Fails on a token that no statement can start with. */
export function failOnStray(cursor: Cursor): void {
  const { token } = cursor;
  const owner = STRAY_OWNERS.get(token.text);
  if (owner && token.kind !== 'name') cursor.fail(`This ${describe(token)} has no ${owner} before it.`);
}

const STRAY_OWNERS = new Map([
  [')', '`(`'],
  [']', '`[`'],
  ['}', '`{`'],
  ['else', '`if`'],
  ['catch', '`try`'],
  ['finally', '`try`'],
  ['case', '`switch`'],
]);

/** A fault that was found only in the next statement is that of the line which ran into it. */
function report(cursor: Cursor, { span, message }: ParseFailure): void {
  if (message === undefined) return;
  const last = cursor.peek(-1);
  const ranOn = span.start >= cursor.token.start && cursor.token.startsLine && !cursor.at('}');
  if (ranOn) cursor.problems.error(last, `This statement is unfinished: something is missing after ${describe(last)}.`);
  else cursor.problems.error(span, message);
}

/** The index at which the item after the failed one, which began at `first`, most likely starts. */
function resumePoint(cursor: Cursor, first: number): number {
  const earliest = Math.max(rereadableFrom(cursor, first), first + 1);
  const { indent, kind } = cursor.tokenAt(first);
  let inAnnotations = true;
  for (let index = first; ;) {
    const token = cursor.tokenAt(index);
    if (token.kind === 'end' || (token.text === '}' && index > first)) return index;
    const mayStartItem = kind === 'error' || (!inAnnotations && startsItem(token, indent));
    if (index >= earliest) {
      if (token.startsLine && mayStartItem) return index;
      if (cursor.textAt(index - 1) === ';' && !CONTINUATIONS.has(token.text)) return index;
    }
    if (token.startsLine || index === first) inAnnotations &&= token.text === '@';
    if (DECLARATION_MARKS.has(token.text)) inAnnotations = false;
    index = token.partner < 0 ? index + 1 : token.partner + 1;
  }
}

/**
 * An unfinished line runs into the next one, which deserves a second reading. Nothing with a block in it is read
 * twice, since nested errors would then take exponential time.
 */
function rereadableFrom(cursor: Cursor, first: number): number {
  for (let index = cursor.index; index > first; index--) {
    if (cursor.tokenAt(index).startsLine) return index;
    if (cursor.textAt(index - 1) === '}') break;
  }
  return cursor.index;
}

function startsItem(token: Token, indent: number): boolean {
  return token.indent <= indent && !CONTINUATIONS.has(token.text);
}
