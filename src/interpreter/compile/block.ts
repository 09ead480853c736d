/** Lists of statements, run for their effect or for the value of the last one. */
import type { Expression, Span, Statement } from '../../syntax/tree';
import type { Action, Code, Frame, JumpTarget } from '../frame';
import { positioned } from '../inspection';
import type { Scope } from '../scope';
import { constant, sketched } from '../sketch';
import { UNIT, type Unknown } from '../values';
import { compileValue } from './expression';
import { compileAction, isExpression } from './statement';

/** One statement, and what to do should an exception in it be tolerated. */
export interface Step {
  readonly span: Span;
  readonly action: Action;
  readonly recover?: (frame: Frame, unknown: Unknown) => void;
}

export function compileSequence(
  statements: readonly Statement[],
  scope: Scope,
  exits: readonly JumpTarget[],
  { tolerant = false } = {},
): Action {
  const steps = statements.map((statement) => compileStep(statement, scope, exits));
  return sequenceOf(steps, scope, tolerant);
}

export function compileStep(node: Statement, scope: Scope, exits: readonly JumpTarget[]): Step {
  const action = compileAction(node, scope, exits);
  const declared = node.kind === 'variable' ? [node] : node.kind === 'destructuring' ? node.parts : undefined;
  const locals = declared?.flatMap(({ name }) => scope.ownLocal(name, node.end) ?? []);
  const recover: Step['recover'] =
    locals && ((frame, unknown) => locals.forEach(({ slot }) => (frame.slots[slot] = unknown)));
  return { span: node, action, recover };
}

/** The body of a branch or a loop, which has a scope of its own with or without braces. */
export function compileBranch(node: Statement, scope: Scope, exits: readonly JumpTarget[]): Action {
  return compileSequence(node.kind === 'block' ? node.statements : [node], scope.child(), exits);
}

/** `tail` is the target that the value goes to, so a jump there needs no throwing. */
export function compileBranchValue(node: Statement, outer: Scope, tail: JumpTarget | undefined): Code {
  const scope = outer.child();
  const statements = node.kind === 'block' ? node.statements : [node];
  const last = statements.at(-1);
  const result = last && isExpression(last) ? last : undefined;
  const leading = result ? statements.slice(0, -1) : statements;
  const run = leading.length > 0 ? compileSequence(leading, scope, tail ? [tail] : []) : undefined;
  const value: Code = result ? compileResult(result, scope, tail) : constant(UNIT);
  return run ? followedBy(run, value, scope) : value;
}

/** The value is that of the jump that ends `run`, if one does. */
export function followedBy(run: Action, value: Code, { machine }: Scope): Code {
  return sketched((frame) => (run(frame) ? machine.carried : value(frame)), { kind: 'sequence', parts: [run, value] });
}

export function sequenceOf(steps: readonly Step[], scope: Scope, tolerant: boolean): Action {
  const { machine } = scope;
  const actions = steps.map(({ span, action }) => positioned(action, span, scope));
  const { length } = actions;
  const spans = steps.map(({ span }) => span);
  const reach = machine.coverage.follow(scope.file.source, spans);
  const carefully: Action = (frame) => {
    for (let index = 0; index < length; index++) {
      if (reach.count <= index) reach.count = index + 1;
      try {
        const jump = actions[index](frame);
        if (jump) return jump;
      } catch (error) {
        if (!tolerant) throw error;
        const unknown = machine.tolerate(error);
        steps[index].recover?.(frame, unknown);
      }
    }
    return undefined;
  };
  const run: Action = (frame) => {
    if (reach.count < length || (tolerant && machine.tolerance)) return carefully(frame);
    for (let index = 0; index < length; index++) {
      const jump = actions[index](frame);
      if (jump) return jump;
    }
    return undefined;
  };
  return sketched(run, { kind: 'sequence', parts: actions, reach });
}

function compileResult(node: Expression, scope: Scope, tail: JumpTarget | undefined): Code {
  const code = positioned(compileValue(node, scope, tail), node, scope);
  const reach = scope.machine.coverage.follow(scope.file.source, [node]);
  const run: Code = (frame) => {
    reach.count = 1;
    return code(frame);
  };
  return sketched(run, { kind: 'sequence', parts: [code], reach });
}
