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
import { Term, valueOf } from './term';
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

export function nameTerm(node: Name, scope: Scope, isQualifier = false): Term {
  const local = localNamed(node, scope);
  if (local && isPlainSlot(local, scope)) return Term.ofSlot(local.slot);
  const site = new CallSite(scope, node);
  if (local) return Term.ofCode(readLocal(local, site));
  if (node.name === 'Unit' && scope.isKotlin) return Term.ofCode(() => UNIT);
  const field = backingFieldBinding(node, site);
  if (field) return Term.ofCode((frame) => field.get(frame, undefined));
  return Term.ofName(new NameAccess({ site, name: node.name, nameSpan: node }, { isQualifier }));
}

/** Whether the local lies in this very frame, and reading it is no more than reading its slot. */
function isPlainSlot({ scope, declaration }: Local, from: Scope): boolean {
  if (!declaration || scope.layout !== from.layout || declaration.modifiers.includes('lateinit')) return false;
  return !('kind' in declaration && declaration.delegate);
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
    const receiver = valueOf(qualifier, frame);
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
