import { libraryClass, membersOf, type Declaration, type MemberTable } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Callable, HostFunction, UNIT, type Value } from '../../../interpreter/values';

/** A function of the library's own that implements the interface with this qualified name. */
export function implementing(qualifiedName: string, run: Run, body: (...args: Value[]) => Value): HostFunction {
  const result = new HostFunction(body);
  result.implemented = run.findClass(qualifiedName);
  return result;
}

/** Calls a lambda, whichever interface it was made for, or else the object's method of this name. */
export function callFunctional(target: Value, method: string, args: readonly Value[], run: Run): Value {
  return target instanceof Callable ? target.call(...args) : run.invoke(target, method, args);
}

export function applying(mapper: Value, run: Run): (...args: Value[]) => Value {
  return (...args) => callFunctional(mapper, 'apply', args, run);
}

const PACKAGE = 'java.util.function';

/** Each interface's one abstract method. */
const METHODS: Readonly<Record<string, string>> = {
  Supplier: 'T get()',
  Consumer: 'void accept(T value)',
  BiConsumer: 'void accept(T first, U second)',
  Predicate: 'boolean test(T value)',
  BiPredicate: 'boolean test(T first, U second)',
  BiFunction: 'R apply(T first, U second)',
  BooleanSupplier: 'boolean getAsBoolean()',
  ...primitiveMethods('Int', 'int'),
  ...primitiveMethods('Long', 'long'),
  ...primitiveMethods('Double', 'double'),
  IntToDoubleFunction: 'double applyAsDouble(int value)',
  IntToLongFunction: 'long applyAsLong(int value)',
  DoubleToIntFunction: 'int applyAsInt(double value)',
};

function primitiveMethods(title: string, type: string): Record<string, string> {
  return {
    [`${title}Supplier`]: `${type} getAs${title}()`,
    [`${title}Consumer`]: `void accept(${type} value)`,
    [`${title}Predicate`]: `boolean test(${type} value)`,
    [`${title}Function`]: `R apply(${type} value)`,
    [`${title}UnaryOperator`]: `${type} applyAs${title}(${type} value)`,
    [`${title}BinaryOperator`]: `${type} applyAs${title}(${type} first, ${type} second)`,
    [`To${title}Function`]: `${type} applyAs${title}(T value)`,
    [`To${title}BiFunction`]: `${type} applyAs${title}(T first, U second)`,
  };
}

function functionalInterface(key: string, method: string): Declaration {
  const members: MemberTable = { [`abstract ${method}`]: null };
  return { kind: 'class', packageName: PACKAGE, key, options: { isInterface: true }, members };
}

function andThen(qualifiedName: string, first: Value, second: Value, run: Run): Value {
  return implementing(qualifiedName, run, (...args) => run.invoke(second, 'apply', [run.invoke(first, 'apply', args)]));
}

function predicate(run: Run, test: (value: Value) => boolean): Value {
  return implementing(`${PACKAGE}.Predicate`, run, test);
}

export function passes(test: Value, value: Value, run: Run): boolean {
  return run.test(callFunctional(test, 'test', [value], run));
}

export const functionalDeclarations: readonly Declaration[] = [
  libraryClass('java.lang', 'Runnable', { isInterface: true }, { 'abstract void run()': null }),
  libraryClass('java.util.concurrent', 'Callable', { isInterface: true }, { 'abstract V call()': null }),
  ...Object.entries(METHODS).map(([key, method]) => functionalInterface(key, method)),
  libraryClass(
    PACKAGE,
    'JavaFunction',
    { name: 'Function', isInterface: true },
    {
      'abstract R apply(T value)': null,
      'JavaFunction andThen(JavaFunction after)': (self, after, run) =>
        andThen(`${PACKAGE}.Function`, self, after, run),
      'JavaFunction compose(JavaFunction before)': (self, before, run) =>
        andThen(`${PACKAGE}.Function`, before, self, run),
      'static UnaryOperator identity()': (run) => implementing(`${PACKAGE}.UnaryOperator`, run, (value) => value),
    },
  ),
  libraryClass(PACKAGE, 'UnaryOperator', { isInterface: true, implements: ['JavaFunction'] }, {}),
  libraryClass(PACKAGE, 'BinaryOperator', { isInterface: true, implements: ['BiFunction'] }, {}),
  membersOf('BiFunction', {
    'BiFunction andThen(JavaFunction after)': (self, after, run) => andThen(`${PACKAGE}.BiFunction`, self, after, run),
  }),
  membersOf('Consumer', {
    'Consumer andThen(Consumer after)': (self, after, run) =>
      implementing(`${PACKAGE}.Consumer`, run, (value) => {
        run.invoke(self, 'accept', [value]);
        run.invoke(after, 'accept', [value]);
        return UNIT;
      }),
  }),
  membersOf('Predicate', {
    'Predicate negate()': (self, run) => predicate(run, (value) => !passes(self, value, run)),
    'Predicate and(Predicate other)': (self, other, run) =>
      predicate(run, (value) => passes(self, value, run) && passes(other, value, run)),
    'Predicate or(Predicate other)': (self, other, run) =>
      predicate(run, (value) => passes(self, value, run) || passes(other, value, run)),
    'static Predicate not(Predicate target)': (target, run) => predicate(run, (value) => !passes(target, value, run)),
  }),
];
