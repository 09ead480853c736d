/** Statements, choices and jumps. */
import type { JumpTarget } from '../frame';
import {
  constant,
  sketchOf,
  type ChoiceSketch,
  type Compiled,
  type Declared,
  type SequenceSketch,
  type Sketch,
} from '../sketch';
import type { PrimitiveName } from '../types';
import { UNIT } from '../values';
import { Label } from './assembler';
import { test } from './conditions';
import type { Context } from './context';
import { valueOf } from './expressions';
import { Join, type JoinedValue } from './join';
import { converted } from './numbers';
import type { Register } from './register';

export interface Body {
  readonly body: Compiled;
  readonly target: JumpTarget;
}

const NOTHING = constant(UNIT);

/** Translates paths that all end at one new Join, and goes on there. */
export function joined(
  { assembler }: Context,
  value: JoinedValue,
  translate: (join: Join) => void,
  type?: PrimitiveName,
): Register {
  const join = new Join(assembler, value, type);
  assembler.branch(() => translate(join));
  return join.land();
}

/** Runs a body, and goes on where it ends or jumps to its target. */
export function bodyOf(context: Context, { body, target }: Body, value: JoinedValue, type?: PrimitiveName): Register {
  const translate = (join: Join): void => {
    context.joins.set(target, join);
    deliver(context, body, join);
  };
  return joined(context, value, translate, type);
}

/** Takes the value of `code` to `join`. Each arm of a choice goes there by itself, unless its type is to change first. */
function deliver(context: Context, code: Compiled, join: Join): never {
  const sketch = sketchOf(code);
  if (sketch?.kind === 'sequence') return deliver(context, runEach(context, sketch), join);
  if (sketch?.kind === 'choice' && !sketch.promotion?.()) return choose(context, sketch, join);
  return join.arrive(valueOf(context, code));
}

export function run(context: Context, code: Compiled): void {
  const kind = sketchOf(code)?.kind;
  if (kind === 'choice' || kind === 'sequence') joined(context, 'ignored', (join) => deliver(context, code, join));
  else valueOf(context, code);
}

/** Runs all parts but the last, which it gives. The closures must be the first to reach a part, for Coverage. */
export function runEach(context: Context, { parts, reach }: SequenceSketch): Compiled {
  for (const [index, part] of parts.entries()) {
    if (reach && index >= reach.count) context.assembler.miss();
    if (index === parts.length - 1) return part;
    run(context, part);
  }
  return NOTHING;
}

export function declare({ assembler, variables }: Context, { slot, convert }: Declared, value: Register): void {
  variables.set(slot, assembler.variable(converted(assembler, value, convert)));
}

export function jump(context: Context, { target, value }: Extract<Sketch, { kind: 'jump' }>): never {
  return deliver(context, value, context.joins.get(target) ?? context.assembler.miss());
}

export function choose(context: Context, { arms }: ChoiceSketch, join: Join): never {
  const { assembler } = context;
  for (const { holds, run: body } of arms) {
    const otherwise = new Label();
    assembler.branch(() => {
      if (holds) test(context, holds, otherwise);
      deliver(context, body, join);
    });
    assembler.land(otherwise);
  }
  return deliver(context, NOTHING, join);
}
