import { isArray } from '../../interpreter/arrays';
import type { ClassType } from '../../interpreter/class-type';
import { type Declaration, topLevel } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import { Callable, ClassLiteral, ObjectArray, Unknown, type Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { itemsOf } from '../java/collections/elements';
import {
  areEqual,
  areNear,
  type Complaint,
  contentText,
  exceptionFrom,
  haveEqualContent,
  reportUnknown,
} from './assertion';

function verify(values: readonly Value[], message: Value, run: Run, check: () => Complaint): void {
  const complaint = reportUnknown(values, run) ? undefined : check();
  if (complaint === undefined) return;
  throw new JvmException('AssertionError', message === null ? complaint : `${run.text(message)}. ${complaint}`);
}

/** The overloads take a value and a message, or a message and a block. */
function assertIs(wanted: boolean, first: Value, second: Value, run: Run): void {
  const [subject, message] = second instanceof Callable ? [second, first] : [first, second];
  const actual = subject instanceof Callable ? subject.call() : subject;
  if (reportUnknown([actual], run) || actual === wanted) return;
  throw new JvmException('AssertionError', message === null ? `Expected value to be ${wanted}.` : run.text(message));
}

/** The third argument is a tolerance or, in the overload without one, the message. */
function assertEquality(wanted: boolean, [expected, actual, third, fourth]: readonly Value[], run: Run): void {
  const [tolerance, message] = typeof third === 'string' ? [null, third] : [third, fourth];
  verify([expected, actual, tolerance], message, run, () => {
    const isEqual = tolerance === null ? areEqual(expected, actual, run) : areNear(expected, actual, tolerance);
    if (isEqual === wanted) return undefined;
    if (!wanted) return `Illegal value: <${run.text(actual)}>.`;
    const margin = tolerance === null ? '' : ` with absolute tolerance <${run.text(tolerance)}>`;
    return `Expected <${run.text(expected)}>${margin}, actual <${run.text(actual)}>.`;
  });
}

function assertContentEquals(expected: Value, actual: Value, message: Value, run: Run): void {
  verify([expected, actual], message, run, () => {
    const [first, second] = [expected, actual].map((value) =>
      value === null || isArray(value) ? value : new ObjectArray(itemsOf(value, run)),
    );
    if (haveEqualContent(first, second, run)) return undefined;
    return `Expected <${contentText(first, run)}>, actual <${contentText(second, run)}>.`;
  });
}

/** `args` are an optional class, an optional message and the block. */
function assertFailsWith(typeArgument: ClassType | undefined, args: readonly Value[], run: Run): Value {
  const unknown = reportUnknown(args, run);
  if (unknown) return unknown;
  const type = args.find((value) => value instanceof ClassLiteral)?.type ?? typeArgument;
  const block = args.find((value) => value instanceof Callable);
  if (!type || !block) return unchecked('the class of the expected exception is not available', run);
  const thrown = exceptionFrom(block, 'invoke', run);
  if (thrown instanceof Unknown) return thrown;
  if (thrown && run.classOf(thrown).isSubtypeOf(type)) return thrown;
  const outcome = thrown ? run.text(thrown) : 'completed successfully.';
  const message = args.find((value) => typeof value === 'string') ?? null;
  verify([], message, run, () => `Expected an exception of class ${type.binaryName} to be thrown, but was ${outcome}`);
  return null;
}

function unchecked(reason: string, run: Run): Value {
  return reportUnknown([run.unknown(reason)], run) ?? null;
}

export const kotlinTestDeclarations: readonly Declaration[] = [
  topLevel('kotlin.test', {
    'void fail(Object message = null)': (message, run) => {
      throw new JvmException('AssertionError', message === null ? null : run.text(message));
    },
    'void assertTrue(Object actual = null, Object message = null)': (actual, message, run) =>
      assertIs(true, actual, message, run),
    'void assertFalse(Object actual = null, Object message = null)': (actual, message, run) =>
      assertIs(false, actual, message, run),
    'void assertEquals(T expected, T actual, Object absoluteTolerance = null, Object message = null)': (
      expected,
      actual,
      tolerance,
      message,
      run,
    ) => assertEquality(true, [expected, actual, tolerance, message], run),
    'void assertNotEquals(T illegal, T actual, Object absoluteTolerance = null, Object message = null)': (
      illegal,
      actual,
      tolerance,
      message,
      run,
    ) => assertEquality(false, [illegal, actual, tolerance, message], run),
    'void assertContentEquals(T expected, T actual, Object message = null)': assertContentEquals,
    'void assertSame(T expected, T actual, Object message = null)': (expected, actual, message, run) =>
      verify([expected, actual], message, run, () =>
        expected === actual ? undefined : `Expected <${run.text(expected)}>, actual <${run.text(actual)}> is not same.`,
      ),
    'void assertNotSame(T illegal, T actual, Object message = null)': (illegal, actual, message, run) =>
      verify([illegal, actual], message, run, () =>
        illegal === actual ? `Expected not same as <${run.text(actual)}>.` : undefined,
      ),
    'void assertNull(T actual, Object message = null)': (actual, message, run) =>
      verify([actual], message, run, () =>
        actual === null ? undefined : `Expected value to be null, but was: <${run.text(actual)}>.`,
      ),
    'T assertNotNull(T actual, Object message = null)': (actual, message, run) => {
      verify([actual], message, run, () => (actual === null ? 'Expected value to be not null.' : undefined));
      return actual;
    },
    'void assertContains(Object container, T element, Object message = null)': (container, element, message, run) =>
      verify([container, element], message, run, () => {
        const holds = run.hasMethod(container, 'contains')
          ? run.test(run.invoke(container, 'contains', [element]))
          : itemsOf(container, run).some((item) => areEqual(item, element, run));
        return holds ? undefined : `Expected <${contentText(container, run)}> to contain <${run.text(element)}>.`;
      }),
    'T assertFails(Object message = null, Object block = null)': (message, block, run) =>
      assertFailsWith(run.findClass('java.lang.Throwable'), [message, block], run),
    'T assertFailsWith(Object exceptionClass = null, Object message = null, Object block = null)': (
      type,
      message,
      block,
      run,
    ) => assertFailsWith(run.typeArguments()[0], [type, message, block], run),
  }),
];
