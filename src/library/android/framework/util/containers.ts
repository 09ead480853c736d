import { type Declaration, FIELD, libraryClass, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { linkedMapOf } from '../../../java/collections/hash-map';
import type { JvmMap } from '../../../java/collections/map';
import { gettersOf } from '../member-tables';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    AndroidPair: Pair;
    AndroidSize: Size;
    SizeF: Size;
    LruCache: LruCache;
    'Pools.Pool': Pool;
  }
}

class Pair {
  constructor(
    readonly first: Value,
    readonly second: Value,
  ) {}
}

class Size {
  constructor(
    readonly javaClass: string,
    readonly width: number,
    readonly height: number,
  ) {}
}

class Pool {
  readonly idle: Value[] = [];

  constructor(readonly capacity: number) {}
}

class LruCache {
  /** Least recently used first. */
  readonly entries: JvmMap;

  constructor(
    readonly maxSize: number,
    private readonly run: Run,
  ) {
    this.entries = linkedMapOf([], run);
  }

  get size(): number {
    const sizes = this.entries.entries().map(({ key, value }) => this.run.invoke(this, 'sizeOf', [key, value]));
    return sizes.reduce<number>((total, size) => total + (typeof size === 'number' ? size : 1), 0);
  }

  get(key: Value): Value {
    const value = this.entries.delete(key)?.value ?? this.run.invoke(this, 'create', [key]);
    if (value !== null) this.entries.put(key, value);
    return value;
  }

  put(key: Value, value: Value): Value {
    const previous = this.entries.delete(key)?.value ?? null;
    this.entries.put(key, value);
    while (this.entries.size > 0 && this.size > this.maxSize) this.entries.delete(this.entries.entries()[0].key);
    return previous;
  }
}

export const containerDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.util',
    'AndroidPair',
    { name: 'Pair', host: Pair },
    {
      'new(Object first, Object second)': (first, second) => new Pair(first, second),
      'static AndroidPair create(Object a, Object b)': (first, second) => new Pair(first, second),
      'Object first': FIELD,
      'Object second': FIELD,
    },
  ),
  typeAlias('androidx.core.util', 'Pair', 'AndroidPair'),
  libraryClass(
    'android.util',
    'AndroidSize',
    { name: 'Size', host: Size },
    {
      'new(int width, int height)': (width, height) => new Size('android.util.Size', width, height),
      'String toString()': ({ width, height }) => `${width}x${height}`,
    },
  ),
  gettersOf('AndroidSize', ['int width', 'int height']),
  libraryClass(
    'android.util',
    'SizeF',
    { host: Size },
    {
      'new(float width, float height)': (width, height) => new Size('android.util.SizeF', width, height),
    },
  ),
  gettersOf('SizeF', ['float width', 'float height']),
  libraryClass(
    'android.util',
    'LruCache',
    { host: LruCache },
    {
      'new(int maxSize)': (maxSize, run) => new LruCache(maxSize, run),
      'Object get(Object key)': (cache, key) => cache.get(key),
      'Object put(Object key, Object value)': (cache, key, value) => cache.put(key, value),
      'Object remove(Object key)': (cache, key) => cache.entries.delete(key)?.value ?? null,
      'void evictAll()': (cache) => cache.entries.clear(),
      'int size()': (cache) => cache.size,
      'int maxSize()': (cache) => cache.maxSize,
      'int sizeOf(Object key, Object value)': () => 1,
      'Object create(Object key)': () => null,
    },
  ),
  typeAlias('androidx.collection', 'LruCache', 'LruCache'),
  libraryClass('androidx.core.util', 'Pools', {}, {}),
  libraryClass(
    'androidx.core.util',
    'Pools.Pool',
    { host: Pool },
    {
      'new(int maxPoolSize)': (capacity) => new Pool(capacity),
      'Object acquire()': (pool) => pool.idle.pop() ?? null,
      'boolean release(Object instance)': (pool, instance) =>
        pool.idle.length < pool.capacity && pool.idle.push(instance) > 0,
    },
  ),
  typeAlias('androidx.core.util', 'Pools.SimplePool', 'Pools.Pool'),
  typeAlias('androidx.core.util', 'Pools.SynchronizedPool', 'Pools.Pool'),
  // These keep their entries in order of hash, as a small HashMap all but does.
  typeAlias('android.util', 'ArrayMap', 'HashMap'),
  typeAlias('androidx.collection', 'ArrayMap', 'HashMap'),
  typeAlias('androidx.collection', 'SimpleArrayMap', 'HashMap'),
  typeAlias('android.util', 'ArraySet', 'HashSet'),
  typeAlias('androidx.collection', 'ArraySet', 'HashSet'),
];
