/** What calls and names resolve to, whether the user or the library declared it. */
import type { Variable } from '../syntax/tree';
import type { Machine } from './machine';
import type { RuntimeClass } from './runtime-class';
import { overridesParameter, type Type } from './types';
import type { Site, Value } from './values';

export interface RoutineParameter {
  readonly name: string;
  /** For a vararg, the type of one element. */
  readonly type: Type;
  readonly vararg: boolean;
  readonly hasDefault: boolean;
}

/** One for each parameter: a vararg's values come as one array, and undefined takes the default. */
export type Arguments = (Value | undefined)[];

/** A method, function or constructor. */
export interface Routine {
  readonly name: string;
  readonly owner: RuntimeClass | undefined;
  readonly parameters: readonly RoutineParameter[];
  readonly extensionType: Type | undefined;
  readonly resultType: Type | undefined;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isPrivate: boolean;
  /** Library code must get the types that it declares; the user's code copes with whatever it gets. */
  readonly isLibrary: boolean;
  /** Where it is declared, if it is one of the user's functions. */
  readonly origin?: Site;
  /**
   * `self` is the object of a method. For a local function, and the constructor of a local or inner class, it is
   * the enclosing Frame. The routine may keep and change `args`.
   */
  invoke(machine: Machine, site: Site, self: Value | undefined, extension: Value | undefined, args: Arguments): Value;
}

/** A field, a property, or a pair of Java accessors seen from Kotlin. */
export interface Property {
  readonly name: string;
  readonly owner: RuntimeClass | undefined;
  readonly type: Type | undefined;
  readonly extensionType: Type | undefined;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isPrivate: boolean;
  readonly isWritable: boolean;
  /** Whether a subclass can replace it; a Java field is only ever hidden. */
  readonly isVirtual: boolean;
  readonly declaration?: Variable;
  /** What reading it calls, if that is all that reading does. */
  readonly getter?: Routine;
  get(machine: Machine, site: Site, self: Value | undefined, extension?: Value): Value;
  set(machine: Machine, site: Site, self: Value | undefined, value: Value, extension?: Value): void;
}

export function isPlain({ extensionType }: Routine | Property): boolean {
  return !extensionType;
}

export function isExtension({ extensionType }: Routine | Property): boolean {
  return extensionType !== undefined;
}

export function overrides(own: Routine, inherited: Routine): boolean {
  if (own.parameters.length !== inherited.parameters.length || own.isStatic !== inherited.isStatic) return false;
  if (own.extensionType && inherited.extensionType) {
    if (!overridesParameter(own.extensionType, inherited.extensionType)) return false;
  } else if (own.extensionType !== inherited.extensionType) return false;
  return own.parameters.every(({ type }, index) => overridesParameter(type, inherited.parameters[index].type));
}

/** A routine that the interpreter supplies itself, such as a data class's `copy`. */
export function builtIn(
  name: string,
  parameters: readonly RoutineParameter[],
  invoke: Routine['invoke'],
  traits: Partial<Pick<Routine, 'owner' | 'isStatic' | 'resultType'>> = {},
): Routine {
  const { owner, resultType, isStatic = false } = traits;
  const fixed = { extensionType: undefined, isAbstract: false, isPrivate: false, isLibrary: false };
  return { name, parameters, invoke, owner, resultType, isStatic, ...fixed };
}

/** A read-only property that the interpreter supplies itself, such as an enum's constant. */
export function builtInProperty(
  name: string,
  get: Property['get'],
  traits: Partial<Pick<Property, 'owner' | 'isStatic' | 'type'>> = {},
): Property {
  const { owner, type, isStatic = false } = traits;
  const fixed = { extensionType: undefined, isAbstract: false, isPrivate: false, isWritable: false, isVirtual: false };
  const set = (): never => {
    throw new Error(`${name} cannot be assigned.`);
  };
  return { name, get, set, owner, type, isStatic, ...fixed };
}

export function parameter(name: string, type: Type, hasDefault = false): RoutineParameter {
  return { name, type, vararg: false, hasDefault };
}
