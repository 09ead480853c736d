/** What can be assigned to. */
import type { Expression, Index, Member, Name } from '../../syntax/tree';
import type { CallSite } from '../calls/call-site';
import type { Code, Frame } from '../frame';
import type { Binding } from '../resolve/binding';
import { MemberAccess } from '../resolve/member-access';
import { NameAccess } from '../resolve/name-access';
import { InvalidCode } from '../signals';
import type { Value } from '../values';
import { Indexer } from './arrays';
import { compileQualifier, compileValue } from './expression';
import { localBinding, watched, writeLocal, type Store } from './locals';
import { backingFieldBinding, compileName, localNamed } from './names';
import { superBinding } from './this';

export interface Place {
  /** Evaluates the receiver and the indices, once. False where `?.` met null, so that nothing is assigned. */
  readonly prepare?: (frame: Frame) => boolean;
  readonly read: Code;
  readonly write: Store;
  declaration(frame: Frame): Binding['declaration'];
}

/** `site` is the whole assignment. */
export function compilePlace(node: Expression, site: CallSite): Place {
  const place = placeOf(node, site);
  const show = watched(undefined, node, site.scope);
  if (!show) return place;
  return { ...place, write: (frame, value) => (place.write(frame, value), show(place.read(frame))) };
}

function placeOf(node: Expression, site: CallSite): Place {
  if (node.kind === 'name') return namePlace(node, site);
  if (node.kind === 'member') return memberPlace(node, site);
  if (node.kind === 'index') return indexPlace(node, site);
  const invalid = (): never => {
    throw new InvalidCode(site.scope.site(node), 'This cannot be assigned to.');
  };
  return { read: invalid, write: invalid, declaration: invalid };
}

function bound({ get, set, declaration }: Binding): Place {
  return {
    read: (frame) => get(frame, undefined),
    write: (frame, value) => set(frame, undefined, value),
    declaration: () => declaration,
  };
}

function namePlace(node: Name, site: CallSite): Place {
  const { scope } = site;
  const local = localNamed(node, scope);
  if (local)
    return { ...bound(localBinding(local, site)), read: compileName(node, scope), write: writeLocal(local, site) };
  const field = backingFieldBinding(node, site);
  if (field) return bound(field);
  const access = new NameAccess({ site, name: node.name, nameSpan: node }, { write: true });
  return {
    read: compileName(node, scope),
    write(frame, value) {
      const binding = access.settled ?? access.bindingAt(frame);
      if (binding.field) binding.field.write(frame.self, value, site);
      else binding.set(frame, undefined, value);
    },
    declaration: (frame) => access.bindingAt(frame).declaration,
  };
}

function memberPlace(node: Member, site: CallSite): Place {
  const { scope } = site;
  const { name, nameSpan, target, safe } = node;
  const use = { site, name, nameSpan };
  if (target.kind === 'super') {
    const [reading, writing] = [superBinding(use, target, false), superBinding(use, target, true)];
    return bound({ get: reading.get, set: writing.set });
  }
  const receiver = compileQualifier(target, scope);
  const slot = scope.reserve();
  const reading = new MemberAccess(use, { target });
  const writing = new MemberAccess(use, { target, write: true });
  return {
    prepare: (frame) => (frame.slots[slot] = receiver(frame)) !== null || !safe,
    read: (frame) => reading.bindingFor(frame, frame.slots[slot]).get(frame, frame.slots[slot]),
    write: (frame, value) => writing.bindingFor(frame, frame.slots[slot]).set(frame, frame.slots[slot], value),
    declaration: (frame) => reading.bindingFor(frame, frame.slots[slot]).declaration,
  };
}

function indexPlace(node: Index, { scope }: CallSite): Place {
  const codes = [node.target, ...node.indices].map((part) => compileValue(part, scope));
  const [container, ...indices] = codes.map(() => scope.reserve());
  const indexer = new Indexer(node, scope);
  const indicesIn = ({ slots }: Frame): Value[] => indices.map((slot) => slots[slot]);
  return {
    prepare(frame) {
      for (let index = 0; index < codes.length; index++) frame.slots[container + index] = codes[index](frame);
      return true;
    },
    read: (frame) => indexer.get(frame, frame.slots[container], indicesIn(frame)),
    write: (frame, value) => indexer.set(frame, frame.slots[container], indicesIn(frame), value),
    declaration: () => undefined,
  };
}
