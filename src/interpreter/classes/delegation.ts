/** The members that Kotlin's `class A : Shape by other` forwards. */
import { virtual } from '../calls/dispatch';
import { builtIn, overrides, type Property, type Routine } from '../members';
import { resolveType } from '../resolve/resolve-type';
import type { RuntimeClass } from '../runtime-class';
import { Unknown, type Instance, type Value } from '../values';
import type { UserClass } from './user-class';

interface Delegation {
  readonly type: RuntimeClass;
  readonly delegateOf: (self: Value | undefined) => Value;
}

export function delegatedMethods(owner: UserClass, name: string, written: readonly Routine[]): Routine[] {
  return delegationsOf(owner).flatMap(({ type, delegateOf }) => {
    const forwarded = type.methods(name).filter((method) => {
      return method.owner?.isInterface && !method.isStatic && !written.some((own) => overrides(own, method));
    });
    return forwarded.map((method) => {
      const call = virtual(method);
      const invoke: Routine['invoke'] = (machine, site, self, extension, args) => {
        const delegate = delegateOf(self);
        return delegate instanceof Unknown ? delegate : call(machine, site, delegate, extension, args);
      };
      const routine = builtIn(name, method.parameters, invoke, { owner, resultType: method.resultType });
      return { ...routine, extensionType: method.extensionType };
    });
  });
}

export function delegatedProperties(owner: UserClass, name: string): Property[] {
  return delegationsOf(owner).flatMap(({ type, delegateOf }): Property[] => {
    const declared = type.properties(name).find(({ isStatic, extensionType }) => !isStatic && !extensionType);
    if (!declared) return [];
    const traits = { isStatic: false, isAbstract: false, isPrivate: false, isVirtual: true, isWritable: true };
    const forwarder: Property = {
      name,
      owner,
      type: declared.type,
      extensionType: undefined,
      ...traits,
      get: (machine, _site, self) => machine.run.getProperty(delegateOf(self), name) ?? null,
      set: (machine, _site, self, value) => void machine.run.setProperty(delegateOf(self), name, value),
    };
    return [forwarder];
  });
}

function delegationsOf(owner: UserClass): Delegation[] {
  return owner.declaration.supertypes.flatMap((supertype) => {
    const resolved = supertype.delegate && resolveType(supertype.type, owner.outerScope);
    if (resolved?.kind !== 'class') return [];
    const delegateOf = (self: Value | undefined): Value =>
      (self as Instance).fields[owner.delegateSlots.get(supertype) ?? -1];
    return [{ type: resolved.type, delegateOf }];
  });
}
