/** What can be assigned to. */
import type { Expression, Index, Member, Name } from '../../syntax/tree';
import type { CallSite } from '../calls/call-site';
import { frameAt, type Code, type Frame } from '../frame';
import type { Binding } from '../resolve/binding';
import { MemberAccess } from '../resolve/member-access';
import { NameAccess } from '../resolve/name-access';
import { InvalidCode } from '../signals';
import type { PlaceSketch } from '../sketch';
import { Converter } from '../storing';
import type { Value } from '../values';
import { Indexer } from './arrays';
import { compileQualifier, compileValue } from './expression';
import { watched, writeLocal, type Store } from './locals';
import { backingFieldAt, compileName, localNamed } from './names';
import { superBinding } from './this';

export interface Place {
  /** Evaluates the receiver and the indices, once. False where `?.` met null, so that nothing is assigned. */
  readonly prepare: ((frame: Frame) => boolean) | undefined;
  readonly read: Code;
  readonly write: Store;
  readonly sketch: PlaceSketch | undefined;
  declaration(frame: Frame): Binding['declaration'];
}

/** `site` is the whole assignment. */
export function compilePlace(node: Expression, site: CallSite): Place {
  const place = placeOf(node, site);
  const show = watched(Converter.NONE, node, site.scope);
  if (!show.isWatched) return place;
  const write: Store = (frame, value) => {
    place.write(frame, value);
    show.apply(place.read(frame));
  };
  return { ...place, write, sketch: undefined };
}

function placeOf(node: Expression, site: CallSite): Place {
  if (node.kind === 'name') return namePlace(node, site);
  if (node.kind === 'member') return memberPlace(node, site);
  if (node.kind === 'index') return indexPlace(node, site);
  // Kotlin's `list() += x` needs no assignment where the value has a `plusAssign`.
  const write = (): never => {
    throw new InvalidCode(site.scope.site(node), 'This cannot be assigned to.');
  };
  return unprepared(compileValue(node, site.scope), write, undefined, () => undefined);
}

function unprepared(read: Code, write: Store, sketch: Place['sketch'], declaration: Place['declaration']): Place {
  return { prepare: undefined, read, write, sketch, declaration };
}

function namePlace(node: Name, site: CallSite): Place {
  const { scope } = site;
  const local = localNamed(node, scope);
  const read = compileName(node, scope);
  if (local) {
    const { write, sketch } = writeLocal(local, site);
    return unprepared(read, write, sketch, () => local.declaration);
  }
  const field = backingFieldAt(node, scope);
  if (field) {
    const write: Store = (frame, value) => field.property.write(frameAt(frame, field.depth).self, value, site);
    return unprepared(read, write, field, () => field.property.declaration);
  }
  const writing = new NameAccess({ site, name: node.name, nameSpan: node }, { write: true });
  const write: Store = (frame, value) => writing.write(frame, value);
  return unprepared(read, write, { kind: 'name', read, writing }, (frame) => writing.bindingAt(frame).declaration);
}

function memberPlace(node: Member, site: CallSite): Place {
  const { scope } = site;
  const { name, nameSpan, target, safe } = node;
  const use = { site, name, nameSpan };
  if (target.kind === 'super') {
    const [reading, writing] = [superBinding(use, target, false), superBinding(use, target, true)];
    const write: Store = (frame, value) => writing.set(frame, undefined, value);
    return unprepared(
      (frame) => reading.get(frame, undefined),
      write,
      undefined,
      () => undefined,
    );
  }
  const receiver = compileQualifier(target, scope);
  const slot = scope.reserve();
  const reading = new MemberAccess(use, { target });
  const writing = new MemberAccess(use, { target, write: true });
  return {
    prepare: (frame) => (frame.slots[slot] = receiver(frame)) !== null || !safe,
    read: (frame) => reading.bindingFor(frame, frame.slots[slot]).get(frame, frame.slots[slot]),
    write: (frame, value) => writing.bindingFor(frame, frame.slots[slot]).set(frame, frame.slots[slot], value),
    sketch: { kind: 'member', target: receiver, reading, writing },
    declaration: (frame) => reading.bindingFor(frame, frame.slots[slot]).declaration,
  };
}

function indexPlace(node: Index, { scope }: CallSite): Place {
  const parts = [node.target, ...node.indices].map((part) => compileValue(part, scope));
  const [container, ...indices] = parts.map(() => scope.reserve());
  const indexer = new Indexer(node, scope);
  const indicesIn = ({ slots }: Frame): Value[] =>
    indices.length === 1 ? [slots[indices[0]]] : indices.map((slot) => slots[slot]);
  return {
    prepare(frame) {
      for (let index = 0; index < parts.length; index++) frame.slots[container + index] = parts[index](frame);
      return true;
    },
    read: (frame) => indexer.get(frame, frame.slots[container], indicesIn(frame)),
    write: (frame, value) => indexer.set(frame, frame.slots[container], indicesIn(frame), value),
    sketch: indices.length === 1 ? { kind: 'index', target: parts[0], index: parts[1], indexer } : undefined,
    declaration: () => undefined,
  };
}
