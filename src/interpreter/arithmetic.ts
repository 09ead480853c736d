/** The JVM's operators on numbers, chars and booleans of any mix. */
import { JvmException } from '../jvm/exception';
import type { ArithmeticOperator, BinaryOperator } from '../syntax/tree';
import { castNumber, primitiveNameOf, promote } from './numbers';
import { Double, Float, numberOf, type Site, type Value } from './values';

const DEGREES_PER_RADIAN = 180 / Math.PI;

/** The common cases, which cannot fail and lose no remainder: ints, floats and doubles. Undefined for all others. */
export function calculatePlainly(operator: BinaryOperator, a: Value, b: Value): Value | undefined {
  if (typeof a === 'number' && typeof b === 'number') {
    const mayFail = operator === '/' || (operator === '%' && b === 0);
    return mayFail ? undefined : (onInts(operator, a, b) ?? inOrder(operator, a, b));
  }
  const left = typeof a === 'number' ? a : a instanceof Float || a instanceof Double ? a.value : undefined;
  const right = typeof b === 'number' ? b : b instanceof Float || b instanceof Double ? b.value : undefined;
  if (left === undefined || right === undefined) return undefined;
  const isDouble = a instanceof Double || b instanceof Double;
  const x = isDouble ? left : Math.fround(left);
  const y = isDouble ? right : Math.fround(right);
  const result = onDoubles(operator, x, y);
  if (result === undefined) return inOrder(operator, x, y);
  const radians = radiansAfter(operator, radiansOf(a), radiansOf(b), x, y);
  // A double holds the exact result of one float operation closely enough that rounding it is the float result.
  return isDouble ? new Double(result, radians) : new Float(Math.fround(result), radians);
}

/** Undefined when the operator does not apply to these values. */
export function calculate(operator: ArithmeticOperator, a: Value, b: Value): Value | undefined {
  const left = primitiveNameOf(a);
  const right = primitiveNameOf(b);
  if (left === undefined || right === undefined) return undefined;
  if (left === 'boolean' || right === 'boolean') return left === right ? onBooleans(operator, a, b) : undefined;
  const isShift = operator === '<<' || operator === '>>' || operator === '>>>';
  const type = promote(left, isShift ? 'int' : right);
  const x = castNumber(a, type);
  const y = castNumber(b, type);
  if (type === 'int') return onInts(operator, x as number, y as number);
  if (type === 'long') return onLongs(operator, x as bigint, y as bigint);
  return calculatePlainly(operator, x, y);
}

/** Negative, zero or positive; NaN when either is NaN; undefined when either is not a number. */
export function compareNumbers(a: Value, b: Value): number | undefined {
  const left = primitiveNameOf(a);
  const right = primitiveNameOf(b);
  if (left === undefined || right === undefined || left === 'boolean' || right === 'boolean') return undefined;
  const type = promote(left, right);
  const size = (value: Value): number | bigint => {
    const promoted = castNumber(value, type);
    return typeof promoted === 'bigint' ? promoted : (numberOf(promoted) ?? NaN);
  };
  const x = size(a);
  const y = size(b);
  return x < y ? -1 : x > y ? 1 : x === y ? 0 : NaN;
}

export function negate(value: Value): Value | undefined {
  if (value instanceof Float) return new Float(-value.value, value.radians);
  if (value instanceof Double) return new Double(-value.value, value.radians);
  return calculate('-', 0, value);
}

function onBooleans(operator: ArithmeticOperator, a: Value, b: Value): Value | undefined {
  if (operator === '&') return a && b;
  if (operator === '|') return a || b;
  return operator === '^' ? a !== b : undefined;
}

function divisionByZero(): never {
  throw new JvmException('ArithmeticException', '/ by zero');
}

function inOrder(operator: BinaryOperator, a: number, b: number): boolean | undefined {
  if (operator === '<') return a < b;
  if (operator === '>') return a > b;
  if (operator === '<=') return a <= b;
  return operator === '>=' ? a >= b : undefined;
}

function onInts(operator: BinaryOperator, a: number, b: number): number | undefined {
  switch (operator) {
    case '+':
      return (a + b) | 0;
    case '-':
      return (a - b) | 0;
    case '*':
      return Math.imul(a, b);
    case '/':
      return b === 0 ? divisionByZero() : (a / b) | 0;
    case '%':
      return b === 0 ? divisionByZero() : (a % b) | 0;
    case '<<':
      return a << b;
    case '>>':
      return a >> b;
    case '>>>':
      return (a >>> b) | 0;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    default:
      return undefined;
  }
}

function onLongs(operator: ArithmeticOperator, a: bigint, b: bigint): bigint {
  switch (operator) {
    case '+':
      return BigInt.asIntN(64, a + b);
    case '-':
      return BigInt.asIntN(64, a - b);
    case '*':
      return BigInt.asIntN(64, a * b);
    case '/':
      return b === 0n ? divisionByZero() : BigInt.asIntN(64, a / b);
    case '%':
      return b === 0n ? divisionByZero() : a % b;
    case '<<':
      return BigInt.asIntN(64, a << (b & 63n));
    case '>>':
      return a >> (b & 63n);
    case '>>>':
      return BigInt.asIntN(64, BigInt.asUintN(64, a) >> (b & 63n));
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
  }
}

function onDoubles(operator: BinaryOperator, a: number, b: number): number | undefined {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
    default:
      return undefined;
  }
}

function radiansOf(value: Value): Site | undefined {
  return typeof value === 'number' ? undefined : (value as Float | Double).radians;
}

/** An angle stays in radians until it is divided by another angle, such as π, or scaled by 180/π. */
function radiansAfter(
  operator: BinaryOperator,
  left: Site | undefined,
  right: Site | undefined,
  a: number,
  b: number,
): Site | undefined {
  const origin = left ?? right;
  if (origin === undefined) return undefined;
  const other = left ? b : a;
  if (operator === '*') return (left && right) || isAbout(other, DEGREES_PER_RADIAN) ? undefined : origin;
  if (operator !== '/') return origin;
  // `angle * 180 / 3.14` converts too, with a π of the author's own.
  return right || isAbout(other, 1 / DEGREES_PER_RADIAN) || isAbout(other, Math.PI) ? undefined : origin;
}

function isAbout(size: number, factor: number): boolean {
  return Math.abs(Math.abs(size) / factor - 1) < 0.01;
}
