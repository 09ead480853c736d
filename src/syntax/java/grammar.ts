import { Cursor } from '../cursor';
import { looseMember } from '../file';
import type { Grammar } from '../grammar';
import type { ClassMember, Statement } from '../tree';
import { atConstructor, memberAfterPrefix } from './classes';
import { expression } from './expressions';
import { annotationsEnd } from './lookahead';
import { prefix } from './modifiers';
import { JavaScanner } from './scanner';
import { atDeclaration, blockStatement, statement } from './statements';
import { skipAnnotations } from './types';

export const JAVA: Grammar<Cursor> = {
  scanner: (text, problems) => new JavaScanner(text, problems),
  cursor: (tokens, problems) => new Cursor(tokens, problems),
  expression,
  topLevel,
  skipFileAnnotations,
  endDirective: (cursor) => cursor.expect(';'),
};

function skipFileAnnotations(cursor: Cursor): boolean {
  const end = annotationsEnd(cursor, cursor.index);
  if (end === cursor.index || cursor.textAt(end) !== 'package') return false;
  cursor.moveTo(end);
  return true;
}

/** Anything that may stand in a method or in a class. */
function topLevel(cursor: Cursor, into: Statement[]): void {
  if (atModule(cursor)) return skipModule(cursor);
  if (!atDeclaration(cursor) && !atConstructor(cursor) && !cursor.at('<')) {
    into.push(statement(cursor));
    return;
  }
  const first = cursor.index;
  const before = prefix(cursor);
  if (cursor.at('var')) {
    cursor.moveTo(first);
    return blockStatement(cursor, into);
  }
  const members: ClassMember[] = [];
  memberAfterPrefix(cursor, before, members);
  for (const member of members) into.push(looseMember(member));
}

function atModule(cursor: Cursor): boolean {
  const start = annotationsEnd(cursor, cursor.index);
  const keyword = cursor.textAt(start) === 'open' ? start + 1 : start;
  if (cursor.textAt(keyword) !== 'module' || cursor.tokenAt(keyword + 1).kind !== 'name') return false;
  return ['.', '{'].includes(cursor.textAt(keyword + 2));
}

/** A module declaration holds no code. */
function skipModule(cursor: Cursor): void {
  skipAnnotations(cursor);
  cursor.accept('open');
  cursor.advance();
  cursor.dottedName();
  if (!cursor.at('{') || cursor.token.partner < 0) cursor.expected('`{`');
  cursor.moveTo(cursor.token.partner + 1);
}
