import type { Expression, Switch, SwitchCase } from '../../syntax/tree';
import { compareNumbers } from '../arithmetic';
import { JumpTarget, type Action, type Code, type Frame } from '../frame';
import { castNumber } from '../numbers';
import type { Scope } from '../scope';
import { sketched, type SwitchSketch } from '../sketch';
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

interface Cases {
  readonly run: Action;
  readonly sketch: SwitchSketch | undefined;
}

export function compileSwitch(node: Switch, scope: Scope, exits: readonly JumpTarget[]): Action {
  const end = new JumpTarget('break', scope.layout, undefined, true);
  const { run, sketch } = compileCases(node, scope, [...exits, end], end);
  const action: Action = (frame) => {
    const jump = run(frame);
    return jump === end ? undefined : jump;
  };
  return sketched(action, sketch);
}

export function compileSwitchValue(node: Switch, scope: Scope): Code {
  const end = new JumpTarget('yield', scope.layout, undefined, true);
  const { run, sketch } = compileCases(node, scope, [end], end);
  let known: { readonly type: PrimitiveName | undefined } | undefined;
  const promotion = (): PrimitiveName | undefined => (known ??= { type: switchType(node, scope) }).type;
  const code: Code = (frame) => {
    const value = run(frame) ? scope.machine.carried : UNIT;
    const type = numberOf(value) === undefined ? undefined : promotion();
    return type ? castNumber(value, type) : value;
  };
  return sketched(code, sketch && { ...sketch, promotion });
}

function compileCases(node: Switch, outer: Scope, exits: readonly JumpTarget[], end: JumpTarget): Cases {
  const { machine } = outer;
  const site = outer.site(node.subject);
  const subject = compileValue(node.subject, outer);
  const scope = outer.child({ targets: [end] });
  const cases = node.cases.map((entry) => {
    const { isDefault, fallsThrough } = entry;
    // The cases of the old form share one scope.
    const within = fallsThrough ? scope : scope.child();
    const labels = entry.labels.map((label) => compileValue(label, within));
    const matches = compileMatcher(entry, labels, within);
    return { labels, matches, isDefault, body: compileSequence(entry.body, within, exits), fallsThrough };
  });
  const fallback = cases.findIndex(({ isDefault }) => isDefault);
  const run: Action = (frame) => {
    const value = subject(frame);
    if (value instanceof Unknown) machine.test(value, site);
    const first = value instanceof Unknown ? -1 : cases.findIndex(({ matches }) => matches(frame, value));
    if (first < 0 && value === null) machine.nullPointer(site, 'Cannot switch on null');
    for (let index = first < 0 ? fallback : first; index >= 0 && index < cases.length; index++) {
      const jump = cases[index].body(frame);
      if (jump || !cases[index].fallsThrough) return jump;
    }
    return undefined;
  };
  const hasPatterns = node.cases.some(({ pattern }) => pattern);
  const sketch = hasPatterns ? undefined : ({ kind: 'switch', subject, cases, end } as const);
  return { run: signallingJumps(run, [end], scope), sketch };
}

function compileMatcher({ labels, pattern, guard }: SwitchCase, codes: readonly Code[], scope: Scope): Matcher {
  if (!pattern?.type) {
    const matchers = labels.map((label, index) => labelMatcher(label, codes[index], scope));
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
function labelMatcher(label: Expression, code: Code, scope: Scope): Matcher {
  const { machine } = scope;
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
