import { isArray } from '../../interpreter/arrays';
import type { Run } from '../../interpreter/run';
import { double, Double, Float, numberOf, type Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { itemsOf } from '../java/collections/elements';
import { areNear, contentText, haveEqualContent, reportUnknown } from './assertion';

/** The host of every link in a Truth chain. `tolerance` is set by isWithin, isNotWithin and usingTolerance. */
export class Subject {
  constructor(
    readonly actual: Value,
    private readonly message: string | null = null,
    private readonly tolerance?: { readonly amount: Value; readonly within: boolean },
  ) {}

  /** An unknown is reported at once, in case the rest of the chain cannot be run. */
  about(actual: Value, run: Run): Subject {
    reportUnknown([actual], run);
    return new Subject(actual, this.message);
  }

  withTolerance(amount: Value, within: boolean): Subject {
    return new Subject(this.actual, this.message, { amount, within });
  }

  /** `expectation` reads like "expected to be greater than", and `operands` are shown after it. */
  check(expectation: string, operands: readonly Value[], run: Run, holds: (actual: Value) => boolean): void {
    if (reportUnknown([this.actual, this.tolerance?.amount ?? null, ...operands], run) || holds(this.actual)) return;
    const shown = operands.map((operand) => contentText(operand, run)).join(', ');
    const lines = [
      this.message,
      operands.length > 0 ? `${expectation}: ${shown}` : expectation,
      `but was: ${contentText(this.actual, run)}`,
      this.tolerance && `tolerance: ${run.text(this.tolerance.amount)}`,
    ];
    throw new JvmException('AssertionError', lines.filter(Boolean).join('\n'));
  }

  /** Arrays are equal by content, and a float or double can be checked against an int. */
  matches(actual: Value, expected: Value, run: Run): boolean {
    if (this.tolerance) {
      const areFinite = [actual, expected].every((value) => Number.isFinite(numberOf(value)));
      return areFinite && areNear(expected, actual, this.tolerance.amount) === this.tolerance.within;
    }
    const isFractional = actual instanceof Float || actual instanceof Double;
    if (isFractional && typeof expected === 'number') return Object.is(actual.value, expected);
    return haveEqualContent(expected, actual, run);
  }

  checkOrder(relation: string, other: Value, run: Run, holds: (comparison: number) => boolean): void {
    this.check(
      `expected to be ${relation}`,
      [other],
      run,
      (actual) => actual !== null && holds(compare(actual, other, run)),
    );
  }

  checkElements(expectation: string, operands: readonly Value[], run: Run, holds: (items: Value[]) => boolean): void {
    this.check(expectation, operands, run, (actual) => actual !== null && holds(itemsOf(actual, run)));
  }

  /** Matches each wanted element with one of its own; with `exactly`, none may be left over. */
  checkContents(wanted: readonly Value[], exactly: boolean, run: Run): Ordered {
    this.checkElements(`expected to contain ${exactly ? 'exactly' : 'at least'}`, wanted, run, (items) => {
      const take = (element: Value): boolean => {
        const index = items.findIndex((item) => this.matches(item, element, run));
        return index >= 0 && items.splice(index, 1).length > 0;
      };
      return wanted.every(take) && (!exactly || items.length === 0);
    });
    return new Ordered(this, wanted);
  }

  checkSize(expectation: string, operands: readonly Value[], run: Run, holds: (size: number) => boolean): void {
    this.check(expectation, operands, run, (actual) => actual !== null && holds(sizeOf(actual, run)));
  }
}

export class Ordered {
  constructor(
    private readonly subject: Subject,
    private readonly wanted: readonly Value[],
  ) {}

  inOrder(run: Run): void {
    const { subject, wanted } = this;
    subject.checkElements('expected in this order', wanted, run, (items) => {
      let found = 0;
      for (const item of items) if (found < wanted.length && subject.matches(item, wanted[found], run)) found++;
      return found === wanted.length;
    });
  }
}

function compare(a: Value, b: Value, run: Run): number {
  const [first, second] = [numberOf(a), numberOf(b)];
  const needsWidening = first !== undefined && second !== undefined && a?.constructor !== b?.constructor;
  return needsWidening ? run.compare(double(first), double(second)) : run.compare(a, b);
}

function sizeOf(value: Value, run: Run): number {
  const hasSize = !isArray(value) && run.hasMethod(value, 'size');
  return (hasSize ? numberOf(run.invoke(value, 'size')) : undefined) ?? itemsOf(value, run).length;
}
