import { extensions, libraryClass, membersOf, typeAlias, type Declaration } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import { Char, numberOf, Unknown, type Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { noSuchElement } from '../java/collections/iterator';
import { naturalOrder } from '../java/collections/ordering';
import { joinText } from '../java/lang/text-assembly';
import { ComparableRange, intRange, Progression, type Whole } from './range';

const PACKAGE = 'kotlin.ranges';

function wholeOf(value: Value): Whole | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  return value instanceof Char ? value.code : undefined;
}

/** From one whole number or char to another, less `trim` elements at the end. Undefined for other values. */
function progression(from: Value, to: Value, step: 1 | -1, trim = 0): Progression | undefined {
  const [first, bound] = [wholeOf(from), wholeOf(to)];
  if (first === undefined || bound === undefined) return undefined;
  if (typeof first === 'number' && typeof bound === 'number') {
    return new Progression(from instanceof Char ? 'Char' : 'Int', first, bound - trim, step, step > 0);
  }
  return new Progression('Long', BigInt(first), BigInt(bound) - BigInt(trim), BigInt(step), step > 0);
}

function withStep(source: Progression, size: Whole): Progression {
  if (size <= 0) throw new JvmException('IllegalArgumentException', `Step must be positive, was: ${size}.`);
  const step = source.step > 0 ? size : -size;
  return new Progression(
    source.element,
    source.first,
    source.last,
    source.element === 'Long' ? BigInt(step) : Number(step),
    false,
  );
}

/** `a <= b`, which is false beside a NaN. */
export function isAtMost(a: Value, b: Value, run: Run): boolean {
  if (typeof a === 'bigint' && typeof b === 'bigint') return a <= b;
  const [sizeA, sizeB] = [numberOf(a), numberOf(b)];
  return sizeA === undefined || sizeB === undefined ? naturalOrder(run)(a, b) <= 0 : sizeA <= sizeB;
}

/** The ends of any ClosedRange, the user's included. */
export function endsOf(range: Value, run: Run): [start: Value, end: Value] {
  if (range instanceof Progression) return [range.valueAt(range.first), range.valueAt(range.last)];
  if (range instanceof ComparableRange) return [range.start, range.end];
  return [run.getProperty(range, 'start') ?? null, run.getProperty(range, 'endInclusive') ?? null];
}

function isUpToEnd(value: Value, range: Value, run: Run): boolean {
  const [, end] = endsOf(range, run);
  const isOpen = range instanceof ComparableRange && !range.includesEnd;
  return isAtMost(value, end, run) && !(isOpen && isAtMost(end, value, run));
}

function rangeContains(range: Value, value: Value, run: Run): boolean | Unknown {
  if (value instanceof Unknown) return value;
  return value !== null && isAtMost(endsOf(range, run)[0], value, run) && isUpToEnd(value, range, run);
}

function progressionContains(self: Progression, value: Value, run: Run): boolean | Unknown {
  const position = wholeOf(value);
  if (position !== undefined) return value instanceof Char === (self.element === 'Char') && self.includes(position);
  return value instanceof Unknown || numberOf(value) !== undefined ? rangeContains(self, value, run) : false;
}

function progressionText(self: Progression, run: Run): string {
  const [first, last] = endsOf(self, run).map((end) => run.text(end));
  if (self.isRange) return `${first}..${last}`;
  return self.step > 0 ? `${first}..${last} step ${self.step}` : `${first} downTo ${last} step ${-self.step}`;
}

function endOfNonEmpty(self: Progression, end: 'first' | 'last', run: Run): Value {
  if (self.isEmpty) throw noSuchElement(`Progression ${progressionText(self, run)} is empty.`);
  return self.valueAt(self[end]);
}

function progressionsEqual(self: Progression, other: Value): boolean {
  if (!(other instanceof Progression) || other.element !== self.element) return false;
  return (
    (self.isEmpty && other.isEmpty) ||
    (self.first === other.first && self.last === other.last && self.step === other.step)
  );
}

function progressionHash(self: Progression, run: Run): number {
  const parts = self.isRange ? [self.first, self.last] : [self.first, self.last, self.step];
  return self.isEmpty ? -1 : parts.reduce<number>((hash, part) => (Math.imul(hash, 31) + run.hash(part)) | 0, 0);
}

function progressionClasses(element: Progression['element']): Declaration[] {
  return [
    libraryClass(PACKAGE, `${element}Progression`, { extends: 'Progression' }, {}),
    libraryClass(
      PACKAGE,
      `${element}Range`,
      { extends: `${element}Progression`, implements: ['ClosedRange'] },
      {
        'new(Number|Character start, Number|Character endInclusive)': (start, end) =>
          progression(start, end, 1) ?? null,
      },
    ),
  ];
}

export const rangeDeclarations: readonly Declaration[] = [
  libraryClass(
    PACKAGE,
    'ClosedRange',
    { isInterface: true },
    {
      'T start': (range, run) => endsOf(range, run)[0],
      'T endInclusive': (range, run) => endsOf(range, run)[1],
      'boolean contains(T value)': rangeContains,
      'boolean isEmpty()': (range, run) => !isUpToEnd(endsOf(range, run)[0], range, run),
    },
  ),
  typeAlias(PACKAGE, 'ClosedFloatingPointRange', 'ClosedRange'),
  typeAlias(PACKAGE, 'OpenEndRange', 'ClosedRange'),
  libraryClass(
    PACKAGE,
    'ComparableRange',
    { host: ComparableRange, implements: ['ClosedRange'] },
    {
      'T endExclusive': (range) => range.end,
      'boolean equals(Object other)': ({ start, end }, other, run) =>
        other instanceof ComparableRange && run.equal(start, other.start) && run.equal(end, other.end),
      'int hashCode()': ({ start, end }, run) => Math.imul(31, run.hash(start)) + run.hash(end),
      'String toString()': ({ start, end, includesEnd }, run) =>
        joinText([start, end], ['', includesEnd ? '..' : '..<', ''], run),
    },
  ),
  libraryClass(
    PACKAGE,
    'Progression',
    { implements: ['Iterable'], pure: true },
    {
      'T first': (self) => self.valueAt(self.first),
      'T last': (self) => self.valueAt(self.last),
      'Number step': (self) => self.step,
      'T first()': (self, run) => endOfNonEmpty(self, 'first', run),
      'T last()': (self, run) => endOfNonEmpty(self, 'last', run),
      'boolean isEmpty()': (self) => self.isEmpty,
      'boolean contains(T value)': progressionContains,
      'Progression step(int|long step)': withStep,
      'Progression reversed()': ({ element, first, last, step }) => new Progression(element, last, first, -step, false),
      'boolean equals(Object other)': progressionsEqual,
      'int hashCode()': progressionHash,
      'String toString()': progressionText,
    },
  ),
  ...(['Int', 'Long', 'Char'] as const).flatMap(progressionClasses),
  membersOf('IntRange', { 'static IntRange EMPTY': () => intRange(1, 0) }),
  extensions(
    PACKAGE,
    'Comparable',
    {
      'Object rangeTo(Comparable that)': (from, to) => progression(from, to, 1) ?? new ComparableRange(from, to),
      'Object rangeUntil(Comparable that)': (from, to) =>
        progression(from, to, 1, 1) ?? new ComparableRange(from, to, false),
      'Object until(Comparable to)': (from, to, run) =>
        progression(from, to, 1, 1) ?? run.unknown('`until` needs whole numbers'),
      'Object downTo(Comparable to)': (from, to, run) =>
        progression(from, to, -1) ?? run.unknown('`downTo` needs whole numbers'),
    },
    { pure: true },
  ),
];
