import type { SourceFile, Span } from '../syntax/tree';
import type { ClassType } from './class-type';

/**
 * | JVM                    | here                                                    |
 * | ---------------------- | ------------------------------------------------------- |
 * | int, short, byte       | number                                                  |
 * | long                   | bigint                                                  |
 * | float, double, char    | Float, Double, Char                                     |
 * | boolean, String, null  | themselves                                              |
 * | arrays                 | typed arrays and ObjectArray                            |
 * | a user's object        | Instance                                                |
 * | a library object       | the engine's own object, its *host*                     |
 *
 * A boxed number is the same value as the primitive.
 */
export type Value = number | bigint | boolean | string | null | object;

/** A place in the user's code. */
export interface Site extends Span {
  readonly source: SourceFile;
}

/** `radians` is where an angle in radians came from. Arithmetic carries it along until it is scaled to degrees. */
export class Float {
  constructor(
    readonly value: number,
    readonly radians?: Site,
  ) {}
}

export class Double {
  constructor(
    readonly value: number,
    readonly radians?: Site,
  ) {}
}

export class Char {
  private static readonly interned = new Map<number, Char>();

  private constructor(readonly code: number) {}

  /** Equal chars are the same object. */
  static of(code: number): Char {
    const unit = code & 0xffff;
    let char = Char.interned.get(unit);
    if (!char) Char.interned.set(unit, (char = new Char(unit)));
    return char;
  }
}

export function float(value: number): Float {
  return new Float(Math.fround(value));
}

export function double(value: number): Double {
  return new Double(value);
}

/** The result of a void method, and Kotlin's Unit. */
export const UNIT: object = Object.freeze({ javaClass: 'kotlin.Unit' });

/** Stands for what could not be computed. Whatever is computed from it is unknown too, for the same reason. */
export class Unknown {
  constructor(
    /** A sentence without its full stop: "`Glide.with` is not available". */
    readonly reason: string,
    readonly site: Site,
    /** How it prints: a string built around an unknown keeps its known parts. */
    readonly text: string = '?',
  ) {}
}

export class ObjectArray {
  constructor(
    readonly items: Value[],
    /** As in a library signature: `String`, `Object`, `float[]`. */
    readonly elementName: string = 'Object',
  ) {}
}

/** In order: float, int, double, long, short, byte, char and boolean arrays. */
export type PrimitiveArray =
  Float32Array | Int32Array | Float64Array | BigInt64Array | Int16Array | Int8Array | Uint16Array | Uint8Array;

export type JvmArray = PrimitiveArray | ObjectArray;

/** An object of a class that the user declared. */
export class Instance {
  /** The library object that it extends, such as a View or an exception. */
  host: object | undefined = undefined;

  constructor(
    readonly type: ClassType,
    readonly fields: Value[],
  ) {}
}

/** The host of every enum constant, the user's and the library's. */
export class EnumConstant {
  constructor(
    readonly javaClass: string,
    readonly name: string,
    readonly ordinal: number,
  ) {}
}

/** A lambda, or a reference to a function. */
export abstract class Callable {
  /** The functional interface that it was first converted to. */
  implemented: ClassType | undefined = undefined;
  /** Whether the function type that it was first converted to has a receiver. */
  takesReceiver: boolean | undefined = undefined;
  /** Whether that type's result is Unit, whatever the last expression gives. */
  givesUnit: boolean | undefined = undefined;

  /** How many parameters it lists; undefined for a lambda that may use `it`, and for a reference. */
  get parameterCount(): number | undefined {
    return undefined;
  }

  abstract call(...args: Value[]): Value;

  /** Calls it with `receiver` as its `this`, as `apply` does. */
  callOn(receiver: Value, ...args: Value[]): Value {
    return this.call(receiver, ...args);
  }
}

/** A function that the library makes, such as a comparator. */
export class HostFunction extends Callable {
  constructor(private readonly body: (...args: Value[]) => Value) {
    super();
  }

  call(...args: Value[]): Value {
    return this.body(...args);
  }
}

/** What `::name` gives for a property, and what a delegate gets as its `property` argument. */
export class PropertyReference extends HostFunction {
  readonly javaClass = 'kotlin.reflect.KProperty';

  constructor(
    readonly name: string,
    get: (...receiver: Value[]) => Value,
    readonly set?: (...receiverAndValue: Value[]) => void,
  ) {
    super(get);
  }
}

/** What `A.class` and `A::class` give. */
export class ClassLiteral {
  readonly javaClass = 'java.lang.Class';

  /** Each class makes its one literal itself: use `of`. */
  constructor(readonly type: ClassType) {}

  static of(type: ClassType): ClassLiteral {
    return type.literal;
  }
}

/** The size of any number or char as a JavaScript number; undefined for every other value. */
export function numberOf(value: Value): number | undefined {
  if (typeof value === 'number') return value;
  if (value instanceof Float || value instanceof Double) return value.value;
  if (typeof value === 'bigint') return Number(value);
  return value instanceof Char ? value.code : undefined;
}
