import type { Argument, Call, New, ObjectExpression } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import { constructing } from '../calls/construction';
import { FunctionCall } from '../calls/function-call';
import { MethodCall } from '../calls/method-call';
import { Attempt, type Invocation } from '../calls/resolution';
import { enclosingFrameOf } from '../classes/enclosing';
import { constructAs } from '../classes/super-construction';
import { UserClass } from '../classes/user-class';
import type { Code, Frame } from '../frame';
import { InlineCache } from '../resolve/inline-cache';
import { classBehind, findType } from '../resolve/resolve-type';
import { skipping, wrongArguments } from '../resolve/unresolved';
import type { Scope } from '../scope';
import { objectOrUnknown } from '../signals';
import type { Value } from '../values';
import { compileQualifier, compileTerm, compileValue } from './expression';
import { compileLambda } from './function';
import { Term, valueOf } from './term';
import { compileSuperCall } from './this';

/** `calledBy` labels the lambdas among the arguments. */
export function compileArguments(
  args: readonly Argument[],
  scope: Scope,
  calledBy?: string,
): (frame: Frame) => Value[] {
  const terms = args.map(({ value }) => {
    return value.kind === 'lambda' ? Term.ofCode(compileLambda(value, scope, calledBy)) : compileTerm(value, scope);
  });
  return (frame) => {
    const values = new Array<Value>(terms.length);
    for (let index = 0; index < terms.length; index++) values[index] = valueOf(terms[index], frame);
    return values;
  };
}

export function compileCall(node: Call, scope: Scope, position?: 'statement' | 'tail'): Code {
  const { callee } = node;
  const site = new CallSite(scope, node, node.arguments, node);
  site.resultIgnored = position === 'statement';
  site.isTailCall = position === 'tail';
  if (callee.kind === 'name') {
    const args = compileArguments(node.arguments, scope, callee.name);
    const call = new FunctionCall({ site, name: callee.name, nameSpan: callee });
    return (frame) => call.call(frame, args(frame));
  }
  const { target, name, nameSpan, safe } =
    callee.kind === 'member' ? callee : { target: callee, name: 'invoke', nameSpan: callee, safe: false };
  if (target.kind === 'super') {
    const args = compileArguments(node.arguments, scope, name);
    const call = compileSuperCall({ site, name, nameSpan }, target);
    return (frame) => call(frame, args(frame));
  }
  const qualifier = compileQualifier(target, scope);
  const args = compileArguments(node.arguments, scope, name);
  const call = new MethodCall({ site, name, nameSpan }, target);
  return (frame) => {
    const receiver = valueOf(qualifier, frame);
    return safe && receiver === null ? null : call.call(frame, receiver, args(frame));
  };
}

export function compileNew(node: New, scope: Scope): Code {
  const site = new CallSite(scope, node, node.arguments);
  const outer = node.outer && compileValue(node.outer, scope);
  const evaluate = compileArguments(node.arguments, scope);
  const cache = new InlineCache<Invocation>(scope);
  return (frame) => {
    const holder = outer?.(frame);
    const args = evaluate(frame);
    const invocation =
      cache.lookup(frame, holder, args) ?? cache.store(frame, holder, args, resolveNew(node, site, holder, args));
    return invocation(frame, holder, args);
  };
}

export function compileObject({ declaration }: ObjectExpression, scope: Scope): Code {
  const type = new UserClass(declaration, scope, 'local');
  const base = declaration.supertypes.find((supertype) => supertype.arguments);
  const site = new CallSite(scope, base ?? declaration, base?.arguments);
  const evaluate = compileArguments(site.args, scope);
  return (frame) => {
    const attempt = new Attempt(site, evaluate(frame));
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
