import type { Cursor } from '../cursor';
import { declared, NONE, type Prefix } from '../nodes';
import type {
  Block,
  Constructor,
  Delegation,
  FunctionDeclaration,
  Parameter,
  TypeNode,
  TypeParameter,
  Variable,
} from '../tree';
import { typeEnd } from './lookahead';
import { elementValue, prefix } from './modifiers';
import { variableInitializer } from './primaries';
import { block } from './statements';
import { dimensions, skipAnnotations, type, typeOrVar } from './types';

/** The `a = 1, b[]` of `int a = 1, b[];`. Each variable after the first starts at its name. */
export function variables(
  cursor: Cursor,
  before: Prefix,
  commonType: TypeNode | undefined,
  into: { push(variable: Variable): unknown },
): void {
  const mutable = !before.modifiers.includes('final');
  for (let own = before; ; own = { ...before, start: cursor.token.start }) {
    const named = cursor.named('a name for the variable');
    const ownType = commonType && dimensions(cursor, commonType);
    const initializer = cursor.accept('=') ? variableInitializer(cursor) : undefined;
    into.push(declared(cursor, own, named, { kind: 'variable', mutable, type: ownType, initializer }));
    if (!cursor.accept(',')) return;
  }
}

export function parameter(cursor: Cursor): Parameter {
  const before = prefix(cursor);
  const written = typeOrVar(cursor);
  skipAnnotations(cursor);
  const vararg = cursor.accept('...');
  const named = cursor.named();
  return declared(cursor, before, named, { type: written && dimensions(cursor, written), vararg });
}

export function parameterList(cursor: Cursor): Parameter[] {
  cursor.expect('(');
  skipReceiverParameter(cursor);
  return cursor.listUntil(')', parameter, false);
}

/** The `Dial this` of `void draw(Dial this, Canvas canvas)` is only a place for annotations. */
function skipReceiverParameter(cursor: Cursor): void {
  const end = typeEnd(cursor, cursor.index);
  const keyword = cursor.textAt(end + 1) === '.' ? end + 2 : end;
  if (end < 0 || cursor.textAt(keyword) !== 'this') return;
  cursor.moveTo(keyword + 1);
  cursor.accept(',');
}

/** From the method's name on. */
export function method(
  cursor: Cursor,
  before: Prefix,
  typeParameters: readonly TypeParameter[],
  writtenResult: TypeNode,
): FunctionDeclaration {
  const named = cursor.named();
  const parameters = parameterList(cursor);
  const result = dimensions(cursor, writtenResult);
  skipThrows(cursor);
  if (cursor.accept('default')) elementValue(cursor);
  if (!cursor.at('{') && !cursor.at(';')) cursor.expected('`{`');
  const body = cursor.accept(';') ? undefined : block(cursor);
  return declared(cursor, before, named, { kind: 'function', typeParameters, parameters, result, body });
}

export function constructorDeclaration(cursor: Cursor, before: Prefix): Constructor {
  const named = cursor.named();
  const compact = cursor.at('{');
  const parameters = compact ? NONE : parameterList(cursor);
  skipThrows(cursor);
  const whole = block(cursor);
  const delegation = leadingDelegation(whole);
  const body = delegation ? { ...whole, statements: whole.statements.slice(1) } : whole;
  return declared(cursor, before, named, { kind: 'constructor', parameters, delegation, body, compact });
}

function leadingDelegation({ statements }: Block): Delegation | undefined {
  const first = statements.at(0);
  if (first?.kind !== 'call' || (first.callee.kind !== 'this' && first.callee.kind !== 'super')) return undefined;
  return { to: first.callee.kind, arguments: first.arguments, start: first.start, end: first.end };
}

function skipThrows(cursor: Cursor): void {
  if (cursor.accept('throws')) cursor.separated(',', type);
}
