import type { Declaration } from '../../../interpreter/declare';
import type { Value } from '../../../interpreter/values';

/** Static constants of one type for the class with this key, from a table of names and values. */
export function constantsOf(key: string, type: string, values: Iterable<readonly [string, Value]>): Declaration {
  const members = Array.from(values, ([name, value]) => [`static ${type} ${name}`, (): Value => value]);
  return { kind: 'members', key, members: Object.fromEntries(members), options: {} };
}

/** Int constants that count up from `first`. */
export function numberedConstants(key: string, names: readonly string[], first = 0): Declaration {
  return constantsOf(
    key,
    'int',
    names.map((name, index) => [name, first + index]),
  );
}
