import type { Parameter, Variable } from '../../syntax/tree';
import type { CallSite } from '../calls/call-site';
import { UserClass } from '../classes/user-class';
import { UserProperty } from '../classes/user-property';
import type { SkippedCall } from '../environment';
import type { Frame } from '../frame';
import type { Property } from '../members';
import type { RuntimeClass } from '../runtime-class';
import { FIXED, sketched, type Sketch } from '../sketch';
import { Unknown, type Value } from '../values';
import { OWN_SELF } from './levels';
import { overrideOf } from './properties';
import type { Skip } from './unresolved';

/** What a name or a member resolved to. `receiver` is the value in front of the dot, if there is one. */
export interface Binding {
  get(frame: Frame, receiver: Value | undefined): Value;
  set(frame: Frame, receiver: Value | undefined, value: Value): void;
  /** Present for the user's variables, parameters and properties. */
  readonly declaration?: Variable | Parameter;
  /** Set for a plain field of the receiver or, for a name alone, of the frame's own `self`, which can then be reached directly. */
  readonly field?: UserProperty;
  readonly sketch?: Sketch;
}

/** Gives a property's `self` or extension receiver. */
export type Source = (frame: Frame, receiver: Value | undefined) => Value | undefined;

export const RECEIVER = sketched<Source>((_frame, receiver) => receiver, { kind: 'receiver' });

export function propertyBinding(site: CallSite, property: Property, self: Source, extension?: Source): Binding {
  return new PropertyBinding(site, property, self, extension);
}

class PropertyBinding implements Binding {
  readonly field: UserProperty | undefined;
  private lastType: RuntimeClass | undefined = undefined;
  private last: Property;

  constructor(
    private readonly site: CallSite,
    private readonly property: Property,
    private readonly self: Source,
    private readonly extension: Source | undefined,
  ) {
    const isAtHand = !extension && (self === RECEIVER || self === OWN_SELF);
    this.field = isAtHand && property instanceof UserProperty && property.isPlainField ? property : undefined;
    this.last = property;
  }

  get declaration(): Variable | undefined {
    return this.property.declaration;
  }

  get sketch(): Sketch {
    return { kind: 'property', property: this.property, self: this.self, extension: this.extension };
  }

  get(frame: Frame, receiver: Value | undefined): Value {
    const { site } = this;
    const holder = this.property.isStatic ? undefined : this.self(frame, receiver);
    return this.implementation(holder).get(site.scope.machine, site, holder, this.extension?.(frame, receiver));
  }

  set(frame: Frame, receiver: Value | undefined, value: Value): void {
    const { site } = this;
    const { machine } = site.scope;
    const holder = this.self(frame, receiver);
    const target = this.implementation(holder);
    if (!target.isWritable) machine.observer.skipped(readOnly(site, target.name, holder, value));
    else target.set(machine, site, holder, value, this.extension?.(frame, receiver));
  }

  private implementation(holder: Value | undefined): Property {
    const { property } = this;
    if (!property.isVirtual || holder === undefined || holder === null) return property;
    const type = this.site.scope.machine.classOf(holder);
    if (type !== this.lastType) this.last = overrideOf(property, type, { name: property.name, write: false });
    this.lastType = type;
    return this.last;
  }
}

export function constantBinding(
  site: CallSite,
  name: string,
  get: (receiver: Value | undefined) => Value,
  sketch?: Sketch,
): Binding {
  return {
    sketch,
    get: (_frame, receiver) => get(receiver),
    set: (_frame, receiver, value) => site.scope.machine.observer.skipped(readOnly(site, name, receiver, value)),
  };
}

export function fixedBinding(site: CallSite, name: string, value: Value): Binding {
  return constantBinding(site, name, () => value, FIXED);
}

export function skipBinding(skip: Skip): Binding {
  return {
    get: (_frame, receiver) => skip(receiver, []),
    set: (_frame, receiver, value) => void skip(receiver, [value]),
  };
}

/** A class's name in front of a dot is the class; anywhere else it is its object or companion. */
export function classBinding(site: CallSite, type: RuntimeClass, isQualifier: boolean): Binding {
  return constantBinding(site, type.simpleName, () => (isQualifier ? type.reference : objectFor(site, type)), FIXED);
}

export function objectFor(site: CallSite, type: RuntimeClass): Value {
  if (type instanceof UserClass) return type.holderOfStatics?.singleton() ?? type.reference;
  const companion = ['Companion', 'INSTANCE', 'Default'].flatMap((name) => type.ownProperties(name)).at(0);
  return companion ? companion.get(site.scope.machine, site, undefined) : type.reference;
}

function readOnly(site: CallSite, name: string, receiver: Value | undefined, value: Value): SkippedCall {
  const unknown = new Unknown(`Assigning to \`${name}\` is not supported`, site);
  return { unknown, cause: 'unsupported', site, name, receiver, arguments: [value] };
}
