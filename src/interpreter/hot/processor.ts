import { saturateInt } from '../../jvm/arithmetic';
import type { Machine } from '../machine';
import { UNIT, type Site, type Value } from '../values';
import { Op, type Instruction } from './instruction';
import type { Register } from './register';

export type Ending = Op.Finish | Op.Stop | Op.Miss;

type Container = Record<number, unknown>;

/** A stretch with more stores than this is left to the loops inside it, which commit after each pass. */
const MOST_UNDONE = 50_000;

/** Runs a hot program's instructions, and can take back every store since the last commit. */
export class Processor {
  result: Value = UNIT;
  passes = 0;
  /** For each store: the container, the index and the old value. */
  private readonly journal: unknown[] = [];
  private journalLength = 0;

  constructor(private readonly machine: Machine) {}

  run(first: Instruction): Ending {
    this.passes = 0;
    this.journalLength = 0;
    for (let at = first; ;) {
      const { out, a, b } = at;
      // prettier-ignore
      switch (at.op) {
        case Op.IntAdd: out.size = (a.size + b.size) | 0; break;
        case Op.IntSubtract: out.size = (a.size - b.size) | 0; break;
        case Op.IntMultiply: out.size = Math.imul(a.size, b.size); break;
        case Op.IntDivide: if (!this.divide(at)) return Op.Miss; break;
        case Op.IntRemainder: if (b.size === 0) return Op.Miss; out.size = ((a.size | 0) % (b.size | 0)) | 0; break;
        case Op.And: out.size = a.size & b.size; break;
        case Op.Or: out.size = a.size | b.size; break;
        case Op.Xor: out.size = a.size ^ b.size; break;
        case Op.ShiftLeft: out.size = a.size << b.size; break;
        case Op.ShiftRight: out.size = a.size >> b.size; break;
        case Op.ShiftRightUnsigned: out.size = (a.size >>> b.size) | 0; break;
        case Op.FloatAdd: out.size = Math.fround(a.size + b.size); break;
        case Op.FloatSubtract: out.size = Math.fround(a.size - b.size); break;
        case Op.FloatMultiply: out.size = Math.fround(a.size * b.size); break;
        case Op.FloatDivide: out.size = Math.fround(a.size / b.size); break;
        case Op.DoubleAdd: out.size = a.size + b.size; break;
        case Op.DoubleSubtract: out.size = a.size - b.size; break;
        case Op.DoubleMultiply: out.size = a.size * b.size; break;
        case Op.DoubleDivide: out.size = a.size / b.size; break;
        case Op.Remainder: out.size = a.size % b.size; break;
        case Op.ToInt: out.size = saturateInt(a.size); break;
        case Op.ToFloat: out.size = Math.fround(a.size); break;
        case Op.Move: out.size = a.size; break;
        case Op.MoveBoxed: out.size = a.size; out.object = a.object; out.items = a.items; break;
        case Op.IfLess: at = a.size < b.size ? at.next : at.otherwise; continue;
        case Op.IfAtMost: at = a.size <= b.size ? at.next : at.otherwise; continue;
        case Op.IfEqual: at = a.size === b.size ? at.next : at.otherwise; continue;
        case Op.LoadItem: if (!out.take(a.items[b.size | 0])) return Op.Miss; break;
        case Op.StoreItem: if (!this.storeItem(a.items, b.size | 0, out.value)) return Op.Miss; break;
        case Op.LoadInt32: if (!holds(a, b)) return Op.Miss; out.size = (a.object as Int32Array)[b.size | 0]; break;
        case Op.LoadFloat32: if (!holds(a, b)) return Op.Miss; out.size = (a.object as Float32Array)[b.size | 0]; break;
        case Op.LoadElement: if (!holds(a, b)) return Op.Miss; out.size = (a.object as Float64Array)[b.size | 0]; break;
        case Op.StoreElement: if (!holds(a, b)) return Op.Miss; this.storeElement(a, b.size | 0, out.size); break;
        case Op.CallOnSizes: if (!callOnSizes(at)) return Op.Miss; break;
        case Op.CallOnValues: if (!callOnValues(at)) return Op.Miss; break;
        case Op.Tick: if (this.journalLength > 3 * MOST_UNDONE) return Op.Miss; this.tick(at); break;
        case Op.Commit: this.journalLength = 0; this.passes++; this.tick(at); break;
        case Op.Result: this.result = a.value; break;
        default: return at.op as Ending;
      }
      at = at.next;
    }
  }

  undo(): void {
    const { journal } = this;
    for (let at = this.journalLength - 3; at >= 0; at -= 3) {
      (journal[at] as Container)[journal[at + 1] as number] = journal[at + 2];
    }
  }

  private tick({ site }: Instruction): void {
    this.machine.tick(site as Site);
  }

  private divide({ out, a, b, site }: Instruction): boolean {
    const dividend = a.size | 0;
    const divisor = b.size | 0;
    if (divisor === 0) return false;
    const quotient = (dividend / divisor) | 0;
    const isExact = quotient * divisor === dividend || divisor === -1;
    out.size =
      (isExact ? undefined : this.machine.observer.lostRemainder?.(site as Site, dividend, divisor)) ?? quotient;
    return true;
  }

  private storeItem(items: Value[], index: number, value: Value): boolean {
    if (index < 0 || index >= items.length) return false;
    this.remember(items, index, items[index]);
    items[index] = value;
    return true;
  }

  private storeElement({ object }: Register, index: number, size: number): void {
    const array = object as Float64Array;
    this.remember(array, index, array[index]);
    array[index] = size;
  }

  private remember(container: object, index: number, old: Value): void {
    const { journal, journalLength } = this;
    journal[journalLength] = container;
    journal[journalLength + 1] = index;
    journal[journalLength + 2] = old;
    this.journalLength = journalLength + 3;
  }
}

function holds(array: Register, index: Register): boolean {
  return index.size >= 0 && index.size < array.size;
}

function callOnSizes({ out, a, b, operands, compute }: Instruction): boolean {
  const call = compute as (...sizes: number[]) => Value;
  let result: Value;
  if (operands.length === 1) result = call(a.size);
  else if (operands.length === 2) result = call(a.size, b.size);
  else result = call(...operands.map(({ size }) => size));
  if (typeof result !== 'number') return false;
  out.size = result;
  return true;
}

function callOnValues({ out, operands, compute }: Instruction): boolean {
  const values = new Array<Value>(operands.length);
  for (let index = 0; index < operands.length; index++) values[index] = operands[index].value;
  return out.take((compute as (values: Value[]) => Value | undefined)(values));
}
