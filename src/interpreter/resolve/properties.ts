/** Finds the property that `x.name` means in a class, Java's accessors included. */
import type { Property } from '../members';
import type { RuntimeClass } from '../runtime-class';
import type { Scope } from '../scope';
import { accessorProperty } from './accessors';

export interface PropertyQuery {
  readonly name: string;
  /** The code that asks; absent for the library, which sees what Kotlin would. */
  readonly from?: Scope;
  readonly write: boolean;
  /** For `super.name`: no override is to be called. */
  readonly exact?: boolean;
  /** For a name without a qualifier, in this class's code: the private members of others are not inherited. */
  readonly within?: RuntimeClass;
}

export function findProperty(type: RuntimeClass, query: PropertyQuery): Property | undefined {
  const { name, from, write } = query;
  let first: Property | undefined;
  let field: Property | undefined;
  for (const property of type.properties(name)) {
    if (property.extensionType || !isVisible(property, query)) continue;
    first ??= property;
    const isOwnSecret = property.isPrivate && property.owner === from?.owner;
    if (isOwnSecret || (!field && !property.isAbstract)) field = property;
    if (isOwnSecret) break;
  }
  if (from && !from.isKotlin) return field;
  if (field && (field.isWritable || !write)) return field;
  return accessorProperty(type, query) ?? field ?? first;
}

function isVisible({ isPrivate, owner }: Property, { within, from }: PropertyQuery): boolean {
  return !isPrivate || (within ? owner === within : owner?.origin?.source === from?.file.source);
}

/** The property that an object of `type` has in place of `property`, which was found on a supertype. */
export function overrideOf(property: Property, type: RuntimeClass, query: PropertyQuery): Property {
  const concrete = type.properties(property.name).find((other) => {
    return !other.isAbstract && !other.isPrivate && !other.extensionType === !property.extensionType;
  });
  const accessor = accessorProperty(type, query);
  const distance = (member: Property): number => type.lineage.indexOf(member.owner as RuntimeClass);
  // A Java subclass overrides a Kotlin property with a getter.
  return accessor && (!concrete || distance(accessor) < distance(concrete)) ? accessor : (concrete ?? property);
}

/** The names that a Java accessor's property may have: `getWidth` gives `width`, and `setOn` also `isOn`. */
export function propertyNamesOf(accessor: string): string[] {
  const [, verb, rest] = /^(get|set|is)([A-Z].*)$/.exec(accessor) ?? [];
  if (!verb) return [];
  const plain = rest[0].toLowerCase() + rest.slice(1);
  return verb === 'is' ? [accessor] : verb === 'get' ? [plain, rest] : [plain, `is${rest}`, rest];
}
