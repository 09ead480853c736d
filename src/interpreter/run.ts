import type { ClassType } from './class-type';
import type { PrimitiveName, Type } from './types';
import type { Site, Unknown, Value } from './values';

/** Where an unknown value made a run less than exact. */
export type Sink = 'branch' | 'graphics' | 'output' | 'assertion';

/** Names one piece of per-run state. Library declarations are shared between runs, so they hold none themselves. */
export interface StateKey<T> {
  create(run: Run): T;
}

/**
 * What a library implementation can ask of the run that calls it. Wherever a Value is taken, a host that user code
 * has extended counts as the user's object, so its overrides are honoured.
 */
export interface Run {
  /** The library call that is under way. */
  readonly site: Site;

  /** Calls a method as user code would, with overloads and overrides. A lambda answers to its interface's method. */
  invoke(receiver: Value, name: string, args?: readonly Value[]): Value;
  /** Whether the receiver's class has a method of that name; with `byUser`, one that the user wrote. */
  hasMethod(receiver: Value, name: string, byUser?: boolean): boolean;
  /** Reads a field, a property or a Java getter; undefined if there is none. */
  getProperty(receiver: Value, name: string): Value | undefined;
  /** Writes through a setter where there is one, else to the field; false if there is neither. */
  setProperty(receiver: Value, name: string, value: Value): boolean;
  /** Reads a static field, or a property of a companion; undefined if there is none. */
  getStatic(type: ClassType, name: string): Value | undefined;
  /** Calls the constructor that fits the arguments. */
  construct(type: ClassType, args: readonly Value[]): Value;

  /** String.valueOf, equals, hashCode and compareTo, on any value. */
  text(value: Value): string;
  /** The text, or an Unknown where the value holds one. */
  textOrUnknown(value: Value): string | Unknown;
  equal(a: Value, b: Value): boolean;
  hash(value: Value): number;
  compare(a: Value, b: Value): number;
  identityHash(value: object): number;
  /** The elements of an array, a string, or anything that a for loop takes. */
  elements(value: Value): Iterable<Value>;
  /** A boolean that decides something. An Unknown counts as false, and is reported as having reached a branch. */
  test(value: Value): boolean;

  classOf(value: NonNullable<Value>): ClassType;
  /** Finds a class by its qualified name, in the project or the library. */
  findClass(qualifiedName: string): ClassType | undefined;
  /** The constants of an enum, as values. */
  constantsOf(type: ClassType): readonly Value[];
  /** A library enum's constant as a value, for passing to user code. */
  constant(key: string, name: string): Value;
  /** The classes that the current call gives as type arguments, such as the `T` of `filterIsInstance<T>()`. */
  typeArguments(): readonly (ClassType | undefined)[];
  /** The declared type that the current call's result goes straight into, as in `val all: List<Long> = listOf(1)`. */
  receivingType(): Type | undefined;
  /** The type that the current `sum()` or `sumOf` must give, where the source shows it. */
  summedType(): PrimitiveName | undefined;
  /** The user's object that extends this host, or else the value itself. */
  valueOf(host: Value): Value;
  /** The library object that this value extends, or else the value itself. */
  hostOf(value: Value): Value;

  /** Writes to standard output. Lines end with `\n`. */
  print(text: string): void;
  /** An Unknown that begins at the current call, for what the library cannot do. It is listed as skipped. */
  unknown(reason: string): Unknown;
  /** Makes the run `partial`, with a diagnostic that leads back to where the unknown began. */
  reached(unknown: Unknown, sink: Sink): void;
  /** Reports something at the current call without changing the run's status. */
  note(code: string, message: string, severity?: 'error' | 'warning' | 'info'): void;
  /** Checks the time limit. Call it in any loop whose length the user's code decides. */
  tick(): void;
  state<T>(key: StateKey<T>): T;
}
