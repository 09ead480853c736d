import type { Named } from '../cursor';
import { declared, NONE, type Prefix } from '../nodes';
import { untilClosingBrace } from '../recovery';
import type { ClassDeclaration, ClassMember, Constructor, Delegation, EnumEntry, Parameter, Supertype } from '../tree';
import { argumentList } from './calls';
import type { KotlinCursor } from './cursor';
import { functionDeclaration, parameterList, property } from './declarations';
import { expression } from './expressions';
import { prefixEnd } from './lookahead';
import { prefix } from './modifiers';
import { block } from './statements';
import { type, typeParameters, withConstraints } from './types';

export function classDeclaration(cursor: KotlinCursor, before: Prefix): ClassDeclaration {
  cursor.enter();
  const form = classForm(cursor.token.text, before);
  const named = className(cursor, before);
  const written = typeParameters(cursor);
  const header = {
    kind: 'class',
    form,
    primaryParameters: form === 'object' ? undefined : primaryConstructor(cursor),
    supertypes: cursor.accept(':') ? supertypes(cursor) : NONE,
    typeParameters: withConstraints(cursor, written),
  } as const;
  const hasBody = cursor.accept('{');
  const entries = hasBody && form === 'enum' ? enumEntries(cursor) : NONE;
  const members = hasBody ? membersUntilBrace(cursor) : NONE;
  return cursor.leave(declared(cursor, before, named, { ...header, entries, members }));
}

function classForm(keyword: string, { modifiers }: Prefix): ClassDeclaration['form'] {
  if (keyword === 'interface' || keyword === 'object') return keyword;
  if (modifiers.includes('enum')) return 'enum';
  return modifiers.includes('annotation') ? 'annotation' : 'class';
}

function className(cursor: KotlinCursor, { modifiers }: Prefix): Named {
  const { text, start, end } = cursor.advance();
  const isUnnamed = modifiers.includes('companion') && (!cursor.atName() || cursor.token.startsLine);
  return isUnnamed ? { name: 'Companion', nameSpan: { start, end } } : cursor.named(`a name for the ${text}`);
}

function primaryConstructor(cursor: KotlinCursor): Parameter[] | undefined {
  const keyword = prefixEnd(cursor, cursor.index);
  if (cursor.textAt(keyword) === 'constructor') cursor.moveTo(keyword + 1);
  else if (!cursor.at('(')) return undefined;
  return parameterList(cursor);
}

export function supertypes(cursor: KotlinCursor): Supertype[] {
  return cursor.separated(',', supertype);
}

function supertype(cursor: KotlinCursor): Supertype {
  const { start } = cursor.token;
  const written = type(cursor);
  const given = cursor.at('(') ? argumentList(cursor) : undefined;
  const delegate = cursor.accept('by') ? cursor.within('delegate', expression) : undefined;
  return { type: written, arguments: given, delegate, start, end: cursor.end };
}

function enumEntries(cursor: KotlinCursor): EnumEntry[] {
  const entries: EnumEntry[] = [];
  while (cursor.tokenAt(prefixEnd(cursor, cursor.index)).kind === 'name') {
    const before = prefix(cursor);
    const named = cursor.named();
    const given = cursor.at('(') ? argumentList(cursor) : NONE;
    const members = cursor.at('{') ? classBody(cursor) : undefined;
    entries.push(declared(cursor, before, named, { arguments: given, members }));
    if (!cursor.accept(',')) break;
  }
  if (!cursor.at(';') && !cursor.at('}')) cursor.expected('`,`, `;` or `}`');
  return entries;
}

export function classBody(cursor: KotlinCursor): ClassMember[] {
  cursor.enter();
  cursor.expect('{');
  return cursor.leave(membersUntilBrace(cursor));
}

function membersUntilBrace(cursor: KotlinCursor): ClassMember[] {
  return cursor.within('statements', () => untilClosingBrace<ClassMember, KotlinCursor>(cursor, member));
}

function member(cursor: KotlinCursor, into: ClassMember[]): void {
  const before = prefix(cursor);
  switch (cursor.token.text) {
    case 'val':
    case 'var':
      into.push(property(cursor, before, true));
      return cursor.endStatement();
    case 'fun':
      into.push(functionDeclaration(cursor, before, true));
      return;
    case 'class':
    case 'interface':
    case 'object':
      into.push(classDeclaration(cursor, before));
      return;
    case 'constructor':
      into.push(secondaryConstructor(cursor, before));
      return;
    case 'init':
      cursor.advance();
      into.push({ kind: 'initializer', isStatic: false, body: block(cursor), start: before.start, end: cursor.end });
      return;
    case 'typealias':
      cursor.fail('A type alias inside a class is not supported. Move it to the top level.');
  }
  if (!cursor.atName()) cursor.expected('a declaration');
  cursor.fail('Only declarations can stand here. A statement belongs inside a function or an `init` block.');
}

export function secondaryConstructor(cursor: KotlinCursor, before: Prefix): Constructor {
  return declared(cursor, before, cursor.named(), {
    kind: 'constructor',
    parameters: parameterList(cursor),
    delegation: cursor.accept(':') ? delegation(cursor) : undefined,
    body: cursor.at('{') ? block(cursor) : undefined,
    compact: false,
  });
}

function delegation(cursor: KotlinCursor): Delegation {
  const { text, start } = cursor.token;
  if (text !== 'this' && text !== 'super') return cursor.expected('`this` or `super`');
  cursor.advance();
  return { to: text, arguments: argumentList(cursor), start, end: cursor.end };
}
