/** The JVM's operators on numbers, chars and booleans of any mix. */
import { JvmException } from '../jvm/exception';
import type { ArithmeticOperator } from '../syntax/tree';
import { castNumber, primitiveNameOf, promote } from './numbers';
import { Double, Float, numberOf, type Site, type Value } from './values';

const DEGREES_PER_RADIAN = 180 / Math.PI;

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
  return onFloating(operator, x as Float | Double, y as Float | Double);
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

function onInts(operator: ArithmeticOperator, a: number, b: number): number {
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

function onFloating(operator: ArithmeticOperator, a: Float | Double, b: Float | Double): Value | undefined {
  const result = onDoubles(operator, a.value, b.value);
  if (result === undefined) return undefined;
  const radians = radiansAfter(operator, a, b);
  // A double holds the exact result of one float operation closely enough that rounding it is the float result.
  return a instanceof Float ? new Float(Math.fround(result), radians) : new Double(result, radians);
}

function onDoubles(operator: ArithmeticOperator, a: number, b: number): number | undefined {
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

/** An angle stays in radians until it is divided by another angle, such as π, or scaled by 180/π. */
function radiansAfter(operator: ArithmeticOperator, a: Float | Double, b: Float | Double): Site | undefined {
  const origin = a.radians ?? b.radians;
  if (origin === undefined) return undefined;
  const other = a.radians ? b : a;
  const isAbout = (factor: number): boolean => Math.abs(Math.abs(other.value) / factor - 1) < 0.01;
  if (operator === '*') return other.radians || isAbout(DEGREES_PER_RADIAN) ? undefined : origin;
  if (operator !== '/') return origin;
  // `angle * 180 / 3.14` converts too, with a π of the author's own.
  return b.radians || isAbout(1 / DEGREES_PER_RADIAN) || isAbout(Math.PI) ? undefined : origin;
}
