import { arrayLength, elementAt, isArray } from '../../../interpreter/arrays';
import { extensions, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Char, Unknown, type Callable, type Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { JvmCollection } from '../../java/collections/collection';
import { existing } from '../../java/collections/collections-class';
import { each, itemsOf } from '../../java/collections/elements';
import { JvmList } from '../../java/collections/list';
import { JvmMap } from '../../java/collections/map';
import { countOf, filtered, firstOf, limited, mapped, skipped, type Values } from '../../java/collections/pipeline';
import { intRange } from '../range';
import { ANY_SOURCE, ANY_SOURCE_OR_MAP, calling, emptyMessage, nounFor, PACKAGE, testing } from './sources';

function sizeOf(source: Value, run: Run): number {
  if (typeof source === 'string') return source.length;
  if (source instanceof JvmCollection || source instanceof JvmMap) return source.size;
  return isArray(source) ? arrayLength(source) : countOf(each(source, run));
}

/** Undefined where there is no such element. */
function elementOf(source: Value, index: number, run: Run): Value | undefined {
  if (index < 0) return undefined;
  if (source instanceof JvmList) return index < source.size ? source.at(index) : undefined;
  if (typeof source === 'string') return index < source.length ? Char.of(source.charCodeAt(index)) : undefined;
  if (isArray(source)) return index < arrayLength(source) ? elementAt(source, index) : undefined;
  return firstOf(skipped(each(source, run), index));
}

function lastOf(source: Value, run: Run): Value | undefined {
  const isIndexed = source instanceof JvmList || typeof source === 'string' || isArray(source);
  return isIndexed ? elementOf(source, sizeOf(source, run) - 1, run) : itemsOf(source, run).at(-1);
}

function matches(source: Value, predicate: Callable | undefined, run: Run): Values {
  return predicate ? filtered(each(source, run), testing(predicate, run)) : each(source, run);
}

function findFirst(source: Value, predicate: Callable | undefined, run: Run): Value | undefined {
  return firstOf(matches(source, predicate, run));
}

function findLast(source: Value, predicate: Callable | undefined, run: Run): Value | undefined {
  return predicate ? itemsOf(source, run).findLast(testing(predicate, run)) : lastOf(source, run);
}

function found(element: Value | undefined, source: Value, predicate: Callable | undefined): Value {
  if (element !== undefined) return element;
  const noun = typeof source === 'string' ? 'character' : 'element';
  return existing(
    element,
    predicate ? `${nounFor(source, 'Collection')} contains no ${noun} matching the predicate.` : emptyMessage(source),
  );
}

function single(source: Value, predicate: Callable | undefined, run: Run): Value {
  const candidates = [...limited(matches(source, predicate, run), 2)];
  if (candidates.length < 2) return found(candidates.at(0), source, predicate);
  const message = predicate
    ? `${nounFor(source, 'Collection')} contains more than one matching element.`
    : `${nounFor(source)} has more than one element.`;
  throw new JvmException('IllegalArgumentException', message);
}

function indexWhere(source: Value, test: (value: Value) => boolean, run: Run): number {
  let index = 0;
  for (const element of each(source, run)) {
    if (test(element)) return index;
    index++;
  }
  return -1;
}

function indexOf(source: Value, element: Value, run: Run): number | Unknown {
  return element instanceof Unknown ? element : indexWhere(source, (candidate) => run.equal(element, candidate), run);
}

function elementOrElse(source: Value, index: number, fallback: Callable, run: Run): Value {
  const element = elementOf(source, index, run);
  return element === undefined ? fallback.call(index) : element;
}

function requiredElement(source: Value, index: number, run: Run): Value {
  if (source instanceof JvmList) return source.get(index);
  if (isArray(source)) return elementAt(source, index);
  const element = elementOf(source, index, run);
  if (element !== undefined) return element;
  throw new JvmException('IndexOutOfBoundsException', `${nounFor(source)} doesn't contain element at index ${index}.`);
}

function firstResult(source: Value, transform: Callable, run: Run): Value | undefined {
  return firstOf(filtered(mapped(each(source, run), calling(transform)), (result) => result !== null));
}

export const searchingDeclarations: readonly Declaration[] = [
  extensions(
    PACKAGE,
    ANY_SOURCE,
    {
      'T first(Function predicate = _)': (source, predicate, run) =>
        found(findFirst(source, predicate, run), source, predicate),
      'T firstOrNull(Function predicate = _)': (source, predicate, run) => findFirst(source, predicate, run) ?? null,
      'T find(Function predicate)': (source, predicate, run) => findFirst(source, predicate, run) ?? null,
      'T last(Function predicate = _)': (source, predicate, run) =>
        found(findLast(source, predicate, run), source, predicate),
      'T lastOrNull(Function predicate = _)': (source, predicate, run) => findLast(source, predicate, run) ?? null,
      'T findLast(Function predicate)': (source, predicate, run) => findLast(source, predicate, run) ?? null,
      'T single(Function predicate = _)': single,
      'T singleOrNull(Function predicate = _)': (source, predicate, run) => {
        const candidates = [...limited(matches(source, predicate, run), 2)];
        return candidates.length === 1 ? candidates[0] : null;
      },
      'T elementAt(int index)': requiredElement,
      'T elementAtOrNull(int index)': (source, index, run) => elementOf(source, index, run) ?? null,
      'T elementAtOrElse(int index, Function defaultValue)': elementOrElse,
      'T getOrNull(int index)': (source, index, run) => elementOf(source, index, run) ?? null,
      'T getOrElse(int index, Function defaultValue)': elementOrElse,
      'int indexOfFirst(Function predicate)': (source, predicate, run) =>
        indexWhere(source, testing(predicate, run), run),
      'int indexOfLast(Function predicate)': (source, predicate, run) =>
        itemsOf(source, run).findLastIndex(testing(predicate, run)),
      'int lastIndex': (source, run) => sizeOf(source, run) - 1,
      'IntRange indices': (source, run) => intRange(0, sizeOf(source, run) - 1),
    },
    { pure: ['lastIndex', 'indices'] },
  ),
  extensions(PACKAGE, 'Iterable|Array|Sequence', {
    'boolean contains(T element)': (source, element, run) => {
      const index = indexOf(source, element, run);
      return index instanceof Unknown ? index : index >= 0;
    },
    'int indexOf(T element)': indexOf,
    'int lastIndexOf(T element)': (source, element, run) =>
      itemsOf(source, run).findLastIndex((candidate) => run.equal(element, candidate)),
  }),
  extensions(PACKAGE, 'List|Array', {
    'T component1()': (source, run) => requiredElement(source, 0, run),
    'T component2()': (source, run) => requiredElement(source, 1, run),
    'T component3()': (source, run) => requiredElement(source, 2, run),
    'T component4()': (source, run) => requiredElement(source, 3, run),
    'T component5()': (source, run) => requiredElement(source, 4, run),
  }),
  extensions(PACKAGE, ANY_SOURCE_OR_MAP, {
    'boolean any(Function predicate = _)': (source, predicate, run) => findFirst(source, predicate, run) !== undefined,
    'boolean none(Function predicate = _)': (source, predicate, run) => findFirst(source, predicate, run) === undefined,
    'boolean all(Function predicate)': (source, predicate, run) =>
      indexWhere(source, (value) => !run.test(predicate.call(value)), run) < 0,
    'int count(Function predicate = _)': (source, predicate, run) =>
      predicate ? countOf(matches(source, predicate, run)) : sizeOf(source, run),
    'R firstNotNullOf(Function transform)': (source, transform, run) =>
      existing(
        firstResult(source, transform, run),
        'No element of the collection was transformed to a non-null value.',
      ),
    'R firstNotNullOfOrNull(Function transform)': (source, transform, run) =>
      firstResult(source, transform, run) ?? null,
    'boolean isNotEmpty()': (source, run) => sizeOf(source, run) > 0,
    'R ifEmpty(Function defaultValue)': (source, fallback, run) =>
      findFirst(source, undefined, run) === undefined ? fallback.call() : source,
  }),
  extensions(PACKAGE, 'Collection|Array|CharSequence|Map?', {
    'boolean isNullOrEmpty()': (source, run) => source === null || sizeOf(source, run) === 0,
  }),
];
