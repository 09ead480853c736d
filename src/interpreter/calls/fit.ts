/** How well an argument suits a parameter. The overload whose arguments cost least wins. */
import { elementNameOf, isArray } from '../arrays';
import type { LibraryClass } from '../library-class';
import type { Machine } from '../machine';
import { primitiveNameOf } from '../numbers';
import { ClassReference } from '../resolve/namespace';
import type { RuntimeClass } from '../runtime-class';
import {
  arrayOf,
  BOX_NAMES,
  companionType,
  isPrimitiveName,
  primitive,
  typeName,
  UNDECLARED,
  type PrimitiveName,
  type PrimitiveType,
  type Type,
} from '../types';
import { Callable, Unknown, type Value } from '../values';

export type ArgumentType =
  | Type
  | { readonly kind: 'null' | 'unknown' }
  | { readonly kind: 'lambda'; readonly arity: number | undefined; readonly type: RuntimeClass };

export const NO_FIT = Infinity;

/** Java tries widening before boxing, and boxing before varargs; each cost outweighs any sum of the one before. */
export const COST = { toObject: 60, boxing: 1000, narrowing: 20_000, varargs: 100_000, doubtful: 1_000_000 } as const;

const WIDTH: Readonly<Record<PrimitiveName, number>> = {
  boolean: NaN,
  byte: 1,
  short: 2,
  char: 2,
  int: 3,
  long: 4,
  float: 5,
  double: 6,
};

export function argumentTypeOf(machine: Machine, value: Value): ArgumentType {
  if (value === null) return { kind: 'null' };
  if (value instanceof Unknown) return { kind: 'unknown' };
  if (value instanceof ClassReference) return companionType(value.type);
  const name = primitiveNameOf(value);
  if (name) return primitive(name);
  if (isArray(value)) return arrayOf(elementType(elementNameOf(value)));
  const type = machine.classOf(value);
  return value instanceof Callable ? { kind: 'lambda', arity: value.parameterCount, type } : type.asType;
}

export function describeArgument(type: ArgumentType): string {
  if (type.kind === 'null' || type.kind === 'unknown' || type.kind === 'lambda') return type.kind;
  return typeName(type as Type);
}

export function fit(machine: Machine, given: ArgumentType, wanted: Type): number {
  if (wanted.kind === 'union') return Math.min(...wanted.options.map((option) => fit(machine, given, option)));
  switch (given.kind) {
    case 'unknown':
      return wanted.kind === 'any' ? 1 : 2;
    case 'null':
      if (wanted.kind === 'primitive' && !wanted.nullable) return COST.doubtful;
      if (wanted.kind === 'any' || !wanted.nullable) return wanted.nullable ? COST.toObject : COST.boxing;
      // The most specific class has the longest lineage.
      return 1 + (wanted.kind === 'class' ? 1 / wanted.type.lineage.length : 0);
    case 'primitive':
      return fitPrimitive(machine, given, wanted);
    case 'class':
      return fitClass(given.type, wanted);
    case 'lambda':
      return fitLambda(given.arity, given.type, wanted);
    case 'array':
      return fitArray(given.element, wanted);
    default:
      return wanted.kind === 'any' || (wanted.kind === 'missing' && wanted.name === typeName(given)) ? 0 : NO_FIT;
  }
}

/** An array knows its element's class only by name. */
function elementType(name: string): Type {
  if (name.endsWith('[]')) return arrayOf(elementType(name.slice(0, -2)));
  return isPrimitiveName(name) ? primitive(name) : { kind: 'missing', name, nullable: true };
}

function fitPrimitive(machine: Machine, given: PrimitiveType, wanted: Type): number {
  const isKotlin = machine.site.source.language === 'kotlin';
  if (isKotlin && given.nullable && !wanted.nullable) return NO_FIT;
  const boxing = given.nullable ? 0 : COST.boxing;
  if (wanted.kind === 'any') return boxing + COST.toObject;
  if (wanted.kind === 'class') return boxing + fitClass(machine.library.require(BOX_NAMES[given.name]), wanted);
  if (wanted.kind !== 'primitive') return NO_FIT;
  const rewrapping = given.nullable === wanted.nullable ? 0 : COST.boxing;
  if (given.name === wanted.name) return rewrapping;
  const widening = WIDTH[wanted.name] - WIDTH[given.name];
  // Kotlin widens only an integer literal, and that only to a long; other widening is for code that is nearly right.
  const isLegal = isKotlin ? given.name === 'int' && wanted.name === 'long' : !wanted.nullable;
  if (widening > 0 && wanted.name !== 'char') return (isLegal ? rewrapping : COST.narrowing) + widening;
  // A byte and a short are both held as an int, and a constant int narrows by itself.
  return given.name === 'int' && widening < 0 ? COST.narrowing - widening : NO_FIT;
}

function fitClass(given: RuntimeClass, wanted: Type): number {
  if (wanted.kind === 'any') return COST.toObject;
  if (wanted.kind === 'missing') return mayHaveUnseenSupertypes(given) ? COST.doubtful : NO_FIT;
  if (wanted.kind === 'function')
    return given.origin && given.methods('invoke').length > 0 ? COST.toObject - 1 : NO_FIT;
  if (wanted.kind !== 'class') return NO_FIT;
  const distance = given.lineage.indexOf(wanted.type);
  return distance < 0 ? NO_FIT : Math.min(distance, COST.toObject - 1);
}

function mayHaveUnseenSupertypes(type: RuntimeClass): boolean {
  return type.isIncomplete || type.lineage.some(({ key, qualifiedName }) => key && qualifiedName.startsWith('android'));
}

function fitLambda(arity: number | undefined, implemented: RuntimeClass, wanted: Type): number {
  if (wanted.kind === 'function') {
    if (wanted.arity === undefined) return 1;
    return wanted.arity === arity || (arity === undefined && wanted.arity <= 1) ? 0 : 10;
  }
  if (wanted.kind === 'missing') return COST.doubtful;
  const asObject = fitClass(implemented, wanted);
  if (asObject !== NO_FIT || wanted.kind !== 'class' || !wanted.type.isInterface) return asObject;
  // The library could not use a lambda as a List or a Map.
  if (!wanted.type.origin && (wanted.type as LibraryClass).options.needsHost === true) return NO_FIT;
  const { functionalMethod } = wanted.type;
  if (!functionalMethod) return COST.doubtful;
  return functionalMethod.parameters.length === (arity ?? functionalMethod.parameters.length) ? 5 : 15;
}

function fitArray(element: Type, wanted: Type): number {
  if (wanted.kind === 'any') return COST.toObject;
  if (wanted.kind !== 'array') return NO_FIT;
  if (typeName(wanted.element) === typeName(element)) return 0;
  if (wanted.element === UNDECLARED) return 5;
  const isRaw = (type: Type): boolean => type.kind === 'primitive' && !type.nullable;
  if (isRaw(element) || isRaw(wanted.element)) return NO_FIT;
  return wanted.element.kind === 'any' ? 3 : 10;
}
