import type { ComparisonOperator, EqualityOperator, Expression } from '../../syntax/tree';
import { compareNumbers } from '../arithmetic';
import type { CallSite } from '../calls/call-site';
import { MethodCall } from '../calls/method-call';
import type { Code, Frame } from '../frame';
import { areEqual } from '../object-protocol';
import type { Scope } from '../scope';
import { sketched } from '../sketch';
import { OBJECT } from '../types';
import { Unknown, type Value } from '../values';
import { staticType } from './static-type';

/** An operator at one place in the source, given its operands' values. */
export type Operation = (frame: Frame, a: Value, b: Value) => Value;

const ORDERINGS: Readonly<Record<ComparisonOperator, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

export function operatorCall(name: string, site: CallSite): MethodCall {
  return new MethodCall({ site, name, nameSpan: site });
}

export function unknownAmong(a: Value, b: Value): Unknown | undefined {
  return a instanceof Unknown ? a : b instanceof Unknown ? b : undefined;
}

export function ordering(operator: ComparisonOperator, site: CallSite): Operation {
  const holds = ORDERINGS[operator];
  let compareTo: MethodCall | undefined;
  return (frame, a, b) => {
    const order = compareNumbers(unboxed(a, site), unboxed(b, site)) ?? unknownAmong(a, b);
    const result = order ?? (compareTo ??= operatorCall('compareTo', site)).call(frame, a, [b]);
    return typeof result === 'number' ? holds(result, 0) : result;
  };
}

/** Numbers are compared by their size, so a NaN equals nothing, unless the left one is declared as an Any. */
export function comparesAsAny(operator: string, left: Expression | undefined, scope: Scope): boolean {
  return operator.length < 3 && left !== undefined && staticType(left, scope) === OBJECT;
}

export function equality(operator: EqualityOperator, site: CallSite, left?: Expression): Operation {
  const { machine } = site.scope;
  const negated = operator.startsWith('!');
  const byIdentity = operator.length === 3;
  let isAny: boolean | undefined;
  return (_frame, a, b) => {
    if (typeof a !== 'object' && typeof a === typeof b) return (a === b) !== negated;
    const unknown = unknownAmong(a, b);
    if (unknown) return unknown;
    const order = compareNumbers(a, b);
    if (order !== undefined && !(isAny ??= comparesAsAny(operator, left, site.scope))) return (order === 0) !== negated;
    if (byIdentity || a === null || b === null) return (machine.valueOf(a) === machine.valueOf(b)) !== negated;
    machine.site = site;
    return areEqual(machine, a, b) !== negated;
  };
}

/** As in Kotlin, the container is evaluated before the element. */
export function containment(element: Code, container: Code, negated: boolean, site: CallSite): Code {
  const call = operatorCall('contains', site);
  const contains: Code = (frame) => {
    const whole = container(frame);
    const part = element(frame);
    return unknownAmong(part, whole) ?? call.call(frame, whole, [part]);
  };
  const operand = sketched(contains, { kind: 'call', call, target: container, args: [element] });
  if (!negated) return operand;
  const lacks: Code = (frame) => {
    const result = operand(frame);
    return typeof result === 'boolean' ? !result : result;
  };
  return sketched(lacks, { kind: 'unary', operator: '!', operand });
}

/** Kotlin computes with null only when it reads a property before its initializer, which the JVM has as zero. */
export function unboxed(value: Value, site: CallSite): Value {
  if (value !== null) return value;
  return site.scope.isKotlin ? 0 : site.scope.machine.nullPointer(site, 'Cannot unbox null');
}
