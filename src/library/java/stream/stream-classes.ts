import { arrayFrom, elementNameOf, isArray } from '../../../interpreter/arrays';
import { libraryClass, membersOf, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Unknown, type JvmArray, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { collect, each, itemsOf } from '../collections/elements';
import { PullIterator } from '../collections/iterator';
import { immutableList } from '../collections/list-views';
import { extreme, greatest, orderOf, reversed, type Order } from '../collections/ordering';
import * as pipeline from '../collections/pipeline';
import { compensatedAverage, compensatedSum, sum } from '../collections/totals';
import { charsOfText } from '../lang/text-assembly';
import { applying, callFunctional, passes } from '../util/functional';
import { Optional } from '../util/optional';
import { Stream, STREAM_PREFIXES, type StreamElement } from './stream';

function mapping(element?: StreamElement): (stream: Stream, mapper: Value, run: Run) => Stream {
  return (stream, mapper, run) =>
    stream.through((values) => pipeline.mapped(values, (value) => applying(mapper, run)(value)), element);
}

function flatMapping(element?: StreamElement): (stream: Stream, mapper: Value, run: Run) => Stream {
  return (stream, mapper, run) => {
    const expand = (value: Value): pipeline.Values => {
      const inner = applying(mapper, run)(value);
      if (inner instanceof Unknown) run.reached(inner, 'branch');
      return inner instanceof Stream ? inner.consume() : [];
    };
    return stream.through((values) => pipeline.flattened(values, expand), element);
  };
}

function* sorted(values: pipeline.Values, order: Order): pipeline.Values {
  yield* collect(values).sort(order);
}

function checkedCount(count: bigint): number {
  if (count < 0n) throw new JvmException('IllegalArgumentException', String(count));
  return Number(count);
}

function anyMatch(stream: Stream, predicate: Value, outcome: boolean, run: Run): boolean {
  for (const value of stream.consume()) if (passes(predicate, value, run) === outcome) return true;
  return false;
}

function forEach(stream: Stream, action: Value, run: Run): void {
  for (const value of stream.consume()) callFunctional(action, 'accept', [value], run);
}

function* range(from: bigint, until: bigint, run: Run): pipeline.Values {
  for (let value = from; value < until; value++) {
    run.tick();
    yield value;
  }
}

function arrayStream(array: JvmArray, from: number, to: number | undefined, run: Run): Stream {
  const name = elementNameOf(array);
  const element = name === 'int' || name === 'long' || name === 'double' ? name : 'Object';
  return new Stream(itemsOf(array, run).slice(from, to), element);
}

function streamClass(element: StreamElement): Declaration {
  const iterate = (seed: Value, next: Value, run: Run): pipeline.Values => {
    const typed = new Stream([], element);
    return pipeline.iterated(
      () => typed.asElement(seed),
      (value) => typed.asElement(applying(next, run)(value)),
      run,
    );
  };
  return libraryClass(
    'java.util.stream',
    `${STREAM_PREFIXES[element]}Stream`,
    { isInterface: true, implements: ['BaseStream'] },
    {
      'static BaseStream empty()': () => new Stream([], element),
      'static BaseStream of(T... values)': (values, run) =>
        element !== 'Object' && values.length === 1 && isArray(values[0])
          ? arrayStream(values[0], 0, undefined, run)
          : new Stream(values, element),
      'static BaseStream concat(BaseStream a, BaseStream b)': (a, b) =>
        new Stream(pipeline.concatenated(a.consume(), b.consume()), element),
      'static BaseStream iterate(T seed, JavaFunction next)': (seed, next, run) =>
        new Stream(iterate(seed, next, run), element),
      'static BaseStream iterate(T seed, Predicate hasNext, JavaFunction next)': (seed, hasNext, next, run) =>
        new Stream(
          pipeline.takenWhile(iterate(seed, next, run), (value) => passes(hasNext, value, run)),
          element,
        ),
      'static BaseStream generate(Supplier supplier)': (supplier, run) => {
        const next = (): Value => callFunctional(supplier, 'get', [], run);
        return new Stream(pipeline.iterated(next, next, run), element);
      },
    },
  );
}

function rangeMembers(element: 'int' | 'long'): Declaration {
  return membersOf(`${STREAM_PREFIXES[element]}Stream`, {
    'static BaseStream range(long start, long end)': (start, end, run) => new Stream(range(start, end, run), element),
    'static BaseStream rangeClosed(long start, long end)': (start, end, run) =>
      new Stream(range(start, end + 1n, run), element),
  });
}

export const streamDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util.stream',
    'BaseStream',
    { isInterface: true },
    {
      'BaseStream filter(Predicate predicate)': (stream, predicate, run) =>
        stream.through((values) => pipeline.filtered(values, (value) => passes(predicate, value, run))),
      'BaseStream map(JavaFunction mapper)': mapping(),
      'BaseStream mapToInt(JavaFunction mapper)': mapping('int'),
      'BaseStream mapToLong(JavaFunction mapper)': mapping('long'),
      'BaseStream mapToDouble(JavaFunction mapper)': mapping('double'),
      'BaseStream mapToObj(JavaFunction mapper)': mapping('Object'),
      'BaseStream flatMap(JavaFunction mapper)': flatMapping(),
      'BaseStream flatMapToInt(JavaFunction mapper)': flatMapping('int'),
      'BaseStream flatMapToDouble(JavaFunction mapper)': flatMapping('double'),
      'BaseStream boxed()': (stream) => new Stream(stream.consume()),
      'BaseStream asLongStream()': (stream) => new Stream(stream.consume(), 'long'),
      'BaseStream asDoubleStream()': (stream) => new Stream(stream.consume(), 'double'),
      'BaseStream parallel()': (stream) => stream,
      'BaseStream sequential()': (stream) => stream,
      'BaseStream distinct()': (stream, run) =>
        stream.through((values) => pipeline.distinct(values, (value) => value, run)),
      'BaseStream sorted(Comparator? comparator = null)': (stream, comparator, run) =>
        stream.through((values) => sorted(values, orderOf(comparator, run))),
      'BaseStream limit(long maxSize)': (stream, count) =>
        stream.through((values) => pipeline.limited(values, checkedCount(count))),
      'BaseStream skip(long count)': (stream, count) =>
        stream.through((values) => pipeline.skipped(values, checkedCount(count))),
      'BaseStream takeWhile(Predicate predicate)': (stream, predicate, run) =>
        stream.through((values) => pipeline.takenWhile(values, (value) => passes(predicate, value, run))),
      'BaseStream dropWhile(Predicate predicate)': (stream, predicate, run) =>
        stream.through((values) => pipeline.droppedWhile(values, (value) => passes(predicate, value, run))),
      'BaseStream peek(Consumer action)': (stream, action, run) =>
        stream.through((values) =>
          pipeline.mapped(values, (value) => {
            callFunctional(action, 'accept', [value], run);
            return value;
          }),
        ),
      'void forEach(Consumer action)': forEach,
      'void forEachOrdered(Consumer action)': forEach,
      'Iterator iterator()': (stream) => new PullIterator(stream.consume()),
      'long count()': (stream) => BigInt(pipeline.countOf(stream.consume())),
      'boolean anyMatch(Predicate predicate)': (stream, predicate, run) => anyMatch(stream, predicate, true, run),
      'boolean allMatch(Predicate predicate)': (stream, predicate, run) => !anyMatch(stream, predicate, false, run),
      'boolean noneMatch(Predicate predicate)': (stream, predicate, run) => !anyMatch(stream, predicate, true, run),
      'Optional findFirst()': (stream) => stream.optional(pipeline.firstOf(stream.consume())),
      'Optional findAny()': (stream) => stream.optional(pipeline.firstOf(stream.consume())),
      'Optional max()': (stream, run) => stream.optional(extreme('max', collect(stream.consume()), run)),
      'Optional min()': (stream, run) => stream.optional(extreme('min', collect(stream.consume()), run)),
      'Optional max(Comparator comparator)': (stream, comparator, run) =>
        stream.optional(greatest(stream.consume(), orderOf(comparator, run))),
      'Optional min(Comparator comparator)': (stream, comparator, run) =>
        stream.optional(greatest(stream.consume(), reversed(orderOf(comparator, run)))),
      'Number sum()': (stream) =>
        stream.element === 'double'
          ? compensatedSum(collect(stream.consume()))
          : sum(stream.consume(), stream.asElement(0)),
      'Optional average()': (stream) => {
        const values = collect(stream.consume());
        return new Optional(values.length === 0 ? null : compensatedAverage(values), 'OptionalDouble');
      },
      'Optional reduce(BiFunction accumulator)': (stream, accumulator, run) =>
        stream.optional(pipeline.reduced(stream.consume(), (total, value) => applying(accumulator, run)(total, value))),
      'T reduce(T identity, BiFunction accumulator, BiFunction combiner = _)': (
        stream,
        identity,
        accumulator,
        _,
        run,
      ) =>
        pipeline.folded(stream.consume(), stream.asElement(identity), (total, value) =>
          applying(accumulator, run)(total, value),
        ),
      'R collect(Collector collector)': (stream, collector) => collector.gather(collect(stream.consume())),
      'R collect(Supplier supplier, BiConsumer accumulator, BiConsumer combiner)': (
        stream,
        supplier,
        accumulator,
        _,
        run,
      ) => {
        const result = callFunctional(supplier, 'get', [], run);
        for (const value of stream.consume()) callFunctional(accumulator, 'accept', [result, value], run);
        return result;
      },
      'List toList()': (stream) => immutableList(collect(stream.consume())),
      'Array toArray(Function generator = _)': (stream, generator) => {
        const sample = generator?.call(0) ?? null;
        return arrayFrom(isArray(sample) ? elementNameOf(sample) : stream.element, collect(stream.consume()));
      },
    },
  ),
  ...(['Object', 'int', 'long', 'double'] as const).map(streamClass),
  rangeMembers('int'),
  rangeMembers('long'),
  membersOf('Collection', {
    'Stream stream()': (collection, run) => new Stream(each(collection, run)),
    'Stream parallelStream()': (collection, run) => new Stream(each(collection, run)),
  }),
  membersOf('Arrays', { 'static BaseStream stream(Array array, int start = 0, int end = _)': arrayStream }),
  membersOf('CharSequence', { 'IntStream chars()': (text) => new Stream(charsOfText(text), 'int') }),
];
