import { isArray } from '../arrays';
import type { Choice } from '../calls/overloads';
import type { LibraryMember } from '../library-member';
import { zeroOf } from '../numbers';
import type { PrimitiveName, Type } from '../types';
import { Instance, type Value } from '../values';
import type { Assembler } from './assembler';
import type { Context, Receivers } from './context';
import { Op } from './instruction';
import { convert, isNumeric, SAMPLES } from './numbers';
import { Kind, type Register } from './register';

/** What Kotlin writes as calls on a number, where Java has casts and operators. */
const CONVERSIONS = new Map<string, PrimitiveName>([
  ['toInt', 'int'],
  ['toFloat', 'float'],
  ['toDouble', 'double'],
]);
const BIT_OPERATIONS = new Map<string, Op>([
  ['and', Op.And],
  ['or', Op.Or],
  ['xor', Op.Xor],
  ['shl', Op.ShiftLeft],
  ['shr', Op.ShiftRight],
  ['ushr', Op.ShiftRightUnsigned],
]);

export function callPure(
  { assembler, machine }: Context,
  member: LibraryMember,
  { self, extension }: Receivers,
  args: readonly Register[],
  arrange: Choice['arrange'],
): Register {
  const receiver = member.extensionType ? extension : self;
  const operands = receiver ? [receiver, ...args] : args;
  const mayRunUsersCode = operands.some(({ sample }) => sample instanceof Instance);
  if (!member.isPure || member.traced || member.isAbstract || mayRunUsersCode) return assembler.miss();
  const direct = arrange
    ? undefined
    : (asOperator(assembler, member, operands) ?? onSizes(assembler, member, operands));
  if (direct) return direct;
  const compute = (values: Value[]): Value => {
    const held = receiver && values.shift();
    return member.invoke(machine, machine.site, held, held, arrange ? arrange(values) : values);
  };
  const { resultType } = member;
  return assembler.call(operands, compute, resultType?.kind === 'primitive' ? zeroOf(resultType.name) : undefined);
}

function asOperator(assembler: Assembler, member: LibraryMember, operands: readonly Register[]): Register | undefined {
  const { packageName, name } = member;
  if (name === 'size' && isArray(operands[0].sample)) return assembler.compute(Op.Move, 1, operands[0]);
  if (packageName !== 'kotlin' || !operands.every(isNumeric)) return undefined;
  const [a, b] = operands;
  const conversion = CONVERSIONS.get(name);
  if (conversion) return convert(assembler, a, conversion);
  const op = BIT_OPERATIONS.get(name);
  const areInts = operands.every(({ kind }) => kind === Kind.Int);
  return op !== undefined && areInts ? assembler.compute(op, 1, a, b) : undefined;
}

/** An implementation that takes and gives plain numbers, and has no use for the Run, needs no boxes. */
function onSizes(assembler: Assembler, member: LibraryMember, operands: readonly Register[]): Register | undefined {
  const { extensionType, parameters, resultType, implementation } = member;
  const types = [...(extensionType ? [extensionType] : []), ...parameters.map(({ type }) => type)].map(plainName);
  const result = plainName(resultType);
  const compute = implementation as (...sizes: number[]) => Value;
  const isPlain = operands.length > 0 && types.length === operands.length && !types.includes(undefined);
  if (!result || !isPlain || !operands.every(isNumeric) || compute.length > operands.length) return undefined;
  if (parameters.some(({ vararg }) => vararg)) return undefined;
  const sizes = operands.map((operand, index) => {
    return types[index] === 'double' ? operand : convert(assembler, operand, types[index]);
  });
  const size = assembler.compute(Op.CallOnSizes, SAMPLES[Kind.Double], sizes[0], sizes[1], {
    operands: sizes,
    compute,
  });
  return result === 'int' ? assembler.compute(Op.Or, 1, size, assembler.constant(0)) : convert(assembler, size, result);
}

function plainName(type: Type | undefined): 'int' | 'float' | 'double' | undefined {
  const name = type?.kind === 'primitive' && !type.nullable ? type.name : undefined;
  return name === 'int' || name === 'float' || name === 'double' ? name : undefined;
}
