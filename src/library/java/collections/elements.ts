/** Reading the elements of anything that has them, within the limits of time and size. */
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { checkElementCount } from '../../../jvm/limits';
import { JvmCollection } from './collection';
import { GrowableList } from './list';

/** One at a time, so the source may be endless. */
export function* each(source: Value, run: Run): Generator<Value, void> {
  for (const element of run.elements(source)) {
    run.tick();
    yield element;
  }
}

export function collect(values: Iterable<Value>): Value[] {
  const items: Value[] = [];
  for (const value of values) {
    checkElementCount('A collection', items.length + 1);
    items.push(value);
  }
  return items;
}

/** All at once, in an array that the caller may keep. */
export function itemsOf(source: Value, run: Run): Value[] {
  run.tick();
  return source instanceof JvmCollection ? source.toArray() : collect(each(source, run));
}

export function arrayListOf(values: Iterable<Value>): GrowableList {
  return new GrowableList(collect(values));
}

/** The results of `make` for 0, 1, … up to `count`. */
export function generate(count: number, make: (index: number) => Value, run: Run): Value[] {
  checkElementCount('A collection', count);
  return Array.from({ length: count }, (_, index) => {
    run.tick();
    return make(index);
  });
}

/** The hash code of a list or an array's contents. */
export function orderedHash(values: Iterable<Value>, run: Run): number {
  let hash = 1;
  for (const value of values) hash = (Math.imul(hash, 31) + run.hash(value)) | 0;
  return hash;
}

export function equalInOrder(a: readonly Value[], b: readonly Value[], run: Run): boolean {
  return a.length === b.length && a.every((element, index) => run.equal(element, b[index]));
}
