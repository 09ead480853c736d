import type { ClassType } from '../../../interpreter/class-type';
import { libraryClass, typeAlias, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { ClassLiteral, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { enumConstantArray } from './object';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Class: ClassLiteral;
    Package: Package;
    Constructor: Constructor;
  }
}

class Package {
  constructor(readonly name: string) {}
}

/** Stands for all the constructors of a class. The arguments choose among them. */
class Constructor {
  constructor(readonly type: ClassType) {}
}

function packageNameOf({ binaryName }: ClassType): string {
  return binaryName.slice(0, Math.max(0, binaryName.lastIndexOf('.')));
}

function isInstance(literal: ClassLiteral, value: Value, run: Run): boolean {
  return value !== null && run.classOf(value).isSubtypeOf(literal.type);
}

const NO_REFLECTION = 'methods and fields cannot be reached by reflection in a preview';

export const classDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.lang',
    'Class',
    {
      host: ClassLiteral,
      withheld: Object.fromEntries(
        ['getMethod', 'getDeclaredMethod', 'getField', 'getDeclaredField'].map((name) => [name, NO_REFLECTION]),
      ),
    },
    {
      'static Class forName(String name)': (name, run) => {
        const type = run.findClass(name);
        return type ? ClassLiteral.of(type) : run.unknown(`The class \`${name}\` is not available`);
      },
      'Package getPackage()': ({ type }) => new Package(packageNameOf(type)),
      'String getPackageName()': ({ type }) => packageNameOf(type),
      'Constructor getConstructor(Object... parameterTypes)': ({ type }) => new Constructor(type),
      'Constructor getDeclaredConstructor(Object... parameterTypes)': ({ type }) => new Constructor(type),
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
  typeAlias('kotlin.reflect', 'KClass', 'Class'),
  libraryClass(
    'java.lang',
    'Package',
    { host: Package },
    {
      'String getName()': ({ name }) => name,
      'String toString()': ({ name }) => `package ${name}`,
    },
  ),
  libraryClass(
    'java.lang.reflect',
    'Constructor',
    { host: Constructor },
    {
      'T newInstance(Object... arguments)': ({ type }, args, run) => run.construct(type, args),
      // Access is never checked.
      'void setAccessible(boolean flag)': () => undefined,
    },
  ),
];
