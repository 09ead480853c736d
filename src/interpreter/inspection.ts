/** What the debugger sees of a run. None of this is compiled in without an Inspector. */
import type { Span } from '../syntax/tree';
import { compileValue } from './compile/expression';
import { readLocal } from './compile/locals';
import type { StackFrame } from './environment';
import { frameAt, type Frame } from './frame';
import type { Machine } from './machine';
import { receiversOf } from './resolve/levels';
import { Scope, type Local } from './scope';
import type { Site, Value } from './values';

interface Position {
  readonly site: Site;
  readonly scope: Scope;
  /** A loop's pass may have a frame of its own, below that of the call. */
  readonly frame: Frame;
}

/** The statement that each call is at. */
const positions = new WeakMap<Frame, Position>();
const evaluating = new WeakSet<Machine>();

/** Makes `code` tell the Inspector before it runs. */
export function positioned<T>(code: (frame: Frame) => T, span: Span, scope: Scope): (frame: Frame) => T {
  const { machine } = scope;
  const { inspector } = machine;
  if (!inspector?.beforeStatement) return code;
  const site = scope.site(span);
  return (frame) => {
    if (!evaluating.has(machine)) {
      positions.set(machine.innermostFrame ?? frame, { site, scope, frame });
      inspector.beforeStatement?.(site, machine.depth, () => stackOf(machine));
    }
    return code(frame);
  };
}

function stackOf(machine: Machine): StackFrame[] {
  const stack: StackFrame[] = [];
  for (let activation = machine.activation; activation; activation = activation.caller) {
    const position = positions.get(activation as Frame);
    if (position) stack.push(stackFrame(activation.name, position));
  }
  return stack;
}

function stackFrame(name: string, position: Position): StackFrame {
  const { site, scope, frame } = position;
  return {
    name,
    site,
    variables: () => quietly(scope.machine, () => variablesAt(position)),
    evaluate(expression) {
      // The expression's offsets are into its own text, so it gets a scope in which all visible names are declared.
      const own = new Scope(scope.file, scope, scope.layout);
      for (const local of localsAt(position).reverse()) own.adopt(local);
      return quietly(scope.machine, () => compileValue(expression, own)(frame));
    },
  };
}

function localsAt({ site, scope }: Position): Local[] {
  const reachable = scope.chain().filter(({ layout }) => scope.layout.depthTo(layout) !== undefined);
  return reachable.flatMap((one) => one.ownLocalsAt(site.start)).filter(({ name }) => /^[^<]/.test(name));
}

function variablesAt(position: Position): [string, Value][] {
  const { site, scope, frame } = position;
  const variables = new Map<string, Value>();
  const self = receiversOf(scope).flatMap(({ label, read }) => (label === undefined ? [] : [read(frame)]));
  const receiver = self.find((value) => value !== undefined);
  if (receiver !== undefined) variables.set('this', receiver);
  for (const property of scope.file.assignedVariables()) variables.set(property.name, property.read(undefined));
  for (const [name, { value }] of scope.file.undeclared) variables.set(name, value);
  for (const local of localsAt(position).sort((a, b) => a.visibleFrom - b.visibleFrom)) {
    const isAbsentIt = !local.declaration && !hasValue(local, position);
    if (!isAbsentIt) variables.set(local.name, readLocal(local, scope, site)(frame) ?? null);
  }
  return [...variables];
}

function hasValue(local: Local, { scope, frame }: Position): boolean {
  return local.slot in frameAt(frame, scope.layout.depthTo(local.scope.layout) ?? 0).slots;
}

function quietly<T>(machine: Machine, action: () => T): T {
  evaluating.add(machine);
  try {
    return machine.withTolerance(undefined, action);
  } finally {
    evaluating.delete(machine);
  }
}
