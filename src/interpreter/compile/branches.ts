/** `if`, `when` and `?:`. The first two compile alike as statements and as values. */
import type { Conditional, Expression, If, Span, Statement, When, WhenCondition } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import type { Action, Code, Frame } from '../frame';
import { castNumber, primitiveNameOf } from '../numbers';
import type { Scope } from '../scope';
import { sketched, sketchOf } from '../sketch';
import { Converter } from '../storing';
import type { PrimitiveName } from '../types';
import { markSmartCast, typeTester } from './casts';
import { containment } from './comparison';
import { compileValue } from './expression';
import { compileVariable, readSlot } from './locals';
import { Operator } from './operator';
import { conditionalType } from './static-type';

export type BranchCompiler<T> = (body: Statement, scope: Scope) => (frame: Frame) => T;

export type Condition = (frame: Frame) => boolean;

interface Arm<T> {
  /** Absent for `else`. */
  readonly holds: Condition | undefined;
  readonly run: (frame: Frame) => T;
}

interface Subject {
  readonly node: Expression | undefined;
  readonly evaluate: Action;
  readonly read: Code;
}

export function compileCondition(node: Expression, scope: Scope): Condition {
  return asCondition(compileValue(node, scope), node, scope);
}

/** `nothing` is the result when no branch is taken. An `else if` chain is a list, so its length costs no stack. */
export function compileIf<T>(node: If, scope: Scope, branch: BranchCompiler<T>, nothing: T): (frame: Frame) => T {
  const arms: Arm<T>[] = [];
  let rest: Statement | undefined = node;
  for (; rest?.kind === 'if'; rest = rest.otherwise) {
    // A pattern's variable outlives the `if` only where the test is negated.
    const within = rest.condition.kind === 'typeTest' && rest.condition.binding ? scope.child() : scope;
    arms.push({ holds: compileCondition(rest.condition, within), run: branch(rest.then, within) });
  }
  if (rest) arms.push({ holds: undefined, run: branch(rest, scope) });
  return firstThatHolds(arms, nothing);
}

export function compileWhen<T>(node: When, outer: Scope, branch: BranchCompiler<T>, nothing: T): (frame: Frame) => T {
  const scope = outer.child();
  const subject = node.subject && compileSubject(node.subject, scope);
  const arms = node.branches.map(({ conditions, guard, body }): Arm<T> => {
    const tests = conditions.map((condition) => compileWhenCondition(condition, subject, scope));
    const matches = tests.length > 0 ? tests.reduce(either) : undefined;
    const allows = guard && compileCondition(guard, scope);
    return { holds: matches && allows ? both(matches, allows) : (matches ?? allows), run: branch(body, scope) };
  });
  const run = firstThatHolds(arms, nothing);
  if (!subject) return run;
  const { evaluate } = subject;
  return sketched((frame) => (evaluate(frame), run(frame)), { kind: 'sequence', parts: [evaluate, run] });
}

/** Java brings both results to one numeric type, so `flag ? 1 : 2f` is a float either way. */
export function compileConditional(node: Conditional, scope: Scope): Code {
  const holds = compileCondition(node.condition, scope);
  const then = compileValue(node.then, scope);
  const otherwise = compileValue(node.otherwise, scope);
  let known: { readonly type: ReturnType<typeof conditionalType> } | undefined;
  const promotion = (): PrimitiveName | undefined => {
    const { type } = (known ??= { type: conditionalType(node, scope) });
    return type?.kind === 'primitive' ? type.name : undefined;
  };
  const code: Code = (frame) => {
    const value = holds(frame) ? then(frame) : otherwise(frame);
    const name = primitiveNameOf(value);
    return name === undefined || name === 'boolean' ? value : castNumber(value, promotion() ?? name);
  };
  const arms = [
    { holds, run: then },
    { holds: undefined, run: otherwise },
  ];
  return sketched(code, { kind: 'choice', arms, promotion });
}

function asCondition(code: Code, span: Span, scope: Scope): Condition {
  const holds: Condition = (frame) => {
    const value = code(frame);
    return value === true || (value !== false && scope.machine.test(value, scope.site(span)));
  };
  return sketched(holds, sketchOf(code));
}

function either(left: Condition, right: Condition): Condition {
  return sketched((frame) => left(frame) || right(frame), { kind: 'or', left, right });
}

function both(left: Condition, right: Condition): Condition {
  return sketched((frame) => left(frame) && right(frame), { kind: 'and', left, right });
}

function firstThatHolds<T>(arms: readonly Arm<T>[], nothing: T): (frame: Frame) => T {
  const choose = (frame: Frame): T => {
    for (let index = 0; index < arms.length; index++) {
      const { holds, run } = arms[index];
      if (!holds || holds(frame)) return run(frame);
    }
    return nothing;
  };
  return sketched(choose, { kind: 'choice', arms });
}

function compileSubject(node: NonNullable<When['subject']>, scope: Scope): Subject {
  if (node.kind === 'variable') {
    const evaluate = compileVariable(node, scope);
    const local = scope.ownLocal(node.name, node.end);
    if (local) local.smartCastFrom = node.end;
    return { node: node.initializer, evaluate, read: readSlot(0, local?.slot ?? 0) };
  }
  markSmartCast(node, scope);
  const value = compileValue(node, scope);
  const slot = scope.reserve();
  const evaluate: Action = (frame) => void (frame.slots[slot] = value(frame));
  const variable = { slot, convert: Converter.NONE };
  return { node, evaluate: sketched(evaluate, { kind: 'declare', variable, value }), read: readSlot(0, slot) };
}

function compileWhenCondition(node: WhenCondition, subject: Subject | undefined, scope: Scope): Condition {
  if (subject) return asCondition(subjectTest(node, subject, scope), node, scope);
  return node.test === 'value' ? compileCondition(node.value, scope) : () => false;
}

function subjectTest(node: WhenCondition, subject: Subject, scope: Scope): Code {
  if (node.test === 'is') {
    const test = typeTester(node.type, node.negated, scope);
    return (frame) => test(frame, subject.read(frame));
  }
  const other = compileValue(node.value, scope);
  if (node.test === 'in') return containment(subject.read, other, node.negated, new CallSite(scope, node));
  return new Operator('==', scope, node, subject.node, undefined).between(subject.read, other);
}
