/** The lists of kotlinx.collections.immutable, which Compose code passes its data in. */
import { extensions, libraryClass, topLevel, typeAlias, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { itemsOf } from '../../java/collections/elements';
import { GrowableList } from '../../java/collections/list';
import { ReadOnlyList } from '../../java/collections/list-views';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    PersistentVector: PersistentList;
  }
}

const PACKAGE = 'kotlinx.collections.immutable';

class PersistentList extends ReadOnlyList {
  override readonly javaClass = `${PACKAGE}.PersistentVector`;

  /** Takes over `items`. */
  constructor(items: Value[]) {
    super(new GrowableList(items));
  }

  changedBy(change: (copy: GrowableList) => unknown): PersistentList {
    const copy = new GrowableList(this.toArray());
    change(copy);
    return new PersistentList(copy.toArray());
  }
}

function copyOf(source: Value, run: Run): PersistentList {
  return new PersistentList(itemsOf(source, run));
}

export const persistentDeclarations: readonly Declaration[] = [
  typeAlias(PACKAGE, 'ImmutableList', 'List'),
  typeAlias(PACKAGE, 'PersistentList', 'List'),
  libraryClass(
    PACKAGE,
    'PersistentVector',
    { extends: 'AbstractList' },
    {
      'List add(E element)': (list, element) => list.changedBy((copy) => copy.add(element)),
      'List add(int index, E element)': (list, index, element) =>
        list.changedBy((copy) => copy.insert(index, [element])),
      'List addAll(Iterable elements)': (list, elements, run) =>
        list.changedBy((copy) => copy.addAll(itemsOf(elements, run))),
      'List set(int index, E element)': (list, index, element) => list.changedBy((copy) => copy.set(index, element)),
      'List remove(Object element)': (list, element, run) => list.changedBy((copy) => copy.remove(element, run)),
      'List remove(int element)': (list, element, run) => list.changedBy((copy) => copy.remove(element, run)),
      'List removeAt(int index)': (list, index) => list.changedBy((copy) => copy.removeAt(index)),
      'List clear()': () => new PersistentList([]),
      'List mutate(Function mutator)': (list, mutator) => list.changedBy((copy) => mutator.call(copy)),
    },
  ),
  topLevel(PACKAGE, { 'List persistentListOf(E... elements)': (elements) => new PersistentList(elements) }),
  extensions(PACKAGE, 'Iterable|Array|Sequence', {
    'List toImmutableList()': copyOf,
    'List toPersistentList()': copyOf,
  }),
];
