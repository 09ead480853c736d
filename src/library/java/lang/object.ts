import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { ClassLiteral, EnumConstant, ObjectArray, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Enum: EnumConstant;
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
  libraryClass('java.lang', 'Comparable', INTERFACE, { 'abstract int compareTo(T other)': null }),
  libraryClass('java.lang', 'AutoCloseable', INTERFACE, { 'abstract void close()': null }),
  libraryClass('java.io', 'Closeable', { isInterface: true, implements: ['AutoCloseable'] }, {}),
  libraryClass('java.lang', 'Cloneable', INTERFACE, {}),
  libraryClass('java.io', 'Serializable', INTERFACE, {}),
  libraryClass('java.lang', 'Void', {}, {}),
];
