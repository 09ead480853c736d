/** Conversions between the JVM's numbers. */
import { saturateInt, saturateLong } from '../jvm/arithmetic';
import type { PrimitiveName } from './types';
import { Char, Double, Float, numberOf, type Value } from './values';

/** A Java cast. What is not a number or a char, such as null or an Unknown, stays as it is. */
export function castNumber(value: Value, to: PrimitiveName): Value {
  const size = numberOf(value);
  if (size === undefined) return value;
  switch (to) {
    case 'float':
      if (value instanceof Float) return value;
      if (typeof value === 'bigint') return new Float(longToFloat(value));
      return new Float(Math.fround(size), value instanceof Double ? value.radians : undefined);
    case 'double':
      return value instanceof Double ? value : new Double(size, value instanceof Float ? value.radians : undefined);
    case 'long':
      return typeof value === 'bigint' ? value : saturateLong(size);
    case 'int':
      return toInt(value, size);
    case 'short':
      return (toInt(value, size) << 16) >> 16;
    case 'byte':
      return (toInt(value, size) << 24) >> 24;
    case 'char':
      return Char.of(toInt(value, size));
    case 'boolean':
      return value;
  }
}

export function primitiveNameOf(value: Value): PrimitiveName | undefined {
  if (typeof value === 'number') return 'int';
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'bigint') return 'long';
  if (value instanceof Float) return 'float';
  if (value instanceof Double) return 'double';
  return value instanceof Char ? 'char' : undefined;
}

/** The type in which the JVM computes with these two. */
export function promote(a: PrimitiveName, b: PrimitiveName): 'int' | 'long' | 'float' | 'double' {
  if (a === 'double' || b === 'double') return 'double';
  if (a === 'float' || b === 'float') return 'float';
  return a === 'long' || b === 'long' ? 'long' : 'int';
}

export function zeroOf(name: PrimitiveName): Value {
  return name === 'boolean' ? false : castNumber(0, name);
}

function toInt(value: Value, size: number): number {
  if (typeof value === 'bigint') return Number(BigInt.asIntN(32, value));
  return saturateInt(size);
}

/** Going through a double would round twice, so the bits that a double drops are kept as one sticky bit. */
function longToFloat(value: bigint): number {
  const size = value < 0n ? -value : value;
  const kept = size < 2n ** 53n || (size & 0x7ffn) === 0n ? size : (size & ~0x7ffn) | 0x800n;
  return Math.fround(value < 0n ? -Number(kept) : Number(kept));
}
