/** Truth. One class stands for all its kinds of Subject, since code that compiles calls only those that fit. */
import { elementsOf } from '../../interpreter/arrays';
import { type Declaration, libraryClass, membersOf, typeAlias } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import { ClassLiteral, numberOf, Unknown, type Value } from '../../interpreter/values';
import { itemsOf } from '../java/collections/elements';
import { Ordered, Subject } from './truth-subject';

declare module '../../interpreter/declare' {
  interface HostTypes {
    Subject: Subject;
    Ordered: Ordered;
  }
}

const PACKAGE = 'com.google.common.truth';
const SUBJECT_KINDS = [
  'Boolean',
  'Comparable',
  'Double',
  'Float',
  'Integer',
  'Iterable',
  'Long',
  'String',
  'Throwable',
];

type Test = (actual: Value, operand: Value, run: Run, subject: Subject) => boolean;

function is(expectation: string, holds: (actual: Value) => boolean): (subject: Subject, run: Run) => void {
  return (subject, run) => subject.check(`expected ${expectation}`, [], run, holds);
}

function relates(expectation: string, test: Test): (subject: Subject, operand: Value, run: Run) => void {
  return (subject, operand, run) =>
    subject.check(expectation, [operand], run, (actual) => test(actual, operand, run, subject));
}

function not(test: Test): Test {
  return (...args) => !test(...args);
}

/** Asks the value itself, with a method such as `startsWith`. */
function answers(methodName: string): Test {
  return (actual, operand, run) => actual !== null && run.test(run.invoke(actual, methodName, [operand]));
}

const equals: Test = (actual, expected, run, subject) => subject.matches(actual, expected, run);
const isSame: Test = (actual, expected) => actual === expected;
const isInstance: Test = (actual, type, run) =>
  actual !== null && type instanceof ClassLiteral && run.classOf(actual).isSubtypeOf(type.type);
const isIn: Test = (actual, options, run, subject) =>
  itemsOf(options, run).some((option) => subject.matches(actual, option, run));
const contains: Test = (actual, element, run, subject) => {
  if (typeof actual === 'string') return actual.includes(run.text(element));
  return actual !== null && itemsOf(actual, run).some((item) => subject.matches(item, element, run));
};

function elementsOrUnknown(source: Value, run: Run): Value[] {
  return source instanceof Unknown ? [source] : itemsOf(source, run);
}

/** The subjects of float and double arrays take their expected elements as one array. */
function spread(expected: Value[]): Value[] {
  const [only] = expected;
  const isNumberArray = only instanceof Float32Array || only instanceof Float64Array;
  return expected.length === 1 && isNumberArray ? [...elementsOf(only)] : expected;
}

function derived(getterName: string): (subject: Subject, run: Run) => Subject {
  return (subject, run) => {
    subject.check('expected not to be null', [], run, (actual) => actual !== null);
    return subject.actual instanceof Unknown ? subject : subject.about(run.invoke(subject.actual, getterName), run);
  };
}

export const truthDeclarations: readonly Declaration[] = [
  libraryClass(
    PACKAGE,
    'Truth',
    {},
    {
      'static Subject assertThat(T actual)': (actual, run) => new Subject(null).about(actual, run),
      'static Subject assertWithMessage(Object format, Object... args)': (format, args, run) => {
        const pieces = run.text(format).split('%s');
        const texts = pieces.map((piece, index) =>
          index === 0 ? piece : run.text(args.at(index - 1) ?? null) + piece,
        );
        return new Subject(null, texts.join(''));
      },
    },
  ),
  libraryClass(
    PACKAGE,
    'Subject',
    { host: Subject },
    {
      'Subject that(T actual)': (subject, actual, run) => subject.about(actual, run),
      'void fail()': is('no failure', () => false),
      'void isEqualTo(T expected)': relates('expected', equals),
      'void isNotEqualTo(T unexpected)': relates('expected not to be', not(equals)),
      'void isSameInstanceAs(T expected)': relates('expected specific instance', isSame),
      'void isSameAs(T expected)': relates('expected specific instance', isSame),
      'void isNotSameInstanceAs(T unexpected)': relates('expected not to be specific instance', not(isSame)),
      'void isInstanceOf(Object clazz)': relates('expected instance of', isInstance),
      'void isNotInstanceOf(Object clazz)': relates('expected not to be an instance of', not(isInstance)),
      'void isIn(Object iterable)': relates('expected any of', isIn),
      'void isNotIn(Object iterable)': relates('expected not to be any of', not(isIn)),
      'void isAnyOf(T... options)': (subject, options, run) =>
        subject.check('expected any of', options, run, (actual) =>
          options.some((one) => subject.matches(actual, one, run)),
        ),
      'void isNull()': is('null', (actual) => actual === null),
      'void isNotNull()': is('not to be null', (actual) => actual !== null),
      'void isTrue()': is('to be true', (actual) => actual === true),
      'void isFalse()': is('to be false', (actual) => actual === false),
    },
  ),
  membersOf('Subject', {
    'void isGreaterThan(T other)': (subject, other, run) =>
      subject.checkOrder('greater than', other, run, (sign) => sign > 0),
    'void isLessThan(T other)': (subject, other, run) =>
      subject.checkOrder('less than', other, run, (sign) => sign < 0),
    'void isAtLeast(T other)': (subject, other, run) => subject.checkOrder('at least', other, run, (sign) => sign >= 0),
    'void isAtMost(T other)': (subject, other, run) => subject.checkOrder('at most', other, run, (sign) => sign <= 0),
    'void isZero()': is('zero', (actual) => numberOf(actual) === 0),
    'void isNonZero()': is('not to be zero', (actual) => (numberOf(actual) ?? 0) !== 0),
    'void isNaN()': is('NaN', (actual) => Number.isNaN(numberOf(actual))),
    'void isNotNaN()': is('not to be NaN', (actual) => !Number.isNaN(numberOf(actual) ?? NaN)),
    'void isFinite()': is('to be finite', (actual) => Number.isFinite(numberOf(actual))),
    'Subject isWithin(T tolerance)': (subject, tolerance) => subject.withTolerance(tolerance, true),
    'Subject isNotWithin(T tolerance)': (subject, tolerance) => subject.withTolerance(tolerance, false),
    'void of(T expected)': relates('compared with', equals),
  }),
  membersOf('Subject', {
    'void isEmpty()': (subject, run) => subject.checkSize('expected to be empty', [], run, (size) => size === 0),
    'void isNotEmpty()': (subject, run) => subject.checkSize('expected not to be empty', [], run, (size) => size > 0),
    'void hasSize(T expectedSize)': (subject, wanted, run) =>
      subject.checkSize('expected size', [wanted], run, (size) => size === wanted),
    'void hasLength(T length)': (subject, wanted, run) =>
      subject.checkSize('expected length', [wanted], run, (size) => size === wanted),
    'void contains(T element)': relates('expected to contain', contains),
    'void doesNotContain(T element)': relates('expected not to contain', not(contains)),
    'Ordered containsExactly(T... expected)': (subject, expected, run) =>
      subject.checkContents(spread(expected), true, run),
    'Ordered containsExactlyElementsIn(T expected)': (subject, expected, run) =>
      subject.checkContents(elementsOrUnknown(expected, run), true, run),
    'Ordered containsAtLeast(T... expected)': (subject, expected, run) =>
      subject.checkContents(spread(expected), false, run),
    'Ordered containsAtLeastElementsIn(T expected)': (subject, expected, run) =>
      subject.checkContents(elementsOrUnknown(expected, run), false, run),
    'Subject asList()': (subject) => subject,
    'Subject usingExactEquality()': (subject) => subject,
    'Subject usingTolerance(T tolerance)': (subject, tolerance) => subject.withTolerance(tolerance, true),
    'void containsKey(T key)': relates('expected to contain key', answers('containsKey')),
    'void startsWith(T string)': relates('expected to start with', answers('startsWith')),
    'void endsWith(T string)': relates('expected to end with', answers('endsWith')),
    'void matches(T regex)': relates('expected to match', answers('matches')),
    'Subject hasMessageThat()': derived('getMessage'),
    'Subject hasCauseThat()': derived('getCause'),
  }),
  libraryClass(PACKAGE, 'Ordered', { host: Ordered }, { 'void inOrder()': (ordered, run) => ordered.inOrder(run) }),
  ...SUBJECT_KINDS.map((kind) => typeAlias(PACKAGE, `${kind}Subject`, 'Subject')),
];
