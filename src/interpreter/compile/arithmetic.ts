/** What `+`, `-` and the like mean beyond plain numbers: text, null, unknowns, and Kotlin's operator functions. */
import { checkElementCount } from '../../jvm/limits';
import type { ArithmeticOperator, Expression } from '../../syntax/tree';
import { calculate } from '../arithmetic';
import type { CallSite } from '../calls/call-site';
import type { MethodCall } from '../calls/method-call';
import { castNumber } from '../numbers';
import { textOf } from '../object-protocol';
import { classBehind } from '../resolve/resolve-type';
import type { Scope } from '../scope';
import { Char, Unknown, type Value } from '../values';
import { operatorCall, unboxed, unknownAmong, type Operation } from './comparison';
import { staticType } from './static-type';

export const OPERATOR_NAMES: Readonly<Partial<Record<ArithmeticOperator, string>>> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'div',
  '%': 'rem',
};

/** `operands` tell a null String, which Java's `+` prints, from a null number, which it cannot unbox. */
export function arithmetic(
  operator: ArithmeticOperator,
  site: CallSite,
  operands: readonly (Expression | undefined)[],
): Operation {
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

function mayBeText(node: Expression | undefined, scope: Scope): boolean {
  if (!node) return false;
  return node.kind === 'literal' || classBehind(scope.machine, staticType(node, scope))?.key === 'String';
}

function isConcatenation(a: Value, b: Value, isKotlin: boolean): boolean {
  const isText = (value: Value): boolean =>
    typeof value === 'string' || (value instanceof Unknown && value.text !== '?');
  if (isText(a)) return true;
  return isKotlin ? isText(b) && (a === null || a instanceof Char || a instanceof Unknown) : isText(b);
}

export function concatenate(a: Value, b: Value, site: CallSite): Value {
  const { machine } = site.scope;
  machine.site = site;
  const [left, right] = [textOf(machine, a), textOf(machine, b)];
  const [start, end] = [left, right].map((text) => (text instanceof Unknown ? text.text : text));
  checkElementCount('A string', start.length + end.length);
  const unknown = unknownAmong(left, right);
  return unknown ? new Unknown(unknown.reason, unknown.site, start + end) : start + end;
}
