import type { Block, Expression, For, ForEach, Node, Statement, While } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import { CallSite } from '../calls/call-site';
import { MethodCall } from '../calls/method-call';
import type { Activation } from '../environment';
import { Frame, JumpTarget, Layout, type Action } from '../frame';
import { positioned } from '../inspection';
import { directElements, iterate } from '../object-protocol';
import type { Scope } from '../scope';
import { Unknown, UNIT, type Value } from '../values';
import { compileBranch, compileSequence } from './block';
import { compileCondition } from './branches';
import { compileForEffect, compileValue } from './expression';
import { signallingJumps } from './jumps';
import { compileBinder, type Store } from './locals';

type Loop = While | For | ForEach;

/** Runs the body once, with a for-each loop's element. Gives a jump if the loop is to end. */
type Pass = (frame: Frame, element: Value) => JumpTarget | undefined;

/** Runs all passes, and gives the jump that ended them. */
type Driver = (frame: Frame, pass: Pass) => JumpTarget | undefined;

export function compileWhile(node: While, scope: Scope, exits: readonly JumpTarget[]): Action {
  const { condition, bodyFirst } = node;
  if (conditionSeesBody(node, scope)) return compileLoop(node, scope, exits, untilStopped);
  const holds = compileTest(condition, scope);
  return compileLoop(node, scope, exits, (frame, pass) => {
    let jump = bodyFirst ? pass(frame, UNIT) : undefined;
    while (!jump && holds(frame)) jump = pass(frame, UNIT);
    return jump;
  });
}

export function compileFor(node: For, outer: Scope, exits: readonly JumpTarget[]): Action {
  const scope = outer.child();
  const start = compileSequence(node.initializers, scope, []);
  const holds = node.condition ? compileTest(node.condition, scope) : () => true;
  const updates = node.updates.map((update) => compileForEffect(update, scope));
  return compileLoop(node, scope, exits, (frame, pass) => {
    start(frame);
    while (holds(frame)) {
      const jump = pass(frame, UNIT);
      if (jump) return jump;
      for (let index = 0; index < updates.length; index++) updates[index](frame);
    }
    return undefined;
  });
}

export function compileForEach(node: ForEach, scope: Scope, exits: readonly JumpTarget[]): Action {
  const { machine } = scope;
  const iterable = compileValue(node.iterable, scope);
  const site = new CallSite(scope, node.iterable);
  const iterator = new MethodCall({ site, name: 'iterator', nameSpan: site }, node.iterable);
  const elementsOf = (frame: Frame, value: Value): Iterable<Value> => {
    const direct = value === null ? undefined : directElements(value);
    const source = direct || value instanceof Unknown ? value : iterator.call(frame, value, []);
    machine.site = site;
    return direct ?? iterate(machine, source);
  };
  return compileLoop(node, scope, exits, (frame, pass) => {
    for (const element of elementsOf(frame, iterable(frame))) {
      const jump = pass(frame, element);
      if (jump) return jump;
      machine.site = site;
    }
    return undefined;
  });
}

function compileTest(node: Expression, scope: Scope): (frame: Frame) => boolean {
  return positioned(compileCondition(node, scope), node, scope);
}

const untilStopped: Driver = (frame, pass) => {
  for (;;) {
    const jump = pass(frame, UNIT);
    if (jump) return jump;
  }
};

/** The condition of Kotlin's do-while sees the variables of the body. */
function conditionSeesBody(node: Loop, scope: Scope): node is While & { body: Block } {
  return scope.isKotlin && node.kind === 'while' && node.bodyFirst && node.body.kind === 'block';
}

function compileBody(
  node: Loop,
  outer: Scope,
  exits: readonly JumpTarget[],
  end: JumpTarget,
  next: JumpTarget,
): Action {
  const targets = [...exits, end, next];
  if (!conditionSeesBody(node, outer))
    return signallingJumps(compileBranch(node.body, outer, targets), [end, next], outer);
  const scope = outer.child();
  const body = signallingJumps(compileSequence(node.body.statements, scope, targets), [end, next], scope);
  const holds = compileTest(node.condition, scope);
  return (frame) => {
    const jump = body(frame);
    return jump && jump !== next ? jump : holds(frame) ? undefined : end;
  };
}

function compileLoop(node: Loop, outer: Scope, exits: readonly JumpTarget[], drive: Driver): Action {
  const { machine } = outer;
  const site = outer.site(node);
  // Each pass has variables of its own, which shows only if something keeps them.
  const layout = contains(node.body, ({ kind }) => KEEPERS.includes(kind))
    ? new Layout('loop', site, outer.layout)
    : outer.layout;
  const end = new JumpTarget('break', layout, node.label, true);
  const next = new JumpTarget('continue', layout, node.label, true);
  const scope = outer.child({ targets: [end, next] }, layout);
  const bind: Store | undefined = node.kind === 'forEach' ? compileBinder(node.variable, scope) : undefined;
  const body = compileBody(node, scope, exits, end, next);
  const hasOwnFrames = layout !== outer.layout;
  return (frame) => {
    const caller = machine.activation;
    const activation = { kind: 'loop', name: 'loop', site, pass: 0, caller } satisfies Activation;
    try {
      const jump = drive(frame, (around, element) => {
        machine.tick(site);
        machine.activation = activation;
        activation.pass++;
        const own = hasOwnFrames ? new Frame(layout, [], around, undefined, undefined) : around;
        bind?.(own, element);
        const result = body(own);
        machine.activation = caller;
        return result === next ? undefined : result;
      });
      return jump === end ? undefined : jump;
    } finally {
      machine.activation = caller;
    }
  };
}

const KEEPERS: readonly Node['kind'][] = ['lambda', 'anonymousFunction', 'object', 'class', 'function'];

function contains(root: Statement, matches: (node: Node) => boolean): boolean {
  let found = false;
  walk(root, (node) => {
    found ||= matches(node);
    return !found;
  });
  return found;
}
