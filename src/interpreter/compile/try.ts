import { JvmException } from '../../jvm/exception';
import type { Catch, Throw, Try } from '../../syntax/tree';
import { isInstance } from '../conformance';
import { JumpTarget, ThrownJump, type Code, type Frame } from '../frame';
import { callByName } from '../object-protocol';
import { typeReader } from '../resolve/reified';
import type { Scope } from '../scope';
import { Instance, Unknown, type Value } from '../values';
import type { BranchCompiler } from './branches';
import { compileValue } from './expression';
import { compileBinder, compileVariable } from './locals';

type Run<T> = (frame: Frame) => T;

export function compileThrow(node: Throw, scope: Scope): Code {
  const { machine } = scope;
  const site = scope.site(node);
  const code = compileValue(node.value, scope);
  return (frame) => {
    const value = code(frame);
    if (value === null) return machine.nullPointer(site, 'Cannot throw null');
    const host = machine.hostOf(value);
    if (host instanceof JvmException) return machine.fail(site, host);
    // An exception of a class that we lack is thrown all the same.
    const standIn = new JvmException('RuntimeException', value instanceof Unknown ? value.reason : null);
    if (value instanceof Instance && !value.host) machine.attachHost(value, standIn);
    return machine.fail(site, standIn);
  };
}

/** `finalizerBranch` differs from `branch` where the `try` has a value, which its `finally` never supplies. */
export function compileTry<T>(node: Try, scope: Scope, branch: BranchCompiler<T>, finalizerBranch = branch): Run<T> {
  const body = compileResources(node, 0, scope.child(), branch);
  const handled = node.catches.length > 0 ? catching(body, node.catches, scope, branch) : body;
  return node.finalizer ? finalizing(handled, finalizerBranch(node.finalizer, scope), scope) : handled;
}

function catching<T>(body: Run<T>, clauses: readonly Catch[], outer: Scope, branch: BranchCompiler<T>): Run<T> {
  const { machine } = outer;
  const handlers = clauses.map(({ variable, types, body: block }) => {
    const scope = outer.child();
    const readers = types.map((type) => typeReader(type, scope));
    return { readers, bind: compileBinder(variable, scope).store, run: branch(block, scope) };
  });
  return (frame) => {
    try {
      return machine.withTolerance(undefined, () => body(frame));
    } catch (error) {
      if (!(error instanceof JvmException)) throw error;
      machine.siteOf(error);
      const exception = machine.valueOf(error) as object;
      const handler = handlers.find(({ readers }) =>
        readers.some((read) => isInstance(machine, exception, read(frame))),
      );
      if (!handler) throw error;
      handler.bind(frame, exception);
      return handler.run(frame);
    }
  };
}

/** A limit, or a fault of ours, ends the run without running any more of the user's code. */
function finalizing<T>(body: Run<T>, finalizer: Run<T>, { machine }: Scope): Run<T> {
  return (frame) => {
    let result: T;
    try {
      result = body(frame);
    } catch (error) {
      if (!(error instanceof JvmException || error instanceof ThrownJump)) throw error;
      machine.siteOf(error);
      const jump = finalizer(frame);
      if (jump instanceof JumpTarget) return jump;
      throw error;
    }
    const { carried } = machine;
    const jump = finalizer(frame);
    if (jump instanceof JumpTarget) return jump;
    machine.carried = carried;
    return result;
  };
}

function compileResources<T>(node: Try, index: number, scope: Scope, branch: BranchCompiler<T>): Run<T> {
  const resource = node.resources.at(index);
  if (!resource) return branch(node.body, scope);
  const open = compileResource(resource, scope);
  const rest = compileResources(node, index + 1, scope, branch);
  const { machine } = scope;
  const close = (value: Value): unknown => value !== null && callByName(machine, value, 'close', []);
  return (frame) => {
    const value = open(frame);
    let result: T;
    try {
      result = rest(frame);
    } catch (error) {
      if (error instanceof JvmException) closeAfter(error, () => close(value), scope);
      else if (error instanceof ThrownJump) close(value);
      throw error;
    }
    const { carried } = machine;
    close(value);
    machine.carried = carried;
    return result;
  };
}

function compileResource(node: Try['resources'][number], scope: Scope): Code {
  if (node.kind !== 'variable') return compileValue(node, scope);
  const declare = compileVariable(node, scope);
  const read = compileValue({ kind: 'name', name: node.name, start: node.end, end: node.end }, scope);
  return (frame) => (declare(frame), read(frame));
}

function closeAfter(exception: JvmException, close: () => unknown, { machine }: Scope): void {
  machine.siteOf(exception);
  try {
    close();
  } catch (error) {
    if (!(error instanceof JvmException)) throw error;
    exception.suppressed.push(error);
  }
}
