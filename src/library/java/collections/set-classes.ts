import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { requireNonNull } from '../lang/object';
import { membershipIn } from './collection-classes';
import { itemsOf } from './elements';
import { capacityFor, HashedMap, LinkedMap } from './hash-map';
import { ReadOnlyMap } from './map';
import { JvmSet, KeySet, linkedSetOf } from './set';

export function hashSetOf(elements: readonly Value[], capacity: number, run: Run): JvmSet {
  return new JvmSet(new HashedMap(run, 'java.util.HashMap', capacity), 'java.util.HashSet').including(elements);
}

function copyOfHashSet(source: Value, run: Run): JvmSet {
  const items = itemsOf(source, run);
  return hashSetOf(items, Math.max(capacityFor(items.length), 16), run);
}

/** Follows `source` where that is a set of the library's own. */
export function readOnlySet(source: Value, run: Run): KeySet {
  const set = source instanceof KeySet ? source : linkedSetOf(itemsOf(source, run), run);
  return new KeySet(new ReadOnlyMap(set.map));
}

function distinctSet(elements: readonly Value[], run: Run): Value {
  const set = linkedSetOf([], run);
  for (const element of elements) {
    if (set.add(requireNonNull(element))) continue;
    throw new JvmException('IllegalArgumentException', `duplicate element: ${run.text(element)}`);
  }
  return readOnlySet(set, run);
}

function copyOnWriteSet(elements: readonly Value[], run: Run): JvmSet {
  const javaClass = 'java.util.concurrent.CopyOnWriteArraySet';
  return new JvmSet(new LinkedMap(run, false, javaClass), javaClass).including(elements);
}

export const setDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Set',
    { isInterface: true, implements: ['Collection'] },
    {
      'static Set of(E... elements)': distinctSet,
      'static Set copyOf(Iterable elements)': (elements, run) =>
        readOnlySet(linkedSetOf(itemsOf(elements, run), run), run),
    },
  ),
  libraryClass(
    'java.util',
    'AbstractSet',
    { extends: 'AbstractCollection', implements: ['Set'] },
    {
      'boolean equals(Object other)': (set, other, run) => {
        if (other === null || !run.classOf(other).isA('Set')) return false;
        const others = itemsOf(other, run);
        return others.length === itemsOf(set, run).length && others.every(membershipIn(set, run));
      },
      'int hashCode()': (set, run) =>
        itemsOf(set, run).reduce<number>((sum, element) => (sum + run.hash(element)) | 0, 0),
    },
  ),
  libraryClass(
    'java.util',
    'HashSet',
    { extends: 'AbstractSet' },
    {
      'new(int initialCapacity = 16)': (capacity, run) => hashSetOf([], capacity, run),
      'new(Iterable elements)': copyOfHashSet,
      'Object clone()': copyOfHashSet,
    },
  ),
  libraryClass(
    'java.util',
    'LinkedHashSet',
    { extends: 'HashSet' },
    {
      'new(int initialCapacity = 16)': (_, run) => linkedSetOf([], run),
      'new(Iterable elements)': (elements, run) => linkedSetOf(itemsOf(elements, run), run),
      'Object clone()': (set, run) => linkedSetOf(itemsOf(set, run), run),
    },
  ),
  libraryClass(
    'java.util.concurrent',
    'CopyOnWriteArraySet',
    { extends: 'AbstractSet' },
    {
      'new()': (run) => copyOnWriteSet([], run),
      'new(Iterable elements)': (elements, run) => copyOnWriteSet(itemsOf(elements, run), run),
    },
  ),
];
