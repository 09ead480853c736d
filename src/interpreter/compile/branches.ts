/** `if`, `when` and `?:`. The first two compile alike as statements and as values. */
import type { Conditional, Expression, If, Statement, When, WhenCondition } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import type { Code, Frame } from '../frame';
import { castNumber, primitiveNameOf } from '../numbers';
import type { Scope } from '../scope';
import type { Value } from '../values';
import { markSmartCast, typeTester } from './casts';
import { containment, equality } from './comparison';
import { compileTerm, compileValue } from './expression';
import { compileVariable } from './locals';
import { conditionalType } from './static-type';
import { valueOf } from './term';

export type BranchCompiler<T> = (body: Statement, scope: Scope) => (frame: Frame) => T;

export function compileCondition(node: Expression, scope: Scope): (frame: Frame) => boolean {
  const { machine } = scope;
  const site = scope.site(node);
  const term = compileTerm(node, scope);
  return (frame) => {
    const value = valueOf(term, frame);
    return value === true || (value !== false && machine.test(value, site));
  };
}

/** `nothing` is the result when no branch is taken. An `else if` chain is a list, so its length costs no stack. */
export function compileIf<T>(node: If, scope: Scope, branch: BranchCompiler<T>, nothing: T): (frame: Frame) => T {
  const arms = [];
  let rest: Statement | undefined = node;
  for (; rest?.kind === 'if'; rest = rest.otherwise) {
    // A pattern's variable outlives the `if` only where the test is negated.
    const within = rest.condition.kind === 'typeTest' && rest.condition.binding ? scope.child() : scope;
    arms.push({ holds: compileCondition(rest.condition, within), run: branch(rest.then, within) });
  }
  const otherwise = rest ? branch(rest, scope) : (): T => nothing;
  if (arms.length > 1) return firstThatHolds(arms, otherwise);
  const [{ holds, run }] = arms;
  return (frame) => (holds(frame) ? run(frame) : otherwise(frame));
}

export function compileWhen<T>(node: When, outer: Scope, branch: BranchCompiler<T>, nothing: T): (frame: Frame) => T {
  const scope = outer.child();
  const subject = node.subject && compileSubject(node.subject, scope);
  const arms = node.branches.map(({ conditions, guard, body }) => {
    const tests = conditions.map((condition) => compileWhenCondition(condition, subject, scope));
    const allows = guard && compileCondition(guard, scope);
    const holds = (frame: Frame): boolean =>
      (tests.length === 0 || tests.some((test) => test(frame))) && (!allows || allows(frame));
    return { holds, run: branch(body, scope) };
  });
  const run = firstThatHolds(arms, () => nothing);
  return subject ? (frame) => (subject.evaluate(frame), run(frame)) : run;
}

/** Java brings both results to one numeric type, so `flag ? 1 : 2f` is a float either way. */
export function compileConditional(node: Conditional, scope: Scope): Code {
  const holds = compileCondition(node.condition, scope);
  const then = compileTerm(node.then, scope);
  const otherwise = compileTerm(node.otherwise, scope);
  let known: { readonly type: ReturnType<typeof conditionalType> } | undefined;
  return (frame) => {
    const value = valueOf(holds(frame) ? then : otherwise, frame);
    const name = primitiveNameOf(value);
    if (name === undefined || name === 'boolean') return value;
    const { type } = (known ??= { type: conditionalType(node, scope) });
    return type?.kind === 'primitive' && type.name !== name ? castNumber(value, type.name) : value;
  };
}

interface Subject {
  readonly node: Expression | undefined;
  readonly slot: number;
  readonly evaluate: (frame: Frame) => unknown;
}

interface Arm<T> {
  readonly holds: (frame: Frame) => boolean;
  readonly run: (frame: Frame) => T;
}

function firstThatHolds<T>(arms: readonly Arm<T>[], otherwise: (frame: Frame) => T): (frame: Frame) => T {
  return (frame) => {
    for (const { holds, run } of arms) if (holds(frame)) return run(frame);
    return otherwise(frame);
  };
}

function compileSubject(node: NonNullable<When['subject']>, scope: Scope): Subject {
  if (node.kind === 'variable') {
    const evaluate = compileVariable(node, scope);
    const local = scope.ownLocal(node.name, node.end);
    if (local) local.smartCastFrom = node.end;
    return { slot: local?.slot ?? 0, evaluate, node: node.initializer };
  }
  markSmartCast(node, scope);
  const code = compileValue(node, scope);
  const slot = scope.reserve();
  return { slot, node, evaluate: (frame) => (frame.slots[slot] = code(frame)) };
}

function compileWhenCondition(
  node: WhenCondition,
  subject: Subject | undefined,
  scope: Scope,
): (frame: Frame) => boolean {
  if (!subject) return node.test === 'value' ? compileCondition(node.value, scope) : () => false;
  const site = new CallSite(scope, node);
  const test = subjectTest(node, subject, site);
  return (frame) => scope.machine.test(test(frame, frame.slots[subject.slot]), site);
}

function subjectTest(
  node: WhenCondition,
  { node: left }: Subject,
  site: CallSite,
): (frame: Frame, subject: Value) => Value {
  if (node.test === 'is') return typeTester(node.type, node.negated, site.scope);
  const other = compileValue(node.value, site.scope);
  const operate = node.test === 'in' ? containment(node.negated, site) : equality('==', site, left);
  return (frame, subject) => operate(frame, subject, other(frame));
}
