/** What all loops share: the passes through their body. */
import type { Block, Expression, For, ForEach, Node, Statement, While } from '../../syntax/tree';
import { walk } from '../../syntax/walk';
import type { Activation } from '../environment';
import { Frame, JumpTarget, Layout, type Action } from '../frame';
import { HotSpot } from '../hot/hot-spot';
import { positioned } from '../inspection';
import type { Scope } from '../scope';
import type { Declared, PassSketch } from '../sketch';
import { UNIT, type Site, type Value } from '../values';
import { compileBranch, compileSequence } from './block';
import { compileCondition, type Condition } from './branches';
import { signallingJumps } from './jumps';
import { compileBinder, type Store } from './locals';

type Loop = While | For | ForEach;

/** Runs all passes, and gives the jump that ended them. */
type Driver = (frame: Frame, passes: Passes) => JumpTarget | undefined;

/** Each pass has variables of its own, which shows only if one of these keeps them. */
const KEEPERS: ReadonlySet<Node['kind']> = new Set(['lambda', 'anonymousFunction', 'object', 'class', 'function']);

/** The condition of Kotlin's do-while sees the variables of the body. */
export function conditionSeesBody(node: Loop, scope: Scope): node is While & { body: Block } {
  return scope.isKotlin && node.kind === 'while' && node.bodyFirst && node.body.kind === 'block';
}

export function compileTest(node: Expression, scope: Scope): Condition {
  return positioned(compileCondition(node, scope), node, scope);
}

export class LoopBody {
  readonly site: Site;
  readonly scope: Scope;
  /** Present where each pass needs a frame of its own. */
  readonly ownLayout: Layout | undefined;
  readonly next: JumpTarget;
  readonly bind: Store | undefined;
  readonly variable: Declared | undefined;
  readonly action: Action;
  readonly sketch: PassSketch | undefined;
  private readonly end: JumpTarget;
  private readonly statements: Action;
  private spot: HotSpot | undefined = undefined;

  constructor(node: Loop, outer: Scope, exits: readonly JumpTarget[]) {
    const site = (this.site = outer.site(node));
    this.ownLayout = keepsVariables(node.body) ? new Layout('loop', site, outer.layout) : undefined;
    const layout = this.ownLayout ?? outer.layout;
    const end = (this.end = new JumpTarget('break', layout, node.label, true));
    const next = (this.next = new JumpTarget('continue', layout, node.label, true));
    this.scope = outer.child({ targets: [end, next] }, layout);
    const binder = node.kind === 'forEach' ? compileBinder(node.variable, this.scope) : undefined;
    this.bind = binder?.store;
    this.variable = binder?.variable;
    const targets = [...exits, end, next];
    const body = conditionSeesBody(node, outer)
      ? this.compileWithCondition(node, targets)
      : compileBranch(node.body, this.scope, targets);
    this.action = signallingJumps(body, [end, next], this.scope);
    this.sketch = this.ownLayout ? undefined : { site, body, end, next };
    this.statements = body;
  }

  /** For the single passes of a loop over an iterator, which cannot be hot as a whole. */
  get passSpot(): HotSpot {
    return (this.spot ??= new HotSpot({ kind: 'body', body: this.statements, target: this.next }, this.scope));
  }

  driven(drive: Driver): Action {
    const { machine } = this.scope;
    return (frame) => {
      const caller = machine.activation;
      try {
        const jump = drive(frame, new Passes(this, caller));
        return jump === this.end ? undefined : jump;
      } finally {
        machine.activation = caller;
      }
    };
  }

  private compileWithCondition(node: While & { body: Block }, targets: readonly JumpTarget[]): Action {
    const { end, next } = this;
    const scope = this.scope.child();
    const body = signallingJumps(compileSequence(node.body.statements, scope, targets), [next], scope);
    const holds = compileTest(node.condition, scope);
    return (frame) => {
      const jump = body(frame);
      return jump && jump !== next ? jump : holds(frame) ? undefined : end;
    };
  }
}

/** One run of a loop. */
class Passes implements Activation {
  readonly kind = 'loop';
  readonly name = 'loop';
  pass = 0;

  constructor(
    private readonly body: LoopBody,
    readonly caller: Activation | undefined,
  ) {}

  get site(): Site {
    return this.body.site;
  }

  /** Runs the body once, with a for-each loop's element. Gives a jump if the loop is to end. */
  run(around: Frame, element: Value = UNIT, spot?: HotSpot): JumpTarget | undefined {
    const { site, scope, ownLayout, bind, action, next } = this.body;
    const { machine } = scope;
    machine.tick(site);
    machine.activation = this;
    this.pass++;
    const frame = ownLayout ? new Frame(ownLayout, [], around, undefined, undefined) : around;
    bind?.(frame, element);
    const jump = spot?.finish(frame) === undefined ? action(frame) : undefined;
    machine.activation = this.caller;
    return jump === next ? undefined : jump;
  }

  /** `site` is where the elements come from. */
  runEach(frame: Frame, elements: Iterable<Value>, site: Site): JumpTarget | undefined {
    const { scope, passSpot } = this.body;
    for (const element of elements) {
      const jump = this.run(frame, element, passSpot);
      if (jump) return jump;
      scope.machine.site = site;
    }
    return undefined;
  }

  /** Between two passes, lets a hot loop do as many more as it can. Gives their number. */
  hurry(spot: HotSpot, frame: Frame): number {
    const count = spot.advance(frame);
    this.pass += count;
    return count;
  }
}

function keepsVariables(body: Statement): boolean {
  let found = false;
  walk(body, ({ kind }) => !(found ||= KEEPERS.has(kind)));
  return found;
}
