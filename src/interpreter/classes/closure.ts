import { Frame, type Code, type Layout } from '../frame';
import type { Machine } from '../machine';
import { Callable, UNIT, type Value } from '../values';

export interface CompiledLambda {
  readonly machine: Machine;
  readonly layout: Layout;
  readonly code: Code;
  readonly parameterCount: number | undefined;
  /** Known from the start for a Java lambda and an anonymous function. */
  readonly takesReceiver: boolean | undefined;
}

/** A lambda, with the frame that it was made in. */
export class Closure extends Callable {
  constructor(
    private readonly lambda: CompiledLambda,
    private readonly frame: Frame,
  ) {
    super();
    this.takesReceiver = lambda.takesReceiver;
  }

  override get parameterCount(): number | undefined {
    return this.lambda.parameterCount;
  }

  call(...args: Value[]): Value {
    return this.takesReceiver ? this.run(args[0], args.slice(1)) : this.run(undefined, args);
  }

  override callOn(receiver: Value, ...args: Value[]): Value {
    const asArgument = this.takesReceiver === false || this.lambda.parameterCount === args.length + 1;
    return asArgument ? this.run(undefined, [receiver, ...args]) : this.run(receiver, args);
  }

  /** Its caller may be the library, which goes on at its own site afterwards, and may catch what is thrown. */
  private run(receiver: Value | undefined, args: Value[]): Value {
    const { machine, layout, code, parameterCount = 1 } = this.lambda;
    const { site, tolerance } = machine;
    if (args.length > parameterCount) args.length = parameterCount;
    machine.tolerance = undefined;
    try {
      const result = machine.enter(
        new Frame(layout, layout.slotsFor(args), this.frame, undefined, receiver),
        site,
        code,
      );
      machine.site = site;
      return this.givesUnit ? UNIT : result;
    } finally {
      machine.tolerance = tolerance;
    }
  }
}
