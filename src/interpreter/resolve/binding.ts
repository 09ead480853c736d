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
import type { Reader } from './levels';
import { overrideOf } from './properties';
import type { Skip } from './unresolved';

/** What a name or a member resolved to. `receiver` is the value in front of the dot, if there is one. */
export interface Binding {
  get(frame: Frame, receiver: Value | undefined): Value;
  set(frame: Frame, receiver: Value | undefined, value: Value): void;
  /** Present for the user's variables, parameters and properties. */
  readonly declaration?: Variable | Parameter;
  /** Set for a plain field of the receiver, or of the frame's own `self`, which can then be reached directly. */
  readonly field?: UserProperty;
  readonly sketch?: Sketch;
}

/** Gives a property's `self` or extension receiver. */
export type Source = (frame: Frame, receiver: Value | undefined) => Value | undefined;

export const RECEIVER = sketched<Source>((_frame, receiver) => receiver, { kind: 'receiver' });

export function propertyBinding(
  site: CallSite,
  property: Property,
  self: Source | Reader,
  extension?: Source,
): Binding {
  const { machine } = site.scope;
  const implementation = property.isVirtual ? dispatcher(site, property) : () => property;
  return {
    declaration: property.declaration,
    sketch: { kind: 'property', property, self, extension },
    get(frame, receiver) {
      const holder = property.isStatic ? undefined : self(frame, receiver);
      return implementation(holder).get(machine, site, holder, extension?.(frame, receiver));
    },
    set(frame, receiver, value) {
      const holder = self(frame, receiver);
      const target = implementation(holder);
      if (!target.isWritable) machine.observer.skipped(readOnly(site, property.name, holder, value));
      else target.set(machine, site, holder, value, extension?.(frame, receiver));
    },
  };
}

/** The same binding, marked as a plain field where it is one. */
export function withField(binding: Binding, property: Property): Binding {
  const { declaration, sketch, get, set } = binding;
  const isPlain = property instanceof UserProperty && property.isPlainField;
  return isPlain ? { declaration, sketch, get, set, field: property } : binding;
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

function dispatcher({ scope }: CallSite, property: Property): (holder: Value | undefined) => Property {
  let lastType: RuntimeClass | undefined;
  let last = property;
  return (holder) => {
    if (holder === undefined || holder === null) return property;
    const type = scope.machine.classOf(holder);
    if (type !== lastType) [lastType, last] = [type, overrideOf(property, type, { name: property.name, write: false })];
    return last;
  };
}

function readOnly(site: CallSite, name: string, receiver: Value | undefined, value: Value): SkippedCall {
  const unknown = new Unknown(`Assigning to \`${name}\` is not supported`, site);
  return { unknown, cause: 'unsupported', site, name, receiver, arguments: [value] };
}
