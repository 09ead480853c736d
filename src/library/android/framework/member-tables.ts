/** Shorthands for the long, regular runs of members that the framework's classes have. */
import {
  type ClassOptions,
  type Declaration,
  type HostTypes,
  libraryClass,
  type TableOptions,
} from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';

type Host = Record<string, unknown>;

/** A type and a property of the host: `float alpha`, `boolean isEnabled`. */
type TypedProperty<Key extends keyof HostTypes> = `${string} ${keyof HostTypes[Key] & string}`;

function table(key: string, members: readonly (readonly [string, unknown])[], options: TableOptions = {}): Declaration {
  return { kind: 'members', key, members: Object.fromEntries(members), options };
}

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function getterFor(property: string): [string, unknown] {
  const [type, name] = property.split(' ');
  return [`${type} ${/^(is|has)[A-Z]/.test(name) ? name : `get${capitalized(name)}`}()`, (host: Host) => host[name]];
}

function setterFor(property: string): [string, unknown] {
  const [type, name] = property.split(' ');
  const signature = `void set${capitalized(name.replace(/^is(?=[A-Z])/, ''))}(${type} value)`;
  return [signature, (host: Host, value: unknown) => (host[name] = value)];
}

/** `float alpha` declares getAlpha(), and `boolean isEnabled` declares isEnabled(). */
export function gettersOf<Key extends keyof HostTypes>(
  key: Key,
  properties: readonly TypedProperty<Key>[],
): Declaration {
  return table(key, properties.map(getterFor), { pure: true });
}

/** As `gettersOf`, with setAlpha(float) and setEnabled(boolean) too. */
export function accessorsOf<Key extends keyof HostTypes>(
  key: Key,
  properties: readonly TypedProperty<Key>[],
): Declaration {
  return table(key, [...properties.map(getterFor), ...properties.map(setterFor)]);
}

export function intConstantsOf(key: string, constants: Readonly<Record<string, number>>): Declaration {
  return table(
    key,
    Object.entries(constants).map(([name, value]) => [`static int ${name}`, value | 0]),
  );
}

/** Static methods that only call the method of the same name on the view that they are given. */
export function forwardersOf(key: string, names: readonly string[]): Declaration {
  return table(
    key,
    names.map((name) => [
      `static Object ${name}(View view, Object... arguments)`,
      (view: Value, values: Value[], run: Run) => run.invoke(view, name, values),
    ]),
  );
}

/** Methods that do something on a device, but nothing that a picture could show. */
export function withoutEffectOnPicture(
  key: string,
  signatures: readonly `${'static ' | ''}void ${string}`[],
): Declaration {
  return table(
    key,
    signatures.map((signature) => [signature, () => undefined]),
  );
}

/** Callbacks that are there to be overridden, and that in the platform's own class do nothing or answer false. */
export function emptyCallbacksOf(key: string, signatures: readonly `${'void' | 'boolean'} ${string}`[]): Declaration {
  return table(
    key,
    signatures.map((signature) => [signature, () => false]),
  );
}

export function libraryInterface(
  packageName: string,
  key: string,
  signatures: readonly string[],
  options: Pick<ClassOptions<unknown>, 'implements' | 'standIn'> = {},
): Declaration {
  const members = Object.fromEntries(signatures.map((signature) => [`abstract ${signature}`, null]));
  return {
    kind: 'class',
    packageName,
    key,
    options: { ...options, isInterface: true },
    members,
  };
}

/** A class with no state, whose members come from other tables: a holder of constants, or a listener to extend. */
export function statelessClass(
  packageName: string,
  key: string,
  options: Pick<ClassOptions, 'name' | 'implements'> = {},
): Declaration {
  const javaClass = `${packageName}.${options.name ?? key}`;
  return libraryClass(packageName, key, options, { 'new()': () => ({ javaClass }) });
}
