import { JvmException } from '../../jvm/exception';
import { Callable, Unknown, type Value } from '../values';
import { Instruction, Op } from './instruction';
import { Kind, Register } from './register';

const MOST_INSTRUCTIONS = 3000;

/** Thrown while translating when no run gets past this point, so that the rest of its branch is left out. */
const DEAD_END = new Error('No run gets past this point.');

type OnValues = (values: Value[]) => Value | undefined;

export class Label {
  readonly instruction = new Instruction(Op.Label);
  isReached = false;
}

/** Lays out instructions, and links each to those that follow it. */
export class Assembler {
  private readonly instructions: Instruction[] = [];

  /** Hands this path over to the closures. */
  miss(): never {
    return this.end(Op.Miss);
  }

  end(op: Op.Miss | Op.Stop | Op.Finish): never {
    this.instructions.push(new Instruction(op));
    throw DEAD_END;
  }

  /** Runs one branch's translation, which may come to a dead end. */
  branch(translate: () => void): void {
    try {
      translate();
    } catch (error) {
      if (error !== DEAD_END) throw error;
    }
  }

  add(op: Op, out?: Register, a?: Register, b?: Register): Instruction {
    if (this.instructions.length >= MOST_INSTRUCTIONS) this.miss();
    const instruction = new Instruction(op, out, a, b);
    this.instructions.push(instruction);
    return instruction;
  }

  /** A lambda is left to the closures, since each variable that it passes through may tell it its type. */
  register(sample: Value | undefined, role: Register['role']): Register {
    if (sample === undefined || sample instanceof Unknown || sample instanceof Callable) return this.miss();
    return new Register(sample, role);
  }

  constant(value: Value | undefined): Register {
    const register = this.register(value, 'constant');
    return register.take(value) ? register : this.miss();
  }

  /** Adds an instruction whose result is like `sample`. */
  compute(op: Op, sample: Value | undefined, a?: Register, b?: Register, details?: Partial<Instruction>): Register {
    const out = this.register(sample, 'temporary');
    Object.assign(this.add(op, out, a, b), details);
    out.writers++;
    return out;
  }

  /**
   * Calls a pure function with the operands' values. It is tried now on their samples, so the Observer must not hear
   * of it. Its result is like what it gives for those, or like `fallback` if it throws.
   */
  call(operands: readonly Register[], compute: OnValues, fallback?: Value): Register {
    let sample: Value | undefined;
    try {
      sample = compute(operands.map((operand) => operand.sample));
    } catch (error) {
      if (!(error instanceof JvmException)) throw error;
      return this.callUntried(operands, compute, fallback);
    }
    const isSettled = operands.every(({ role, kind }) => role === 'constant' && kind !== Kind.Boxed);
    return isSettled ? this.constant(sample) : this.callUntried(operands, compute, sample);
  }

  /** The same for a function whose result is known to be like `sample`. */
  callUntried(operands: readonly Register[], compute: OnValues, sample: Value | undefined): Register {
    return this.compute(Op.CallOnValues, sample, undefined, undefined, { operands, compute });
  }

  /** A temporary that has only just been computed is computed into `to` instead, and must not be read again. */
  copy(from: Register, to: Register): Register {
    if (from.shape !== to.shape) this.miss();
    const last = this.instructions.at(-1);
    const isJustComputed = from.role === 'temporary' && from.writers === 1 && last?.out === from && !isStore(last);
    if (isJustComputed) last.out = to;
    else this.add(to.kind === Kind.Boxed ? Op.MoveBoxed : Op.Move, to, from);
    to.writers++;
    return to;
  }

  /** A register of its own for a variable that begins with this value. */
  variable(value: Register): Register {
    if (value.role !== 'temporary') return this.copy(value, new Register(value.sample, 'variable'));
    value.role = 'variable';
    return value;
  }

  /** Translates more, which must not change the variables that were read before it and are used after it. */
  keeping<T>(earlier: readonly Register[], translate: () => T): T {
    const writers = earlier.map((register) => register.writers);
    const result = translate();
    return earlier.every((register, index) => register.writers === writers[index]) ? result : this.miss();
  }

  /** Goes on if the comparison holds, and at `otherwise` if not. */
  unless(op: Op.IfLess | Op.IfAtMost | Op.IfEqual, a: Register, b: Register, otherwise: Label): void {
    this.add(op, undefined, a, b).otherwise = otherwise.instruction;
    otherwise.isReached = true;
  }

  jump(label: Label): never {
    this.add(Op.Label).next = label.instruction;
    label.isReached = true;
    throw DEAD_END;
  }

  /** Puts a label in the way of the code so far. */
  mark(label: Label): void {
    this.instructions.push(label.instruction);
  }

  /** Goes on at a label that only jumps lead to. */
  land(label: Label): void {
    if (!label.isReached) throw DEAD_END;
    this.mark(label);
  }

  /** Gives the first instruction. */
  link(): Instruction {
    const { instructions } = this;
    instructions.forEach((instruction, index) => {
      if (instruction.next === instruction) instruction.next = instructions.at(index + 1) ?? new Instruction(Op.Miss);
    });
    for (const instruction of instructions) {
      instruction.next = pastLabels(instruction.next);
      instruction.otherwise = pastLabels(instruction.otherwise);
    }
    return pastLabels(instructions[0]);
  }
}

function isStore({ op }: Instruction): boolean {
  return op === Op.StoreItem || op === Op.StoreElement;
}

function pastLabels(start: Instruction): Instruction {
  let found = start;
  while (found.op === Op.Label) found = found.next;
  return found;
}
