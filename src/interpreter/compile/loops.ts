import type { For, ForEach, While } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import { MethodCall } from '../calls/method-call';
import { counted } from '../counting';
import type { Action, Frame, JumpTarget } from '../frame';
import { HotSpot } from '../hot/hot-spot';
import { directElements, iterate } from '../object-protocol';
import type { Scope } from '../scope';
import { sketched, type ForEachSketch, type LoopSketch } from '../sketch';
import { Unknown, type Value } from '../values';
import { compileSequence } from './block';
import type { Condition } from './branches';
import { compileForEffect, compileValue } from './expression';
import { compileTest, conditionSeesBody, LoopBody } from './loop-body';

interface Header {
  readonly start?: Action;
  readonly holds?: Condition;
  readonly updates?: readonly Action[];
  readonly bodyFirst?: boolean;
}

export function compileWhile(node: While, scope: Scope, exits: readonly JumpTarget[]): Action {
  const holds = conditionSeesBody(node, scope) ? undefined : compileTest(node.condition, scope);
  return repeating({ holds, bodyFirst: node.bodyFirst }, new LoopBody(node, scope, exits), scope);
}

export function compileFor(node: For, outer: Scope, exits: readonly JumpTarget[]): Action {
  const scope = outer.child();
  const start = compileSequence(node.initializers, scope, []);
  const holds = node.condition && compileTest(node.condition, scope);
  const updates = node.updates.map((update) => compileForEffect(update, scope));
  return repeating({ start, holds, updates }, new LoopBody(node, scope, exits), scope);
}

export function compileForEach(node: ForEach, scope: Scope, exits: readonly JumpTarget[]): Action {
  const { machine } = scope;
  const iterable = compileValue(node.iterable, scope);
  const site = new CallSite(scope, node.iterable);
  const iterator = new MethodCall({ site, name: 'iterator', nameSpan: site }, node.iterable);
  const [source, position] = [scope.reserve(), scope.reserve()];
  const body = new LoopBody(node, scope, exits);
  const { sketch: pass, variable } = body;
  const sketch: ForEachSketch | undefined = pass &&
    variable && { kind: 'forEach', iterable, source, position, variable, pass };
  const spot = new HotSpot(sketch, scope);
  const elementsOf = (frame: Frame, value: Value): Iterable<Value> => {
    const direct = value === null ? undefined : directElements(value);
    const walked = direct || value instanceof Unknown ? value : iterator.call(frame, value, []);
    machine.site = site;
    return direct ?? iterate(machine, walked);
  };
  const action = body.driven((frame, passes) => {
    const { slots } = frame;
    const elements = counted((slots[source] = iterable(frame)));
    if (!elements) return passes.runEach(frame, elementsOf(frame, slots[source]), site);
    for (let at = 0; ; at++) {
      slots[position] = at;
      at += passes.hurry(spot, frame);
      if (at >= elements.count) return undefined;
      const jump = passes.run(frame, elements.at(at));
      if (jump) return jump;
    }
  });
  return sketched(action, sketch);
}

function repeating({ start, holds, updates = [], bodyFirst = false }: Header, body: LoopBody, scope: Scope): Action {
  const pass = body.sketch;
  const sketch: LoopSketch | undefined = pass && { kind: 'loop', start, holds, bodyFirst, pass, updates };
  const spot = new HotSpot(sketch, scope);
  const action = body.driven((frame, passes) => {
    start?.(frame);
    let jump = bodyFirst ? passes.run(frame) : undefined;
    while (!jump) {
      passes.hurry(spot, frame);
      if (holds && !holds(frame)) break;
      jump = passes.run(frame);
      for (let index = 0; !jump && index < updates.length; index++) updates[index](frame);
    }
    return jump;
  });
  return sketched(action, sketch);
}
