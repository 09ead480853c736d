import { libraryClass, membersOf, type Declaration } from '../../../interpreter/declare';
import type { Run, StateKey } from '../../../interpreter/run';
import { JvmException } from '../../../jvm/exception';
import { JavaRandom, type RandomSource } from '../../../jvm/random';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Random: JavaRandom;
  }
}

/** The source of all unseeded randomness. Its seed is fixed, so the picture holds still while one types. */
export const UNSEEDED: StateKey<JavaRandom> = {
  create: () => new JavaRandom(20240615n, 'java.util.concurrent.ThreadLocalRandom'),
};

function freshSeed(run: Run): bigint {
  return run.state(UNSEEDED).long();
}

function positive<N extends number | bigint>(bound: N): N {
  if (bound > 0) return bound;
  throw new JvmException('IllegalArgumentException', 'bound must be positive');
}

export function above<N extends number | bigint>(origin: N, bound: N): N {
  if (bound > origin) return bound;
  throw new JvmException('IllegalArgumentException', 'bound must be greater than origin');
}

export function fillWithBytes(bytes: Int8Array, random: RandomSource): Int8Array {
  let word = 0;
  for (let index = 0; index < bytes.length; index++) {
    word = index % 4 === 0 ? random.int() : word >> 8;
    bytes[index] = word;
  }
  return bytes;
}

export const randomDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Random',
    {},
    {
      'new()': (run) => new JavaRandom(freshSeed(run)),
      'new(long seed)': (seed) => new JavaRandom(seed),
      'void setSeed(long seed)': (random, seed) => random.reseed(seed),
      'int next(int bits)': (random, count) => random.bits(count),
      'int nextInt()': (random) => random.int(),
      'int nextInt(int bound)': (random, bound) => random.below(positive(bound)),
      'int nextInt(int origin, int bound)': (random, origin, bound) => random.intBetween(origin, above(origin, bound)),
      'long nextLong()': (random) => random.long(),
      'long nextLong(long bound)': (random, bound) => random.longBetween(0n, positive(bound)),
      'long nextLong(long origin, long bound)': (random, origin, bound) =>
        random.longBetween(origin, above(origin, bound)),
      'float nextFloat()': (random) => random.float(),
      'float nextFloat(float bound)': (random, bound) => random.floatBetween(0, positive(bound)),
      'float nextFloat(float origin, float bound)': (random, origin, bound) =>
        random.floatBetween(origin, above(origin, bound)),
      'double nextDouble()': (random) => random.double(),
      'double nextDouble(double bound)': (random, bound) => random.doubleBetween(0, positive(bound)),
      'double nextDouble(double origin, double bound)': (random, origin, bound) =>
        random.doubleBetween(origin, above(origin, bound)),
      'double nextGaussian()': (random) => random.gaussian(),
      'boolean nextBoolean()': (random) => random.boolean(),
      'void nextBytes(byte[] bytes)': (random, bytes) => fillWithBytes(bytes, random),
    },
  ),
  libraryClass(
    'java.util.concurrent',
    'ThreadLocalRandom',
    { extends: 'Random' },
    {
      'static ThreadLocalRandom current()': (run) => run.state(UNSEEDED),
    },
  ),
  libraryClass(
    'java.security',
    'SecureRandom',
    { extends: 'Random' },
    {
      'new()': (run) => new JavaRandom(freshSeed(run), 'java.security.SecureRandom'),
    },
  ),
  membersOf('Math', { 'static double random()': (run) => run.state(UNSEEDED).double() }),
];
