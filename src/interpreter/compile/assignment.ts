import type { ArithmeticOperator, Assignment, Expression, Increment } from '../../syntax/tree';
import { calculate } from '../arithmetic';
import { CallSite } from '../calls/call-site';
import type { Code, Frame } from '../frame';
import { castNumber, primitiveNameOf } from '../numbers';
import type { Scope } from '../scope';
import type { Type } from '../types';
import { Float, UNIT, Unknown, type Value } from '../values';
import { operatorCall, unboxed, type Operation } from './comparison';
import { compileTerm } from './expression';
import { arithmetic, OPERATOR_NAMES } from './operators';
import { compilePlace, type Place } from './places';
import { staticType } from './static-type';
import { Term, valueOf } from './term';

/** Code that gives nothing, and so is also an Action, where it is compiled as a statement. */
export type Effect = (frame: Frame) => Value | undefined;

/** What a Kotlin `+=` gives when the object changed itself, so that nothing is to be assigned. */
const CHANGED_IN_PLACE = {};

export function compileAssignment(node: Assignment, scope: Scope, isStatement: boolean): Effect {
  const site = new CallSite(scope, node, [{ value: node.value }]);
  const place = compilePlace(node.target, site);
  const { prepare, write } = place;
  const value = node.operator
    ? Term.ofCode(compileCompound(node, node.operator, place, site))
    : compileTerm(node.value, scope);
  const result = isStatement ? undefined : scope.isKotlin ? () => UNIT : asTypeOf(node.target, scope);
  return (frame) => {
    if (prepare !== undefined && !prepare(frame)) return result?.(null);
    const given = valueOf(value, frame);
    if (given !== CHANGED_IN_PLACE) write(frame, given);
    return result?.(given);
  };
}

export function compileIncrement(node: Increment, scope: Scope, isStatement: boolean): Effect {
  const site = new CallSite(scope, node);
  const { prepare, read, write } = compilePlace(node.target, site);
  const step = node.operator === '++' ? 1 : -1;
  const method = operatorCall(step > 0 ? 'inc' : 'dec', site);
  const result = isStatement ? undefined : asTypeOf(node.target, scope);
  const next = (frame: Frame, old: Value): Value => {
    if (old instanceof Unknown) return old;
    const sum = calculate('+', unboxed(old, site), step);
    return sum === undefined ? method.call(frame, old, []) : narrowedLike(old, sum);
  };
  return (frame) => {
    if (prepare !== undefined && !prepare(frame)) return result?.(null);
    const old = valueOf(read, frame);
    const value = typeof old === 'number' ? (old + step) | 0 : next(frame, old);
    write(frame, value);
    return result?.(node.prefix ? value : old);
  };
}

/** The value to assign. */
function compileCompound(node: Assignment, operator: ArithmeticOperator, place: Place, site: CallSite): Code {
  const { scope } = site;
  const operate = arithmetic(operator, site, [node.target, node.value]);
  const inPlace = scope.isKotlin ? operatorCall(`${OPERATOR_NAMES[operator]}Assign`, site) : undefined;
  const general: Operation = (frame, old, operand) => {
    const mayChangeItself = inPlace && isChangedInPlace(place, frame, old, scope);
    const changed = mayChangeItself && inPlace.callIfPresent(frame, old, [operand]) !== undefined;
    return changed ? CHANGED_IN_PLACE : operate(frame, old, operand);
  };
  const slot = scope.reserve();
  const term = Term.ofOperator(operator, Term.ofSlot(slot), compileTerm(node.value, scope), general);
  const { read } = place;
  const { isKotlin } = scope;
  return (frame) => {
    const old = (frame.slots[slot] = valueOf(read, frame));
    const computed = valueOf(term, frame);
    return isKotlin ? computed : narrowedLike(old, computed);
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
