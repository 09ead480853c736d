/** Kotlin's compiler reads `1` and `+=` by the declared type of the elements, so a collection keeps a little of it. */
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { isCalledFromKotlin } from '../lang/calling-language';

/** Among `long` elements an int literal is a Long, and among `iterable` ones a list is one element. */
export type ElementKind = 'long' | 'iterable' | undefined;

/** For a call that makes a collection: by its type argument at `position`, or else as Kotlin infers it. */
export function elementKindFor(elements: readonly Value[], run: Run, position = 0): ElementKind {
  const written = run.typeArguments();
  if (written.length > position) {
    if (written[position]?.isA('Long')) return 'long';
    return written[position]?.isA('Iterable') ? 'iterable' : undefined;
  }
  const isLong = (element: Value): boolean => typeof element === 'bigint';
  const isWhole = (element: Value): boolean => typeof element === 'number' || isLong(element);
  if (!elements.every(isWhole) || !isCalledFromKotlin(run)) return undefined;
  const receiving = run.receivingType();
  const declared = receiving?.kind === 'class' ? receiving.typeArguments.at(position) : undefined;
  if (declared?.kind === 'class') return declared.type.isA('Iterable') ? 'iterable' : undefined;
  return elements.some(isLong) || (declared?.kind === 'primitive' && declared.name === 'long') ? 'long' : undefined;
}

export function asKind(kind: ElementKind, value: Value): Value {
  return kind === 'long' && typeof value === 'number' ? BigInt(value) : value;
}

/** Gives `make` the elements as their kind has them, and tells the collection that it makes of that kind. */
export function withElementKind<T extends { elementKind: ElementKind }>(
  elements: Value[],
  run: Run,
  make: (elements: Value[]) => T,
): T {
  const kind = elementKindFor(elements, run);
  const collection = make(kind === 'long' ? elements.map((element) => asKind(kind, element)) : elements);
  collection.elementKind = kind;
  return collection;
}
