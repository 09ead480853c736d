import { extensions, libraryClass, topLevel, typeAlias, type Declaration } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import { Callable, ClassLiteral, PropertyReference, UNIT, Unknown, type Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { LimitExceeded } from '../../jvm/limits';
import { listOf } from '../java/collections/list-views';
import { classLiteralOf, enumConstantArray, enumConstantNamed } from '../java/lang/object';
import { currentMillis, currentNanos, printValue } from '../java/lang/system';
import { describe } from '../java/lang/text-assembly';

declare module '../../interpreter/declare' {
  interface HostTypes {
    KProperty: PropertyReference;
  }
}

function failure(className: string, message: Callable | undefined, fallback: string, run: Run): JvmException {
  return new JvmException(className, message ? run.text(message.call()) : fallback);
}

/** A condition that is unknown is taken to hold, so that the run goes on. */
function holds(condition: Value, run: Run): boolean {
  return run.test(condition) || condition instanceof Unknown;
}

function use(resource: Value, block: Callable, run: Run): Value {
  let result: Value;
  try {
    result = block.call(resource);
  } catch (error) {
    if (resource !== null && !(error instanceof LimitExceeded)) run.invoke(resource, 'close');
    throw error;
  }
  if (resource !== null) run.invoke(resource, 'close');
  return result;
}

/** Calls `use` with the class that the call gives as its type argument. */
export function withReified<T extends Value>(run: Run, use: (literal: ClassLiteral) => T): T | Unknown {
  const [type] = run.typeArguments();
  return type ? use(ClassLiteral.of(type)) : run.unknown('The type argument of this call is not known');
}

function measure(clock: (run: Run) => bigint, block: Callable, run: Run): bigint {
  const start = clock(run);
  block.call();
  return clock(run) - start;
}

export const standardDeclarations: readonly Declaration[] = [
  libraryClass(
    'kotlin',
    'Unit',
    {},
    {
      'static Unit INSTANCE': () => UNIT,
      'String toString()': () => 'kotlin.Unit',
    },
  ),
  libraryClass('kotlin', 'Function', { host: Callable, isInterface: true }, {}),
  ...[0, 1, 2, 3, 4].map((arity) => typeAlias('kotlin.jvm.functions', `Function${arity}`, 'Function')),
  libraryClass(
    'kotlin.reflect',
    'KProperty',
    { host: PropertyReference, implements: ['Function'] },
    {
      'String name': (property) => property.name,
      'V get(Object... receiver)': (property, receiver) => property.call(...receiver),
      'void set(Object... receiverAndValue)': (property, args) => {
        if (!property.set) throw new JvmException('UnsupportedOperationException', `${property.name} is read-only`);
        property.set(...args);
      },
    },
  ),
  ...['KProperty0', 'KProperty1', 'KMutableProperty', 'KMutableProperty0', 'KMutableProperty1'].map((name) =>
    typeAlias('kotlin.reflect', name, 'KProperty'),
  ),
  typeAlias('kotlin', 'Int', 'Integer'),
  typeAlias('kotlin', 'Char', 'Character'),
  typeAlias('kotlin', 'Any', 'Object'),
  typeAlias('kotlin.coroutines.cancellation', 'CancellationException', 'CancellationException'),
  typeAlias('kotlin', 'NoSuchElementException', 'NoSuchElementException'),
  typeAlias('kotlin', 'ConcurrentModificationException', 'ConcurrentModificationException'),
  extensions('kotlin', 'Object', {
    'R let(Function block)': (self, block) => block.call(self),
    'R run(Function block)': (self, block) => block.callOn(self),
    'T also(Function block)': (self, block) => {
      block.call(self);
      return self;
    },
    'T apply(Function block)': (self, block) => {
      block.callOn(self);
      return self;
    },
    'T takeIf(Function predicate)': (self, predicate, run) => (run.test(predicate.call(self)) ? self : null),
    'T takeUnless(Function predicate)': (self, predicate, run) => (run.test(predicate.call(self)) ? null : self),
    'String toString()': describe,
    'int hashCode()': (value, run) => run.hash(value),
    'Class javaClass': classLiteralOf,
  }),
  extensions('kotlin.io', 'AutoCloseable?', { 'R use(Function block)': use }),
  extensions('kotlin.jvm', 'Class', {
    'Class java': (literal) => literal,
    'Class javaObjectType': (literal) => literal,
    'Class kotlin': (literal) => literal,
    'String qualifiedName': ({ type }) => type.qualifiedName,
  }),
  topLevel('kotlin.io', {
    'void print(Object message)': (message, run) => printValue(message, '', run),
    'void println()': (run) => run.print('\n'),
    'void println(Object message)': (message, run) => printValue(message, '\n', run),
  }),
  topLevel('kotlin', {
    'R run(Function block)': (block) => block.call(),
    'R with(T receiver, Function block)': (receiver, block) => block.callOn(receiver),
    'R synchronized(Object lock, Function block)': (_, block) => block.call(),
    'void repeat(int times, Function action)': (times, action, run) => {
      for (let index = 0; index < times; index++) {
        run.tick();
        action.call(index);
      }
    },
    'void require(Object value, Function lazyMessage = _)': (value, message, run) => {
      if (!holds(value, run)) throw failure('IllegalArgumentException', message, 'Failed requirement.', run);
    },
    'void check(Object value, Function lazyMessage = _)': (value, message, run) => {
      if (!holds(value, run)) throw failure('IllegalStateException', message, 'Check failed.', run);
    },
    // Assertions are off on a device.
    'void assert(Object value, Function lazyMessage = _)': () => undefined,
    'T requireNotNull(T value, Function lazyMessage = _)': (value, message, run) => {
      if (value === null) throw failure('IllegalArgumentException', message, 'Required value was null.', run);
      return value;
    },
    'T checkNotNull(T value, Function lazyMessage = _)': (value, message, run) => {
      if (value === null) throw failure('IllegalStateException', message, 'Required value was null.', run);
      return value;
    },
    'void error(Object message)': (message, run) => {
      throw new JvmException('IllegalStateException', run.text(message));
    },
    'void TODO(String reason = _)': (reason) => {
      const ending = reason === undefined ? '.' : `: ${reason}`;
      throw new JvmException('kotlin.NotImplementedError', `An operation is not implemented${ending}`);
    },
    'Array enumValues()': (run) => withReified(run, (literal) => enumConstantArray(literal, run)),
    'T enumValueOf(String name)': (name, run) => withReified(run, (literal) => enumConstantNamed(literal, name, run)),
  }),
  // A contract speaks only to the compiler.
  topLevel('kotlin.contracts', { 'void contract(Function builder)': () => undefined }),
  topLevel('kotlin.enums', {
    'List enumEntries()': (run) => withReified(run, (literal) => listOf(enumConstantArray(literal, run).items)),
  }),
  topLevel('kotlin.system', {
    'long measureTimeMillis(Function block)': (block, run) => measure(currentMillis, block, run),
    'long measureNanoTime(Function block)': (block, run) => measure(currentNanos, block, run),
  }),
];
