import { libraryClass, typeAlias, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { ClassLiteral, EnumConstant, ObjectArray, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Enum: EnumConstant;
    Class: ClassLiteral;
  }
}

class PlainObject {
  readonly javaClass = 'java.lang.Object';
}

export function requireNonNull<T extends Value>(value: T, message: string | null = null): NonNullable<T> {
  if (value === null) throw new JvmException('NullPointerException', message);
  return value;
}

export function classLiteralOf(value: Value, run: Run): ClassLiteral {
  return ClassLiteral.of(run.classOf(requireNonNull(run.valueOf(value))));
}

function identityHashOf(self: Value, run: Run): number {
  const value = requireNonNull(run.valueOf(self));
  return typeof value === 'object' ? run.identityHash(value) : run.hash(value);
}

function defaultText(self: Value, run: Run): string {
  return `${classLiteralOf(self, run).type.binaryName}@${(run.hash(self) >>> 0).toString(16)}`;
}

export function enumConstantNamed(literal: ClassLiteral, name: string, run: Run): Value {
  const index = literal.type.constantNames?.indexOf(name) ?? -1;
  if (index >= 0) return run.constantsOf(literal.type)[index];
  throw new JvmException('IllegalArgumentException', `No enum constant ${literal.type.qualifiedName}.${name}`);
}

export function enumConstantArray({ type }: ClassLiteral, run: Run): ObjectArray {
  return new ObjectArray([...run.constantsOf(type)], type.simpleName);
}

function isInstance(literal: ClassLiteral, value: Value, run: Run): boolean {
  return value !== null && run.classOf(value).isSubtypeOf(literal.type);
}

const NO_REFLECTION = 'reflection is not available in a preview';
const INTERFACE = { isInterface: true };

export const objectDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.lang',
    'Object',
    {},
    {
      'new()': () => new PlainObject(),
      'String toString()': defaultText,
      'boolean equals(Object other)': (self, other, run) => run.valueOf(self) === run.valueOf(other),
      'int hashCode()': identityHashOf,
      'Class getClass()': classLiteralOf,
    },
  ),
  libraryClass(
    'java.lang',
    'Enum',
    { host: EnumConstant, implements: ['Comparable', 'Serializable'] },
    {
      'String name()': (constant) => constant.name,
      'String name': (constant) => constant.name,
      'int ordinal()': (constant) => constant.ordinal,
      'int ordinal': (constant) => constant.ordinal,
      'String toString()': (constant) => constant.name,
      'int compareTo(Object other)': (constant, other, run) => {
        const host = run.hostOf(requireNonNull(other));
        if (host instanceof EnumConstant) return constant.ordinal - host.ordinal;
        throw new JvmException('ClassCastException');
      },
      'static Object valueOf(Class enumClass, String name)': enumConstantNamed,
    },
  ),
  libraryClass('java.lang', 'Record', {}, { 'new()': () => new PlainObject() }),
  libraryClass(
    'java.lang',
    'Class',
    {
      host: ClassLiteral,
      withheld: Object.fromEntries(
        ['forName', 'getMethod', 'getDeclaredMethod', 'getField', 'getDeclaredField'].map((name) => [
          name,
          NO_REFLECTION,
        ]),
      ),
    },
    {
      'String getName()': ({ type }) => type.binaryName,
      'String getSimpleName()': ({ type }) => type.simpleName,
      'String getCanonicalName()': ({ type }) => type.qualifiedName,
      'Class? getSuperclass()': ({ type }) => (type.superclass ? ClassLiteral.of(type.superclass) : null),
      'boolean isInterface()': ({ type }) => type.isInterface,
      'boolean isEnum()': ({ type }) => type.constantNames !== undefined,
      'boolean isInstance(Object value)': isInstance,
      'boolean isAssignableFrom(Class other)': ({ type }, other) => other.type.isSubtypeOf(type),
      'T cast(Object value)': (literal, value, run) => {
        if (value === null || isInstance(literal, value, run)) return value;
        const message = `Cannot cast ${run.classOf(value).binaryName} to ${literal.type.binaryName}`;
        throw new JvmException('ClassCastException', message);
      },
      'Array? getEnumConstants()': (literal, run) =>
        literal.type.constantNames ? enumConstantArray(literal, run) : null,
      'T newInstance()': ({ type }, run) => run.construct(type, []),
      'String toString()': ({ type }) => `${type.isInterface ? 'interface' : 'class'} ${type.binaryName}`,
    },
  ),
  libraryClass('java.lang', 'Comparable', INTERFACE, { 'abstract int compareTo(T other)': null }),
  libraryClass('java.lang', 'AutoCloseable', INTERFACE, { 'abstract void close()': null }),
  libraryClass('java.io', 'Closeable', { isInterface: true, implements: ['AutoCloseable'] }, {}),
  libraryClass('java.lang', 'Cloneable', INTERFACE, {}),
  libraryClass('java.io', 'Serializable', INTERFACE, {}),
  libraryClass('java.lang', 'Void', {}, {}),
  typeAlias('kotlin.reflect', 'KClass', 'Class'),
];
