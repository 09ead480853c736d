import type { Cursor } from '../cursor';
import { type IfLink, ifNode } from '../if-chain';
import { emptyBlock, NONE, plainParameter } from '../nodes';
import { braced, failOnStray } from '../recovery';
import type { Block, Catch, Expression, Jump, Statement, Try, Variable } from '../tree';
import { atClass, classDeclaration } from './classes';
import { parameter, variables } from './declarations';
import { expression, parenthesized } from './expressions';
import { PRIMITIVE_TYPES, typedNameEnd } from './lookahead';
import { atPrefix, prefix } from './modifiers';
import { switchConstruct } from './switch';
import { type, typeOrVar } from './types';

const STATEMENT_EXPRESSIONS = new Set<Expression['kind']>(['call', 'assignment', 'increment', 'new', 'object']);
/** After these, `yield` is an ordinary name. */
const AFTER_A_VARIABLE = /^(?:[-+*/%&|^]?=|[.[:;])$/;

export function block(cursor: Cursor): Block {
  const { start } = cursor.token;
  const statements = braced<Statement, Cursor>(cursor, blockStatement);
  return { kind: 'block', statements, start, end: cursor.end };
}

export function blockStatement(cursor: Cursor, into: Statement[]): void {
  if (!atDeclaration(cursor)) {
    into.push(statement(cursor));
    return;
  }
  const before = prefix(cursor);
  if (atClass(cursor)) {
    into.push(classDeclaration(cursor, before));
    return;
  }
  const declaredType = typeOrVar(cursor);
  if (cursor.atName() && cursor.peek().text === '(') {
    cursor.fail('A method cannot be declared inside another. Is a `}` missing before it?');
  }
  variables(cursor, before, declaredType, into);
  cursor.expect(';');
}

export function atDeclaration(cursor: Cursor): boolean {
  return !atYield(cursor) && (atVariable(cursor) || atClass(cursor));
}

function atVariable(cursor: Cursor): boolean {
  if (PRIMITIVE_TYPES.has(cursor.token.text) && cursor.peek().text !== '.') return true;
  return atPrefix(cursor) || typedNameEnd(cursor, cursor.index) >= 0;
}

function atYield(cursor: Cursor): boolean {
  if (!cursor.at('yield')) return false;
  const { text } = cursor.peek();
  return text === '++' || text === '--' ? cursor.peek(2).text !== ';' : !AFTER_A_VARIABLE.test(text);
}

export function statement(cursor: Cursor, label?: string): Statement {
  cursor.enter();
  return cursor.leave(statementByKeyword(cursor, label));
}

/** The braces of a body are no further level of nesting. */
function body(cursor: Cursor): Statement {
  if (cursor.at('{')) return block(cursor);
  if (atDeclaration(cursor))
    cursor.fail('A declaration cannot be the whole body of a branch or a loop. Put it in braces.');
  return statement(cursor);
}

function statementByKeyword(cursor: Cursor, label: string | undefined): Statement {
  switch (cursor.token.text) {
    case '{':
      return block(cursor);
    case ';':
      return emptyBlock(cursor.advance());
    case 'if':
      return ifStatement(cursor);
    case 'while':
      return whileStatement(cursor, label);
    case 'do':
      return doStatement(cursor, label);
    case 'for':
      return forStatement(cursor, label);
    case 'switch':
      return switchConstruct(cursor, false);
    case 'try':
      return tryStatement(cursor);
    case 'synchronized':
      return synchronizedStatement(cursor);
    case 'assert':
      return terminated(cursor, assertStatement(cursor));
    case 'throw':
      return terminated(cursor, throwStatement(cursor));
    case 'return':
    case 'break':
    case 'continue':
      return terminated(cursor, jump(cursor, cursor.token.text));
  }
  if (atYield(cursor)) return terminated(cursor, jump(cursor, 'yield'));
  if (cursor.atName() && cursor.peek().text === ':') return labeledStatement(cursor);
  failOnStray(cursor);
  return terminated(cursor, statementExpression(cursor));
}

function terminated(cursor: Cursor, result: Statement): Statement {
  cursor.expect(';');
  return result;
}

function statementExpression(cursor: Cursor): Expression {
  const result = expression(cursor);
  if (STATEMENT_EXPRESSIONS.has(result.kind) || !cursor.at(';')) return result;
  return cursor.fail('This value is not used. A statement must be a call, an assignment or a declaration.', result);
}

function labeledStatement(cursor: Cursor): Statement {
  const { start } = cursor.token;
  const label = cursor.name();
  cursor.advance();
  if (cursor.at('for') || cursor.at('while') || cursor.at('do')) return statement(cursor, label);
  return { kind: 'labeled', label, body: statement(cursor), start, end: cursor.end };
}

function ifStatement(cursor: Cursor): Statement {
  const links: IfLink[] = [];
  let hasElse: boolean;
  do {
    const { start } = cursor.advance();
    links.push({ start, condition: parenthesized(cursor), then: body(cursor) });
    hasElse = cursor.accept('else');
  } while (hasElse && cursor.at('if'));
  const last = hasElse ? body(cursor) : undefined;
  let result = ifNode(links[links.length - 1], last, cursor.end);
  for (let index = links.length - 2; index >= 0; index--) result = ifNode(links[index], result, cursor.end);
  return result;
}

function whileStatement(cursor: Cursor, label: string | undefined): Statement {
  const { start } = cursor.advance();
  const condition = parenthesized(cursor);
  return { kind: 'while', label, condition, body: body(cursor), bodyFirst: false, start, end: cursor.end };
}

function doStatement(cursor: Cursor, label: string | undefined): Statement {
  const { start } = cursor.advance();
  const repeated = body(cursor);
  cursor.expect('while');
  const condition = parenthesized(cursor);
  return { kind: 'while', label, condition, body: repeated, bodyFirst: true, start, end: cursor.expect(';').end };
}

function forStatement(cursor: Cursor, label: string | undefined): Statement {
  const { start } = cursor.advance();
  cursor.expect('(');
  let initializers: Statement[] = [];
  if (atVariable(cursor)) {
    const first = cursor.index;
    const variable = parameter(cursor);
    if (cursor.accept(':')) {
      const iterable = expression(cursor);
      cursor.expect(')');
      return { kind: 'forEach', label, variable, iterable, body: body(cursor), start, end: cursor.end };
    }
    cursor.moveTo(first);
    variables(cursor, prefix(cursor), typeOrVar(cursor), initializers);
  } else if (!cursor.at(';')) {
    initializers = cursor.separated(',', statementExpression);
  }
  cursor.expect(';');
  const condition = cursor.at(';') ? undefined : expression(cursor);
  cursor.expect(';');
  const updates = cursor.listUntil(')', expression, false);
  return { kind: 'for', label, initializers, condition, updates, body: body(cursor), start, end: cursor.end };
}

function tryStatement(cursor: Cursor): Try {
  const { start } = cursor.advance();
  const resources = cursor.at('(') ? resourceList(cursor) : NONE;
  const guarded = block(cursor);
  const catches: Catch[] = [];
  while (cursor.at('catch')) catches.push(catchClause(cursor));
  const finalizer = cursor.accept('finally') ? block(cursor) : undefined;
  if (resources.length + catches.length === 0 && !finalizer) cursor.expected('`catch` or `finally`');
  return { kind: 'try', resources, body: guarded, catches, finalizer, start, end: cursor.end };
}

function resourceList(cursor: Cursor): Try['resources'] {
  const resources: (Variable | Expression)[] = [];
  cursor.advance();
  do {
    if (atVariable(cursor)) variables(cursor, prefix(cursor), typeOrVar(cursor), resources);
    else resources.push(expression(cursor));
  } while (cursor.accept(';') && !cursor.at(')'));
  cursor.expect(')');
  return resources;
}

function catchClause(cursor: Cursor): Catch {
  const { start } = cursor.advance();
  cursor.expect('(');
  const before = prefix(cursor);
  const types = cursor.separated('|', type);
  const named = cursor.named('a name for the exception');
  const variable = plainParameter(cursor, before, named, types.length === 1 ? types[0] : undefined);
  cursor.expect(')');
  return { variable, types, body: block(cursor), start, end: cursor.end };
}

function synchronizedStatement(cursor: Cursor): Block {
  cursor.advance();
  parenthesized(cursor);
  return block(cursor);
}

function assertStatement(cursor: Cursor): Block {
  const { start } = cursor.advance();
  expression(cursor);
  if (cursor.accept(':')) expression(cursor);
  return emptyBlock({ start, end: cursor.end });
}

function throwStatement(cursor: Cursor): Expression {
  const { start } = cursor.advance();
  return { kind: 'throw', value: expression(cursor), start, end: cursor.end };
}

function jump(cursor: Cursor, keyword: Jump['keyword']): Jump {
  const { start } = cursor.advance();
  const takesValue = keyword === 'return' || keyword === 'yield';
  const label = !takesValue && cursor.atName() ? cursor.name() : undefined;
  const value = takesValue && !cursor.at(';') && !cursor.at('}') ? expression(cursor) : undefined;
  return { kind: 'jump', keyword, label, value, start, end: cursor.end };
}
