import type { Block, Expression, Labeled, Statement } from '../../syntax/tree';
import { UserClass } from '../classes/user-class';
import { UserFunction } from '../classes/user-function';
import type { Activation } from '../environment';
import { JumpTarget, type Action } from '../frame';
import type { Scope } from '../scope';
import { sketched, sketchOf } from '../sketch';
import { compileBranch } from './block';
import { compileIf, compileWhen } from './branches';
import { compileForEffect } from './expression';
import { compileJump, signallingJumps } from './jumps';
import { compileDestructuring, compileVariable } from './locals';
import { compileFor, compileForEach, compileWhile } from './loops';
import { compileSwitch } from './switch';
import { compileTry } from './try';

const NOTHING: Action = () => undefined;

const NOT_EXPRESSIONS: ReadonlySet<Statement['kind']> = new Set([
  'variable',
  'destructuring',
  'function',
  'class',
  'typeAlias',
  'while',
  'for',
  'forEach',
  'labeled',
]);

export function isExpression(node: Statement): node is Expression {
  return !NOT_EXPRESSIONS.has(node.kind);
}

/** `exits` are the targets that the Action's result can reach; a jump to any other is thrown. */
export function compileAction(node: Statement, scope: Scope, exits: readonly JumpTarget[]): Action {
  const branch = (body: Statement, within: Scope): Action => compileBranch(body, within, exits);
  switch (node.kind) {
    case 'variable':
      return compileVariable(node, scope);
    case 'destructuring':
      return compileDestructuring(node, scope);
    case 'function': {
      const routine = new UserFunction(node, scope);
      (scope.functions ??= []).push(routine);
      return NOTHING;
    }
    case 'class':
      (scope.classes ??= []).push(new UserClass(node, scope, 'local'));
      return NOTHING;
    case 'typeAlias':
      return NOTHING;
    case 'while':
      return compileWhile(node, scope, exits);
    case 'for':
      return compileFor(node, scope, exits);
    case 'forEach':
      return compileForEach(node, scope, exits);
    case 'labeled':
      return compileLabeled(node, scope, exits);
    case 'block':
      return compileBareBlock(node, scope, exits);
    case 'if':
      return compileIf(node, scope, branch, undefined);
    case 'when':
      return compileWhen(node, scope, branch, undefined);
    case 'try':
      return compileTry(node, scope, branch);
    case 'jump':
      return compileJump(node, scope, exits);
    case 'switch':
      return node.isExpression ? compileForEffect(node, scope) : compileSwitch(node, scope, exits);
    default:
      return compileForEffect(node, scope);
  }
}

function compileLabeled(node: Labeled, outer: Scope, exits: readonly JumpTarget[]): Action {
  const end = new JumpTarget('break', outer.layout, node.label, false);
  const scope = outer.child({ targets: [end] });
  const body = signallingJumps(compileBranch(node.body, scope, [...exits, end]), [end], scope);
  return (frame) => {
    const jump = body(frame);
    return jump === end ? undefined : jump;
  };
}

function compileBareBlock(node: Block, scope: Scope, exits: readonly JumpTarget[]): Action {
  const { machine } = scope;
  const site = scope.site(node);
  const body = compileBranch(node, scope, exits);
  const run: Action = (frame) => {
    const caller = machine.activation;
    const activation: Activation = { kind: 'block', name: 'block', site, pass: 0, caller };
    machine.activation = activation;
    try {
      return body(frame);
    } finally {
      machine.activation = caller;
    }
  };
  return sketched(run, sketchOf(body));
}
