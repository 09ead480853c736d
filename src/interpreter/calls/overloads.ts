import { arrayFrom, elementsOf, isArray } from '../arrays';
import type { Machine } from '../machine';
import type { Arguments, Routine } from '../members';
import { arrayOf, typeName, type Type } from '../types';
import { Unknown, type Value } from '../values';
import { argumentTypeOf, COST, fit, NO_FIT, type ArgumentType } from './fit';

/** An argument as the call gives it. */
export interface Given {
  /** From its value. */
  readonly type: ArgumentType;
  /** From the source, where that says something else; the compilers choose overloads by it. */
  readonly declared?: ArgumentType;
  readonly name?: string;
  readonly spread?: boolean;
  readonly trailing?: boolean;
}

/** A routine, and how a call's arguments go to its parameters. */
export interface Choice {
  readonly routine: Routine;
  /** Undefined where they already stand in order. */
  readonly arrange: ((values: readonly Value[]) => Arguments) | undefined;
  /** Whether a number must change its type in a way that the compiler would not allow. */
  readonly isStrained?: boolean;
}

/** For each parameter, the index of its argument, the indices that a vararg gathers, or nothing. */
type Plan = (number | number[] | undefined)[];

export function givenValues(machine: Machine, values: readonly Value[]): Given[] {
  return values.map((value) => ({ type: argumentTypeOf(machine, value) }));
}

/** The best of `routines` for these arguments. `receiver` is what an extension would be called on. */
export function choose(
  machine: Machine,
  routines: readonly Routine[],
  given: readonly Given[],
  receiver?: Given,
): Choice | undefined {
  if (routines.length === 0) return undefined;
  const hinted = receiver?.declared !== undefined || given.some(({ declared }) => declared);
  const byDeclaration = hinted && cheapest(machine, routines, given, receiver, (one) => one.declared ?? one.type);
  return byDeclaration || cheapest(machine, routines, given, receiver, (one) => one.type);
}

/**
 * The user's routine that takes this many arguments, whatever their types. Their code compiles, so where no types
 * fit, it is our knowledge of them that falls short.
 */
export function chooseByCount(routines: readonly Routine[], given: readonly Given[]): Choice | undefined {
  const choices = routines.flatMap((routine) => {
    const plan = routine.isLibrary ? undefined : planFor(routine, given);
    return plan ? [{ routine, arrange: arrangement(routine, plan, given) }] : [];
  });
  return choices.at(0);
}

export function invokeChoice(
  machine: Machine,
  { routine, arrange }: Choice,
  self: Value | undefined,
  values: readonly Value[],
): Value {
  return routine.invoke(machine, machine.site, self, undefined, arrange ? arrange(values) : [...values]);
}

function cheapest(
  machine: Machine,
  routines: readonly Routine[],
  given: readonly Given[],
  receiver: Given | undefined,
  typeOf: (argument: Given) => ArgumentType,
): Choice | undefined {
  let best: { routine: Routine; plan: Plan } | undefined;
  let bestCost = NO_FIT;
  for (const routine of routines) {
    const plan = planFor(routine, given);
    if (!plan) continue;
    const { parameters, extensionType } = routine;
    let cost = receiver && extensionType ? receiverCost(machine, typeOf(receiver), extensionType) : 0;
    for (let index = 0; index < parameters.length && cost < bestCost; index++) {
      const source = plan[index];
      const { type } = parameters[index];
      if (source === undefined) cost += 0.01;
      else if (typeof source === 'number') cost += fit(machine, typeOf(given[source]), type);
      else if (passesWholeArray(machine, source, given, type, typeOf)) plan[index] = source[0];
      else cost += varargCost(machine, source, given, type, typeOf);
    }
    if (cost >= bestCost) continue;
    best = { routine, plan };
    bestCost = cost;
  }
  const isStrained = bestCost < COST.doubtful && bestCost % COST.varargs >= COST.narrowing;
  return best && { routine: best.routine, arrange: arrangement(best.routine, best.plan, given), isStrained };
}

/** Unlike an argument, a receiver never widens, and an unknown one suits only an extension of everything. */
export function receiverCost(machine: Machine, given: ArgumentType, wanted: Type): number {
  if (wanted.kind === 'union') return Math.min(...wanted.options.map((one) => receiverCost(machine, given, one)));
  if (given.kind === 'unknown') return wanted.kind === 'any' ? 0 : NO_FIT;
  if (given.kind === 'null' && !wanted.nullable) return NO_FIT;
  if (given.kind === 'lambda' && wanted.kind === 'class' && !given.type.isSubtypeOf(wanted.type)) return NO_FIT;
  if (given.kind !== 'primitive' || wanted.kind !== 'primitive' || given.name === wanted.name) {
    return fit(machine, given, wanted);
  }
  return given.name === 'int' && (wanted.name === 'byte' || wanted.name === 'short') ? COST.narrowing : NO_FIT;
}

function planFor({ parameters }: Routine, given: readonly Given[]): Plan | undefined {
  if (given.length > parameters.length && !parameters.some(({ vararg }) => vararg)) return undefined;
  const plan: Plan = parameters.map(({ vararg }) => (vararg ? [] : undefined));
  let next = 0;
  for (let index = 0; index < given.length; index++) {
    const { name, trailing } = given[index];
    let position = next;
    if (trailing) position = parameters.length - 1;
    else if (name !== undefined) position = parameters.findIndex((parameter) => parameter.name === name);
    if (position < 0 || position >= parameters.length) return undefined;
    const taken = plan[position];
    if (typeof taken === 'number') return undefined;
    if (taken) taken.push(index);
    else plan[position] = index;
    if (position === next && !taken) next++;
  }
  return plan.every((source, index) => source !== undefined || parameters[index].hasDefault) ? plan : undefined;
}

/** Java passes an array to a vararg as it is; Kotlin does so for a named one. */
function passesWholeArray(
  machine: Machine,
  sources: number[],
  given: readonly Given[],
  element: Type,
  typeOf: (argument: Given) => ArgumentType,
): boolean {
  if (sources.length !== 1) return false;
  const { name, spread } = given[sources[0]];
  const type = typeOf(given[sources[0]]);
  if (type.kind !== 'array' || spread) return false;
  if (name !== undefined) return true;
  if (machine.site.source.language === 'kotlin') return false;
  const isFlattened = element.kind === 'array' && type.element.kind !== 'array';
  return !isFlattened && fit(machine, type, arrayOf(element)) !== NO_FIT;
}

function varargCost(
  machine: Machine,
  sources: readonly number[],
  given: readonly Given[],
  element: Type,
  typeOf: (argument: Given) => ArgumentType,
): number {
  const costOf = (argument: Given): number => {
    if (!argument.spread) return fit(machine, typeOf(argument), element);
    return Math.min(fit(machine, argument.type, arrayOf(element)), COST.doubtful);
  };
  return sources.reduce<number>((sum, source) => sum + costOf(given[source]), COST.varargs);
}

function arrangement({ parameters }: Routine, plan: Plan, given: readonly Given[]): Choice['arrange'] {
  const isInOrder = plan.length === given.length && plan.every((source, index) => source === index);
  return isInOrder ? undefined : rearrangement(parameters, plan, given);
}

function rearrangement(parameters: Routine['parameters'], plan: Plan, given: readonly Given[]): Choice['arrange'] {
  const gather = (sources: readonly number[], values: readonly Value[], element: Type): Value => {
    const items: Value[] = [];
    for (const source of sources) {
      const value = values[source];
      if (!given[source].spread) items.push(value);
      else if (value instanceof Unknown) return value;
      else if (isArray(value)) for (const item of elementsOf(value)) items.push(item);
    }
    return arrayFrom(element.kind === 'any' ? 'Object' : typeName(element), items);
  };
  return (values) =>
    plan.map((source, index) => {
      if (source === undefined) return undefined;
      return typeof source === 'number' ? values[source] : gather(source, values, parameters[index].type);
    });
}
