import { f32, hashOfFloats } from '../../../graphics/geometry/float32';
import type { Declaration } from '../../../interpreter/declare';
import type { Value } from '../../../interpreter/values';
import { floatText } from '../../../jvm/number-text';
import { objectMembers } from '../../android/geometry/object-members';

/** An immutable value that is made of a few numbers. Equality, `lerp` and animation all go by those. */
export abstract class ValueClass {
  abstract get parts(): readonly number[];

  /** Another value of the same class. */
  abstract withParts(parts: readonly number[]): ValueClass;

  equals(other: ValueClass): boolean {
    const { parts } = other;
    return this.parts.every((part, index) => Object.is(part + 0, parts[index] + 0));
  }

  towards(stop: this, fraction: number): this {
    const ends = stop.parts;
    return this.withParts(this.parts.map((part, index) => lerp(part, ends[index], fraction))) as this;
  }
}

export function lerp(start: number, stop: number, fraction: number): number {
  return f32(f32(f32(1 - fraction) * start) + f32(fraction * stop));
}

export function valueMembers(key: string): Declaration {
  return objectMembers(key, {
    equals: (self: Value, other: Value) => (self as ValueClass).equals(other as ValueClass),
    hashCode: (self: Value) => hashOfFloats((self as ValueClass).parts),
  });
}

/** Compose prints geometry to one decimal. */
export function partsText(parts: readonly number[]): string {
  return parts.map((part) => floatText(f32(Math.round(part * 10) / 10))).join(', ');
}
