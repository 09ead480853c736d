import { libraryClass, typeAlias, type Declaration } from '../../../interpreter/declare';
import { castNumber } from '../../../interpreter/numbers';
import type { Value } from '../../../interpreter/values';
import { JvmException } from '../../../jvm/exception';
import { noSuchElement } from '../collections/iterator';
import { requireNonNull } from '../lang/object';
import { joinText } from '../lang/text-assembly';
import { applying, callFunctional, passes } from './functional';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Optional: Optional;
  }
}

export class Optional {
  /** `title` is how it prints: the classes for primitives share this host. */
  constructor(
    readonly value: Value,
    readonly title: string = 'Optional',
  ) {}
}

function present({ value }: Optional): Value {
  if (value === null) throw noSuchElement('No value present');
  return value;
}

function orElse({ value, title }: Optional, other: Value): Value {
  if (value !== null) return value;
  if (title === 'OptionalDouble') return castNumber(other, 'double');
  return title === 'OptionalLong' ? castNumber(other, 'long') : other;
}

export const optionalDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Optional',
    { host: Optional },
    {
      'static Optional empty()': () => new Optional(null),
      'static Optional of(T value)': (value) => new Optional(requireNonNull(value)),
      'static Optional ofNullable(T value)': (value) => new Optional(value),
      'boolean isPresent()': ({ value }) => value !== null,
      'boolean isEmpty()': ({ value }) => value === null,
      'T get()': present,
      'Integer getAsInt()': present,
      'Long getAsLong()': present,
      'Double getAsDouble()': present,
      'T orElse(T other)': orElse,
      'T orElseGet(Supplier supplier)': ({ value }, supplier, run) => value ?? callFunctional(supplier, 'get', [], run),
      'T orElseThrow()': present,
      'T orElseThrow(Supplier exceptionSupplier)': ({ value }, supplier, run) => {
        if (value !== null) return value;
        const exception = run.hostOf(callFunctional(supplier, 'get', [], run));
        if (exception instanceof JvmException) throw exception;
        return exception;
      },
      'void ifPresent(Consumer action)': ({ value }, action, run) => {
        if (value !== null) callFunctional(action, 'accept', [value], run);
      },
      'void ifPresentOrElse(Consumer action, Runnable emptyAction)': ({ value }, action, otherwise, run) =>
        value === null ? run.invoke(otherwise, 'run') : callFunctional(action, 'accept', [value], run),
      'Optional filter(Predicate predicate)': (self, predicate, run) =>
        self.value === null || passes(predicate, self.value, run) ? self : new Optional(null),
      'Optional map(JavaFunction mapper)': (self, mapper, run) =>
        self.value === null ? self : new Optional(applying(mapper, run)(self.value)),
      'Object flatMap(JavaFunction mapper)': (self, mapper, run) =>
        self.value === null ? self : applying(mapper, run)(self.value),
      'Object or(Supplier supplier)': (self, supplier, run) =>
        self.value === null ? callFunctional(supplier, 'get', [], run) : self,
      'boolean equals(Object other)': ({ value }, other, run) =>
        other instanceof Optional && run.equal(value, other.value),
      'int hashCode()': ({ value }, run) => run.hash(value),
      'String toString()': ({ value, title }, run) =>
        value === null ? `${title}.empty` : joinText([value], [`${title}[`, '', ']'], run),
    },
  ),
  ...['OptionalInt', 'OptionalLong', 'OptionalDouble'].map((name) => typeAlias('java.util', name, 'Optional')),
];
