import { declared, emptyPrefix, NONE, plainParameter, type Prefix, unnamed } from '../nodes';
import type {
  Destructuring,
  Expression,
  FunctionDeclaration,
  Parameter,
  Statement,
  TypeAlias,
  Variable,
} from '../tree';
import { classDeclaration } from './classes';
import type { KotlinCursor } from './cursor';
import { expression } from './expressions';
import { prefixEnd, typeEnd } from './lookahead';
import { annotationGroup, prefix } from './modifiers';
import { block } from './statements';
import { receiverType, type, typeAnnotation, typeParameters, withConstraints } from './types';

export function atDeclaration(cursor: KotlinCursor): boolean {
  const index = prefixEnd(cursor, cursor.index);
  switch (cursor.textAt(index)) {
    case 'val':
    case 'var':
    case 'class':
    case 'interface':
    case 'typealias':
      return true;
    case 'object':
      return cursor.tokenAt(index + 1).kind === 'name' || cursor.textAt(index - 1) === 'companion';
    case 'fun':
      return !isAnonymousFunctionAt(cursor, index);
  }
  return false;
}

/** `fun(…)` and `fun Canvas.(…)`, but not `fun (() -> Unit).name()`. */
function isAnonymousFunctionAt(cursor: KotlinCursor, keyword: number): boolean {
  const end = typeEnd(cursor, keyword + 1);
  return end >= 0 && cursor.textAt(end - 1) === ')';
}

/** A local cannot have accessors, so a `get(…)` or `set(…)` after it is a call. */
export function declaration(cursor: KotlinCursor, before: Prefix, allowsAccessors: boolean): Statement {
  if (cursor.at('typealias')) return typeAlias(cursor, before);
  if (cursor.at('fun')) return functionDeclaration(cursor, before, true);
  if (!cursor.at('val') && !cursor.at('var')) return classDeclaration(cursor, before);
  return atDestructuring(cursor) ? destructuring(cursor, before) : property(cursor, before, allowsAccessors);
}

/** `val (a, b)` and `val [a, b]`, but not `val (() -> Unit).name`. */
function atDestructuring(cursor: KotlinCursor): boolean {
  const { text, partner } = cursor.peek();
  return text === '[' || (text === '(' && !['.', '?.'].includes(cursor.textAt(partner + 1)));
}

function typeAlias(cursor: KotlinCursor, before: Prefix): TypeAlias {
  cursor.advance();
  const named = cursor.named('a name for the alias');
  typeParameters(cursor);
  cursor.expect('=');
  return declared(cursor, before, named, { kind: 'typeAlias', type: type(cursor) });
}

export function anonymousFunction(cursor: KotlinCursor): FunctionDeclaration {
  return functionDeclaration(cursor, emptyPrefix(cursor.token.start), false);
}

export function functionDeclaration(cursor: KotlinCursor, before: Prefix, isNamed: boolean): FunctionDeclaration {
  cursor.advance();
  const written = typeParameters(cursor);
  const receiver = receiverType(cursor);
  const named = isNamed ? cursor.named('a name for the function') : unnamed(cursor.token.start);
  const parameters = parameterList(cursor);
  const result = typeAnnotation(cursor);
  return declared(cursor, before, named, {
    kind: 'function',
    typeParameters: withConstraints(cursor, written),
    receiver,
    parameters,
    result,
    body: functionBody(cursor),
  });
}

function functionBody(cursor: KotlinCursor): Expression | undefined {
  if (cursor.accept('=')) return expression(cursor);
  if (!cursor.at('{')) return undefined;
  cursor.enter();
  return cursor.leave(block(cursor));
}

export function parameterList(cursor: KotlinCursor): Parameter[] {
  return cursor.bracketed('(', ')', parameter);
}

export function parameter(cursor: KotlinCursor): Parameter {
  const before = prefix(cursor);
  const keyword = cursor.token.text;
  const property = keyword === 'val' || keyword === 'var' ? keyword : undefined;
  if (property) cursor.advance();
  return declared(cursor, before, cursor.named('a name for the parameter'), {
    type: typeAnnotation(cursor),
    vararg: before.modifiers.includes('vararg'),
    defaultValue: cursor.accept('=') ? expression(cursor) : undefined,
    property,
  });
}

/** The variable of a loop or a lambda: a name or `(a, b)`, perhaps with a type. */
export function binding(cursor: KotlinCursor): Parameter {
  const before = emptyPrefix(cursor.token.start);
  while (cursor.at('@')) annotationGroup(cursor, []);
  if (!cursor.at('(') && !cursor.at('[')) return plainParameter(cursor, before, cursor.named(), typeAnnotation(cursor));
  const parts = destructuredParts(cursor);
  return declared(cursor, before, unnamed(before.start), { type: typeAnnotation(cursor), vararg: false, parts });
}

function destructuredParts(cursor: KotlinCursor): Parameter[] {
  if (cursor.at('[')) return cursor.bracketed('[', ']', destructuredPart);
  failOnDestructuringByName(cursor);
  return cursor.bracketed('(', ')', destructuredPart);
}

function destructuredPart(cursor: KotlinCursor): Parameter {
  return plainParameter(cursor, prefix(cursor), cursor.named(), typeAnnotation(cursor));
}

export function failOnDestructuringByName(cursor: KotlinCursor): void {
  if (!cursor.at('(') || (cursor.peek().text !== 'val' && cursor.peek().text !== 'var')) return;
  cursor.fail('Destructuring by name is not supported. Write `val (a, b) = …`, which goes by position.');
}

function destructuring(cursor: KotlinCursor, { start }: Prefix): Destructuring {
  cursor.advance();
  const parts = destructuredParts(cursor);
  cursor.expect('=');
  return { kind: 'destructuring', parts, initializer: expression(cursor), start, end: cursor.end };
}

export function property(cursor: KotlinCursor, before: Prefix, allowsAccessors: boolean): Variable {
  const mutable = cursor.advance().text === 'var';
  const written = typeParameters(cursor);
  const receiver = receiverType(cursor);
  const named = cursor.named('a name for the variable');
  const declaredType = typeAnnotation(cursor);
  withConstraints(cursor, written);
  const initializer = cursor.accept('=') ? expression(cursor) : undefined;
  const delegate = !initializer && cursor.accept('by') ? expression(cursor) : undefined;
  const { getter, setter } = allowsAccessors ? accessors(cursor) : NO_ACCESSORS;
  const rest = {
    kind: 'variable',
    mutable,
    type: declaredType,
    receiver,
    initializer,
    delegate,
    getter,
    setter,
  } as const;
  return declared(cursor, before, named, rest);
}

type Accessors = Partial<Record<'getter' | 'setter', FunctionDeclaration>>;

const NO_ACCESSORS: Accessors = {};

function accessors(cursor: KotlinCursor): Accessors {
  const found: Accessors = {};
  for (let count = 0; count < 2 && atAccessor(cursor); count++) {
    cursor.accept(';');
    const before = prefix(cursor);
    const named = cursor.named();
    if (!cursor.at('(')) continue;
    const parameters = parameterList(cursor);
    const result = typeAnnotation(cursor);
    const body = functionBody(cursor);
    const rest = { kind: 'function', typeParameters: NONE, parameters, result, body } as const;
    found[named.name === 'get' ? 'getter' : 'setter'] = declared(cursor, before, named, rest);
  }
  return found;
}

function atAccessor(cursor: KotlinCursor): boolean {
  const index = prefixEnd(cursor, cursor.index + (cursor.at(';') ? 1 : 0));
  if (cursor.textAt(index) !== 'get' && cursor.textAt(index) !== 'set') return false;
  const next = cursor.tokenAt(index + 1);
  if (next.text === '(') return next.partner >= 0 && ['=', '{', ':'].includes(cursor.textAt(next.partner + 1));
  return next.startsLine || next.text === ';' || next.text === '}' || next.kind === 'name';
}
