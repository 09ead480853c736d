import type { Argument, Call, Expression, New, ObjectExpression } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import { constructing } from '../calls/construction';
import { FunctionCall } from '../calls/function-call';
import { MethodCall } from '../calls/method-call';
import { Attempt, type Invocation } from '../calls/resolution';
import { enclosingFrameOf } from '../classes/enclosing';
import { constructAs } from '../classes/super-construction';
import { UserClass } from '../classes/user-class';
import { evaluateAll, type Code, type Frame } from '../frame';
import { InlineCache } from '../resolve/inline-cache';
import { classBehind, findType } from '../resolve/resolve-type';
import { skipping, wrongArguments, type Use } from '../resolve/unresolved';
import type { Scope } from '../scope';
import { objectOrUnknown } from '../signals';
import { sketched } from '../sketch';
import type { Value } from '../values';
import { compileQualifier, compileValue } from './expression';
import { compileLambda } from './function';
import { compileSuperCall } from './this';

/** `calledBy` labels the lambdas among the arguments. */
export function compileArguments(args: readonly Argument[], scope: Scope, calledBy?: string): Code[] {
  return args.map(({ value }) => {
    return value.kind === 'lambda' ? compileLambda(value, scope, calledBy) : compileValue(value, scope);
  });
}

export function compileCall(node: Call, scope: Scope, position?: 'statement' | 'tail'): Code {
  const { callee } = node;
  const site = new CallSite(scope, node, node.arguments, node);
  site.resultIgnored = position === 'statement';
  site.isTailCall = position === 'tail';
  if (callee.kind === 'name') return compileFunctionCall({ site, name: callee.name, nameSpan: callee });
  if (callee.kind !== 'member') return compileMethodCall({ site, name: 'invoke', nameSpan: callee }, callee, false);
  return compileMethodCall({ site, name: callee.name, nameSpan: callee.nameSpan }, callee.target, callee.safe);
}

function compileFunctionCall(use: Use): Code {
  const args = compileArguments(use.site.args, use.site.scope, use.name);
  const call = new FunctionCall(use);
  const code: Code = (frame) => call.call(frame, evaluateAll(args, frame));
  return sketched(code, { kind: 'call', call, target: undefined, args });
}

function compileMethodCall(use: Use, node: Expression, isSafe: boolean): Code {
  const { site, name } = use;
  if (node.kind === 'super') {
    const args = compileArguments(site.args, site.scope, name);
    const call = compileSuperCall(use, node);
    return (frame) => call(frame, evaluateAll(args, frame));
  }
  const target = compileQualifier(node, site.scope);
  const args = compileArguments(site.args, site.scope, name);
  const call = new MethodCall(use, node);
  const code: Code = (frame) => {
    const receiver = target(frame);
    return isSafe && receiver === null ? null : call.call(frame, receiver, evaluateAll(args, frame));
  };
  return sketched(code, { kind: 'call', call, target, args });
}

export function compileNew(node: New, scope: Scope): Code {
  const site = new CallSite(scope, node, node.arguments);
  const outer = node.outer && compileValue(node.outer, scope);
  const codes = compileArguments(node.arguments, scope);
  const cache = new InlineCache<Invocation>(scope);
  return (frame) => {
    const holder = outer?.(frame);
    const args = evaluateAll(codes, frame);
    const invocation =
      cache.lookup(frame, holder, args) ?? cache.store(frame, holder, args, resolveNew(node, site, holder, args));
    return invocation(frame, holder, args);
  };
}

export function compileObject({ declaration }: ObjectExpression, scope: Scope): Code {
  const type = new UserClass(declaration, scope, 'local');
  const base = declaration.supertypes.find((supertype) => supertype.arguments);
  const site = new CallSite(scope, base ?? declaration, base?.arguments);
  const codes = compileArguments(site.args, scope);
  return (frame) => {
    const attempt = new Attempt(site, evaluateAll(codes, frame));
    type.initialize();
    const instance = type.allocate();
    const { superclass } = type;
    const callSuper = superclass && ((): void => constructAs(superclass, instance, attempt, frame));
    return objectOrUnknown(() => {
      type.constructors()[0].initialize(instance, frame, [], site, callSuper);
      return instance;
    });
  };
}

function resolveNew(node: New, site: CallSite, holder: Value | undefined, args: readonly Value[]): Invocation {
  const { scope } = site;
  const { name } = node.type;
  const inner = holder ? scope.machine.classOf(holder).nested(name) : undefined;
  const type = inner ?? classBehind(scope.machine, findType(name, scope));
  const attempt = new Attempt(site, args);
  const enclosing =
    inner instanceof UserClass ? (_frame: Frame, outer?: Value) => enclosingFrameOf(inner, outer ?? null) : undefined;
  const found = type && (constructing(type, attempt, enclosing) ?? attempt.fallback);
  if (found) return found;
  const use = { site, name, nameSpan: node.type };
  const skip = type
    ? wrongArguments(use, `\`new ${name}\``, args)
    : skipping(use, 'missing', `\`${scope.file.imports.pathOf(name) ?? name}\` is not available`);
  return (_frame, _holder, given) => skip(undefined, given);
}
