import type { Site, Value } from '../values';
import { Register } from './register';

/** Unless it says otherwise, an instruction puts `a` and `b`, combined, in `out`. */
export const enum Op {
  IntAdd,
  IntSubtract,
  IntMultiply,
  IntDivide,
  IntRemainder,
  And,
  Or,
  Xor,
  ShiftLeft,
  ShiftRight,
  ShiftRightUnsigned,
  FloatAdd,
  FloatSubtract,
  FloatMultiply,
  FloatDivide,
  DoubleAdd,
  DoubleSubtract,
  DoubleMultiply,
  DoubleDivide,
  /** Exact, so it serves floats too. */
  Remainder,
  ToInt,
  ToFloat,
  Move,
  MoveBoxed,
  /** These three go on at `otherwise` unless they hold. */
  IfLess,
  IfAtMost,
  IfEqual,
  /** Item `b` of `a`. A store takes its value from `out`. */
  LoadItem,
  StoreItem,
  LoadInt32,
  LoadFloat32,
  LoadElement,
  StoreElement,
  /** A pure function of `operands`: on their sizes, or on their values. */
  CallOnSizes,
  CallOnValues,
  /** Checks the limits, once in each pass of an inner loop. */
  Tick,
  /** Ends a pass of the hot loop itself, after which nothing takes that pass back. */
  Commit,
  /** Keeps `a` as the result. */
  Result,
  /** The ways to end: with all done, with the loop at its end, or at something that only closures can do. */
  Finish,
  Stop,
  Miss,
  /** A place to jump to. None is left once the program is linked. */
  Label,
}

const UNUSED = new Register(null, 'constant');
const NO_OPERANDS: readonly Register[] = [];

/** All instructions have one shape, which keeps the loop that runs them monomorphic. */
export class Instruction {
  next: Instruction = this;
  otherwise: Instruction = this;
  operands = NO_OPERANDS;
  site: Site | undefined = undefined;
  compute: ((...args: never[]) => Value | undefined) | undefined = undefined;

  constructor(
    readonly op: Op,
    public out: Register = UNUSED,
    readonly a: Register = UNUSED,
    readonly b: Register = UNUSED,
  ) {}
}
