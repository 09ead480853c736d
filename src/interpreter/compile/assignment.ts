import type { ArithmeticOperator, Assignment, Expression, Increment } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import type { MethodCall } from '../calls/method-call';
import type { Code, Frame } from '../frame';
import { castNumber, primitiveNameOf } from '../numbers';
import type { Scope } from '../scope';
import { constant, sketched, type AssignmentSketch } from '../sketch';
import type { Type } from '../types';
import { Float, UNIT, Unknown, type Value } from '../values';
import { OPERATOR_NAMES } from './arithmetic';
import { operatorCall, unboxed } from './comparison';
import { compileValue } from './expression';
import { Operator } from './operator';
import { compilePlace, type Place } from './places';
import { staticType } from './static-type';

/** Code that gives nothing, and so is also an Action, where it is compiled as a statement. */
export type Effect = (frame: Frame) => Value | undefined;

/** What a Kotlin `+=` gives when the object changed itself, so that nothing is to be assigned. */
const CHANGED_IN_PLACE = {};

export function compileAssignment(node: Assignment, scope: Scope, isStatement: boolean): Effect {
  const site = new CallSite(scope, node, [{ value: node.value }]);
  const place = compilePlace(node.target, site);
  const { prepare, write } = place;
  const value = compileValue(node.value, scope);
  const operator = node.operator && new Operator(node.operator, scope, node, node.target, node.value);
  const assigned = operator ? compound(operator, place, value) : value;
  const result = isStatement ? undefined : scope.isKotlin ? () => UNIT : asTypeOf(node.target, scope);
  const effect: Effect = (frame) => {
    if (prepare !== undefined && !prepare(frame)) return result?.(null);
    const given = assigned(frame);
    if (given !== CHANGED_IN_PLACE) write(frame, given);
    return result?.(given);
  };
  const gives = isStatement || scope.isKotlin ? 'nothing' : 'new';
  return sketched(effect, sketchFor(place, { operator, value, narrows: !scope.isKotlin, gives }));
}

export function compileIncrement(node: Increment, scope: Scope, isStatement: boolean): Effect {
  const operator = new Operator('+', scope, node, node.target, undefined);
  const { site } = operator;
  const place = compilePlace(node.target, site);
  const { prepare, read, write } = place;
  const step = node.operator === '++' ? 1 : -1;
  const result = isStatement ? undefined : asTypeOf(node.target, scope);
  let method: MethodCall | undefined;
  const next = (frame: Frame, old: Value): Value => {
    if (old instanceof Unknown) return old;
    const number = unboxed(old, site);
    if (primitiveNameOf(number)) return narrowedLike(old, operator.apply(frame, number, step));
    return (method ??= operatorCall(step > 0 ? 'inc' : 'dec', site)).call(frame, old, []);
  };
  const effect: Effect = (frame) => {
    if (prepare !== undefined && !prepare(frame)) return result?.(null);
    const old = read(frame);
    const value = typeof old === 'number' ? (old + step) | 0 : next(frame, old);
    write(frame, value);
    return result?.(node.prefix ? value : old);
  };
  const gives = isStatement ? 'nothing' : node.prefix ? 'new' : 'old';
  return sketched(effect, sketchFor(place, { operator, value: constant(step), narrows: true, gives }));
}

function sketchFor({ sketch }: Place, change: Omit<AssignmentSketch, 'kind' | 'place'>): AssignmentSketch | undefined {
  const { operator, value, narrows, gives } = change;
  return sketch && { kind: 'assignment', place: sketch, operator, value, narrows, gives };
}

/** The value to assign. */
function compound(operator: Operator, place: Place, value: Code): Code {
  const { scope, symbol } = operator;
  const { read } = place;
  let inPlace: MethodCall | undefined;
  return (frame) => {
    const old = read(frame);
    const operand = value(frame);
    if (!scope.isKotlin) return narrowedLike(old, operator.apply(frame, old, operand));
    if (isChangedInPlace(place, frame, old, scope)) {
      inPlace ??= operatorCall(`${OPERATOR_NAMES[symbol as ArithmeticOperator]}Assign`, operator.site);
      if (inPlace.callIfPresent(frame, old, [operand]) !== undefined) return CHANGED_IN_PLACE;
    }
    return operator.apply(frame, old, operand);
  };
}

/**
 * Every list can be added to at run time, but `+=` on a `var` of a read-only type makes a new one. Only the
 * declaration tells which it is.
 */
function isChangedInPlace(place: Place, frame: Frame, old: Value, { machine }: Scope): boolean {
  if (old === null || typeof old !== 'object' || old instanceof Unknown || primitiveNameOf(old)) return false;
  const type = machine.classOf(old);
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
  if (typeof old === 'number' ? typeof result === 'number' : old instanceof Float && result instanceof Float)
    return result;
  const name = primitiveNameOf(old);
  return name ? castNumber(result, name) : result;
}

/** The value of an assignment has the variable's type: in `double d = i = 'a'` it is an int. */
function asTypeOf(target: Expression, scope: Scope): (value: Value) => Value {
  let known: { readonly type: Type | undefined } | undefined;
  return (value) => {
    const { type } = (known ??= { type: staticType(target, scope) });
    return type?.kind === 'primitive' ? castNumber(value, type.name) : value;
  };
}
