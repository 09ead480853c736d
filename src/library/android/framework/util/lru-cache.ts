import { illegalArgument } from '../../../../graphics/exceptions';
import { type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { numberOf, type Value } from '../../../../interpreter/values';
import { linkedMapOf } from '../../../java/collections/hash-map';
import type { JvmMap } from '../../../java/collections/map';
import { emptyCallbacksOf } from '../member-tables';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    LruCache: LruCache;
  }
}

class LruCache {
  size = 0;
  /** Least recently used first. */
  private readonly entries: JvmMap;

  constructor(
    readonly maxSize: number,
    private readonly run: Run,
  ) {
    if (maxSize <= 0) throw illegalArgument('maxSize <= 0');
    this.entries = linkedMapOf([], run);
  }

  get(key: Value): Value {
    const known = this.entries.delete(key);
    if (known) this.entries.put(key, known.value);
    const value = known?.value ?? this.run.invoke(this, 'create', [key]);
    if (!known && value !== null) this.put(key, value);
    return value;
  }

  put(key: Value, value: Value): Value {
    const previous = this.remove(key, value);
    this.entries.put(key, value);
    this.size += this.sizeOf(key, value);
    this.trimTo(this.maxSize);
    return previous;
  }

  remove(key: Value, successor: Value = null, isEvicted = false): Value {
    const entry = this.entries.delete(key);
    if (!entry) return null;
    this.size -= this.sizeOf(key, entry.value);
    this.run.invoke(this, 'entryRemoved', [isEvicted, key, entry.value, successor]);
    return entry.value;
  }

  trimTo(size: number): void {
    while (this.entries.size > 0 && this.size > size) this.remove(this.entries.entries()[0].key, null, true);
  }

  private sizeOf(key: Value, value: Value): number {
    return numberOf(this.run.invoke(this, 'sizeOf', [key, value])) ?? 1;
  }
}

export const lruCacheDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.util',
    'LruCache',
    { host: LruCache },
    {
      'new(int maxSize)': (maxSize, run) => new LruCache(maxSize, run),
      'Object get(Object key)': (cache, key) => cache.get(key),
      'Object put(Object key, Object value)': (cache, key, value) => cache.put(key, value),
      'Object remove(Object key)': (cache, key) => cache.remove(key),
      'void trimToSize(int maxSize)': (cache, size) => cache.trimTo(size),
      'void evictAll()': (cache) => cache.trimTo(-1),
      'int size()': (cache) => cache.size,
      'int maxSize()': (cache) => cache.maxSize,
      'int sizeOf(Object key, Object value)': () => 1,
      'Object create(Object key)': () => null,
    },
  ),
  emptyCallbacksOf('LruCache', ['void entryRemoved(boolean evicted, Object key, Object oldValue, Object newValue)']),
  typeAlias('androidx.collection', 'LruCache', 'LruCache'),
  typeAlias('android.support.v4.util', 'LruCache', 'LruCache'),
];
