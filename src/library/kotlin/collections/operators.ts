/** `+`, `-` and the algebra of sets. */
import { isArray } from '../../../interpreter/arrays';
import { extensions, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { ObjectArray, Unknown, type Value } from '../../../interpreter/values';
import { JvmCollection } from '../../java/collections/collection';
import { membershipIn } from '../../java/collections/collection-classes';
import { asKind } from '../../java/collections/element-kind';
import { each, itemsOf } from '../../java/collections/elements';
import { concatenated, filtered, firstOf, type Values } from '../../java/collections/pipeline';
import { linkedSetOf } from '../../java/collections/set';
import { isSequence, PACKAGE, transformed } from './sources';

export function hasElements(value: Value, run: Run): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Unknown) return false;
  if (isArray(value)) return value instanceof ObjectArray;
  const type = run.classOf(value);
  return type.isA('Iterable') || type.isA('Sequence');
}

/**
 * The compiler chooses between one element and many by their declared types. Here, a flat list is one element beside
 * a collection of lists.
 */
function isMany(operand: Value, source: Value, run: Run): boolean {
  if (!hasElements(operand, run)) return false;
  if (!holdsCollections(source, run)) return true;
  const sample = firstOf(each(operand, run));
  return sample === undefined || hasElements(sample, run);
}

/** A sequence is not looked into, since that would run its steps. */
function holdsCollections(source: Value, run: Run): boolean {
  if (source instanceof JvmCollection && source.elementKind === 'iterable') return true;
  return !isSequence(source, run) && hasElements(firstOf(each(source, run)) ?? null, run);
}

function operandValues(operand: Value, source: Value, run: Run): Values {
  return isMany(operand, source, run)
    ? each(operand, run)
    : [source instanceof JvmCollection ? asKind(source.elementKind, operand) : operand];
}

/** A set gives a set. */
function combined(source: Value, run: Run, step: (values: Values) => Values): Value {
  const isSet = source !== null && run.classOf(source).isA('Set');
  return isSet ? linkedSetOf(step(each(source, run)), run) : transformed(source, run, step);
}

function withoutFirst(values: Values, element: Value, run: Run): Values {
  let isRemoved = false;
  return filtered(values, (value) => isRemoved || !(isRemoved = run.equal(value, element)));
}

function withoutAll(values: Values, others: Value, run: Run): Values {
  const isOther = membershipIn(others, run);
  return filtered(values, (value) => !isOther(value));
}

export const operatorDeclarations: readonly Declaration[] = [
  extensions(PACKAGE, 'Iterable|Sequence', {
    'Object plus(Object elements)': (source, operand, run) =>
      combined(source, run, (values) => concatenated(values, operandValues(operand, source, run))),
    'Object plusElement(T element)': (source, element, run) =>
      combined(source, run, (values) => concatenated(values, [element])),
    'Object minus(Object elements)': (source, operand, run) =>
      combined(source, run, (values) =>
        isMany(operand, source, run) ? withoutAll(values, operand, run) : withoutFirst(values, operand, run),
      ),
    'Object minusElement(T element)': (source, element, run) =>
      combined(source, run, (values) => withoutFirst(values, element, run)),
  }),
  extensions(PACKAGE, 'Iterable|Array', {
    'Set union(Iterable other)': (source, other, run) =>
      linkedSetOf(concatenated(each(source, run), each(other, run)), run),
    'Set intersect(Iterable other)': (source, other, run) =>
      linkedSetOf(itemsOf(source, run).filter(membershipIn(other, run)), run),
    'Set subtract(Iterable other)': (source, other, run) => linkedSetOf(withoutAll(each(source, run), other, run), run),
  }),
  extensions(PACKAGE, 'Collection', {
    'void plusAssign(Object elements)': (collection, operand, run) =>
      collection.addAll([...operandValues(operand, collection, run)]),
    'void minusAssign(Object elements)': (collection, operand, run) =>
      isMany(operand, collection, run)
        ? collection.removeWhere(membershipIn(operand, run))
        : collection.remove(operand, run),
  }),
];
