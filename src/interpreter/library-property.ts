import { FIELD } from './declare';
import { LibraryMember } from './library-member';
import type { Property } from './members';

type Accessor = (...args: never[]) => unknown;

const properties = new WeakMap<LibraryMember, Property>();

/** The member as a Property, if it is one. Reading is never traced; writing is, where the member is. */
export function libraryProperty(member: LibraryMember): Property | undefined {
  if (member.signature.form !== 'property') return undefined;
  let property = properties.get(member);
  if (!property) properties.set(member, (property = makeProperty(member)));
  return property;
}

function makeProperty(member: LibraryMember): Property {
  const { library, signature, table, owner, name, extensionType, isStatic, isAbstract } = member;
  const { get, set } = accessorsOf(name, member.implementation);
  const isPlain = member.implementation === FIELD || !['function', 'object'].includes(typeof member.implementation);
  const options = { pure: isPlain || member.isPure, needsHost: table.options.needsHost };
  const getter = new LibraryMember(library, signature, get, { ...table, options }, owner);
  const parameters = [{ name, type: signature.result, vararg: false }];
  const setter = set && new LibraryMember(library, { ...signature, result: 'void', parameters }, set, table, owner);
  return {
    name,
    owner,
    type: member.resultType,
    extensionType,
    isStatic,
    isAbstract,
    isPrivate: false,
    isWritable: setter !== undefined,
    isVirtual: false,
    getter,
    get: (machine, site, self, extension) => getter.invoke(machine, site, self, extension, []),
    set: (machine, site, self, value, extension) => setter?.invoke(machine, site, self, extension, [value]),
  };
}

function accessorsOf(name: string, implementation: unknown): { get: Accessor; set?: Accessor } {
  if (implementation === FIELD) {
    return {
      get: (host: Record<string, unknown>) => host[name],
      set: (host: Record<string, unknown>, value: unknown) => (host[name] = value),
    };
  }
  if (typeof implementation === 'function') return { get: implementation as Accessor };
  if (typeof implementation === 'object' && implementation !== null) return implementation as { get: Accessor };
  return { get: () => implementation };
}
