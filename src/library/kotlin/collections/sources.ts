/** Kotlin has the same functions for collections, arrays, sequences and strings. Only the shape of the result differs. */
import { isArray } from '../../../interpreter/arrays';
import type { Run } from '../../../interpreter/run';
import { Instance, type Callable, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { arrayListOf, each } from '../../java/collections/elements';
import { JvmList } from '../../java/collections/list';
import type { Values } from '../../java/collections/pipeline';
import { joinText } from '../../java/lang/text-assembly';

export const PACKAGE = 'kotlin.collections';

export const ANY_SOURCE = 'Iterable|Array|Sequence|CharSequence';
/** For the functions that a map has too, over its entries. */
export const ANY_SOURCE_OR_MAP = 'Iterable|Array|Sequence|CharSequence|Map';

/** Starts afresh each time that it is looped over. */
export class Sequence implements Iterable<Value> {
  constructor(private readonly start: () => Values) {}

  [Symbol.iterator](): Iterator<Value> {
    return this.start()[Symbol.iterator]();
  }
}

export function isSequence(source: Value, run: Run): boolean {
  if (source instanceof Sequence) return true;
  return source instanceof Instance && run.classOf(source).isA('Sequence');
}

/** A lazy sequence from a sequence, and a list from anything else. */
export function transformed(source: Value, run: Run, step: (values: Values) => Values): Value {
  const start = (): Values => step(each(source, run));
  return isSequence(source, run) ? new Sequence(start) : arrayListOf(start());
}

/** For a step that only picks among the elements, so that a string stays a string. */
export function selected(source: Value, run: Run, step: (values: Values) => Values): Value {
  return typeof source === 'string'
    ? joinText(step(each(source, run)), ['', '', ''], run)
    : transformed(source, run, step);
}

export function testing(predicate: Callable, run: Run): (value: Value) => boolean {
  return (value) => run.test(predicate.call(value));
}

export function calling(transform: Callable): (value: Value) => Value {
  return (value) => transform.call(value);
}

/** How Kotlin's messages name the source. */
export function nounFor(source: Value, listNoun = 'List'): string {
  if (typeof source === 'string') return 'Char sequence';
  if (isArray(source)) return 'Array';
  if (source instanceof Sequence) return 'Sequence';
  return source instanceof JvmList ? listNoun : 'Collection';
}

export function emptyMessage(source: Value, listNoun?: string): string {
  return `${nounFor(source, listNoun)} is empty.`;
}

export function checkedCount(source: Value, count: number): number {
  if (count >= 0) return count;
  const noun = typeof source === 'string' ? 'character' : 'element';
  throw new JvmException('IllegalArgumentException', `Requested ${noun} count ${count} is less than zero.`);
}

/** Adds to a mutable collection, the library's or the user's, and gives it back. */
export function addedTo(destination: Value, values: Values, run: Run): Value {
  for (const value of values) run.invoke(destination, 'add', [value]);
  return destination;
}
