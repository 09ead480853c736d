import { elementsOf, isArray } from '../../interpreter/arrays';
import { type Declaration, libraryClass } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import { ClassLiteral, Unknown, type Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { throwableClass } from '../java/lang/throwables';
import { areEqual, areNear, type Complaint, exceptionFrom, haveEqualContent, reportUnknown } from './assertion';

/** The arguments of an assertion, without its message. */
type Check = (operands: readonly Value[], run: Run) => Complaint;

class TestCase {
  constructor(public name: string | null = null) {}
}

declare module '../../interpreter/declare' {
  interface HostTypes {
    TestCase: TestCase;
  }
}

function isEqual([expected, actual, delta]: readonly Value[], run: Run): boolean {
  return delta === undefined ? areEqual(expected, actual, run) : areNear(expected, actual, delta);
}

function mismatch(expected: Value, actual: Value, run: Run): string {
  const [first, second] = [run.text(expected), run.text(actual)];
  if (first !== second) return `expected:<${first}> but was:<${second}>`;
  const classOf = (value: Value): string => (value === null ? 'null' : run.classOf(value).binaryName);
  return `expected: ${classOf(expected)}<${first}> but was: ${classOf(actual)}<${second}>`;
}

const equals: Check = (operands, run) => (isEqual(operands, run) ? undefined : mismatch(operands[0], operands[1], run));

const notEquals: Check = (operands, run) =>
  isEqual(operands, run) ? `Values should be different. Actual: ${run.text(operands[1])}` : undefined;

const arrayEquals: Check = ([expected, actual, delta], run) => {
  if (expected === actual) return undefined;
  if (!isArray(expected)) return 'expected array was null';
  if (!isArray(actual)) return 'actual array was null';
  const [first, second] = [[...elementsOf(expected)], [...elementsOf(actual)]];
  if (first.length !== second.length) {
    return `array lengths differed, expected.length=${first.length} actual.length=${second.length}`;
  }
  const at = first.findIndex((item, index) =>
    delta === undefined ? !haveEqualContent(item, second[index], run) : !areNear(item, second[index], delta),
  );
  return at < 0 ? undefined : `arrays first differed at element [${at}]; ${mismatch(first[at], second[at], run)}`;
};

/** By name: the operands, and whether a tolerance may follow them. */
const ASSERTIONS: Readonly<Record<string, readonly [operands: readonly string[], check: Check, takesDelta?: true]>> = {
  fail: [[], () => ''],
  assertTrue: [['condition'], ([condition]) => (condition === true ? undefined : '')],
  assertFalse: [['condition'], ([condition]) => (condition === false ? undefined : '')],
  assertNull: [
    ['object'],
    ([value], run) => (value === null ? undefined : `expected null, but was:<${run.text(value)}>`),
  ],
  assertNotNull: [['object'], ([value]) => (value === null ? '' : undefined)],
  assertSame: [
    ['expected', 'actual'],
    ([expected, actual], run) =>
      expected === actual ? undefined : `expected same:<${run.text(expected)}> was not:<${run.text(actual)}>`,
  ],
  assertNotSame: [['unexpected', 'actual'], ([first, second]) => (first === second ? 'expected not same' : undefined)],
  assertEquals: [['expected', 'actual'], equals, true],
  assertNotEquals: [['unexpected', 'actual'], notEquals, true],
  assertArrayEquals: [['expecteds', 'actuals'], arrayEquals, true],
};

const ONLY_IN_JUNIT_4 = ['assertNotEquals', 'assertArrayEquals'];

/** Each assertion with and without its leading message. A message and a tolerance are told apart by their values. */
function assertionMembers(key: string, failureClass: string, names: readonly string[]): Declaration {
  const members: Record<string, unknown> = {};
  for (const name of names) {
    const [operands, check, takesDelta] = ASSERTIONS[name];
    const implementation = (...args: [...Value[], Run]): void => {
      const [values, run] = [args.slice(0, -1) as Value[], args[args.length - 1] as Run];
      if (reportUnknown(values, run)) return;
      const hasMessage = values.length > operands.length && (typeof values[0] === 'string' || values[0] === null);
      const complaint = check(values.slice(hasMessage ? 1 : 0), run);
      if (complaint === undefined) return;
      throw new JvmException(failureClass, [hasMessage && values[0], complaint].filter(Boolean).join(' ') || null);
    };
    const lists = takesDelta
      ? [operands, [...operands, 'delta'], ['message', ...operands, 'delta']]
      : [operands, ['message', ...operands]];
    for (const list of lists) {
      members[`static void ${name}(${list.map((parameter) => `Object ${parameter}`).join(', ')})`] = implementation;
    }
  }
  return { kind: 'members', key, members, options: {} };
}

function assertThrows(message: Value, expected: Value, runnable: Value, run: Run): Value {
  const unknown = reportUnknown([expected, runnable], run);
  if (unknown || !(expected instanceof ClassLiteral)) return unknown ?? run.unknown('`assertThrows` needs a class');
  const thrown = exceptionFrom(runnable, 'run', run);
  if (thrown instanceof Unknown) return thrown;
  if (thrown && run.classOf(thrown).isSubtypeOf(expected.type)) return thrown;
  const wanted = expected.type.qualifiedName;
  const complaint = thrown
    ? `unexpected exception type thrown; expected:<${wanted}> but was:<${run.classOf(thrown).qualifiedName}>`
    : `expected ${wanted} to be thrown, but nothing was thrown`;
  throw new JvmException('AssertionError', message ? `${run.text(message)}: ${complaint}` : complaint, thrown);
}

export const junitAssertDeclarations: readonly Declaration[] = [
  libraryClass(
    'org.junit',
    'Assert',
    {},
    {
      'static T assertThrows(Object expectedThrowable, Object runnable)': (expected, runnable, run) =>
        assertThrows(null, expected, runnable, run),
      'static T assertThrows(Object message, Object expectedThrowable, Object runnable)': assertThrows,
    },
  ),
  assertionMembers('Assert', 'AssertionError', Object.keys(ASSERTIONS)),
  libraryClass('org.junit.function', 'ThrowingRunnable', { isInterface: true }, { 'abstract void run()': null }),

  libraryClass('junit.framework', 'JUnit3Assert', { name: 'Assert' }, {}),
  assertionMembers(
    'JUnit3Assert',
    'junit.framework.AssertionFailedError',
    Object.keys(ASSERTIONS).filter((name) => !ONLY_IN_JUNIT_4.includes(name)),
  ),
  throwableClass('junit.framework.AssertionFailedError', 'AssertionError'),
  libraryClass(
    'junit.framework',
    'TestCase',
    { host: TestCase, extends: 'JUnit3Assert' },
    {
      'new()': () => new TestCase(),
      'new(String? name)': (name) => new TestCase(name),
      'String? getName()': (test) => test.name,
      'void setName(String? name)': (test, name) => (test.name = name),
      // For overrides to call: TestCase's own do nothing.
      'void setUp()': () => undefined,
      'void tearDown()': () => undefined,
    },
  ),
];
