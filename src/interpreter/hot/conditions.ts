/** Booleans, as the branches that they decide. */
import { comparesAsAny } from '../compile/comparison';
import type { Operator } from '../compile/operator';
import { primitiveNameOf } from '../numbers';
import { sketchOf, type Compiled } from '../sketch';
import { EnumConstant } from '../values';
import { Label } from './assembler';
import type { Context } from './context';
import { valueOf, valuesOf } from './expressions';
import { Op } from './instruction';
import { Join } from './join';
import { isNumeric, promoted } from './numbers';
import { Kind, type Register } from './register';

export function isComparison({ symbol }: Operator): boolean {
  return ['<', '>', '<=', '>=', '==', '!=', '===', '!=='].includes(symbol);
}

/** Goes on if the condition holds, and at `otherwise` if not. */
export function test(context: Context, condition: Compiled, otherwise: Label): void {
  const sketch = sketchOf(condition);
  if (sketch?.kind === 'and') {
    test(context, sketch.left, otherwise);
    test(context, sketch.right, otherwise);
  } else if (sketch?.kind === 'or') {
    const holds = new Label();
    context.assembler.branch(() => {
      inverted(context, holds, (fails) => test(context, sketch.left, fails));
      test(context, sketch.right, otherwise);
      context.assembler.jump(holds);
    });
    context.assembler.land(holds);
  } else if (sketch?.kind === 'unary' && sketch.operator === '!') {
    inverted(context, otherwise, (fails) => test(context, sketch.operand, fails));
  } else if (sketch?.kind === 'binary' && isComparison(sketch.operator)) {
    const [a, b] = valuesOf(context, [sketch.left, sketch.right]);
    compare(context, sketch.operator, a, b, otherwise);
  } else {
    testValue(context, valueOf(context, condition), otherwise);
  }
}

export function truthOf(context: Context, condition: Compiled): Register {
  const { assembler } = context;
  const [fails, join] = [new Label(), new Join(assembler, 'kept')];
  assembler.branch(() => {
    test(context, condition, fails);
    join.arrive(assembler.constant(true));
  });
  assembler.branch(() => {
    assembler.land(fails);
    join.arrive(assembler.constant(false));
  });
  return join.land();
}

/** Goes on where `tested` fails, and at `otherwise` where it holds. */
export function inverted({ assembler }: Context, otherwise: Label, tested: (fails: Label) => void): void {
  const fails = new Label();
  assembler.branch(() => {
    tested(fails);
    assembler.jump(otherwise);
  });
  assembler.land(fails);
}

export function testValue({ assembler }: Context, value: Register, otherwise: Label): void {
  if (value.kind !== Kind.Boolean) assembler.miss();
  assembler.unless(Op.IfEqual, value, assembler.constant(true), otherwise);
}

function compare(context: Context, operator: Operator, a: Register, b: Register, otherwise: Label): void {
  const { assembler, frame } = context;
  const { symbol, left, scope } = operator;
  const isEquality = symbol[0] === '=' || symbol[0] === '!';
  if (isNumeric(a) && isNumeric(b) && !(isEquality && comparesAsAny(symbol, left, scope))) {
    const [x, y] = promoted(assembler, a, b);
    const op = isEquality ? Op.IfEqual : symbol.length === 1 ? Op.IfLess : Op.IfAtMost;
    if (symbol[0] === '!') inverted(context, otherwise, (fails) => assembler.unless(op, x, y, fails));
    else if (symbol[0] === '>') assembler.unless(op, y, x, otherwise);
    else assembler.unless(op, x, y, otherwise);
  } else if (isEquality && (a.sample === null || b.sample === null)) {
    // A register's shape says whether it holds null.
    if ((a.sample === b.sample) !== (symbol[0] === '=')) assembler.jump(otherwise);
  } else {
    const callsNoMethod = ({ sample }: Register): boolean =>
      primitiveNameOf(sample) !== undefined || (isEquality && scope.machine.hostOf(sample) instanceof EnumConstant);
    if (symbol.length < 3 && !(callsNoMethod(a) && callsNoMethod(b))) assembler.miss();
    testValue(
      context,
      assembler.call([a, b], ([x, y]) => operator.apply(frame, x, y)),
      otherwise,
    );
  }
}
