import { JvmException } from '../../jvm/exception';
import type { Member, Name } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import { frameAt, type Code } from '../frame';
import type { Binding } from '../resolve/binding';
import { MemberAccess } from '../resolve/member-access';
import { NameAccess } from '../resolve/name-access';
import type { Local, Scope } from '../scope';
import { UNIT, type Callable, type Instance } from '../values';
import { compileQualifier, compileValue } from './expression';
import { readLocal } from './locals';
import { superBinding } from './this';

/** The local that a name is sure to mean. In Java a field of a class in between would come first. */
export function localNamed({ name, start }: Name, from: Scope): Local | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.traits.owner && !from.isKotlin) return undefined;
    const local = scope.ownLocal(name, start);
    if (local) return from.layout.depthTo(local.scope.layout) === undefined ? undefined : local;
  }
  return undefined;
}

/** The slot of a local of this very frame that is no more than its slot. */
export function plainSlotNamed(node: Name, scope: Scope): number | undefined {
  const local = localNamed(node, scope);
  const declaration = local?.scope.layout === scope.layout ? local.declaration : undefined;
  if (!declaration || declaration.modifiers.includes('lateinit')) return undefined;
  return 'kind' in declaration && declaration.delegate ? undefined : local?.slot;
}

export function compileName(node: Name, scope: Scope, isQualifier = false): Code {
  const slot = plainSlotNamed(node, scope);
  if (slot !== undefined) return (frame) => frame.slots[slot];
  const site = new CallSite(scope, node);
  const local = localNamed(node, scope);
  if (local) return readLocal(local, site);
  if (node.name === 'Unit' && scope.isKotlin) return () => UNIT;
  const field = backingFieldBinding(node, site);
  if (field) return (frame) => field.get(frame, undefined);
  const access = new NameAccess({ site, name: node.name, nameSpan: node }, { isQualifier });
  return (frame) => {
    const binding = access.settled ?? access.bindingAt(frame);
    return binding.field ? (frame.self as Instance).fields[binding.field.slot] : binding.get(frame, undefined);
  };
}

/** The `field` of a Kotlin accessor. */
export function backingFieldBinding({ name }: Name, site: CallSite): Binding | undefined {
  const accessor = name === 'field' ? site.scope.chain().find(({ traits }) => traits.backingField) : undefined;
  const property = accessor?.traits.backingField;
  if (!property) return undefined;
  const depth = site.scope.layout.depthTo(accessor.layout) ?? 0;
  return {
    get: (frame) => property.read(frameAt(frame, depth).self),
    set: (frame, _receiver, value) => property.write(frameAt(frame, depth).self, value, site),
    declaration: property.declaration,
  };
}

export function compileMember(node: Member, scope: Scope, isQualifier = false): Code {
  const { name, nameSpan, target, safe } = node;
  const use = { site: new CallSite(scope, node), name, nameSpan };
  if (target.kind === 'super') {
    const binding = superBinding(use, target, false);
    return (frame) => binding.get(frame, undefined);
  }
  if (target.kind === 'reference' && name === 'isInitialized') return isInitialized(compileValue(target, scope));
  const qualifier = compileQualifier(target, scope);
  const access = new MemberAccess(use, { target, isQualifier });
  return (frame) => {
    const receiver = qualifier(frame);
    if (safe && receiver === null) return null;
    const binding = access.bindingFor(frame, receiver);
    return binding.field ? (receiver as Instance).fields[binding.field.slot] : binding.get(frame, receiver);
  };
}

function isInitialized(reference: Code): Code {
  return (frame) => {
    try {
      (reference(frame) as Callable).call();
      return true;
    } catch (error) {
      if (error instanceof JvmException && error.javaClass.endsWith('UninitializedPropertyAccessException'))
        return false;
      throw error;
    }
  };
}
