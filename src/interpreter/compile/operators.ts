import { checkElementCount } from '../../jvm/limits';
import type { ArithmeticOperator, Binary, Expression, Template, Unary } from '../../syntax/tree';
import { calculate, negate } from '../arithmetic';
import { CallSite } from '../calls/call-site';
import type { MethodCall } from '../calls/method-call';
import type { Code } from '../frame';
import { castNumber } from '../numbers';
import { textOf } from '../object-protocol';
import { classBehind } from '../resolve/resolve-type';
import type { Scope } from '../scope';
import { Char, Unknown, type Value } from '../values';
import { markSmartCast } from './casts';
import { containment, equality, operatorCall, ordering, unboxed, unknownAmong, type Operation } from './comparison';
import { compileTerm, compileValue } from './expression';
import { staticType } from './static-type';
import { codeOf, Term, valueOf } from './term';

export const OPERATOR_NAMES: Readonly<Partial<Record<ArithmeticOperator, string>>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'div',
  '%': 'rem',
};

const UNARY_NAMES = { '-': 'unaryMinus', '+': 'unaryPlus', '!': 'not', '~': 'inv' } as const;

/** Past this many operators in a row, they are run in a loop and not by nested calls. */
const LONGEST_NESTED_CHAIN = 50;

export function binaryTerm(node: Binary, scope: Scope): Term {
  const chain: Binary[] = [];
  let first: Expression = node;
  for (; first.kind === 'binary'; first = first.left) chain.push(first);
  if (chain.length <= LONGEST_NESTED_CHAIN) return combine(node, compileTerm(node.left, scope), scope);
  const start = compileValue(first, scope);
  const slot = scope.reserve();
  const links = chain.reverse().map((link) => combine(link, Term.ofSlot(slot), scope));
  return Term.ofCode((frame) => {
    frame.slots[slot] = start(frame);
    for (const link of links) frame.slots[slot] = valueOf(link, frame);
    return frame.slots[slot];
  });
}

export function compileUnary(node: Unary, scope: Scope): Code {
  const { operator } = node;
  const operand = compileValue(node.operand, scope);
  const site = new CallSite(scope, node);
  if (operator === '!!') return (frame) => operand(frame) ?? scope.machine.nullPointer(site, null);
  let method: MethodCall | undefined;
  return (frame) => {
    const value = operand(frame);
    if (typeof value === 'boolean') return !value;
    if (value instanceof Unknown) return value;
    const number = unboxed(value, site);
    const result =
      operator === '-' ? negate(number) : operator === '~' ? calculate('^', number, -1) : calculate('*', number, 1);
    return result ?? (method ??= operatorCall(UNARY_NAMES[operator], site)).call(frame, value, []);
  };
}

export function compileTemplate(node: Template, scope: Scope): Code {
  const site = new CallSite(scope, node);
  const parts = node.parts.map((part): Code => (typeof part === 'string' ? () => part : compileValue(part, scope)));
  return (frame) => parts.reduce<Value>((text, part) => concatenate(text, part(frame), site), '');
}

/** `operands` tell a null String, which Java's `+` prints, from a null number, which it cannot unbox. */
export function arithmetic(operator: ArithmeticOperator, site: CallSite, operands: readonly Expression[]): Operation {
  const { machine, isKotlin } = site.scope;
  let method: MethodCall | undefined;
  return (frame, a, b) => {
    machine.site = site;
    const hasNull = a === null || (b === null && !isKotlin);
    const isNullText = hasNull && mayBeText(operands[a === null ? 0 : 1], site.scope);
    if (operator === '+' && (isNullText || isConcatenation(a, b, isKotlin))) return concatenate(a, b, site);
    if (a instanceof Unknown) return a;
    const result = calculate(
      operator,
      unboxed(a, site),
      typeof a === 'object' && b === null && isKotlin ? b : unboxed(b, site),
    );
    if (result === undefined) {
      if (b instanceof Unknown && !machine.classOf(a ?? 0).isA('Iterable')) return b;
      return (method ??= operatorCall(OPERATOR_NAMES[operator] ?? operator, site)).call(frame, a, [b]);
    }
    if (isKotlin && a instanceof Char && !(b instanceof Char)) return castNumber(result, 'char');
    return operator === '/' ? quotient(a, b, result, site) : result;
  };
}

/** The Observer hears of a lost remainder, and may try the run with another quotient. */
function quotient(a: Value, b: Value, result: Value, site: CallSite): Value {
  if (typeof result !== 'number' && typeof result !== 'bigint') return result;
  const [dividend, divisor] = [a, b].map((value) => (value instanceof Char ? value.code : Number(value)));
  const other =
    dividend % divisor === 0 ? undefined : site.scope.machine.observer.lostRemainder?.(site, dividend, divisor);
  return other === undefined ? result : typeof result === 'bigint' ? BigInt(other) : other;
}

function combine(node: Binary, left: Term, scope: Scope): Term {
  const { operator } = node;
  const right = compileTerm(node.right, scope);
  const testsNull = operator === '?:' || (node.right.kind === 'literal' && node.right.type === 'null');
  if (testsNull) markSmartCast(node.left, scope);
  if (operator === '?:') return Term.ofCode(elvis(node, codeOf(left), codeOf(right), scope));
  const site = (): CallSite => new CallSite(scope, node, [{ value: node.right }]);
  if (operator === '&&' || operator === '||') {
    return Term.ofCode(logical(operator === '||', codeOf(left), codeOf(right), site()));
  }
  // Most arithmetic never needs the general rules.
  let general: Operation | undefined;
  return Term.ofOperator(operator, left, right, (frame, a, b) => {
    general ??= operation(operator, site(), [node.left, node.right]);
    return general(frame, a, b);
  });
}

/** An integer literal takes on the type of the left side, so `duration ?: 0` may be a long. */
function elvis(node: Binary, left: Code, right: Code, scope: Scope): Code {
  const type = node.right.kind === 'literal' && node.right.type === 'int' ? staticType(node.left, scope) : undefined;
  const isLong = type?.kind === 'primitive' && type.name === 'long';
  return (frame) => left(frame) ?? (isLong ? castNumber(right(frame), 'long') : right(frame));
}

/** An unknown left side may guard the right one, so that is then not run. */
function logical(decisive: boolean, left: Code, right: Code, site: CallSite): Code {
  return (frame) => {
    const value = left(frame);
    if (value === decisive || value instanceof Unknown) return value;
    return value === null && !site.scope.isKotlin ? unboxed(value, site) : right(frame);
  };
}

function operation(
  operator: Exclude<Binary['operator'], '&&' | '||' | '?:'>,
  site: CallSite,
  operands: readonly Expression[],
): Operation {
  switch (operator) {
    case '<':
    case '>':
    case '<=':
    case '>=':
      return ordering(operator, site);
    case '==':
    case '!=':
    case '===':
    case '!==':
      return equality(operator, site, operands[0]);
    case 'in':
    case '!in':
      return containment(operator === '!in', site.withoutArguments());
    case '..':
    case '..<': {
      const range = operatorCall(operator === '..' ? 'rangeTo' : 'rangeUntil', site);
      return (frame, a, b) => unknownAmong(a, b) ?? range.call(frame, a, [b]);
    }
    default:
      return arithmetic(operator, site, operands);
  }
}

function mayBeText(node: Expression, scope: Scope): boolean {
  return node.kind === 'literal' || classBehind(scope.machine, staticType(node, scope))?.key === 'String';
}

function isConcatenation(a: Value, b: Value, isKotlin: boolean): boolean {
  const isText = (value: Value): boolean =>
    typeof value === 'string' || (value instanceof Unknown && value.text !== '?');
  if (isText(a)) return true;
  return isKotlin ? isText(b) && (a === null || a instanceof Char || a instanceof Unknown) : isText(b);
}

function concatenate(a: Value, b: Value, site: CallSite): Value {
  const { machine } = site.scope;
  machine.site = site;
  const [left, right] = [textOf(machine, a), textOf(machine, b)];
  const [start, end] = [left, right].map((text) => (text instanceof Unknown ? text.text : text));
  checkElementCount('A string', start.length + end.length);
  const unknown = unknownAmong(left, right);
  return unknown ? new Unknown(unknown.reason, unknown.site, start + end) : start + end;
}
