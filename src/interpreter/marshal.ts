/** Carries values to a library implementation and back, as `declare.ts` describes. */
import { JvmException } from '../jvm/exception';
import { elementsOf, isArray } from './arrays';
import { argumentTypeOf, fit } from './calls/fit';
import type { LibraryClass } from './library-class';
import type { Machine } from './machine';
import { castNumber, zeroOf } from './numbers';
import { shapeOf } from './resolve/shape';
import { RuntimeClass } from './runtime-class';
import type { SignatureParameter } from './signature';
import { typeName, type PrimitiveName, type Type } from './types';
import {
  Callable,
  Char,
  Double,
  Float,
  HostFunction,
  Instance,
  numberOf,
  UNIT,
  type EnumConstant,
  type Unknown,
  type Value,
} from './values';

export type ToHost = (value: Value, machine: Machine) => unknown;

export function argumentMarshal(type: Type, vararg: boolean, name: string, member: string): ToHost {
  const convert = toHost(type);
  const one: ToHost = (value, machine) => {
    if (value !== null) return convert(value, machine);
    if (type.nullable) return null;
    // Kotlin gets here only with a property that was read before its initializer ran, which the JVM has as zero.
    if (type.kind === 'primitive' && machine.site.source.language === 'kotlin')
      return convert(zeroOf(type.name), machine);
    throw new JvmException('NullPointerException', `${member} needs a ${typeName(type)} as ${name}, and got null`);
  };
  if (!vararg) return type.kind === 'any' ? convert : one;
  return (values, machine) => (isArray(values) ? Array.from(elementsOf(values), (value) => one(value, machine)) : []);
}

export function receiverMarshal(owner: LibraryClass): ToHost {
  return owner.key === 'Object' ? (value) => value : objectToHost(owner);
}

export function resultMarshal(type: Type | undefined): (result: unknown, machine: Machine) => Value {
  if (!type) return () => UNIT;
  if (type.kind === 'primitive') return PRIMITIVE_RESULTS[type.name];
  if (type.kind === 'class' && type.type.constantNames) {
    const owner = type.type as LibraryClass;
    return (result) => (typeof result === 'string' ? owner.constant(result) : ((result ?? null) as Value));
  }
  return (result, machine) => machine.valueOf((result ?? null) as Value);
}

export function literalDefault({ type, defaultText }: SignatureParameter): unknown {
  if (defaultText === undefined || defaultText === '_') return undefined;
  if (defaultText === 'null') return null;
  if (defaultText === 'true' || defaultText === 'false') return defaultText === 'true';
  if (defaultText.startsWith('"')) return defaultText.slice(1, -1);
  if (type === 'long') return BigInt(defaultText);
  return type === 'float' ? Math.fround(Number(defaultText)) : Number(defaultText);
}

/** Something to pass in place of an Unknown, or else that Unknown. Zero stands in for a number only by `force`. */
export function standIn(machine: Machine, type: Type, unknown: Unknown, force: boolean): Value {
  if (type.kind === 'primitive') return force ? zeroOf(type.name) : unknown;
  if (type.kind !== 'class') return type.nullable ? null : unknown;
  const { key, options } = type.type as LibraryClass;
  if (key === 'String' || key === 'CharSequence') return unknown.text;
  if (options.standIn) return resultMarshal(type)(options.standIn(machine.run), machine);
  if (type.nullable) return null;
  return force ? (type.type.constants(machine).at(0) ?? unknown) : unknown;
}

const asValue = (result: unknown): Value => (result ?? null) as Value;

const PRIMITIVE_RESULTS: Readonly<Record<PrimitiveName, (result: unknown) => Value>> = {
  int: (result) => (typeof result === 'number' ? result | 0 : asValue(result)),
  short: (result) => castNumber(asValue(result), 'short'),
  byte: (result) => castNumber(asValue(result), 'byte'),
  char: (result) => (typeof result === 'number' ? Char.of(result) : asValue(result)),
  float: (result) => (typeof result === 'number' ? new Float(Math.fround(result)) : asValue(result)),
  double: (result) => (typeof result === 'number' ? new Double(result) : asValue(result)),
  long: (result) => (typeof result === 'bigint' ? BigInt.asIntN(64, result) : asValue(result)),
  boolean: asValue,
};

function toHost(type: Type): ToHost {
  switch (type.kind) {
    case 'primitive':
      return primitiveToHost(type.name);
    case 'class':
      return objectToHost(type.type);
    case 'union':
      return unionToHost(type.options);
    case 'function':
      return functionToHost;
    default:
      return (value) => value;
  }
}

/** A Kotlin class may implement a function type. */
function functionToHost(value: Value, { run }: Machine): Value {
  return value instanceof Instance ? new HostFunction((...args) => run.invoke(value, 'invoke', args)) : value;
}

function unionToHost(options: readonly Type[]): ToHost {
  const converters = options.map(toHost);
  const byShape = new Map<unknown, ToHost>();
  return (value, machine) => {
    const shape = shapeOf(value);
    let convert = byShape.get(shape);
    if (!convert) {
      const given = argumentTypeOf(machine, value);
      const costs = options.map((option) => fit(machine, given, option));
      convert = converters[costs.indexOf(Math.min(...costs))];
      // The library outlives the run, and must not keep the user's classes alive.
      if (!(shape instanceof RuntimeClass)) byShape.set(shape, convert);
    }
    return convert(value, machine);
  };
}

function primitiveToHost(name: PrimitiveName): ToHost {
  if (name === 'boolean' || name === 'long') return (value) => castNumber(value, name);
  if (name === 'float') return (value) => (value instanceof Float ? value.value : numberOf(castNumber(value, name)));
  if (name === 'double') return numberOf;
  return (value) => (name === 'int' && typeof value === 'number' ? value : numberOf(castNumber(value, name)));
}

function objectToHost(type: RuntimeClass): ToHost {
  if (type.constantNames) return (value) => (value as EnumConstant).name;
  if (type.key === 'CharSequence') return (value, machine) => machine.run.text(value);
  if (!type.isInterface) return (value, machine) => machine.hostOf(value);
  return (value, machine) => {
    if (value instanceof Callable) value.implemented ??= type;
    if (!(value instanceof Instance) || !value.host) return value;
    return machine.classOfHost(value.host).isSubtypeOf(type) ? value.host : value;
  };
}
