/** Casts and arithmetic. Ints, floats and doubles get instructions; longs and chars go through the ordinary rules. */
import type { OperatorSymbol, Operator } from '../compile/operator';
import { castNumber, primitiveNameOf, promote } from '../numbers';
import type { Converter } from '../storing';
import type { PrimitiveName } from '../types';
import { Double, Float, type Value } from '../values';
import type { Assembler } from './assembler';
import type { Context } from './context';
import { Op } from './instruction';
import { Kind, type Register } from './register';

const NAMES = ['int', 'float', 'double'] as const;

/** The instruction for ints, for floats and for doubles. */
const OPS: Readonly<Partial<Record<OperatorSymbol, readonly Op[]>>> = {
  '+': [Op.IntAdd, Op.FloatAdd, Op.DoubleAdd],
  '-': [Op.IntSubtract, Op.FloatSubtract, Op.DoubleSubtract],
  '*': [Op.IntMultiply, Op.FloatMultiply, Op.DoubleMultiply],
  '/': [Op.IntDivide, Op.FloatDivide, Op.DoubleDivide],
  '%': [Op.IntRemainder, Op.Remainder, Op.Remainder],
  '&': [Op.And],
  '|': [Op.Or],
  '^': [Op.Xor],
  '<<': [Op.ShiftLeft],
  '>>': [Op.ShiftRight],
  '>>>': [Op.ShiftRightUnsigned],
};

/** What stands for any int, float and double that is yet to be computed. */
export const SAMPLES: readonly Value[] = [1, new Float(1), new Double(1)];

export function isNumeric({ kind }: Register): boolean {
  return kind <= Kind.Double;
}

export function convert(assembler: Assembler, value: Register, to: PrimitiveName | undefined): Register {
  const from = primitiveNameOf(value.sample);
  if (to === undefined || from === to) return value;
  if (from === undefined || from === 'boolean' || to === 'boolean') return assembler.miss();
  if (value.role === 'constant') return assembler.constant(castNumber(value.sample, to));
  if (!isNumeric(value) || to === 'long' || to === 'char')
    return assembler.call([value], ([one]) => castNumber(one, to));
  if (to === 'double') return assembler.compute(Op.Move, SAMPLES[Kind.Double], value);
  if (to === 'float') return assembler.compute(Op.ToFloat, SAMPLES[Kind.Float], value);
  const whole = from === 'int' ? value : assembler.compute(Op.ToInt, 1, value);
  if (to === 'int') return whole;
  const bits = assembler.constant(to === 'byte' ? 24 : 16);
  return assembler.compute(Op.ShiftRight, 1, assembler.compute(Op.ShiftLeft, 1, whole, bits), bits);
}

/** What a variable, a parameter or a field does to a value on its way in. */
export function converted(assembler: Assembler, value: Register, { primitive, isWatched }: Converter): Register {
  return isWatched ? assembler.miss() : convert(assembler, value, primitive);
}

/** Both numbers, in the type in which the JVM computes with them. */
export function promoted(assembler: Assembler, a: Register, b: Register): [Register, Register] {
  const name = NAMES[Math.max(a.kind, b.kind)];
  return [convert(assembler, a, name), convert(assembler, b, name)];
}

export function arithmetic({ assembler, frame }: Context, operator: Operator, a: Register, b: Register): Register {
  if (isNumeric(a) && isNumeric(b)) {
    const [x, y] = promoted(assembler, a, b);
    const op = OPS[operator.symbol]?.at(x.kind) ?? assembler.miss();
    return assembler.compute(op, SAMPLES[x.kind], x, y, { site: operator.site });
  }
  const [left, right] = [primitiveNameOf(a.sample), primitiveNameOf(b.sample)];
  if (!left || !right) return assembler.miss();
  const apply = ([x, y]: Value[]): Value => operator.apply(frame, x, y);
  // Dividing the samples would tell the Observer of a remainder that the code never lost.
  if (operator.symbol === '/') return assembler.callUntried([a, b], apply, castNumber(1, promote(left, right)));
  return assembler.call([a, b], apply);
}

export function negated(assembler: Assembler, value: Register): Register {
  if (!isNumeric(value)) return assembler.miss();
  const minusOne = assembler.constant(castNumber(-1, NAMES[value.kind as number]));
  return assembler.compute(OPS['*']?.[value.kind] ?? assembler.miss(), SAMPLES[value.kind], value, minusOne);
}
