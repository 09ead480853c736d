import { JvmException } from '../../jvm/exception';
import type { Member, Name } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import { frameAt, type Code } from '../frame';
import { MemberAccess } from '../resolve/member-access';
import { NameAccess } from '../resolve/name-access';
import type { Local, Scope } from '../scope';
import { constant, sketched, type Sketch } from '../sketch';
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

export function compileName(node: Name, scope: Scope, isQualifier = false): Code {
  const local = localNamed(node, scope);
  if (local) return readLocal(local, scope, node);
  if (node.name === 'Unit' && scope.isKotlin) return constant(UNIT);
  const field = backingFieldAt(node, scope);
  if (field) return sketched((frame) => field.property.read(frameAt(frame, field.depth).self), field);
  const access = new NameAccess({ site: new CallSite(scope, node), name: node.name, nameSpan: node }, { isQualifier });
  return sketched((frame) => access.read(frame), { kind: 'name', access });
}

/** The `field` of a Kotlin accessor. */
export function backingFieldAt({ name }: Name, scope: Scope): Extract<Sketch, { kind: 'backingField' }> | undefined {
  const accessor = name === 'field' ? scope.chain().find(({ traits }) => traits.backingField) : undefined;
  const property = accessor?.traits.backingField;
  return property && { kind: 'backingField', property, depth: scope.layout.depthTo(accessor.layout) ?? 0 };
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
  const code: Code = (frame) => {
    const receiver = qualifier(frame);
    if (safe && receiver === null) return null;
    const binding = access.bindingFor(frame, receiver);
    return binding.field ? (receiver as Instance).fields[binding.field.slot] : binding.get(frame, receiver);
  };
  return sketched(code, { kind: 'member', target: qualifier, access });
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
