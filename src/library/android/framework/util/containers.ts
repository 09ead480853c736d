import { hashOfFloats } from '../../../../graphics/geometry/float32';
import { type Declaration, FIELD, libraryClass, typeAlias } from '../../../../interpreter/declare';
import type { Value } from '../../../../interpreter/values';
import { floatText } from '../../../../jvm/number-text';
import { objectMembers } from '../../geometry/object-members';
import { gettersOf } from '../member-tables';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    AndroidPair: Pair;
    AndroidSize: Size;
    SizeF: Size;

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

function isSameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

class Pool {
  readonly idle: Value[] = [];

  constructor(readonly capacity: number) {}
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
  objectMembers('AndroidPair', {
    equals: (a, b, run) => run.equal(a.first, b.first) && run.equal(a.second, b.second),
    hashCode: ({ first, second }, run) => run.hash(first) ^ run.hash(second),
    text: ({ first, second }, run) => `Pair{${run.text(first)} ${run.text(second)}}`,
  }),
  typeAlias('androidx.core.util', 'Pair', 'AndroidPair'),
  libraryClass(
    'android.util',
    'AndroidSize',
    { name: 'Size', host: Size },
    {
      'new(int width, int height)': (width, height) => new Size('android.util.Size', width, height),
    },
  ),
  objectMembers('AndroidSize', {
    equals: isSameSize,
    hashCode: ({ width, height }) => height ^ ((width << 16) | (width >>> 16)),
    text: ({ width, height }) => `${width}x${height}`,
  }),
  gettersOf('AndroidSize', ['int width', 'int height']),
  libraryClass(
    'android.util',
    'SizeF',
    { host: Size },
    {
      'new(float width, float height)': (width, height) => new Size('android.util.SizeF', width, height),
    },
  ),
  objectMembers('SizeF', {
    equals: isSameSize,
    hashCode: ({ width, height }) => hashOfFloats([width]) ^ hashOfFloats([height]),
    text: ({ width, height }) => `${floatText(width)}x${floatText(height)}`,
  }),
  gettersOf('SizeF', ['float width', 'float height']),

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
