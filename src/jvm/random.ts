/** The generators of java.util.Random and kotlin.random.Random, which give the JVM's sequence for a seed. */
import { floatFromBits, floatToBits, LONG_MAX, nextDouble, wrapLong } from './arithmetic';

const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;
const INCREMENT = 0xb;
const HALF = 2 ** 24;

export abstract class RandomSource {
  /** The next `count` bits, from 0 to 32, as an int. */
  abstract bits(count: number): number;

  int(): number {
    return this.bits(32);
  }

  /** `bound` is positive. */
  below(bound: number): number {
    if ((bound & -bound) === bound) return this.bits(31 - Math.clz32(bound));
    return withoutBias(() => this.bits(31), bound);
  }

  long(): bigint {
    return wrapLong((BigInt(this.int()) << 32n) + BigInt(this.int()));
  }

  boolean(): boolean {
    return this.bits(1) !== 0;
  }

  float(): number {
    return this.bits(24) / 2 ** 24;
  }

  double(): number {
    return (this.bits(26) * 2 ** 27 + this.bits(27)) / 2 ** 53;
  }

  doubleBetween(from: number, until: number): number {
    const value = from + this.double() * (until - from);
    return value < until ? value : nextDouble(until, -Infinity);
  }

  floatBetween(from: number, until: number): number {
    const value = Math.fround(Math.fround(this.float() * Math.fround(until - from)) + from);
    return value < until ? value : floatFromBits(floatToBits(until) - 1);
  }

  /** `from` is below `until`. */
  intBetween(from: number, until: number): number {
    const span = until - from;
    if (span <= 0x7fffffff) {
      return from + ((span & -span) === span ? this.belowPowerOfTwo(span) : withoutBias(() => this.int() >>> 1, span));
    }
    for (;;) {
      const value = this.int();
      if (value >= from && value < until) return value;
    }
  }

  /** `from` is below `until`. */
  longBetween(from: bigint, until: bigint): bigint {
    const span = until - from;
    if (span <= LONG_MAX && (span & -span) === span) return from + this.longBelowPowerOfTwo(span);
    for (;;) {
      const value = this.long();
      if (span > LONG_MAX) {
        if (value >= from && value < until) return value;
        continue;
      }
      const sample = BigInt.asUintN(64, value) >> 1n;
      if (sample - (sample % span) + span - 1n <= LONG_MAX) return from + (sample % span);
    }
  }

  protected abstract belowPowerOfTwo(span: number): number;
  protected abstract longBelowPowerOfTwo(span: bigint): bigint;
}

/** Draws again while the 31-bit sample falls in the last, incomplete, stretch of `bound` values. */
function withoutBias(draw: () => number, bound: number): number {
  for (;;) {
    const sample = draw();
    if (sample - (sample % bound) + bound - 1 <= 0x7fffffff) return sample % bound;
  }
}

/** A 48-bit linear congruential generator, held as two halves so that a double can multiply them exactly. */
export class JavaRandom extends RandomSource {
  private high = 0;
  private low = 0;
  private spareGaussian: number | undefined = undefined;

  constructor(
    seed: bigint,
    readonly javaClass: string = 'java.util.Random',
  ) {
    super();
    this.reseed(seed);
  }

  reseed(seed: bigint): void {
    this.high = Number((seed >> 24n) & 0xffffffn) ^ MULTIPLIER_HIGH;
    this.low = Number(seed & 0xffffffn) ^ MULTIPLIER_LOW;
    this.spareGaussian = undefined;
  }

  bits(count: number): number {
    const product = this.low * MULTIPLIER_LOW + INCREMENT;
    this.high = (this.high * MULTIPLIER_LOW + this.low * MULTIPLIER_HIGH + Math.floor(product / HALF)) % HALF;
    this.low = product % HALF;
    return upperBits((this.high << 8) | (this.low >>> 16), count);
  }

  /** By the polar method, which makes two at a time. */
  gaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.double() - 1;
      const y = 2 * this.double() - 1;
      const squared = x * x + y * y;
      if (squared >= 1 || squared === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(squared)) / squared);
      this.spareGaussian = y * scale;
      return x * scale;
    }
  }

  protected belowPowerOfTwo(span: number): number {
    return this.int() & (span - 1);
  }

  protected longBelowPowerOfTwo(span: bigint): bigint {
    return this.long() & (span - 1n);
  }
}

/** Marsaglia's xorwow. */
export class KotlinRandom extends RandomSource {
  readonly javaClass = 'kotlin.random.Random';
  private readonly words: Int32Array;
  private counter: number;

  constructor(seed: bigint) {
    super();
    const low = Number(BigInt.asIntN(32, seed));
    const high = Number(seed >> 32n);
    this.words = Int32Array.of(low, high, 0, 0, ~low);
    this.counter = (low << 10) ^ (high >>> 4);
    for (let discarded = 0; discarded < 64; discarded++) this.int();
  }

  bits(count: number): number {
    const { words } = this;
    const oldest = words[0] ^ (words[0] >>> 2);
    const newest = words[4];
    words.copyWithin(0, 1);
    words[4] = oldest ^ (oldest << 1) ^ newest ^ (newest << 4);
    this.counter = (this.counter + 362437) | 0;
    return upperBits((words[4] + this.counter) | 0, count);
  }

  protected belowPowerOfTwo(span: number): number {
    return this.below(span);
  }

  protected longBelowPowerOfTwo(span: bigint): bigint {
    const width = span.toString(2).length - 1;
    if (width <= 32) return BigInt(this.bits(width) >>> 0);
    return (BigInt(this.bits(width - 32)) << 32n) + BigInt(this.int() >>> 0);
  }
}

function upperBits(word: number, count: number): number {
  return count === 0 ? 0 : (word >>> (32 - count)) | 0;
}

export function shuffle<T>(items: T[], random: RandomSource): T[] {
  for (let index = items.length - 1; index > 0; index--) {
    const other = random.below(index + 1);
    [items[index], items[other]] = [items[other], items[index]];
  }
  return items;
}
