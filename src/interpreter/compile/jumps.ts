import type { Jump } from '../../syntax/tree';
import { frameAt, ThrownJump, type Action, type Code, type Frame, type JumpTarget } from '../frame';
import type { Scope } from '../scope';
import { InvalidCode } from '../signals';
import { constant, sketched } from '../sketch';
import { UNIT } from '../values';
import { compileValue } from './expression';

/** `exits` are the targets that an Action's result can reach from here. */
export function compileJump(node: Jump, scope: Scope, exits: readonly JumpTarget[]): Action {
  const target = targetOf(node, scope);
  if (!target || !exits.includes(target)) return throwing(node, target, scope);
  const { machine } = scope;
  const value = valueOf(node, scope, target);
  const carrying: Action = (frame) => {
    machine.carried = value(frame);
    return target;
  };
  const carries = node.keyword === 'return' || node.keyword === 'yield';
  return sketched(carries ? carrying : () => target, { kind: 'jump', target, value });
}

/** `tail` is the target that the expression's value goes to anyway. */
export function compileJumpValue(node: Jump, scope: Scope, tail: JumpTarget | undefined): Code {
  const target = targetOf(node, scope);
  return target && target === tail ? valueOf(node, scope, target) : throwing(node, target, scope);
}

/** Call it after the code inside has been compiled, when it is known whether anything throws a jump. */
export function catchingJumps(code: Code, target: JumpTarget, scope: Scope): Code {
  if (!target.isThrown) return code;
  const { machine } = scope;
  return (frame) => {
    const { activation } = machine;
    try {
      return code(frame);
    } catch (error) {
      if (!(error instanceof ThrownJump) || error.target !== target || error.frame !== frame) throw error;
      machine.activation = activation;
      return error.value;
    }
  };
}

/** Turns the jumps that are thrown to these targets into the Action's result. */
export function signallingJumps(action: Action, targets: readonly JumpTarget[], scope: Scope): Action {
  if (!targets.some(({ isThrown }) => isThrown)) return action;
  return (frame) => {
    try {
      return action(frame);
    } catch (error) {
      if (!(error instanceof ThrownJump) || !targets.includes(error.target) || error.frame !== frame) throw error;
      scope.machine.carried = error.value;
      return error.target;
    }
  };
}

function valueOf({ value }: Jump, scope: Scope, tail?: JumpTarget): Code {
  return value ? compileValue(value, scope, tail) : constant(UNIT);
}

function throwing(node: Jump, target: JumpTarget | undefined, scope: Scope): (frame: Frame) => never {
  const depth = target && scope.layout.depthTo(target.layout);
  if (!target || depth === undefined) {
    return () => {
      throw new InvalidCode(scope.site(node), `This \`${node.keyword}\` has nowhere to go.`);
    };
  }
  target.isThrown = true;
  const value = valueOf(node, scope);
  const jump = (frame: Frame): never => {
    throw new ThrownJump(target, frameAt(frame, depth), value(frame));
  };
  return sketched(jump, { kind: 'jump', target, value });
}

function targetOf({ keyword, label }: Jump, from: Scope): JumpTarget | undefined {
  const targets = from.chain().flatMap(({ traits }) => traits.targets ?? []);
  const candidates = targets.filter((target) => target.keyword === keyword);
  return candidates.find((target) => (label === undefined ? target.takesUnlabeled : target.label === label));
}
