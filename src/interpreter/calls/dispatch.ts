/** From the method that overload resolution chose to the one that an object runs. */
import { builtIn, overrides, parameter, type Property, type Routine } from '../members';
import { findProperty, propertyNamesOf } from '../resolve/properties';
import type { RuntimeClass } from '../runtime-class';
import { convert } from '../storing';
import { UNDECLARED } from '../types';
import { Callable, UNIT, type Value } from '../values';

type Invoke = Routine['invoke'];

/** Calls the override of `method` that each `self` has. */
export function virtual(method: Routine): Invoke {
  if (method.isStatic || method.isPrivate || !method.owner) return method.invoke.bind(method);
  let lastType: RuntimeClass | undefined;
  let last: Invoke | undefined;
  return (machine, site, self, extension, args) => {
    if (self === undefined || self === null) return method.invoke(machine, site, self, extension, args);
    const type = machine.classOf(self);
    if (!last || type !== lastType) last = implementationIn(type, method);
    lastType = type;
    return last(machine, site, self, extension, args);
  };
}

export function implementationIn(type: RuntimeClass, method: Routine): Invoke {
  const implementation = type.implementationOf(method);
  if (!implementation.isAbstract) return implementation.invoke.bind(implementation);
  const accessor = propertyAccessor(type, method.name, method.parameters.length);
  return (machine, site, self, extension, args) => {
    if (!(self instanceof Callable))
      return (accessor ?? method.invoke.bind(method))(machine, site, self, extension, args);
    const values = method.parameters.map(({ type: wanted }, index) => convert(args[index] ?? null, wanted));
    machine.site = site;
    return convert(
      extension === undefined ? self.call(...values) : self.callOn(extension, ...values),
      method.resultType,
    );
  };
}

/** A Kotlin property, as the getter or setter that Java and the library call. */
export function propertyAccessor(type: RuntimeClass, name: string, argumentCount: number): Invoke | undefined {
  const write = name.startsWith('set');
  if (argumentCount !== (write ? 1 : 0)) return undefined;
  const property = kotlinPropertyBehind(type, name, write);
  if (!property) return undefined;
  if (!write) return (machine, site, self) => property.get(machine, site, self);
  return (machine, site, self, _extension, [value]): Value => {
    property.set(machine, site, self, value ?? null);
    return UNIT;
  };
}

/** The overloads that Java chooses among: the methods, and the setter of a Kotlin property that shares their name. */
export function methodsSeenFromJava(type: RuntimeClass, name: string): readonly Routine[] {
  const methods = type.methods(name);
  const mayBeSetter = methods.length > 0 && type.origin && name.startsWith('set');
  const property = mayBeSetter ? kotlinPropertyBehind(type, name, true) : undefined;
  if (!property?.declaration?.mutable) return methods;
  const invoke: Invoke = (machine, site, self, extension, args) => {
    const actual = self ? machine.classOf(self) : type;
    return propertyAccessor(actual, name, 1)?.(machine, site, self, extension, args) ?? UNIT;
  };
  const setter = builtIn(name, [parameter('value', property.type ?? UNDECLARED)], invoke, { owner: property.owner });
  return methods.some((method) => overrides(method, setter)) ? methods : [...methods, setter];
}

function kotlinPropertyBehind(type: RuntimeClass, accessor: string, write: boolean): Property | undefined {
  return propertyNamesOf(accessor)
    .flatMap((name) => (type.properties(name).length > 0 ? findProperty(type, { name, write }) : []))
    .find((found) => found?.declaration && found.owner?.origin?.source.language === 'kotlin');
}
