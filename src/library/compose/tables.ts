/** Member tables that are computed from lists of names, where Compose has dozens of members of one form. */
import type { Declaration, MemberTable } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import type { Value } from '../../interpreter/values';

export type NamedValues = Readonly<Partial<Record<string, Value>>>;

export function tableOf<T>(items: readonly T[], entry: (item: T) => readonly [string, unknown]): MemberTable {
  return Object.fromEntries(items.map(entry));
}

/**
 * A member whose parameters are all optional and of any type, and arrive by name. An Unknown gets through, so it costs
 * only what depends on it. `head` is the signature up to its parenthesis; a method's receiver arrives as `self`.
 */
export function byName<Self = undefined>(
  head: string,
  names: readonly string[],
  implementation: (given: NamedValues, run: Run, self: Self) => unknown,
): MemberTable {
  const member = (...args: unknown[]): unknown => {
    const values = args.slice(-1 - names.length, -1) as (Value | undefined)[];
    const given = names.flatMap((name, index) => (values[index] === undefined ? [] : [[name, values[index]] as const]));
    return implementation(Object.fromEntries(given), args.at(-1) as Run, args[0] as Self);
  };
  return { [`${head}(${names.map((name) => `Object ${name} = _`).join(', ')})`]: member };
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

export function computedMembers(key: string, members: MemberTable): Declaration {
  return { kind: 'members', key, members, options: {} };
}

export function computedTopLevel(packageName: string, members: MemberTable, receiver?: string): Declaration {
  return { kind: 'topLevel', packageName, receiver, members, options: {} };
}
