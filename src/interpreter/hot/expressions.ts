/** From a sketch to the instructions that compute its value. */
import type { Source } from '../resolve/binding';
import { sketchOf, type Compiled, type Sketch } from '../sketch';
import { UNIT } from '../values';
import { assign } from './assignments';
import { call } from './calls';
import { isComparison, truthOf } from './conditions';
import type { Context } from './context';
import { choose, declare, joined, jump, runEach } from './flow';
import { Op } from './instruction';
import { repeatLoop } from './loops';
import { arithmetic, convert, negated } from './numbers';
import { readBinding, readField, readIndex } from './reading';
import { Kind, type Register } from './register';
import { switchOn } from './switch';

export function valueOf(context: Context, code: Compiled): Register {
  const { assembler, frame } = context;
  const sketch = sketchOf(code);
  switch (sketch?.kind) {
    case 'constant':
      return assembler.constant(sketch.value);
    case 'local':
      return context.local(sketch.depth, sketch.slot);
    case 'this':
      return sourceOf(
        context,
        sketch.candidates().find((read) => read(frame, undefined) !== undefined),
      );
    case 'name':
      return readBinding(context, sketch.access.known(frame));
    case 'member': {
      const target = valueOf(context, sketch.target);
      return readBinding(context, sketch.access.known(frame, target.sample), target);
    }
    case 'backingField':
      return readField(context, sketch.property, () => context.receiver('self', sketch.depth));
    case 'index': {
      const [target, index] = valuesOf(context, [sketch.target, sketch.index]);
      return readIndex(context, target, index, sketch.indexer);
    }
    case 'unary':
      return sketch.operator === '!' ? truthOf(context, code) : unary(context, sketch);
    case 'binary': {
      if (isComparison(sketch.operator)) return truthOf(context, code);
      const [a, b] = valuesOf(context, [sketch.left, sketch.right]);
      return arithmetic(context, sketch.operator, a, b);
    }
    case 'and':
    case 'or':
      return truthOf(context, code);
    case 'cast':
      return convert(assembler, valueOf(context, sketch.operand), sketch.to);
    case 'call':
      return call(context, sketch);
    case 'assignment':
      return assign(context, sketch);
    case 'choice':
      return joined(context, 'kept', (join) => choose(context, sketch, join), sketch.promotion?.());
    case 'switch':
      return switchOn(context, sketch);
    case 'sequence':
      return valueOf(context, runEach(context, sketch));
    case 'jump':
      return jump(context, sketch);
    case 'declare':
      declare(context, sketch.variable, valueOf(context, sketch.value));
      return assembler.constant(UNIT);
    case 'loop':
    case 'forEach':
      repeatLoop(context, sketch);
      return assembler.constant(UNIT);
    default:
      return assembler.miss();
  }
}

export function valuesOf(context: Context, codes: readonly Compiled[]): Register[] {
  const values: Register[] = [];
  for (const code of codes) values.push(context.assembler.keeping(values, () => valueOf(context, code)));
  return values;
}

/** The `self` or the extension receiver of a property or a call. `receiver` is what stands in front of its dot. */
export function sourceOf(context: Context, source: Source | undefined, receiver?: Register): Register {
  const { assembler, frame } = context;
  const sketch = source && sketchOf(source);
  if (sketch?.kind === 'self' || sketch?.kind === 'extension') return context.receiver(sketch.kind, sketch.depth);
  if (sketch?.kind === 'fixed') return assembler.constant(source?.(frame, undefined));
  return (sketch?.kind === 'receiver' ? receiver : undefined) ?? assembler.miss();
}

function unary(context: Context, { operator, operand }: Extract<Sketch, { kind: 'unary' }>): Register {
  const { assembler } = context;
  const value = valueOf(context, operand);
  if (operator === '-') return negated(assembler, value);
  if (operator === '~' && value.kind === Kind.Int) return assembler.compute(Op.Xor, 1, value, assembler.constant(-1));
  return operator === '!!' && value.sample !== null ? value : assembler.miss();
}
