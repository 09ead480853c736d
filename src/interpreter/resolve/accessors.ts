/** Java's getters and setters, as the property that Kotlin sees in them. */
import { virtual } from '../calls/dispatch';
import { choose, givenValues, type Choice } from '../calls/overloads';
import type { Machine } from '../machine';
import type { Property, Routine } from '../members';
import type { RuntimeClass } from '../runtime-class';
import { Unknown, type Site, type Value } from '../values';
import type { PropertyQuery } from './properties';
import { shapeOf } from './shape';

export interface Accessors {
  readonly getter: Routine | undefined;
  readonly setters: readonly Routine[];
}

const NONE: Accessors = { getter: undefined, setters: [] };

export function accessorProperty(type: RuntimeClass, { name, write, exact }: PropertyQuery): Property | undefined {
  let accessors = type.accessorsByName.get(name);
  if (!accessors) type.accessorsByName.set(name, (accessors = findAccessors(type, name)));
  const isThere = write ? accessors.setters.length > 0 : accessors.getter !== undefined;
  return isThere ? new AccessorProperty(name, accessors, exact ?? false) : undefined;
}

function findAccessors(type: RuntimeClass, name: string): Accessors {
  if (!/^[a-z]/.test(name)) return NONE;
  const isFlag = /^is[A-Z]/.test(name);
  // `getRGB` is the property `rgb`.
  const shouted = name.replace(/^[a-z]+/, (word) => word.toUpperCase());
  const usual = type.methods(`get${shouted}`).length > 0 ? shouted : name[0].toUpperCase() + name.slice(1);
  const stem = isFlag ? name.slice(2) : usual;
  const named = (method: string, count: number): Routine[] =>
    type.methods(method).filter((routine) => routine.parameters.length === count && isJavaAccessor(routine));
  return { getter: named(isFlag ? name : `get${stem}`, 0).at(0), setters: named(`set${stem}`, 1) };
}

/** Kotlin makes no property of its own `fun getX()`, unless that overrides one of Java's. */
function isJavaAccessor({ owner, name, isStatic, extensionType }: Routine): boolean {
  if (isStatic || extensionType) return false;
  return (owner?.lineage ?? []).some((type) => {
    return type.origin?.source.language !== 'kotlin' && type.ownMethods(name).length > 0;
  });
}

class AccessorProperty implements Property {
  readonly getter: Routine | undefined;
  readonly owner: RuntimeClass | undefined;
  readonly extensionType = undefined;
  readonly isStatic = false;
  readonly isAbstract = false;
  readonly isPrivate = false;
  readonly isVirtual = false;
  readonly isWritable: boolean;
  private readonly setters: readonly Routine[];
  private read: Routine['invoke'] | undefined = undefined;
  private chosen: { shape: unknown; choice: Choice; invoke: Routine['invoke'] } | undefined = undefined;

  constructor(
    readonly name: string,
    { getter, setters }: Accessors,
    private readonly exact: boolean,
  ) {
    this.getter = getter;
    this.setters = setters;
    this.owner = (getter ?? setters[0]).owner;
    this.isWritable = setters.length > 0;
  }

  get type(): Property['type'] {
    return this.getter?.resultType;
  }

  get(machine: Machine, site: Site, self: Value | undefined): Value {
    if (!this.getter) return new Unknown('It has no getter', site);
    return (this.read ??= this.dispatched(this.getter))(machine, site, self, undefined, []);
  }

  set(machine: Machine, site: Site, self: Value | undefined, value: Value): void {
    machine.site = site;
    if (!this.chosen || this.chosen.shape !== shapeOf(value)) {
      const choice = choose(machine, this.setters, givenValues(machine, [value]));
      if (!choice) return void machine.run.unknown(`\`${this.setters[0].name}\` does not take this value`);
      this.chosen = { shape: shapeOf(value), choice, invoke: this.dispatched(choice.routine) };
    }
    const { invoke, choice } = this.chosen;
    invoke(machine, site, self, undefined, choice.arrange?.([value]) ?? [value]);
  }

  private dispatched(routine: Routine): Routine['invoke'] {
    return this.exact ? routine.invoke.bind(routine) : virtual(routine);
  }
}
