/**
 * The operators that hot loops are made of, on two ints or on plain floats. Each has a closure of its own, since V8
 * specialises code by what it has seen there.
 */
import type { Binary } from '../../syntax/tree';
import type { Code } from '../frame';
import { Float, type Value } from '../values';
import { ORDERINGS, type Operation } from './comparison';

const { fround, imul } = Math;

/** The size of a value as a float operand, or NaN where only the general rules will do. */
function floatSize(value: Value): number {
  if (value instanceof Float) return value.radians === undefined ? value.value : NaN;
  return typeof value === 'number' ? fround(value) : NaN;
}

export function withFastPath({ operator }: Binary, left: Code, right: Code, general: Operation): Code | undefined {
  switch (operator) {
    case '+':
      return (frame) => {
        const a = left(frame);
        const b = right(frame);
        if (typeof a === 'number' && typeof b === 'number') return (a + b) | 0;
        const sum = floatSize(a) + floatSize(b);
        return Number.isNaN(sum) ? general(frame, a, b) : new Float(fround(sum));
      };
    case '-':
      return (frame) => {
        const a = left(frame);
        const b = right(frame);
        if (typeof a === 'number' && typeof b === 'number') return (a - b) | 0;
        const difference = floatSize(a) - floatSize(b);
        return Number.isNaN(difference) ? general(frame, a, b) : new Float(fround(difference));
      };
    case '*':
      return (frame) => {
        const a = left(frame);
        const b = right(frame);
        if (typeof a === 'number' && typeof b === 'number') return imul(a, b);
        const product = floatSize(a) * floatSize(b);
        return Number.isNaN(product) ? general(frame, a, b) : new Float(fround(product));
      };
    case '/':
      return (frame) => {
        const a = left(frame);
        const b = right(frame);
        const ratio = typeof a === 'number' && typeof b === 'number' ? NaN : floatSize(a) / floatSize(b);
        return Number.isNaN(ratio) ? general(frame, a, b) : new Float(fround(ratio));
      };
    case '%':
      return (frame) => {
        const a = left(frame);
        const b = right(frame);
        return typeof a === 'number' && typeof b === 'number' && b !== 0 ? (a % b) | 0 : general(frame, a, b);
      };
    case '&':
      return (frame) => {
        const a = left(frame);
        const b = right(frame);
        return typeof a === 'number' && typeof b === 'number' ? a & b : general(frame, a, b);
      };
    case '<':
    case '>':
    case '<=':
    case '>=': {
      const holds = ORDERINGS[operator];
      return (frame) => {
        const a = left(frame);
        const b = right(frame);
        if (typeof a === 'number' && typeof b === 'number') return holds(a, b);
        return a instanceof Float && b instanceof Float ? holds(a.value, b.value) : general(frame, a, b);
      };
    }
    default:
      return undefined;
  }
}
