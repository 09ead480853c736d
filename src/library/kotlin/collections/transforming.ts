import { extensions, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Unknown, type Callable, type ClassLiteral, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { collect, each, itemsOf } from '../../java/collections/elements';
import { GrowableList } from '../../java/collections/list';
import * as pipeline from '../../java/collections/pipeline';
import { joinText } from '../../java/lang/text-assembly';
import { withReified } from '../standard';
import { IndexedValue, Pair } from '../tuples';
import {
  addedTo,
  ANY_SOURCE,
  ANY_SOURCE_OR_MAP,
  calling,
  checkedCount,
  isSequence,
  PACKAGE,
  selected,
  testing,
  transformed,
} from './sources';

const { filtered, flattened, mapped } = pipeline;
type Values = pipeline.Values;

function notNull(values: Values): Values {
  return filtered(values, (value) => value !== null);
}

function indexed(transform: Callable): (value: Value, index: number) => Value {
  return (value, index) => transform.call(index, value);
}

/** The elements of a value that may turn out to be unknown. */
function within(inner: Value, run: Run): Values {
  if (!(inner instanceof Unknown)) return each(inner, run);
  run.reached(inner, 'branch');
  return [];
}

function instancesOf(source: Value, { type }: ClassLiteral, run: Run): Value {
  const isInstance = (value: Value): boolean =>
    value instanceof Unknown ? run.test(value) : value !== null && run.classOf(value).isSubtypeOf(type);
  return transformed(source, run, (values) => filtered(values, isInstance));
}

function pairOr(transform: Callable | undefined): (a: Value, b: Value) => Value {
  return (a, b) => (transform ? transform.call(a, b) : new Pair(a, b));
}

function* zipped(values: Values, others: Values, combine: (a: Value, b: Value) => Value): Values {
  const partner = others[Symbol.iterator]();
  for (const value of values) {
    const other = partner.next();
    if (other.done) return;
    yield combine(value, other.value);
  }
}

function* withNext(values: Values, combine: (a: Value, b: Value) => Value): Values {
  let previous: Value | undefined;
  for (const value of values) {
    if (previous !== undefined) yield combine(previous, value);
    previous = value;
  }
}

function* windows(values: Values, size: number, step: number, keepsPartial: boolean): Generator<Value[], void> {
  let window: Value[] = [];
  let gap = 0;
  for (const value of values) {
    if (gap-- > 0 || window.push(value) < size) continue;
    yield window.slice();
    window = window.slice(step);
    gap = step - size;
  }
  for (; keepsPartial && window.length > 0; window = window.slice(step)) yield window.slice();
}

function windowed(
  source: Value,
  size: number,
  step: number,
  keepsPartial: boolean,
  transform: Callable | undefined,
  run: Run,
): Value {
  if (size <= 0 || step <= 0) {
    const subject = size === step ? `size ${size}` : `Both size ${size} and step ${step}`;
    throw new JvmException('IllegalArgumentException', `${subject} must be greater than zero.`);
  }
  return transformed(source, run, function* (values) {
    for (const items of windows(values, size, step, keepsPartial)) {
      const window = typeof source === 'string' ? joinText(items, ['', '', ''], run) : new GrowableList(items);
      yield transform ? transform.call(window) : window;
    }
  });
}

function running(
  source: Value,
  initial: Value,
  combine: (index: number, total: Value, value: Value) => Value,
  run: Run,
): Value {
  return transformed(source, run, (values) => {
    let total = initial;
    return pipeline.concatenated(
      [initial],
      mapped(values, (value, index) => (total = combine(index, total, value))),
    );
  });
}

function runningFold(source: Value, initial: Value, operation: Callable, run: Run): Value {
  return running(source, initial, (_, total, value) => operation.call(total, value), run);
}

function runningFoldIndexed(source: Value, initial: Value, operation: Callable, run: Run): Value {
  return running(source, initial, (index, total, value) => operation.call(index, total, value), run);
}

function runningReduce(source: Value, operation: Callable, run: Run): Value {
  return transformed(source, run, (values) => {
    let total: Value = null;
    return mapped(values, (value, index) => (total = index === 0 ? value : operation.call(total, value)));
  });
}

function onEach(source: Value, action: (value: Value, index: number) => unknown, run: Run): Value {
  const visited = transformed(source, run, (values) =>
    mapped(values, (value, index) => {
      action(value, index);
      return value;
    }),
  );
  return isSequence(source, run) ? visited : source;
}

/** Cuts the elements at the index that `findCut` gives, and keeps one side. */
function cut(source: Value, side: 'head' | 'tail', findCut: (items: Value[]) => number, run: Run): Value {
  const items = itemsOf(source, run);
  const index = Math.max(0, findCut(items));
  return selected(source, run, () => (side === 'head' ? items.slice(0, index) : items.slice(index)));
}

function beforeTrailing(predicate: Callable, run: Run): (items: Value[]) => number {
  return (items) => items.findLastIndex((item) => !run.test(predicate.call(item))) + 1;
}

function partition(source: Value, predicate: Callable, run: Run): Pair {
  const [accepted, rejected]: Value[][] = [[], []];
  for (const value of each(source, run)) (run.test(predicate.call(value)) ? accepted : rejected).push(value);
  return new Pair(
    selected(source, run, () => accepted),
    selected(source, run, () => rejected),
  );
}

export const transformingDeclarations: readonly Declaration[] = [
  extensions(PACKAGE, ANY_SOURCE_OR_MAP, {
    'Object map(Function transform)': (source, transform, run) =>
      transformed(source, run, (values) => mapped(values, calling(transform))),
    'Object mapNotNull(Function transform)': (source, transform, run) =>
      transformed(source, run, (values) => notNull(mapped(values, calling(transform)))),
    'Object flatMap(Function transform)': (source, transform, run) =>
      transformed(source, run, (values) => flattened(values, (value) => within(transform.call(value), run))),
    'C mapTo(C destination, Function transform)': (source, destination, transform, run) =>
      addedTo(destination, mapped(each(source, run), calling(transform)), run),
    'C mapNotNullTo(C destination, Function transform)': (source, destination, transform, run) =>
      addedTo(destination, notNull(mapped(each(source, run), calling(transform))), run),
    'C flatMapTo(C destination, Function transform)': (source, destination, transform, run) =>
      addedTo(
        destination,
        flattened(each(source, run), (value) => within(transform.call(value), run)),
        run,
      ),
    'Object onEach(Function action)': (source, action, run) => onEach(source, calling(action), run),
    'Object onEachIndexed(Function action)': (source, action, run) => onEach(source, indexed(action), run),
  }),
  extensions(PACKAGE, ANY_SOURCE, {
    'Object mapIndexed(Function transform)': (source, transform, run) =>
      transformed(source, run, (values) => mapped(values, indexed(transform))),
    'Object mapIndexedNotNull(Function transform)': (source, transform, run) =>
      transformed(source, run, (values) => notNull(mapped(values, indexed(transform)))),
    'C mapIndexedTo(C destination, Function transform)': (source, destination, transform, run) =>
      addedTo(destination, mapped(each(source, run), indexed(transform)), run),
    'Object flatMapIndexed(Function transform)': (source, transform, run) =>
      transformed(source, run, (values) =>
        flattened(values, (value, index) => within(transform.call(index, value), run)),
      ),
    'Object flatten()': (source, run) =>
      transformed(source, run, (values) => flattened(values, (inner) => within(inner, run))),
    'Object withIndex()': (source, run) =>
      transformed(source, run, (values) => mapped(values, (value, index) => new IndexedValue(index, value))),
    'Object filter(Function predicate)': (source, predicate, run) =>
      selected(source, run, (values) => filtered(values, testing(predicate, run))),
    'Object filterNot(Function predicate)': (source, predicate, run) =>
      selected(source, run, (values) => filtered(values, (value) => !run.test(predicate.call(value)))),
    'Object filterIndexed(Function predicate)': (source, predicate, run) =>
      selected(source, run, (values) => filtered(values, (value, index) => run.test(predicate.call(index, value)))),
    'C filterTo(C destination, Function predicate)': (source, destination, predicate, run) =>
      addedTo(destination, filtered(each(source, run), testing(predicate, run)), run),
    'Object filterNotNull()': (source, run) => transformed(source, run, notNull),
    'Object filterIsInstance()': (source, run) => withReified(run, (literal) => instancesOf(source, literal, run)),
    'Object filterIsInstance(Class klass)': instancesOf,
    'Pair partition(Function predicate)': partition,
    'Object distinct()': (source, run) =>
      transformed(source, run, (values) => pipeline.distinct(values, (value) => value, run)),
    'Object distinctBy(Function selector)': (source, selector, run) =>
      transformed(source, run, (values) => pipeline.distinct(values, calling(selector), run)),
    'Object take(int n)': (source, count, run) =>
      selected(source, run, (values) => pipeline.limited(values, checkedCount(source, count))),
    'Object drop(int n)': (source, count, run) =>
      selected(source, run, (values) => pipeline.skipped(values, checkedCount(source, count))),
    'Object takeWhile(Function predicate)': (source, predicate, run) =>
      selected(source, run, (values) => pipeline.takenWhile(values, testing(predicate, run))),
    'Object dropWhile(Function predicate)': (source, predicate, run) =>
      selected(source, run, (values) => pipeline.droppedWhile(values, testing(predicate, run))),
    'Object takeLast(int n)': (source, count, run) =>
      cut(source, 'tail', (items) => items.length - checkedCount(source, count), run),
    'Object dropLast(int n)': (source, count, run) =>
      cut(source, 'head', (items) => items.length - checkedCount(source, count), run),
    'Object takeLastWhile(Function predicate)': (source, predicate, run) =>
      cut(source, 'tail', beforeTrailing(predicate, run), run),
    'Object dropLastWhile(Function predicate)': (source, predicate, run) =>
      cut(source, 'head', beforeTrailing(predicate, run), run),
    'Object slice(Iterable indices)': (source, indices, run) => {
      const list = new GrowableList(itemsOf(source, run));
      return selected(source, run, () => mapped(each(indices, run), (index) => list.get(Number(index))));
    },
    'Object reversed()': (source, run) => selected(source, run, (values) => collect(values).reverse()),
    'Object zip(Iterable|Array|Sequence|CharSequence other, Function transform = _)': (source, other, transform, run) =>
      transformed(source, run, (values) => zipped(values, each(other, run), pairOr(transform))),
    'Object zipWithNext(Function transform = _)': (source, transform, run) =>
      transformed(source, run, (values) => withNext(values, pairOr(transform))),
    'Pair unzip()': (source, run) => {
      const pairs = itemsOf(source, run);
      const side = (name: 'first' | 'second'): Value =>
        new GrowableList(pairs.map((pair) => (pair instanceof Pair ? pair[name] : pair)));
      return new Pair(side('first'), side('second'));
    },
    'Object windowed(int size, int step = 1, boolean partialWindows = false, Function transform = _)': windowed,
    'Object chunked(int size, Function transform = _)': (source, size, transform, run) =>
      windowed(source, size, size, true, transform, run),
    'Object runningFold(R initial, Function operation)': runningFold,
    'Object scan(R initial, Function operation)': runningFold,
    'Object runningFoldIndexed(R initial, Function operation)': runningFoldIndexed,
    'Object scanIndexed(R initial, Function operation)': runningFoldIndexed,
    'Object runningReduce(Function operation)': runningReduce,
  }),
];
