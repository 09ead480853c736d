/** Whether a value is of a type: `instanceof`, casts and catch clauses. */
import { elementNameOf, isArray } from './arrays';
import type { Machine } from './machine';
import { primitiveNameOf } from './numbers';
import { isPrimitiveName, typeName, type Type } from './types';
import { Callable, type Value } from './values';

export function isInstance(machine: Machine, value: NonNullable<Value>, type: Type): boolean {
  switch (type.kind) {
    case 'any':
      return true;
    case 'primitive': {
      const name = primitiveNameOf(value);
      return name === type.name || (name === 'int' && (type.name === 'byte' || type.name === 'short'));
    }
    case 'class':
      return machine.classOf(value).isSubtypeOf(type.type);
    case 'function':
      return value instanceof Callable;
    case 'union':
      return type.options.some((option) => isInstance(machine, value, option));
    case 'array':
      return isArray(value) && holdsElements(elementNameOf(value), type.element);
    case 'missing':
      return machine.classOf(value).lineage.some(({ missingSupertypes }) => missingSupertypes.includes(type.name));
  }
}

/** An array made by generic code says only that it holds objects. */
function holdsElements(name: string, element: Type): boolean {
  const wanted = typeName(element);
  if (isPrimitiveName(name) || isPrimitiveName(wanted)) return name === wanted;
  return element.kind !== 'array' || name === wanted || name === 'Object';
}
