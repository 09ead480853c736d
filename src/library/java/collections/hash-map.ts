import type { Run } from '../../../interpreter/run';
import { Unknown, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { checkElementCount } from '../../../jvm/limits';
import { requireNonNull } from '../lang/object';
import { asKind } from './element-kind';
import { JvmMap, MapEntry } from './map';

const LOAD_FACTOR = 0.75;
/** A small table doubles, too, when one of its buckets grows longer than this. */
const CROWDED_BUCKET = 8;
const SMALL_TABLE = 64;

class HashedEntry extends MapEntry {
  constructor(
    key: Value,
    value: Value,
    readonly hash: number,
  ) {
    super(key, value);
  }
}

/** Keeps the JVM's table, so that it iterates in the JVM's order. Long buckets stay lists, where the JVM makes trees. */
export class HashedMap extends JvmMap {
  modifications = 0;
  private count = 0;
  /** It may equal any key, so a search that finds nothing is then in doubt. */
  private unknownKey: Unknown | undefined = undefined;
  private capacity = 1;
  private buckets = new Map<number, HashedEntry[]>();

  constructor(
    protected readonly run: Run,
    readonly javaClass: string = 'java.util.HashMap',
    initialCapacity = 16,
  ) {
    super();
    if (initialCapacity < 0) {
      throw new JvmException('IllegalArgumentException', `Illegal initial capacity: ${initialCapacity}`);
    }
    while (this.capacity < Math.min(initialCapacity, 2 ** 30)) this.capacity *= 2;
  }

  get size(): number {
    return this.count;
  }

  find(given: Value): MapEntry | undefined {
    const key = asKind(this.keyKind, given);
    const entry = this.findHashed(key, this.hashOf(key));
    const doubt = key instanceof Unknown && this.count > 0 ? key : this.unknownKey;
    if (!entry && doubt) this.run.reached(doubt, 'branch');
    return entry;
  }

  put(givenKey: Value, givenValue: Value): Value {
    const key = asKind(this.keyKind, givenKey);
    const value = asKind(this.valueKind, givenValue);
    const hash = this.hashOf(key);
    const entry = this.findHashed(key, hash);
    if (entry) return this.overwrite(entry, value);
    this.link(new HashedEntry(key, value, hash), 'push');
    this.growIfFull();
    return null;
  }

  /** Unlike put, the JVM grows the table beforehand here, and puts the entry first in its bucket. */
  override putComputed(givenKey: Value, givenValue: Value): void {
    const key = asKind(this.keyKind, givenKey);
    const value = asKind(this.valueKind, givenValue);
    this.growIfFull();
    const hash = this.hashOf(key);
    const entry = this.findHashed(key, hash);
    if (entry) this.overwrite(entry, value);
    else this.link(new HashedEntry(key, value, hash), 'unshift');
  }

  delete(given: Value): MapEntry | undefined {
    const key = asKind(this.keyKind, given);
    const hash = this.hashOf(key);
    const entry = this.findHashed(key, hash);
    if (!entry) return undefined;
    const bucket = this.bucketFor(hash);
    bucket.splice(bucket.indexOf(entry), 1);
    if (bucket.length === 0) this.buckets.delete(hash & (this.capacity - 1));
    if (--this.count === 0) this.unknownKey = undefined;
    this.modifications++;
    return entry;
  }

  entries(): MapEntry[] {
    return [...this.buckets].sort(([a], [b]) => a - b).flatMap(([, bucket]) => bucket);
  }

  protected overwrite(entry: MapEntry, value: Value): Value {
    const previous = entry.value;
    entry.value = value;
    return previous;
  }

  protected link(entry: HashedEntry, end: 'push' | 'unshift'): void {
    checkElementCount('A map or set', this.count + 1);
    if (entry.key instanceof Unknown) this.unknownKey = entry.key;
    const length = this.bucketFor(entry.hash)[end](entry);
    this.count++;
    this.modifications++;
    if (length > CROWDED_BUCKET && this.capacity < SMALL_TABLE) this.grow();
  }

  private hashOf(key: Value): number {
    this.run.tick();
    const hash = this.run.hash(key);
    return hash ^ (hash >>> 16);
  }

  private findHashed(key: Value, hash: number): HashedEntry | undefined {
    const bucket = this.buckets.get(hash & (this.capacity - 1));
    const isSought = (other: Value): boolean =>
      other === key || (!(key instanceof Unknown || other instanceof Unknown) && this.run.equal(key, other));
    return bucket?.find((entry) => entry.hash === hash && isSought(entry.key));
  }

  private bucketFor(hash: number): HashedEntry[] {
    const index = hash & (this.capacity - 1);
    let bucket = this.buckets.get(index);
    if (!bucket) this.buckets.set(index, (bucket = []));
    return bucket;
  }

  private growIfFull(): void {
    if (this.count > this.capacity * LOAD_FACTOR) this.grow();
  }

  private grow(): void {
    const old = this.buckets;
    this.buckets = new Map();
    this.capacity *= 2;
    for (const bucket of old.values()) for (const entry of bucket) this.bucketFor(entry.hash).push(entry);
  }
}

/** Serves Hashtable and ConcurrentHashMap. */
export class NullRejectingMap extends HashedMap {
  override put(key: Value, value: Value): Value {
    return super.put(requireNonNull(key), requireNonNull(value));
  }
}

/** Iterates in the order of insertion, or else of use. */
export class LinkedMap extends HashedMap {
  private readonly order = new Set<MapEntry>();

  constructor(
    run: Run,
    private readonly isInAccessOrder = false,
    javaClass = 'java.util.LinkedHashMap',
  ) {
    super(run, javaClass);
  }

  override get(key: Value): Value {
    const entry = this.find(key);
    if (entry) this.touch(entry);
    return entry?.value ?? null;
  }

  override delete(key: Value): MapEntry | undefined {
    const entry = super.delete(key);
    if (entry) this.order.delete(entry);
    return entry;
  }

  override entries(): MapEntry[] {
    return [...this.order];
  }

  protected override overwrite(entry: MapEntry, value: Value): Value {
    this.touch(entry);
    return super.overwrite(entry, value);
  }

  protected override link(entry: HashedEntry, end: 'push' | 'unshift'): void {
    super.link(entry, end);
    this.order.add(entry);
    if (this.run.valueOf(this) === this) return;
    const [eldest] = this.order;
    if (this.run.test(this.run.invoke(this, 'removeEldestEntry', [eldest]))) this.delete(eldest.key);
  }

  private touch(entry: MapEntry): void {
    if (!this.isInAccessOrder) return;
    this.order.delete(entry);
    this.order.add(entry);
  }
}

/** The capacity that the JVM asks for when it copies this many entries. */
export function capacityFor(count: number): number {
  return Math.trunc(count / LOAD_FACTOR + 1);
}

/** What Kotlin's mapOf and mutableMapOf give. */
export function linkedMapOf(pairs: Iterable<readonly [key: Value, value: Value]>, run: Run): JvmMap {
  const map = new LinkedMap(run);
  for (const [key, value] of pairs) map.put(key, value);
  return map;
}
