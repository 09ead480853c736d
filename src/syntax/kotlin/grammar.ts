import { looseMember } from '../file';
import type { Grammar } from '../grammar';
import type { Statement } from '../tree';
import { secondaryConstructor } from './classes';
import { KotlinCursor } from './cursor';
import { atDeclaration, declaration } from './declarations';
import { expression } from './expressions';
import { lambdaParametersEnd, prefixEnd } from './lookahead';
import { annotationGroup, prefix } from './modifiers';
import { KotlinScanner } from './scanner';
import { block, statement } from './statements';

export const KOTLIN: Grammar<KotlinCursor> = {
  scanner: (text, problems) => new KotlinScanner(text, problems),
  cursor: (tokens, problems) => new KotlinCursor(tokens, problems),
  expression,
  topLevel,
  skipFileAnnotations,
  endDirective: (cursor) => cursor.accept(';'),
};

function skipFileAnnotations(cursor: KotlinCursor): boolean {
  if (!cursor.at('@') || cursor.peek().text !== 'file' || cursor.peek(2).text !== ':') return false;
  annotationGroup(cursor, []);
  return true;
}

/** Anything that may stand in a function or in a class. */
function topLevel(cursor: KotlinCursor, into: Statement[]): void {
  if (atDeclaration(cursor)) return looseDeclaration(cursor, into);
  if (atConstructor(cursor)) {
    into.push(looseMember(secondaryConstructor(cursor, prefix(cursor))));
    return;
  }
  if (cursor.at('init') && cursor.peek().text === '{') cursor.advance();
  into.push(atBareBlock(cursor) ? block(cursor) : statement(cursor));
  cursor.endStatement();
}

/** A companion with no class around it gives its members to the top level, where the loose functions see them. */
function looseDeclaration(cursor: KotlinCursor, into: Statement[]): void {
  const result = declaration(cursor, prefix(cursor), true);
  if (result.kind === 'class' && result.modifiers.includes('companion')) {
    for (const member of result.members) into.push(looseMember(member));
  } else {
    into.push(result);
  }
  if (result.kind === 'variable' || result.kind === 'destructuring') cursor.endStatement();
}

function atConstructor(cursor: KotlinCursor): boolean {
  const keyword = prefixEnd(cursor, cursor.index);
  return (
    cursor.textAt(keyword) === 'constructor' &&
    cursor.textAt(keyword + 1) === '(' &&
    takesParameters(cursor, keyword + 1)
  );
}

/** Tells `constructor(size: Int)` and `constructor() : this(0)` from a call of a function with that name. */
function takesParameters(cursor: KotlinCursor, opener: number): boolean {
  if (cursor.textAt(opener + 1) === ')') return [':', '{'].includes(cursor.textAt(opener + 2));
  return cursor.textAt(prefixEnd(cursor, opener + 1) + 1) === ':';
}

/** To Kotlin this is a lambda that nobody calls. Pasted on its own, it is the body of something. */
function atBareBlock(cursor: KotlinCursor): boolean {
  if (!cursor.at('{') || cursor.token.partner < 0 || lambdaParametersEnd(cursor, cursor.index + 1) >= 0) return false;
  const next = cursor.tokenAt(cursor.token.partner + 1);
  return next.startsLine && next.text !== '.';
}
