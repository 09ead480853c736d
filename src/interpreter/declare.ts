/**
 * How the library declares what user code can call. A member is a signature and an implementation:
 *
 *     'new(int left, int top)': (left, top) => …                 a constructor
 *     'boolean op(Rect r, Region.Op op)': (region, r, op) => …   a method; the receiver comes first
 *     'static int rgb(int r, int g, int b)': (r, g, b) => …
 *     'abstract void onDraw(Canvas canvas)': null                for user code to implement
 *     'int left': FIELD                                          the host's property of that name, writable
 *     'int size': (list) => …                                    a property; or { get, set }
 *     'static int RED': 0xffff0000                               a constant; or (run) => …
 *
 * Every implementation gets the Run as one more, last, argument. TypeScript reads the signature, so the arguments
 * need no annotations. A type is one of:
 *
 * - a primitive, which arrives as a number (a char as its code), bigint or boolean, and is converted on the way back;
 * - `String` or `CharSequence`, which arrive as a string;
 * - `float[]` and the like, which arrive as the user's own typed array; `Array` is an array of anything;
 * - `Object` or a single capital letter: any Value at all, null and Unknown included;
 * - `Function`: a Callable;
 * - the key of a library class, which arrives as its host; a library enum arrives as the constant's name;
 * - `A|B`: either.
 *
 * `Rect?` admits null; otherwise null throws a NullPointerException. `float... values` arrives as a JavaScript array.
 * `float alpha = 1` has a default, which may be a number, a boolean, null, a "string" without commas, or `_`, which
 * arrives as undefined. An Unknown passed for anything but `Object` never reaches the implementation. An
 * implementation may return an Unknown whatever its declared result. Generic arguments are not written.
 */
import type { Run } from './run';
import type { Callable, JvmArray, ObjectArray, Unknown, Value } from './values';

/** Maps a type's key to what implementations see. Each library file adds its own through `declare module`. */
export interface HostTypes {
  int: number;
  short: number;
  byte: number;
  char: number;
  float: number;
  double: number;
  long: bigint;
  boolean: boolean;
  String: string;
  CharSequence: string;
  Function: Callable;
  Array: JvmArray;
  'float[]': Float32Array;
  'int[]': Int32Array;
  'double[]': Float64Array;
  'long[]': BigInt64Array;
  'short[]': Int16Array;
  'byte[]': Int8Array;
  'char[]': Uint16Array;
  'boolean[]': Uint8Array;
}

export type HostOf<T extends string> = T extends keyof HostTypes
  ? HostTypes[T]
  : T extends `${infer Base}?`
    ? HostOf<Base> | null
    : T extends `${infer First}|${infer Rest}`
      ? HostOf<First> | HostOf<Rest>
      : T extends `${string}[]`
        ? ObjectArray
        : Value;

type ArgumentOf<P extends string> = P extends `${infer T}... ${string}`
  ? HostOf<T>[]
  : P extends `${infer T} ${string} = _`
    ? HostOf<T> | undefined
    : P extends `${infer T} ${string}`
      ? HostOf<T>
      : never;

type ArgumentsOf<P extends string> = P extends ''
  ? [run: Run]
  : P extends `${infer First}, ${infer Rest}`
    ? [ArgumentOf<First>, ...ArgumentsOf<Rest>]
    : [ArgumentOf<P>, run: Run];

type ResultOf<T extends string> = T extends 'void' ? unknown : HostOf<T> | Unknown;

/** Marks a field that reads and writes the host's property of the same name. */
export const FIELD = Symbol('field');

type Property<Self extends unknown[], T extends string> =
  | ((...args: [...Self, run: Run]) => ResultOf<T>)
  | {
      readonly get: (...args: [...Self, run: Run]) => ResultOf<T>;
      readonly set: (...args: [...Self, value: HostOf<T>, run: Run]) => unknown;
    };

type StaticMember<S extends string> = S extends `${infer T} ${string}(${infer P})`
  ? (...args: ArgumentsOf<P>) => ResultOf<T>
  : S extends `${infer T} ${string}`
    ? Property<[], T> | Extract<HostOf<T>, number | bigint | boolean | string>
    : never;

type InstanceMember<Self, S extends string> = S extends `${infer T} ${string}(${infer P})`
  ? (self: Self, ...args: ArgumentsOf<P>) => ResultOf<T>
  : S extends `${infer T} ${infer Name}`
    ? Property<[self: Self], T> | (Name extends keyof Self ? typeof FIELD : never)
    : never;

type ClassMember<Self, S extends string> = S extends `new(${infer P})`
  ? (...args: ArgumentsOf<P>) => Self
  : S extends `static ${infer Rest}`
    ? StaticMember<Rest>
    : S extends `abstract ${string}`
      ? null
      : InstanceMember<Self, S>;

export type MemberTable = Readonly<Record<string, unknown>>;

export interface TableOptions {
  /** Calls and assignments go through the Observer: all of the table's, or those with the given names. */
  readonly traced?: boolean | readonly string[];
  /**
   * The members that change nothing, and call none of the user's code unless they are given the user's objects. A hot
   * loop may call these and stay on its fast path.
   */
  readonly pure?: boolean | readonly string[];
  /**
   * The members of an interface that work only on the library's own objects. On one of the user's that lacks them,
   * they are reported as having no implementation.
   */
  readonly needsHost?: boolean | readonly string[];
}

export interface ClassOptions<Self = never> extends TableOptions {
  /** The name in its package, where that is not the key: the key `ComposeRect` has the name `Rect`. */
  readonly name?: string;
  /**
   * The JavaScript class of its objects. Where one such class serves several library classes, each object names its
   * own, qualified, in a `javaClass` property. A host with `Symbol.iterator` is looped over directly.
   */
  readonly host?: { readonly prototype: object };
  readonly extends?: string;
  readonly implements?: readonly string[];
  /** An interface with a single abstract method takes a lambda. Call that method with `Run.invoke`. */
  readonly isInterface?: boolean;
  /** Makes a useful object for an input of this type, or in place of an Unknown argument of a traced call. */
  readonly standIn?: (run: Run) => Self;
  /** Gives the properties that cannot be listed beforehand, such as those of `R.color`. */
  readonly dynamicProperty?: (self: Self, name: string, run: Run) => Value | undefined;
  /** It is used even in a project that has the class's source, which works only as a runner sets it up. */
  readonly replacesSource?: boolean;
  /** Members that exist on a device and are left out on purpose, each with the reason to show. */
  readonly withheld?: Readonly<Record<string, string>>;
}

export type Declaration =
  | {
      readonly kind: 'class';
      readonly packageName: string;
      readonly key: string;
      readonly options: ClassOptions<unknown>;
      readonly members: MemberTable;
      readonly constants?: readonly string[];
    }
  | { readonly kind: 'members'; readonly key: string; readonly members: MemberTable; readonly options: TableOptions }
  | {
      readonly kind: 'topLevel';
      readonly packageName: string;
      readonly receiver?: string;
      readonly members: MemberTable;
      readonly options: TableOptions;
    }
  | { readonly kind: 'alias'; readonly packageName: string; readonly name: string; readonly key: string };

/** `key` is how signatures name the class, unique in the library: `Rect`, `Paint.FontMetrics`. */
export function libraryClass<Key extends string, S extends string>(
  packageName: string,
  key: Key,
  options: ClassOptions<HostOf<Key>>,
  members: { readonly [Signature in S]: ClassMember<HostOf<Key>, Signature> },
): Declaration {
  return { kind: 'class', packageName, key, options: options as ClassOptions<unknown>, members };
}

/** More members for a class that is declared elsewhere. They are traced as that class says, unless told otherwise. */
export function membersOf<Key extends string, S extends string>(
  key: Key,
  members: { readonly [Signature in S]: ClassMember<HostOf<Key>, Signature> },
  options: TableOptions = {},
): Declaration {
  return { kind: 'members', key, members, options };
}

export function libraryEnum(
  packageName: string,
  key: string,
  constants: readonly string[],
  options: { readonly name?: string } = {},
): Declaration {
  return { kind: 'class', packageName, key, options: { ...options, extends: 'Enum' }, members: {}, constants };
}

/** Kotlin's top-level functions and properties. */
export function topLevel<S extends string>(
  packageName: string,
  members: { readonly [Signature in S]: StaticMember<Signature> },
  options: TableOptions = {},
): Declaration {
  return { kind: 'topLevel', packageName, members, options };
}

/** Kotlin's extension functions and properties. `receiver` is any type of a signature: `float`, `Iterable|Array`. */
export function extensions<Receiver extends string, S extends string>(
  packageName: string,
  receiver: Receiver,
  members: { readonly [Signature in S]: InstanceMember<HostOf<Receiver>, Signature> },
  options: TableOptions = {},
): Declaration {
  return { kind: 'topLevel', packageName, receiver, members, options };
}

/** Another name for a class: `kotlin.collections.MutableList` for `List`. */
export function typeAlias(packageName: string, name: string, key: string): Declaration {
  return { kind: 'alias', packageName, name, key };
}
