import { JvmException } from '../../jvm/exception';
import { frameAt, type Frame } from '../frame';
import { lentReceiversOf, type Reader } from '../resolve/levels';
import { shapeOf } from '../resolve/shape';
import type { Scope } from '../scope';
import type { ForEachSketch, LoopSketch } from '../sketch';
import type { Value } from '../values';
import { Assembler } from './assembler';
import { readInput, RootContext, type Input } from './context';
import { bodyOf, type Body } from './flow';
import { Op, type Instruction } from './instruction';
import { repeatPasses } from './loops';
import { Processor, type Ending } from './processor';
import { Register } from './register';

/** What can become a program: the passes of a loop, or one body, which a jump to `target` ends. */
export type HotCode = LoopSketch | ForEachSketch | ({ readonly kind: 'body' } & Body);

/** Hot code as instructions, for values of the shapes that one frame had. */
export class Program {
  /** False where every path comes to something that only the closures can do. */
  isUseful = false;
  private readonly processor: Processor;
  private readonly first: Instruction;
  private readonly inputs: readonly Input[];
  /** The variables that it assigns, each with the register that has its value as last committed. */
  private outputs: readonly Input[] = [];
  /** The receivers of the lambdas around it, which decide what its names mean. */
  private readonly receivers: readonly { readonly read: Reader; readonly shape: unknown }[];

  constructor(code: HotCode, scope: Scope, frame: Frame) {
    const context = new RootContext(scope.machine, new Assembler(), frame);
    const { assembler } = context;
    assembler.branch(() =>
      code.kind === 'body' ? this.translateBody(context, code) : this.translateLoop(context, code),
    );
    this.processor = new Processor(scope.machine);
    this.first = assembler.link();
    this.inputs = context.inputs;
    this.receivers = lentReceiversOf(scope).map((read) => ({ read, shape: shapeOf(read(frame)) }));
  }

  /** The value of a body that finished. */
  get result(): Value {
    return this.processor.result;
  }

  /** How many passes of a loop the last run completed. */
  get passes(): number {
    return this.processor.passes;
  }

  /** Whatever it does not complete, a body or a pass, leaves no trace. */
  run(frame: Frame): Ending {
    const { processor, outputs } = this;
    processor.passes = 0;
    if (!this.load(frame)) return Op.Miss;
    const ending = this.execute();
    if (ending !== Op.Finish) processor.undo();
    if (ending !== Op.Finish && processor.passes === 0) return ending;
    for (let index = 0; index < outputs.length; index++) {
      const { depth, slot, register } = outputs[index];
      frameAt(frame, depth).slots[slot as number] = register.value;
    }
    return ending;
  }

  private load(frame: Frame): boolean {
    const { inputs, receivers } = this;
    for (let index = 0; index < inputs.length; index++) {
      const { depth, slot, register } = inputs[index];
      if (!register.take(readInput(frame, depth, slot))) return false;
    }
    for (let index = 0; index < receivers.length; index++) {
      if (shapeOf(receivers[index].read(frame)) !== receivers[index].shape) return false;
    }
    return true;
  }

  /** The closures will come to the same exception, and throw it properly. */
  private execute(): Ending {
    try {
      return this.processor.run(this.first);
    } catch (error) {
      if (error instanceof JvmException) return Op.Miss;
      throw error;
    }
  }

  private translateBody(context: RootContext, body: Body): never {
    bodyOf(context, body, 'returned');
    this.outputs = assigned(context);
    this.isUseful = true;
    return context.assembler.end(Op.Finish);
  }

  /** The pass that ends the loop is taken back too, so the closures always find the loop between two passes. */
  private translateLoop(context: RootContext, loop: LoopSketch | ForEachSketch): never {
    const { assembler } = context;
    repeatPasses(context, loop, false, () => {
      this.outputs = assigned(context).map(({ depth, slot, register }) => {
        return { depth, slot, register: assembler.copy(register, new Register(register.sample, 'variable')) };
      });
      assembler.add(Op.Commit).site = loop.pass.site;
      this.isUseful = true;
    });
    return assembler.end(Op.Stop);
  }
}

function assigned({ inputs }: RootContext): Input[] {
  return inputs.filter(({ register }) => register.writers > 0);
}
