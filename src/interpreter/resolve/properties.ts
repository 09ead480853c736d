/** Finds the property that `x.name` means in a class, Java's accessors included. */
import { virtual } from '../calls/dispatch';
import { choose, givenValues, type Choice } from '../calls/overloads';
import type { Property, Routine } from '../members';
import type { RuntimeClass } from '../runtime-class';
import type { Scope } from '../scope';
import { Unknown } from '../values';
import { shapeOf } from './shape';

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
  const { name, from, write, within } = query;
  const all = type.properties(name).filter(({ extensionType }) => !extensionType);
  const isVisible = ({ isPrivate, owner }: Property): boolean =>
    !isPrivate || (within ? owner === within : owner?.origin?.source === from?.file.source);
  const visible = all.filter(isVisible);
  const field =
    visible.find(({ isPrivate, owner }) => isPrivate && owner === from?.owner) ??
    visible.find(({ isAbstract }) => !isAbstract);
  if (from && !from.isKotlin) return field;
  if (field && (field.isWritable || !write)) return field;
  return accessorProperty(type, query) ?? field ?? visible.at(0);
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

function accessorProperty(type: RuntimeClass, { name, write, exact }: PropertyQuery): Property | undefined {
  const isFlag = /^is[A-Z]/.test(name);
  if (!/^[a-z]/.test(name)) return undefined;
  // `getRGB` is the property `rgb`.
  const shouted = name.replace(/^[a-z]+/, (word) => word.toUpperCase());
  const usual = type.methods(`get${shouted}`).length > 0 ? shouted : name[0].toUpperCase() + name.slice(1);
  const stem = isFlag ? name.slice(2) : usual;
  const accessors = (method: string, count: number): Routine[] =>
    type.methods(method).filter((routine) => routine.parameters.length === count && isJavaAccessor(routine));
  const getter = accessors(isFlag ? name : `get${stem}`, 0).at(0);
  const setters = accessors(`set${stem}`, 1);
  if (write ? setters.length === 0 : !getter) return undefined;
  const dispatched = (routine: Routine): Routine['invoke'] => (exact ? routine.invoke.bind(routine) : virtual(routine));
  const get = getter && dispatched(getter);
  let chosen: { shape: unknown; choice: Choice; invoke: Routine['invoke'] } | undefined;
  return {
    name,
    owner: (getter ?? setters[0]).owner,
    type: getter?.resultType,
    extensionType: undefined,
    isStatic: false,
    isAbstract: false,
    isPrivate: false,
    isVirtual: false,
    isWritable: setters.length > 0,
    getter,
    get: (machine, site, self) =>
      get ? get(machine, site, self, undefined, []) : new Unknown('It has no getter', site),
    set(machine, site, self, value) {
      machine.site = site;
      if (!chosen || chosen.shape !== shapeOf(value)) {
        const choice = choose(machine, setters, givenValues(machine, [value]));
        if (!choice) return void machine.run.unknown(`\`set${stem}\` does not take this value`);
        chosen = { shape: shapeOf(value), choice, invoke: dispatched(choice.routine) };
      }
      chosen.invoke(machine, site, self, undefined, chosen.choice.arrange?.([value]) ?? [value]);
    },
  };
}

/** Kotlin makes no property of its own `fun getX()`, unless that overrides one of Java's. */
function isJavaAccessor({ owner, name, isStatic, extensionType }: Routine): boolean {
  if (isStatic || extensionType) return false;
  return (owner?.lineage ?? []).some((type) => {
    return type.origin?.source.language !== 'kotlin' && type.ownMethods(name).length > 0;
  });
}
