import { libraryClass, type Declaration } from '../../../interpreter/declare';
import { JvmException } from '../../../jvm/exception';
import { orderedHash } from '../collections/elements';
import { orderOf } from '../collections/ordering';
import { requireNonNull } from '../lang/object';
import { describe } from '../lang/text-assembly';
import { deepEquals } from './array-operations';

export const objectsDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Objects',
    {},
    {
      'static boolean equals(Object a, Object b)': (a, b, run) => run.equal(a, b),
      'static boolean deepEquals(Object a, Object b)': deepEquals,
      'static int hash(Object... values)': orderedHash,
      'static int hashCode(Object value)': (value, run) => run.hash(value),
      'static String toString(Object value, String nullDefault = "null")': (value, fallback, run) =>
        describe(value ?? fallback, run),
      'static boolean isNull(Object value)': (value) => value === null,
      'static boolean nonNull(Object value)': (value) => value !== null,
      'static int compare(T a, T b, Comparator comparator)': (a, b, comparator, run) =>
        a === b ? 0 : orderOf(comparator, run)(a, b),
      'static T requireNonNull(T value, String? message = null)': (value, message) => requireNonNull(value, message),
      'static T requireNonNull(T value, Supplier message)': (value, message, run) =>
        value ?? requireNonNull(value, run.text(run.invoke(message, 'get'))),
      'static T requireNonNullElse(T value, T defaultValue)': (value, fallback) =>
        value ?? requireNonNull(fallback, 'defaultObj'),
      'static T requireNonNullElseGet(T value, Supplier supplier)': (value, supplier, run) =>
        value ?? run.invoke(supplier, 'get'),
      'static int checkIndex(int index, int length)': (index, length) => {
        if (index >= 0 && index < length) return index;
        throw new JvmException('IndexOutOfBoundsException', `Index ${index} out of bounds for length ${length}`);
      },
    },
  ),
];
