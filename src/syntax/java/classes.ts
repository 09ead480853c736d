import type { Cursor } from '../cursor';
import { declared, NONE, type Prefix } from '../nodes';
import { braced, untilClosingBrace } from '../recovery';
import type { ClassDeclaration, ClassMember, EnumEntry, Parameter, Supertype } from '../tree';
import { constructorDeclaration, method, parameterList, variables } from './declarations';
import { prefix } from './modifiers';
import { argumentList } from './primaries';
import { block } from './statements';
import { type, typeParameters } from './types';

export function atClass(cursor: Cursor): boolean {
  const { text } = cursor.token;
  if (text === 'class' || text === 'interface' || text === 'enum') return true;
  if (text === '@') return cursor.peek().text === 'interface';
  return text === 'record' && cursor.peek().kind === 'name' && ['(', '<'].includes(cursor.peek(2).text);
}

export function classDeclaration(cursor: Cursor, before: Prefix): ClassDeclaration {
  cursor.enter();
  const form = classForm(cursor);
  const named = cursor.named(`a name for the ${form}`);
  const header = {
    kind: 'class',
    form,
    typeParameters: typeParameters(cursor),
    primaryParameters: form === 'record' ? recordComponents(cursor) : undefined,
    supertypes: [...supertypesAfter(cursor, 'extends'), ...supertypesAfter(cursor, 'implements')],
  } as const;
  supertypesAfter(cursor, 'permits');
  cursor.expect('{');
  const entries = form === 'enum' ? enumEntries(cursor) : NONE;
  const members = untilClosingBrace<ClassMember, Cursor>(cursor, member);
  checkConstructorNames(cursor, named.name, members);
  return cursor.leave(declared(cursor, before, named, { ...header, entries, members }));
}

function classForm(cursor: Cursor): ClassDeclaration['form'] {
  const isAnnotation = cursor.accept('@');
  const keyword = cursor.advance().text as ClassDeclaration['form'];
  return isAnnotation ? 'annotation' : keyword;
}

function recordComponents(cursor: Cursor): Parameter[] {
  return parameterList(cursor).map((component) => ({ ...component, property: 'val' }));
}

function supertypesAfter(cursor: Cursor, keyword: string): readonly Supertype[] {
  if (!cursor.accept(keyword)) return NONE;
  return cursor.separated(',', type).map((each) => ({ type: each, start: each.start, end: each.end }));
}

function enumEntries(cursor: Cursor): EnumEntry[] {
  const entries: EnumEntry[] = [];
  while (cursor.atName() || cursor.at('@')) {
    const before = prefix(cursor);
    const named = cursor.named('a name for the constant');
    const given = cursor.at('(') ? argumentList(cursor) : NONE;
    const members = cursor.at('{') ? classBody(cursor) : undefined;
    entries.push(declared(cursor, before, named, { arguments: given, members }));
    if (!cursor.accept(',')) break;
  }
  if (entries.length === 0) cursor.accept(',');
  if (!cursor.at(';') && !cursor.at('}')) cursor.expected('`,`, `;` or `}`');
  return entries;
}

export function classBody(cursor: Cursor): ClassMember[] {
  cursor.enter();
  return cursor.leave(braced<ClassMember, Cursor>(cursor, member));
}

function member(cursor: Cursor, into: ClassMember[]): void {
  memberAfterPrefix(cursor, prefix(cursor), into);
}

export function memberAfterPrefix(cursor: Cursor, before: Prefix, into: ClassMember[]): void {
  if (cursor.at('{')) {
    const body = block(cursor);
    const isStatic = before.modifiers.includes('static');
    into.push({ kind: 'initializer', isStatic, body, start: before.start, end: body.end });
    return;
  }
  if (atClass(cursor)) {
    into.push(classDeclaration(cursor, before));
    return;
  }
  const ownTypeParameters = typeParameters(cursor);
  if (atConstructor(cursor) || (cursor.atName() && cursor.peek().text === '{')) {
    into.push(constructorDeclaration(cursor, before));
    return;
  }
  const first = cursor.token;
  const written = type(cursor);
  if (cursor.at('(') || cursor.at('=')) {
    cursor.fail('Only declarations can stand here. A statement belongs inside a method.', first);
  }
  if (cursor.atName() && cursor.peek().text === '(') {
    into.push(method(cursor, before, ownTypeParameters, written));
    return;
  }
  variables(cursor, before, written, into);
  cursor.expect(';');
}

export function atConstructor(cursor: Cursor): boolean {
  if (!cursor.atName() || cursor.peek().text !== '(') return false;
  const after = cursor.afterPartner(cursor.index + 1);
  return after >= 0 && (cursor.textAt(after) === '{' || cursor.textAt(after) === 'throws');
}

function checkConstructorNames(cursor: Cursor, className: string, members: ClassMember[]): void {
  members.forEach((each, index) => {
    if (each.kind !== 'constructor' || each.name === className) return;
    const message = `\`${each.name}\` needs a result type. If it is a constructor, its name must be \`${className}\`.`;
    cursor.problems.error(each.nameSpan, message);
    members[index] = { kind: 'invalid', start: each.start, end: each.end };
  });
}
