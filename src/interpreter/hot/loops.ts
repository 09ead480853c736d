import { isArray } from '../arrays';
import { intsOf, type Ints } from '../counting';
import type { ForEachSketch, LoopSketch, PassSketch } from '../sketch';
import { UNIT } from '../values';
import { Label } from './assembler';
import { test } from './conditions';
import type { Context } from './context';
import { valueOf } from './expressions';
import { bodyOf, declare, joined, run } from './flow';
import { Op } from './instruction';
import type { Join } from './join';
import { readElement } from './reading';
import type { Register } from './register';

/** A loop inside the hot code, from its start. */
export function repeatLoop(context: Context, loop: LoopSketch | ForEachSketch): void {
  const { assembler, variables } = context;
  if (loop.kind === 'forEach') {
    variables.set(loop.source, assembler.variable(valueOf(context, loop.iterable)));
    variables.set(loop.position, assembler.variable(assembler.constant(0)));
  } else if (loop.start) {
    run(context, loop.start);
  }
  const tick = (): void => void (assembler.add(Op.Tick).site = loop.pass.site);
  repeatPasses(context, loop, loop.kind === 'loop' && loop.bodyFirst, tick);
}

/** The passes of a loop that has begun. `endPass` adds what comes between one and the next. */
export function repeatPasses(
  context: Context,
  loop: LoopSketch | ForEachSketch,
  bodyFirst: boolean,
  endPass: () => void,
): void {
  const { assembler } = context;
  const [top, over] = [new Label(), new Label()];
  const { enter, advance } = loop.kind === 'forEach' ? counting(context, loop) : testing(context, loop);
  joined(context, 'ignored', (end) => {
    assembler.branch(() => {
      assembler.mark(top);
      if (!bodyFirst) enter(over);
      runPass(context, loop.pass, end);
      advance();
      if (bodyFirst) enter(over);
      endPass();
      assembler.jump(top);
    });
    assembler.land(over);
    end.arrive(assembler.constant(UNIT));
  });
}

interface Stepping {
  /** Gets ready for a pass, or goes to `over`. */
  enter(over: Label): void;
  advance(): void;
}

function testing(context: Context, { holds, updates }: LoopSketch): Stepping {
  return {
    enter: (over) => holds && test(context, holds, over),
    advance: () => updates.forEach((update) => run(context, update)),
  };
}

function counting(context: Context, loop: ForEachSketch): Stepping {
  const { assembler } = context;
  const source = context.local(0, loop.source);
  const position = context.local(0, loop.position);
  const { count, element } = isArray(source.sample)
    ? { count: source, element: () => readElement(context, source, position) }
    : countingInts(context, source, position);
  return {
    enter(over) {
      assembler.unless(Op.IfLess, position, count, over);
      declare(context, loop.variable, element());
    },
    advance: () => void assembler.copy(assembler.compute(Op.IntAdd, 1, position, assembler.constant(1)), position),
  };
}

function countingInts(
  { assembler }: Context,
  range: Register,
  position: Register,
): { count: Register; element: () => Register } {
  const part = (name: keyof Ints): Register => assembler.call([range], ([value]) => intsOf(value)?.[name]);
  const [first, step] = [part('first'), part('step')];
  const element = (): Register =>
    assembler.compute(Op.IntAdd, 1, first, assembler.compute(Op.IntMultiply, 1, position, step));
  return { count: part('count'), element };
}

function runPass(context: Context, { body, end, next }: PassSketch, afterLoop: Join): void {
  context.joins.set(end, afterLoop);
  bodyOf(context, { body, target: next }, 'ignored');
}
