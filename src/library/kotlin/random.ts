import { extensions, libraryClass, membersOf, type Declaration } from '../../interpreter/declare';
import type { Run, StateKey } from '../../interpreter/run';
import { double, type Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { KotlinRandom, shuffle, type RandomSource } from '../../jvm/random';
import { itemsOf } from '../java/collections/elements';
import { noSuchElement } from '../java/collections/iterator';
import { GrowableList, JvmList } from '../java/collections/list';
import { rearrangeArray } from '../java/util/array-operations';
import { fillWithBytes, UNSEEDED } from '../java/util/random';
import { ANY_SOURCE, emptyMessage, transformed } from './collections/sources';
import { Progression } from './range';

declare module '../../interpreter/declare' {
  interface HostTypes {
    KotlinRandom: RandomSource;
  }
}

const DEFAULT: StateKey<RandomSource> = { create: (run) => new KotlinRandom(run.state(UNSEEDED).long()) };

function checkBounds(
  from: number | bigint,
  until: number | bigint,
  show: (bound: number | bigint) => string = String,
): void {
  if (until > from) return;
  throw new JvmException('IllegalArgumentException', `Random range is empty: [${show(from)}, ${show(until)}).`);
}

function nextInt(random: RandomSource, from: number, until: number): number {
  checkBounds(from, until);
  return random.intBetween(from, until);
}

function nextLong(random: RandomSource, from: bigint, until: bigint): bigint {
  checkBounds(from, until);
  return random.longBetween(from, until);
}

function nextDouble(random: RandomSource, from: number, until: number, run: Run): number {
  checkBounds(from, until, (bound) => run.text(double(Number(bound))));
  return random.doubleBetween(from, until);
}

function withinRange(
  random: RandomSource,
  range: Progression,
  run: Run,
  className = 'IllegalArgumentException',
): Value {
  const { first, last } = range;
  if (range.isEmpty) throw new JvmException(className, `Cannot get random in empty range: ${run.text(range)}`);
  if (typeof first === 'bigint') return random.longBetween(first, BigInt(last) + 1n);
  return range.valueAt(random.intBetween(first, Number(last) + 1));
}

function pick(source: Value, given: RandomSource | undefined, run: Run): Value | undefined {
  const random = given ?? run.state(DEFAULT);
  if (source instanceof Progression) return source.isEmpty ? undefined : withinRange(random, source, run);
  const list = source instanceof JvmList ? source : new GrowableList(itemsOf(source, run));
  return list.size === 0 ? undefined : list.at(random.below(list.size));
}

function shuffledItems(source: Value, random: RandomSource | undefined, run: Run): Value[] {
  return shuffle(itemsOf(source, run), random ?? run.state(DEFAULT));
}

const generatorMembers = membersOf('KotlinRandom', {
  'int nextBits(int bitCount)': (random, count) => random.bits(count),
  'int nextInt()': (random) => random.int(),
  'int nextInt(int until)': (random, until) => nextInt(random, 0, until),
  'int nextInt(int from, int until)': nextInt,
  'Integer nextInt(Progression range)': (random, range, run) => withinRange(random, range, run),
  'long nextLong()': (random) => random.long(),
  'long nextLong(long until)': (random, until) => nextLong(random, 0n, until),
  'long nextLong(long from, long until)': nextLong,
  'Long nextLong(Progression range)': (random, range, run) => withinRange(random, range, run),
  'float nextFloat()': (random) => random.float(),
  'double nextDouble()': (random) => random.double(),
  'double nextDouble(double until)': (random, until, run) => nextDouble(random, 0, until, run),
  'double nextDouble(double from, double until)': nextDouble,
  'boolean nextBoolean()': (random) => random.boolean(),
  'byte[] nextBytes(byte[] array)': (random, array) => fillWithBytes(array, random),
});

/** `Random.nextInt()` and the like: the companion object is the default generator. */
function companionMembers(declaration: Declaration): Declaration {
  const entries = Object.entries('members' in declaration ? declaration.members : {}).map(([signature, member]) => {
    const method = member as (random: RandomSource, ...args: unknown[]) => unknown;
    return [`static ${signature}`, (...args: unknown[]) => method((args.at(-1) as Run).state(DEFAULT), ...args)];
  });
  return { kind: 'members', key: 'KotlinRandom', members: Object.fromEntries(entries), options: {} };
}

export const kotlinRandomDeclarations: readonly Declaration[] = [
  libraryClass(
    'kotlin.random',
    'KotlinRandom',
    { name: 'Random' },
    {
      'new(long seed)': (seed) => new KotlinRandom(seed),
      'static KotlinRandom Default': (run) => run.state(DEFAULT),
      'static KotlinRandom Companion': (run) => run.state(DEFAULT),
    },
  ),
  generatorMembers,
  companionMembers(generatorMembers),
  extensions('kotlin.collections', ANY_SOURCE, {
    'T random(KotlinRandom random = _)': (source, random, run) => {
      if (source instanceof Progression)
        return withinRange(random ?? run.state(DEFAULT), source, run, 'java.util.NoSuchElementException');
      const element = pick(source, random, run);
      if (element === undefined) throw noSuchElement(emptyMessage(source, 'Collection'));
      return element;
    },
    'T randomOrNull(KotlinRandom random = _)': (source, random, run) => pick(source, random, run) ?? null,
    'Object shuffled(KotlinRandom|Random random = _)': (source, random, run) =>
      transformed(source, run, () => shuffledItems(source, random, run)),
  }),
  extensions('kotlin.collections', 'List', {
    'void shuffle(KotlinRandom|Random random = _)': (list, random, run) =>
      list.rearrange(shuffledItems(list, random, run)),
  }),
  extensions('kotlin.collections', 'Array', {
    'void shuffle(KotlinRandom random = _)': (array, random, run) =>
      rearrangeArray(array, shuffledItems(array, random, run)),
  }),
];
