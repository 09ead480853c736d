/**
 * Arithmetic without boxes. An expression's operators become a tree of Terms, which one function walks with the
 * numbers in JavaScript locals, so that only the final result is made a Float or a Double. Whatever is not a plain
 * int, float or double goes to the operator's general Operation.
 */
import type { BinaryOperator } from '../../syntax/tree';
import type { Code, Frame } from '../frame';
import type { NameAccess } from '../resolve/name-access';
import { Double, Float, type Value } from '../values';
import type { Operation } from './comparison';

/** In the order of numeric promotion. */
const enum Kind {
  Int,
  Float,
  Double,
  Other,
}

const enum Form {
  Slot,
  Constant,
  Name,
  Code,
  Cast,
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  Less,
  Greater,
  AtMost,
  AtLeast,
  And,
  Or,
  ShiftLeft,
  ShiftRight,
  /** An operator with no short cut. */
  General,
}

const FORMS: Readonly<Partial<Record<BinaryOperator, Form>>> = {
  '+': Form.Add,
  '-': Form.Subtract,
  '*': Form.Multiply,
  '/': Form.Divide,
  '%': Form.Remainder,
  '<': Form.Less,
  '>': Form.Greater,
  '<=': Form.AtMost,
  '>=': Form.AtLeast,
  '&': Form.And,
  '|': Form.Or,
  '<<': Form.ShiftLeft,
  '>>': Form.ShiftRight,
};

const CASTS = { int: Kind.Int, float: Kind.Float, double: Kind.Double } as const;

/** All Terms have one shape, which keeps the walk monomorphic; each form uses only some of the fields. */
export class Term {
  slot = 0;
  kind = Kind.Other;
  size = NaN;
  value: Value = null;
  access: NameAccess | undefined = undefined;
  left: Term = this;
  right: Term = this;
  code: Code = unused;
  general: Operation = unused;

  private constructor(readonly form: Form) {}

  static ofSlot(slot: number): Term {
    return Object.assign(new Term(Form.Slot), { slot });
  }

  static ofConstant(type: keyof typeof CASTS, size: number): Term {
    return Object.assign(new Term(Form.Constant), { kind: CASTS[type], size, value: boxed(CASTS[type], size, null) });
  }

  static ofName(access: NameAccess): Term {
    return Object.assign(new Term(Form.Name), { access });
  }

  static ofCode(code: Code): Term {
    return Object.assign(new Term(Form.Code), { code });
  }

  /** `general` gets the operand as its first value. */
  static ofCast(type: keyof typeof CASTS, left: Term, general: Operation): Term {
    return Object.assign(new Term(Form.Cast), { kind: CASTS[type], left, general });
  }

  static ofOperator(operator: BinaryOperator, left: Term, right: Term, general: Operation): Term {
    return Object.assign(new Term(FORMS[operator] ?? Form.General), { left, right, general });
  }
}

export function codeOf(term: Term): Code {
  return term.form === Form.Code ? term.code : (frame) => valueOf(term, frame);
}

export function valueOf(term: Term, frame: Frame): Value {
  return term.form > Form.Code ? boxed(operate(term, frame), result.size[0], result.other) : leafValue(term, frame);
}

/** Where a Term leaves its value, beside the Kind that it returns. Returning a double would allocate. */
const result = { size: new Float64Array(1), other: null as Value };

function unused(): never {
  throw new Error('This Term has no such part.');
}

function boxed(kind: Kind, size: number, other: Value): Value {
  if (kind === Kind.Int) return size | 0;
  if (kind === Kind.Float) return new Float(size);
  return kind === Kind.Double ? new Double(size) : other;
}

function unboxed(value: Value): Kind {
  if (typeof value === 'number') return number(Kind.Int, value);
  // An angle must keep its mark, which only the general rules carry along.
  if (value instanceof Float && value.radians === undefined) return number(Kind.Float, value.value);
  if (value instanceof Double && value.radians === undefined) return number(Kind.Double, value.value);
  return other(value);
}

function number(kind: Kind, size: number): Kind {
  result.size[0] = size;
  return kind;
}

function other(value: Value): Kind {
  result.other = value;
  return Kind.Other;
}

function operand(term: Term, frame: Frame): Kind {
  const { form } = term;
  if (form === Form.Constant) return number(term.kind, term.size);
  return form > Form.Code ? operate(term, frame) : unboxed(leafValue(term, frame));
}

function leafValue(term: Term, frame: Frame): Value {
  const { form, access } = term;
  if (form === Form.Slot) return frame.slots[term.slot];
  if (access !== undefined) return access.read(frame);
  return form === Form.Code ? term.code(frame) : term.value;
}

function operate(term: Term, frame: Frame): Kind {
  const leftKind = operand(term.left, frame);
  const a = result.size[0];
  const left = result.other;
  if (term.form === Form.Cast) {
    if (leftKind === Kind.Other || (term.kind === Kind.Int && !(Math.abs(a) < 2 ** 31))) {
      return unboxed(term.general(frame, boxed(leftKind, a, left), null));
    }
    return number(term.kind, term.kind === Kind.Int ? a | 0 : term.kind === Kind.Float ? Math.fround(a) : a);
  }
  const rightKind = operand(term.right, frame);
  const b = result.size[0];
  const kind = leftKind > rightKind ? leftKind : rightKind;
  if (kind !== Kind.Other) {
    const x = kind === Kind.Float ? Math.fround(a) : a;
    const y = kind === Kind.Float ? Math.fround(b) : b;
    const isInt = kind === Kind.Int;
    let size = NaN;
    switch (term.form) {
      case Form.Add:
        size = isInt ? (x + y) | 0 : x + y;
        break;
      case Form.Subtract:
        size = isInt ? (x - y) | 0 : x - y;
        break;
      case Form.Multiply:
        size = isInt ? Math.imul(x, y) : x * y;
        break;
      case Form.Divide:
        // The Observer hears of every lost remainder.
        if (!isInt) size = x / y;
        break;
      case Form.Remainder:
        if (isInt && y !== 0) size = ((x | 0) % (y | 0)) | 0;
        break;
      case Form.Less:
        return other(x < y);
      case Form.Greater:
        return other(x > y);
      case Form.AtMost:
        return other(x <= y);
      case Form.AtLeast:
        return other(x >= y);
      default:
        if (isInt) size = onBits(term.form, x, y);
    }
    if (!Number.isNaN(size)) return number(kind, kind === Kind.Float ? Math.fround(size) : size);
  }
  return unboxed(term.general(frame, boxed(leftKind, a, left), boxed(rightKind, b, result.other)));
}

function onBits(form: Form, a: number, b: number): number {
  if (form === Form.And) return a & b;
  if (form === Form.Or) return a | b;
  if (form === Form.ShiftLeft) return a << b;
  return form === Form.ShiftRight ? a >> b : NaN;
}
