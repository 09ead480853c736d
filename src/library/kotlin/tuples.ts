import { extensions, libraryClass, type Declaration } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import type { Value } from '../../interpreter/values';
import { equalInOrder } from '../java/collections/elements';
import { listOf } from '../java/collections/list-views';
import { joinText } from '../java/lang/text-assembly';

declare module '../../interpreter/declare' {
  interface HostTypes {
    Pair: Pair;
    Triple: Triple;
    IndexedValue: IndexedValue;
  }
}

export class Pair {
  constructor(
    readonly first: Value,
    readonly second: Value,
  ) {}
}

class Triple {
  constructor(
    readonly first: Value,
    readonly second: Value,
    readonly third: Value,
  ) {}
}

export class IndexedValue {
  constructor(
    readonly index: number,
    readonly value: Value,
  ) {}
}

const PARENTHESES = ['(', ', ', ')'] as const;

function partsOf(tuple: Pair | Triple): Value[] {
  return tuple instanceof Triple ? [tuple.first, tuple.second, tuple.third] : [tuple.first, tuple.second];
}

function dataHash(parts: readonly Value[], run: Run): number {
  return parts.reduce<number>((hash, part) => (Math.imul(hash, 31) + run.hash(part)) | 0, 0);
}

function given(replacement: Value | undefined, original: Value): Value {
  return replacement === undefined ? original : replacement;
}

export const tupleDeclarations: readonly Declaration[] = [
  libraryClass(
    'kotlin',
    'Pair',
    { host: Pair, implements: ['Serializable'] },
    {
      'new(A first, B second)': (first, second) => new Pair(first, second),
      'A first': (pair) => pair.first,
      'B second': (pair) => pair.second,
      'A getFirst()': (pair) => pair.first,
      'B getSecond()': (pair) => pair.second,
      'A component1()': (pair) => pair.first,
      'B component2()': (pair) => pair.second,
      'Pair copy(A first = _, B second = _)': (pair, first, second) =>
        new Pair(given(first, pair.first), given(second, pair.second)),
      'List toList()': (pair) => listOf(partsOf(pair)),
      'boolean equals(Object other)': (pair, other, run) =>
        other instanceof Pair && equalInOrder(partsOf(pair), partsOf(other), run),
      'int hashCode()': (pair, run) => dataHash(partsOf(pair), run),
      'String toString()': (pair, run) => joinText(partsOf(pair), PARENTHESES, run),
    },
  ),
  libraryClass(
    'kotlin',
    'Triple',
    { host: Triple, implements: ['Serializable'] },
    {
      'new(A first, B second, C third)': (first, second, third) => new Triple(first, second, third),
      'A first': (triple) => triple.first,
      'B second': (triple) => triple.second,
      'C third': (triple) => triple.third,
      'A component1()': (triple) => triple.first,
      'B component2()': (triple) => triple.second,
      'C component3()': (triple) => triple.third,
      'Triple copy(A first = _, B second = _, C third = _)': (triple, first, second, third) =>
        new Triple(given(first, triple.first), given(second, triple.second), given(third, triple.third)),
      'List toList()': (triple) => listOf(partsOf(triple)),
      'boolean equals(Object other)': (triple, other, run) =>
        other instanceof Triple && equalInOrder(partsOf(triple), partsOf(other), run),
      'int hashCode()': (triple, run) => dataHash(partsOf(triple), run),
      'String toString()': (triple, run) => joinText(partsOf(triple), PARENTHESES, run),
    },
  ),
  libraryClass(
    'kotlin.collections',
    'IndexedValue',
    { host: IndexedValue },
    {
      'new(int index, T value)': (index, value) => new IndexedValue(index, value),
      'int index': ({ index }) => index,
      'T value': ({ value }) => value,
      'int component1()': ({ index }) => index,
      'T component2()': ({ value }) => value,
      'boolean equals(Object other)': ({ index, value }, other, run) =>
        other instanceof IndexedValue && other.index === index && run.equal(value, other.value),
      'int hashCode()': ({ index, value }, run) => dataHash([index, value], run),
      'String toString()': ({ index, value }, run) =>
        joinText([index, value], ['IndexedValue(index=', ', value=', ')'], run),
    },
  ),
  extensions('kotlin', 'Object', { 'Pair to(B that)': (first, second) => new Pair(first, second) }),
];
