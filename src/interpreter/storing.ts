/** What happens to a value on its way into a variable, a parameter or a result. */
import type { TypeNode } from '../syntax/tree';
import type { Machine } from './machine';
import { castNumber, primitiveNameOf, zeroOf } from './numbers';
import { primitiveNamed, resolveType } from './resolve/resolve-type';
import type { Scope } from './scope';
import type { PrimitiveName, PrimitiveType, Type } from './types';
import { Callable, Char, Double, Float, Instance, type Site, type Value } from './values';

/** Changes a value on its way. Most numbers need no change, and pass without a call. */
export class Converter {
  static readonly NONE = new Converter((value) => value);
  private readonly keepsInts: boolean;
  private readonly keepsFloats: boolean;

  constructor(
    private readonly change: (value: Value) => Value,
    /** The type that it brings numbers to, if it does. */
    readonly primitive?: PrimitiveName,
    /** Whether the Inspector sees every value that passes. */
    readonly isWatched = false,
  ) {
    this.keepsInts = !isWatched && (primitive ?? 'int') === 'int';
    this.keepsFloats = !isWatched && (primitive ?? 'float') === 'float';
  }

  apply(value: Value): Value {
    const isKept = typeof value === 'number' ? this.keepsInts : this.keepsFloats && value instanceof Float;
    return isKept ? value : this.change(value);
  }

  /** Also shows each result to `look`; numbers too, if `seesNumbers`. */
  showing(look: (value: Value) => void, seesNumbers: boolean): Converter {
    const change = (given: Value): Value => {
      const value = this.apply(given);
      look(value);
      return value;
    };
    return new Converter(change, this.primitive, this.isWatched || seesNumbers);
  }
}

/** Numbers take on the declared type, so `float f = 5` holds 5.0, and a lambda learns what it is meant to be. */
export function converterFor(node: TypeNode | undefined, scope: Scope): Converter {
  if (!node || node.kind === 'array') return Converter.NONE;
  const primitive = primitiveNamed(node, scope);
  if (primitive) return primitiveConverter(primitive, scope, scope.site(node));
  let type: Type | undefined;
  const change = (value: Value): Value =>
    value instanceof Callable ? adopt(value, (type ??= resolveType(node, scope))) : value;
  return new Converter(change);
}

export function convert(value: Value, type: Type | undefined): Value {
  if (type?.kind === 'primitive') return castNumber(value, type.name);
  return type && value instanceof Callable ? adopt(value, type) : value;
}

/** A variable with no declared type keeps the type of its first value, as `var t = 0L; t = 5` does. */
export function likeOld(old: Value | undefined, value: Value, isKotlin: boolean): Value {
  if (typeof old === 'number' && typeof value === 'number') return value;
  if (isKotlin) return typeof old === 'bigint' && typeof value === 'number' ? BigInt(value) : value;
  const name = old === undefined ? undefined : primitiveNameOf(old);
  return name ? castNumber(value, name) : value;
}

export function defaultValue(node: TypeNode | undefined, scope: Scope): Value {
  const primitive = primitiveNamed(node, scope);
  return primitive && !primitive.nullable ? zeroOf(primitive.name) : null;
}

export function notifyStored(
  machine: Machine,
  name: string,
  value: Value,
  site: Site,
  isLocal: boolean,
  holder?: Value,
): void {
  if (typeof value !== 'object' || value instanceof Float || value === null) return;
  if (value instanceof Double || value instanceof Char) return;
  const object = value instanceof Instance ? (value.host ?? value) : value;
  machine.observer.stored(name, object, site, isLocal, holder instanceof Instance ? holder : undefined);
}

function adopt(callable: Callable, type: Type): Callable {
  if (type.kind === 'function') {
    callable.takesReceiver ??= type.hasReceiver;
    callable.givesUnit ??= type.givesUnit;
  } else if (type.kind === 'class' && type.type.isInterface) callable.implemented ??= type.type;
  return callable;
}

function primitiveConverter({ name, nullable }: PrimitiveType, scope: Scope, site: Site): Converter {
  const change = (value: Value): Value => {
    if (value !== null || nullable) return castNumber(value, name);
    // Kotlin gets here only with a property that was read before its initializer ran, which the JVM has as zero.
    return scope.isKotlin ? zeroOf(name) : scope.machine.nullPointer(site, `Cannot unbox null to ${name}`);
  };
  return new Converter(change, name);
}
