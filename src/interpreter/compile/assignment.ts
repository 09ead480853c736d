import type { Assignment, Expression, Increment } from '../../syntax/tree';
import { calculate } from '../arithmetic';
import { CallSite } from '../calls/call-site';
import type { Code, Frame } from '../frame';
import { castNumber, primitiveNameOf } from '../numbers';
import type { Scope } from '../scope';
import type { Converter } from '../storing';
import type { Type } from '../types';
import { Float, UNIT, Unknown, type Value } from '../values';
import { operatorCall, unboxed } from './comparison';
import { compileValue } from './expression';
import { arithmetic, OPERATOR_NAMES } from './operators';
import { compilePlace, type Place } from './places';
import { staticType } from './static-type';

export function compileAssignment(node: Assignment, scope: Scope, resultIgnored = false): Code {
  const site = new CallSite(scope, node, [{ value: node.value }]);
  const place = compilePlace(node.target, site);
  const value = compileValue(node.value, scope);
  const assigned = resultOf(node, scope, resultIgnored);
  if (node.operator) return compileCompound(node, place, value, assigned, site);
  const { prepare, write } = place;
  return (frame) => {
    if (prepare?.(frame) === false) return UNIT;
    const given = value(frame);
    write(frame, given);
    return assigned(given);
  };
}

export function compileIncrement(node: Increment, scope: Scope, resultIgnored = false): Code {
  const site = new CallSite(scope, node);
  const { prepare, read, write } = compilePlace(node.target, site);
  const step = node.operator === '++' ? 1 : -1;
  const method = operatorCall(step > 0 ? 'inc' : 'dec', site);
  const assigned = resultOf(node, scope, resultIgnored);
  const next = (frame: Frame, old: Value): Value => {
    if (old instanceof Unknown) return old;
    const sum = calculate('+', unboxed(old, site), step);
    return sum === undefined ? method.call(frame, old, []) : narrowedLike(old, sum);
  };
  return (frame) => {
    if (prepare?.(frame) === false) return null;
    const old = read(frame);
    const value = typeof old === 'number' ? (old + step) | 0 : next(frame, old);
    write(frame, value);
    return node.prefix ? assigned(value) : old;
  };
}

function compileCompound(node: Assignment, place: Place, value: Code, assigned: Converter, site: CallSite): Code {
  const { operator = '+' } = node;
  const { prepare, read, write } = place;
  const { isKotlin } = site.scope;
  const operate = arithmetic(operator, site, [node.target, node.value]);
  const inPlace = isKotlin ? operatorCall(`${OPERATOR_NAMES[operator]}Assign`, site) : undefined;
  return (frame) => {
    if (prepare?.(frame) === false) return UNIT;
    const old = read(frame);
    const operand = value(frame);
    const mayChangeItself =
      inPlace && typeof old === 'object' && !(old instanceof Float) && isChangedInPlace(place, frame, old, site);
    if (mayChangeItself && inPlace.callIfPresent(frame, old, [operand]) !== undefined) return UNIT;
    const computed = operate(frame, old, operand);
    const result = isKotlin ? computed : narrowedLike(old, computed);
    write(frame, result);
    return assigned(result);
  };
}

/**
 * Every list can be added to at run time, but `+=` on a `var` of a read-only type makes a new one. Only the
 * declaration tells which it is.
 */
function isChangedInPlace(place: Place, frame: Frame, old: Value, { scope }: CallSite): boolean {
  if (old === null || old instanceof Unknown || primitiveNameOf(old)) return false;
  const type = scope.machine.classOf(old);
  const declaration = place.declaration(frame);
  const isVar = declaration && 'kind' in declaration && declaration.mutable;
  if (!isVar || type.origin || !(type.isA('Iterable') || type.isA('Map'))) return true;
  const { type: written, initializer } = declaration;
  const name = written?.kind === 'named' ? written.name : initializer && calleeName(initializer);
  return /mutable|ArrayList|Hash|Linked|Deque/i.test(name ?? '');
}

function calleeName(node: Expression): string | undefined {
  if (node.kind !== 'call') return undefined;
  return node.callee.kind === 'name' || node.callee.kind === 'member' ? node.callee.name : undefined;
}

/** Java casts the result of `+=` and `++` back to the variable's type. */
function narrowedLike(old: Value, result: Value): Value {
  if (old instanceof Float ? result instanceof Float : typeof old === typeof result && typeof old !== 'object')
    return result;
  const name = primitiveNameOf(old);
  return name ? castNumber(result, name) : result;
}

/** The value of a Java assignment has the variable's type: in `double d = i = 'a'` it is an int. */
function resultOf(node: Assignment | Increment, scope: Scope, resultIgnored: boolean): Converter {
  if (resultIgnored) return () => UNIT;
  if (scope.isKotlin) return node.kind === 'assignment' ? () => UNIT : (value) => value;
  let known: { readonly type: Type | undefined } | undefined;
  return (value) => {
    const { type } = (known ??= { type: staticType(node.target, scope) });
    return type?.kind === 'primitive' ? castNumber(value, type.name) : value;
  };
}
