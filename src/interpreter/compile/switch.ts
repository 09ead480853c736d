import type { Expression, Switch, SwitchCase } from '../../syntax/tree';
import { compareNumbers } from '../arithmetic';
import { JumpTarget, type Action, type Code, type Frame } from '../frame';
import { castNumber } from '../numbers';
import type { Scope } from '../scope';
import type { PrimitiveName } from '../types';
import { EnumConstant, numberOf, Unknown, UNIT, type Value } from '../values';
import { compileSequence } from './block';
import { compileCondition } from './branches';
import { typeTester } from './casts';
import { compileValue } from './expression';
import { signallingJumps } from './jumps';
import { compileBinder } from './locals';
import { switchType } from './static-type';

type Matcher = (frame: Frame, subject: Value) => boolean;

export function compileSwitch(node: Switch, scope: Scope, exits: readonly JumpTarget[]): Action {
  const end = new JumpTarget('break', scope.layout, undefined, true);
  const run = compileCases(node, scope, [...exits, end], end);
  return (frame) => {
    const jump = run(frame);
    return jump === end ? undefined : jump;
  };
}

export function compileSwitchValue(node: Switch, scope: Scope): Code {
  const end = new JumpTarget('yield', scope.layout, undefined, true);
  const run = compileCases(node, scope, [end], end);
  let known: { readonly type: PrimitiveName | undefined } | undefined;
  return (frame) => {
    const value = run(frame) ? scope.machine.carried : UNIT;
    if (numberOf(value) === undefined) return value;
    const { type } = (known ??= { type: switchType(node, scope) });
    return type ? castNumber(value, type) : value;
  };
}

function compileCases(node: Switch, outer: Scope, exits: readonly JumpTarget[], end: JumpTarget): Action {
  const { machine } = outer;
  const site = outer.site(node.subject);
  const subject = compileValue(node.subject, outer);
  const scope = outer.child({ targets: [end] });
  const cases = node.cases.map((entry) => {
    // The cases of the old form share one scope.
    const within = entry.fallsThrough ? scope : scope.child();
    return { matches: compileMatcher(entry, within), run: compileSequence(entry.body, within, exits), entry };
  });
  const fallback = node.cases.findIndex(({ isDefault }) => isDefault);
  const run: Action = (frame) => {
    const value = subject(frame);
    if (value instanceof Unknown) machine.test(value, site);
    const first = value instanceof Unknown ? -1 : cases.findIndex(({ matches }) => matches(frame, value));
    if (first < 0 && value === null) machine.nullPointer(site, 'Cannot switch on null');
    for (let index = first < 0 ? fallback : first; index >= 0 && index < cases.length; index++) {
      const jump = cases[index].run(frame);
      if (jump || !cases[index].entry.fallsThrough) return jump;
    }
    return undefined;
  };
  return signallingJumps(run, [end], scope);
}

function compileMatcher({ labels, pattern, guard }: SwitchCase, scope: Scope): Matcher {
  if (!pattern?.type) {
    const matchers = labels.map((label) => compileLabel(label, scope));
    return (frame, subject) => matchers.some((matches) => matches(frame, subject));
  }
  const isOfType = typeTester(pattern.type, false, scope);
  const bind = compileBinder(pattern, scope).store;
  const allows = guard && compileCondition(guard, scope);
  return (frame, subject) => {
    if (isOfType(frame, subject) !== true) return false;
    bind(frame, subject);
    return !allows || allows(frame);
  };
}

/** An enum's constants are named bare, so such a label means something only beside the subject. */
function compileLabel(label: Expression, scope: Scope): Matcher {
  const { machine } = scope;
  const code = compileValue(label, scope);
  const site = scope.site(label);
  return (frame, subject) => {
    const host = machine.hostOf(subject);
    if (label.kind === 'name' && host instanceof EnumConstant) return host.name === label.name;
    if (subject === null) return label.kind === 'literal' && label.type === 'null';
    const value = code(frame);
    return value instanceof Unknown
      ? machine.test(value, site)
      : value === subject || compareNumbers(value, subject) === 0;
  };
}
