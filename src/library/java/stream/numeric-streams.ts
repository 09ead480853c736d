import { libraryClass, membersOf, typeAlias, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { double, type Value } from '../../../interpreter/values';
import { INT_MAX, INT_MIN, LONG_MAX, LONG_MIN } from '../../../jvm/arithmetic';
import { collect } from '../collections/elements';
import { extreme } from '../collections/ordering';
import { iterated, limited } from '../collections/pipeline';
import { compensatedAverage, compensatedSum, sum } from '../collections/totals';
import { above } from '../util/random';
import { Stream, type StreamElement } from './stream';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    IntSummaryStatistics: Statistics;
  }
}

class Statistics {
  constructor(
    readonly values: readonly Value[],
    readonly element: StreamElement,
  ) {}

  /** Of no values, the far end of the type's range. */
  extreme(which: 'min' | 'max', run: Run): Value {
    const ofNone = {
      int: { min: INT_MAX, max: INT_MIN },
      long: { min: LONG_MAX, max: LONG_MIN },
      double: { min: double(Infinity), max: double(-Infinity) },
      Object: { min: null, max: null },
    };
    return extreme(which, this.values, run) ?? ofNone[this.element][which];
  }
}

/** Endless without a size. */
function randomStream(element: StreamElement, size: bigint | undefined, next: () => Value, run: Run): Stream {
  return new Stream(limited(iterated(next, next, run), Number(size ?? Infinity)), element);
}

export const numericStreamDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'IntSummaryStatistics',
    { host: Statistics },
    {
      'long getCount()': ({ values }) => BigInt(values.length),
      'Number getSum()': ({ values, element }) => (element === 'double' ? compensatedSum(values) : sum(values, 0n)),
      'Number getMin()': (statistics, run) => statistics.extreme('min', run),
      'Number getMax()': (statistics, run) => statistics.extreme('max', run),
      'Double getAverage()': ({ values }) => (values.length === 0 ? double(0) : compensatedAverage(values)),
    },
  ),
  typeAlias('java.util', 'LongSummaryStatistics', 'IntSummaryStatistics'),
  typeAlias('java.util', 'DoubleSummaryStatistics', 'IntSummaryStatistics'),
  membersOf('BaseStream', {
    'IntSummaryStatistics summaryStatistics()': (stream) => new Statistics(collect(stream.consume()), stream.element),
  }),
  membersOf('Random', {
    'IntStream ints(long size = _)': (random, size, run) => randomStream('int', size, () => random.int(), run),
    'IntStream ints(int origin, int bound)': (random, origin, bound, run) =>
      randomStream('int', undefined, () => random.intBetween(origin, above(origin, bound)), run),
    'IntStream ints(long size, int origin, int bound)': (random, size, origin, bound, run) =>
      randomStream('int', size, () => random.intBetween(origin, above(origin, bound)), run),
    'DoubleStream doubles(long size = _)': (random, size, run) =>
      randomStream('double', size, () => double(random.double()), run),
    'DoubleStream doubles(long size, double origin, double bound)': (random, size, origin, bound, run) =>
      randomStream('double', size, () => double(random.doubleBetween(origin, above(origin, bound))), run),
  }),
];
