/** What can be done with any value: print, compare, hash, iterate, and call by name. */
import { JvmException } from '../jvm/exception';
import { doubleText, floatText } from '../jvm/number-text';
import { compareNumbers } from './arithmetic';
import { elementsOf, isArray } from './arrays';
import { implementationIn, propertyAccessor } from './calls/dispatch';
import { choose, chooseByCount, givenValues, type Choice } from './calls/overloads';
import type { Machine } from './machine';
import type { Routine } from './members';
import { primitiveNameOf } from './numbers';
import { shapeOf } from './resolve/shape';
import { Namespace } from './resolve/namespace';
import type { RuntimeClass } from './runtime-class';
import { Callable, Char, Double, Float, Instance, numberOf, UNIT, Unknown, type Value } from './values';

/** The method that a name meant, for arguments of these shapes. */
export interface NamedCall {
  readonly shapes: readonly unknown[];
  readonly invoke: Routine['invoke'];
  readonly arrange: Choice['arrange'];
}

/** Undefined when there is no such method. */
export function callByName(machine: Machine, target: Value, name: string, args: readonly Value[]): Value | undefined {
  if (target instanceof Unknown) return target;
  const { site } = machine;
  if (target === null) return machine.nullPointer(site, `Cannot invoke "${name}()" on null`);
  const receiver = machine.valueOf(target) as NonNullable<Value>;
  const values = args.map((value) => machine.valueOf(value));
  const method = methodFor(machine, machine.classOf(receiver), name, values);
  if (!method) return receiver instanceof Callable ? receiver.call(...values) : undefined;
  const result = method.invoke(machine, site, receiver, undefined, method.arrange ? method.arrange(values) : values);
  machine.site = site;
  return result;
}

/** An Unknown where the value holds one. */
export function textOf(machine: Machine, value: Value): string | Unknown {
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Float) return floatText(value.value);
  if (value instanceof Double) return doubleText(value.value);
  if (value instanceof Char) return String.fromCharCode(value.code);
  if (value instanceof Namespace) return value.name;
  if (value === UNIT) return 'kotlin.Unit';
  const text = callByName(machine, value, 'toString', []);
  return text instanceof Unknown ? text : String(text);
}

/** As `equals` has it, so a NaN equals itself, and the two zeros differ. */
export function areEqual(machine: Machine, a: Value, b: Value): boolean {
  if (a instanceof Float) return b instanceof Float && Object.is(a.value, b.value);
  if (a instanceof Double) return b instanceof Double && Object.is(a.value, b.value);
  if (typeof a !== 'object' || a === null || a instanceof Char || a instanceof Namespace || isArray(a)) return a === b;
  if (a instanceof Unknown || b instanceof Unknown) return a === b;
  return machine.test(callByName(machine, a, 'equals', [b]) ?? a === b, machine.site);
}

export function hashOf(machine: Machine, value: Value): number {
  if (typeof value === 'number') return value;
  if (value === null || value instanceof Unknown) return 0;
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (value instanceof Char) return value.code;
  if (value instanceof Float) return new Int32Array(Float32Array.of(value.value).buffer)[0];
  if (value instanceof Double) return hashOfLong(new BigInt64Array(Float64Array.of(value.value).buffer)[0]);
  if (typeof value === 'bigint') return hashOfLong(value);
  if (typeof value === 'string') return hashOfString(value);
  return numberOf(callByName(machine, value, 'hashCode', []) ?? 0) ?? 0;
}

/** As `compareTo` has it, so NaN comes last, and -0 before 0. */
export function compare(machine: Machine, a: Value, b: Value): number {
  const unknown = [a, b].find((value) => value instanceof Unknown);
  if (unknown) return Number(machine.test(unknown, machine.site));
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b);
  if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
  if (a instanceof Char && b instanceof Char) return a.code - b.code;
  const order = compareNumbers(a, b);
  if (order === 0) return Number(Object.is(numberOf(b), -0)) - Number(Object.is(numberOf(a), -0));
  if (order !== undefined) return order || Number(Number.isNaN(numberOf(a))) - Number(Number.isNaN(numberOf(b)));
  if (b === null) return machine.nullPointer(machine.site, 'Cannot compare with null');
  const isPlain = typeof a === 'string' || primitiveNameOf(a) !== undefined;
  const result = isPlain ? undefined : callByName(machine, a, 'compareTo', [b]);
  if (result !== undefined) return numberOf(result) ?? Number(machine.test(result, machine.site));
  const name = a === null ? 'null' : machine.classOf(a).binaryName;
  throw new JvmException('ClassCastException', `${name} cannot be cast to java.lang.Comparable`);
}

/** Undefined for a value that is iterated through a method: see `iterate`. */
export function directElements(value: NonNullable<Value>): Iterable<Value> | undefined {
  if (isArray(value)) return elementsOf(value);
  if (typeof value === 'string') return Array.from({ length: value.length }, (_, at) => Char.of(value.charCodeAt(at)));
  if (typeof value !== 'object' || value instanceof Instance) return undefined;
  return Symbol.iterator in value ? (value as Iterable<Value>) : undefined;
}

/** Walks a JVM Iterator. */
export function* iterate(machine: Machine, iterator: Value): Generator<Value> {
  const { site } = machine;
  while (machine.test(callByName(machine, iterator, 'hasNext', []) ?? false, site)) {
    machine.tick(site);
    yield callByName(machine, iterator, 'next', []) ?? null;
  }
}

function hashOfLong(value: bigint): number {
  return Number(BigInt.asIntN(32, value ^ (BigInt.asUintN(64, value) >> 32n)));
}

function hashOfString(text: string): number {
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) | 0;
  return hash;
}

function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    if (a[index] !== b[index]) return a.charCodeAt(index) - b.charCodeAt(index);
  }
  return a.length - b.length;
}

function methodFor(machine: Machine, type: RuntimeClass, name: string, args: readonly Value[]): NamedCall | undefined {
  const methods = type.calledByName;
  const last = methods.get(name);
  if (last?.shapes.length === args.length && args.every((value, at) => shapeOf(value) === last.shapes[at])) return last;
  const given = givenValues(machine, args);
  const candidates = type.methods(name).filter(({ extensionType, isStatic }) => !extensionType && !isStatic);
  const choice = choose(machine, candidates, given) ?? chooseByCount(candidates, given);
  const invoke = choice ? implementationIn(type, choice.routine) : propertyAccessor(type, name, args.length);
  if (!invoke) return undefined;
  const method = { shapes: args.map(shapeOf), invoke, arrange: choice?.arrange };
  // A library class outlives the run, and must not keep the user's classes alive.
  if (type.origin || !args.some((value) => value instanceof Instance || value instanceof Callable))
    methods.set(name, method);
  return method;
}
