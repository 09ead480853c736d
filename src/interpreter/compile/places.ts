/** What can be assigned to. */
import type { Expression, Index, Member, Name } from '../../syntax/tree';
import type { CallSite } from '../calls/call-site';
import type { Frame } from '../frame';
import type { Binding } from '../resolve/binding';
import { MemberAccess } from '../resolve/member-access';
import { NameAccess } from '../resolve/name-access';
import { InvalidCode } from '../signals';
import { Converter } from '../storing';
import type { Value } from '../values';
import { Indexer } from './arrays';
import { compileQualifier, compileTerm } from './expression';
import { watched, writeLocal, type Store } from './locals';
import { backingFieldBinding, localNamed, nameTerm } from './names';
import { Term, valueOf } from './term';
import { superBinding } from './this';

export interface Place {
  /** Evaluates the receiver and the indices, once. False where `?.` met null, so that nothing is assigned. */
  readonly prepare?: (frame: Frame) => boolean;
  readonly read: Term;
  readonly write: Store;
  declaration(frame: Frame): Binding['declaration'];
}

/** `site` is the whole assignment. */
export function compilePlace(node: Expression, site: CallSite): Place {
  const place = placeOf(node, site);
  const show = watched(Converter.NONE, node, site.scope);
  if (show === Converter.NONE) return place;
  return { ...place, write: (frame, value) => (place.write(frame, value), show.apply(valueOf(place.read, frame))) };
}

function placeOf(node: Expression, site: CallSite): Place {
  if (node.kind === 'name') return namePlace(node, site);
  if (node.kind === 'member') return memberPlace(node, site);
  if (node.kind === 'index') return indexPlace(node, site);
  // Kotlin's `list() += x` needs no assignment where the value has a `plusAssign`.
  const write = (): never => {
    throw new InvalidCode(site.scope.site(node), 'This cannot be assigned to.');
  };
  return { read: compileTerm(node, site.scope), write, declaration: () => undefined };
}

function bound({ get, set, declaration }: Binding): Place {
  return {
    read: Term.ofCode((frame) => get(frame, undefined)),
    write: (frame, value) => set(frame, undefined, value),
    declaration: () => declaration,
  };
}

function namePlace(node: Name, site: CallSite): Place {
  const { scope } = site;
  const local = localNamed(node, scope);
  const read = nameTerm(node, scope);
  if (local) return { read, write: writeLocal(local, site), declaration: () => local.declaration };
  const field = backingFieldBinding(node, site);
  if (field) return bound(field);
  const access = new NameAccess({ site, name: node.name, nameSpan: node }, { write: true });
  return {
    read,
    write: (frame, value) => access.write(frame, value),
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
    prepare: (frame) => (frame.slots[slot] = valueOf(receiver, frame)) !== null || !safe,
    read: Term.ofCode((frame) => reading.bindingFor(frame, frame.slots[slot]).get(frame, frame.slots[slot])),
    write: (frame, value) => writing.bindingFor(frame, frame.slots[slot]).set(frame, frame.slots[slot], value),
    declaration: (frame) => reading.bindingFor(frame, frame.slots[slot]).declaration,
  };
}

function indexPlace(node: Index, { scope }: CallSite): Place {
  const terms = [node.target, ...node.indices].map((part) => compileTerm(part, scope));
  const [container, ...indices] = terms.map(() => scope.reserve());
  const indexer = new Indexer(node, scope);
  const indicesIn = ({ slots }: Frame): Value[] =>
    indices.length === 1 ? [slots[indices[0]]] : indices.map((slot) => slots[slot]);
  return {
    prepare(frame) {
      for (let index = 0; index < terms.length; index++) frame.slots[container + index] = valueOf(terms[index], frame);
      return true;
    },
    read: Term.ofCode((frame) => indexer.get(frame, frame.slots[container], indicesIn(frame))),
    write: (frame, value) => indexer.set(frame, frame.slots[container], indicesIn(frame), value),
    declaration: () => undefined,
  };
}
