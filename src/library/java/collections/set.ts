import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { JvmCollection } from './collection';
import { asKind } from './element-kind';
import { LinkedMap } from './hash-map';
import { MappedIterator, type JvmIterator } from './iterator';
import type { JvmMap, MapEntry } from './map';

/** One side of a map, as a collection that follows it: its values, or its entries. */
export class MapView<M extends JvmMap = JvmMap> extends JvmCollection {
  constructor(
    readonly map: M,
    readonly javaClass: string,
    private readonly side: (entry: MapEntry) => Value,
  ) {
    super();
  }

  get size(): number {
    return this.map.size;
  }

  iterator(): JvmIterator {
    return new MappedIterator(this.map.iterator(), this.side);
  }
}

export class KeySet<M extends JvmMap = JvmMap> extends MapView<M> {
  constructor(map: M, javaClass = 'java.util.AbstractSet') {
    super(map, javaClass, (entry) => entry.key);
  }

  override contains(element: Value): boolean {
    return this.map.find(asKind(this.elementKind, element)) !== undefined;
  }

  override remove(element: Value): boolean {
    return this.map.delete(asKind(this.elementKind, element)) !== undefined;
  }
}

/** The host of every set that can grow. Its map decides its order. */
export class JvmSet<M extends JvmMap = JvmMap> extends KeySet<M> {
  override add(element: Value): boolean {
    return this.map.put(asKind(this.elementKind, element), true) === null;
  }

  including(elements: Iterable<Value>): this {
    for (const element of elements) this.add(element);
    return this;
  }
}

/** What Kotlin's setOf and mutableSetOf give. */
export function linkedSetOf(elements: Iterable<Value>, run: Run): JvmSet {
  return new JvmSet(new LinkedMap(run), 'java.util.LinkedHashSet').including(elements);
}

export function valuesOf(map: JvmMap): JvmCollection {
  return new MapView(map, 'java.util.AbstractCollection', (entry) => entry.value);
}

export function entrySetOf(map: JvmMap): JvmCollection {
  return new MapView(map, 'java.util.AbstractSet', (entry) => entry);
}
