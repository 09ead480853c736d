import type { Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import type { ElementKind } from './element-kind';
import { concurrentModification, JvmIterator, noSuchElement, unsupportedOperation } from './iterator';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Map: JvmMap;
    'Map.Entry': MapEntry;
  }
}

export class MapEntry {
  constructor(
    readonly key: Value,
    public value: Value,
    readonly javaClass: string = 'java.util.Map.Entry',
  ) {}
}

/** The host of every java.util.Map. Looping over it gives its entries. */
export abstract class JvmMap implements Iterable<MapEntry> {
  keyKind: ElementKind = undefined;
  valueKind: ElementKind = undefined;
  abstract readonly javaClass: string;
  /** Counts changes of structure, so that an iterator can tell when it is stale. */
  abstract readonly modifications: number;
  abstract get size(): number;
  abstract find(key: Value): MapEntry | undefined;
  /** Gives the value that the key had, or null. */
  abstract put(key: Value, value: Value): Value;
  abstract delete(key: Value): MapEntry | undefined;
  /** In the order of iteration, in an array that the caller may keep. */
  abstract entries(): MapEntry[];

  get(key: Value): Value {
    return this.find(key)?.value ?? null;
  }

  /** Stores what compute, computeIfAbsent or merge worked out. */
  putComputed(key: Value, value: Value): void {
    this.put(key, value);
  }

  putAll(entries: readonly MapEntry[]): this {
    for (const { key, value } of entries) this.put(key, value);
    return this;
  }

  clear(): void {
    for (const { key } of this.entries().reverse()) this.delete(key);
  }

  iterator(): JvmIterator<MapEntry> {
    return new EntryCursor(this);
  }

  [Symbol.iterator](): Iterator<MapEntry> {
    return this.iterator()[Symbol.iterator]();
  }
}

class EntryCursor extends JvmIterator<MapEntry> {
  private readonly entries: readonly MapEntry[];
  private position = 0;
  private canRemove = false;
  private expectedModifications: number;

  constructor(private readonly map: JvmMap) {
    super();
    this.entries = map.entries();
    this.expectedModifications = map.modifications;
  }

  hasNext(): boolean {
    return this.position < this.entries.length;
  }

  next(): MapEntry {
    const isStale = this.map.modifications !== this.expectedModifications;
    if (isStale && !this.map.javaClass.startsWith('java.util.concurrent.')) throw concurrentModification();
    if (!this.hasNext()) throw noSuchElement();
    this.canRemove = true;
    return this.entries[this.position++];
  }

  override remove(): void {
    if (!this.canRemove) throw new JvmException('IllegalStateException');
    this.canRemove = false;
    this.map.delete(this.entries[this.position - 1].key);
    this.expectedModifications = this.map.modifications;
  }
}

export class ReadOnlyMap extends JvmMap {
  readonly javaClass = 'java.util.AbstractMap';

  constructor(private readonly source: JvmMap) {
    super();
  }

  get modifications(): number {
    return this.source.modifications;
  }

  get size(): number {
    return this.source.size;
  }

  find(key: Value): MapEntry | undefined {
    return this.source.find(key);
  }

  put(): Value {
    throw unsupportedOperation();
  }

  delete(): MapEntry | undefined {
    throw unsupportedOperation();
  }

  entries(): MapEntry[] {
    return this.source.entries();
  }
}
