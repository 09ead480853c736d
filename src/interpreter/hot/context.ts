/** Where the code that is being translated finds its variables and its receivers. */
import type { UserFunction } from '../classes/user-function';
import { keptFrame } from '../classes/enclosing';
import { Frame, frameAt, type JumpTarget, type Layout } from '../frame';
import type { Machine } from '../machine';
import type { Value } from '../values';
import type { Assembler } from './assembler';
import type { Join } from './join';
import type { Register } from './register';

export abstract class Context {
  readonly joins = new Map<JumpTarget, Join>();
  /** The variables that are declared in the translated code itself, by slot. They never reach a frame. */
  readonly variables = new Map<number, Register>();

  constructor(
    readonly machine: Machine,
    readonly assembler: Assembler,
    /** A frame like those that the code will stand for, to look its names up with. */
    readonly frame: Frame,
  ) {}

  local(depth: number, slot: number): Register {
    return (depth === 0 ? this.variables.get(slot) : undefined) ?? this.outerLocal(depth, slot);
  }

  abstract receiver(which: 'self' | 'extension', depth: number): Register;
  abstract isInside(routine: UserFunction): boolean;
  protected abstract outerLocal(depth: number, slot: number): Register;
}

/** A value that the program takes from its frame. A variable that it assigns goes back there. */
export interface Input {
  readonly depth: number;
  readonly slot: number | 'self' | 'extension';
  readonly register: Register;
}

export function readInput(frame: Frame, depth: number, slot: Input['slot']): Value | undefined {
  const holder = frameAt(frame, depth);
  return typeof slot === 'number' ? holder.slots[slot] : slot === 'self' ? holder.self : holder.extension;
}

/** The hot code itself, which runs on a real frame. */
export class RootContext extends Context {
  readonly inputs: Input[] = [];

  receiver(which: 'self' | 'extension', depth: number): Register {
    return this.input(depth, which);
  }

  isInside(): boolean {
    return false;
  }

  protected outerLocal(depth: number, slot: number): Register {
    return this.input(depth, slot);
  }

  private input(depth: number, slot: Input['slot']): Register {
    const known = this.inputs.find((input) => input.depth === depth && input.slot === slot);
    if (known) return known.register;
    const register = this.assembler.register(readInput(this.frame, depth, slot), 'variable');
    this.inputs.push({ depth, slot, register });
    return register;
  }
}

export interface Receivers {
  readonly self: Register | undefined;
  readonly extension: Register | undefined;
}

/** A function whose body is taken into its caller's program, and gets no frame. */
export class InlinedContext extends Context {
  constructor(
    private readonly caller: Context,
    private readonly routine: UserFunction,
    layout: Layout,
    private readonly receivers: Receivers,
  ) {
    for (const held of [receivers.self, receivers.extension]) if (held?.role === 'temporary') held.role = 'variable';
    const self = receivers.self?.sample;
    const parent = routine.owner && keptFrame(routine.owner, self);
    super(caller.machine, caller.assembler, new Frame(layout, [], parent, self, receivers.extension?.sample));
  }

  receiver(which: 'self' | 'extension', depth: number): Register {
    const { assembler, routine, receivers } = this;
    if (depth === 0) return receivers[which] ?? assembler.miss();
    const { owner } = routine;
    if (which !== 'self' || !owner || !receivers.self) return assembler.miss();
    return assembler.call([receivers.self], ([self]) => {
      const kept = keptFrame(owner, self);
      return kept && frameAt(kept, depth - 1).self;
    });
  }

  isInside(routine: UserFunction): boolean {
    return routine === this.routine || this.caller.isInside(routine);
  }

  protected outerLocal(): Register {
    return this.assembler.miss();
  }
}
