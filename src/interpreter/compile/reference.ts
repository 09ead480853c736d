/** `a::f`, `::f`, `A::new` and class literals. */
import type { Expression, Reference } from '../../syntax/tree';
import { newArray } from '../arrays';
import { CallSite } from '../calls/call-site';
import { constructing } from '../calls/construction';
import { FunctionCall } from '../calls/function-call';
import { MethodCall } from '../calls/method-call';
import { Attempt } from '../calls/resolution';
import type { Code, Frame } from '../frame';
import type { Routine } from '../members';
import { MemberAccess } from '../resolve/member-access';
import { NameAccess } from '../resolve/name-access';
import { ClassReference } from '../resolve/namespace';
import { actualType, reifiedName } from '../resolve/reified';
import { classBehind, elementName, primitiveNamed } from '../resolve/resolve-type';
import { wrongArguments, type Use } from '../resolve/unresolved';
import type { Scope } from '../scope';
import { convert } from '../storing';
import { ClassLiteral, HostFunction, PropertyReference, Unknown, type Value } from '../values';
import { compileQualifier } from './expression';
import { compileSuperCall } from './this';

export function compileReference(node: Reference, scope: Scope): Code {
  const { target, name } = node;
  const use = { site: new CallSite(scope, node), name, nameSpan: node };
  if (!target) return unqualified(use);
  if (target.kind === 'array') {
    if (name === 'class') return () => ClassLiteral.of(scope.machine.library.require('Object'));
    return () => new HostFunction((length) => newArray(elementName(target.element), length as number));
  }
  if (name === 'class') return classLiteral(target, use);
  if (target.kind === 'super') {
    const call = compileSuperCall(use, target);
    return (frame) => new HostFunction((...args) => call(frame, args));
  }
  const qualifier = compileQualifier(target, scope);
  const make = name === 'new' ? constructorReference(use) : memberReference(use);
  return (frame) => make(frame, qualifier(frame));
}

function classLiteral(target: Expression, { site }: Use): Code {
  const { scope } = site;
  const { machine } = scope;
  if (target.kind === 'name') {
    const type = { ...target, kind: 'named', typeArguments: [], nullable: false } as const;
    if (primitiveNamed(type, scope) ?? scope.local(reifiedName(target.name), target.start)) {
      return (frame) =>
        ClassLiteral.of(classBehind(machine, actualType(type, scope, frame)) ?? machine.library.require('Object'));
    }
  }
  const qualifier = compileQualifier(target, scope);
  return (frame) => {
    const value = qualifier(frame) ?? machine.nullPointer(site, null);
    if (value instanceof Unknown) return value;
    return ClassLiteral.of(value instanceof ClassReference ? value.type : machine.classOf(value));
  };
}

function unqualified(use: Use): Code {
  const call = new FunctionCall(use);
  const [reading, writing] = [new NameAccess(use), new NameAccess(use, { write: true })];
  return (frame) => {
    if (!reading.find(frame)?.declaration) return new HostFunction((...args) => call.call(frame, args));
    const get = (): Value => reading.bindingAt(frame).get(frame, undefined);
    return new PropertyReference(use.name, get, (...args) =>
      writing.bindingAt(frame).set(frame, undefined, args.at(-1) ?? null),
    );
  };
}

function constructorReference(use: Use): (frame: Frame, qualifier: Value) => Value {
  return (frame, qualifier) => {
    if (!(qualifier instanceof ClassReference)) return qualifier;
    return new HostFunction((...args) => {
      const attempt = new Attempt(use.site, args);
      const invocation = constructing(qualifier.type, attempt) ?? attempt.strained;
      if (invocation) return invocation(frame, undefined, args);
      return wrongArguments(use, `\`new ${qualifier.name}\``, args)(undefined, args);
    });
  };
}

/** Behind a class's name, the member is static or else takes its receiver as the first argument. */
function memberReference(use: Use): (frame: Frame, qualifier: Value) => Value {
  const { name, site } = use;
  const { machine, isKotlin } = site.scope;
  const method = new MethodCall(use);
  const [reading, writing] = [new MemberAccess(use), new MemberAccess(use, { write: true })];
  const callOn = (frame: Frame, receiver: Value, args: Value[]): Value => {
    if (!isKotlin || args.length > 0) return method.call(frame, receiver, args);
    const isProperty = receiver !== null && reading.find(frame, receiver)?.declaration !== undefined;
    const result = isProperty ? undefined : method.callIfPresent(frame, receiver, args);
    return result === undefined ? reading.bindingFor(frame, receiver).get(frame, receiver) : result;
  };
  return (frame, qualifier) => {
    if (qualifier instanceof Unknown) return qualifier;
    if (qualifier === null && !isKotlin) return machine.nullPointer(site, null);
    const type = qualifier instanceof ClassReference ? qualifier.type : undefined;
    const isUnbound = type !== undefined && machine.packages.inClass(type, name).properties.length === 0;
    const call = (...args: Value[]): Value => {
      if (!isUnbound) return callOn(frame, qualifier, args);
      const mayBeStatic = machine.packages.inClass(type, name).routines.length > 0 || type.nested(name);
      const result = mayBeStatic ? method.callIfPresent(frame, qualifier, args) : undefined;
      return result === undefined ? callOn(frame, convert(args[0] ?? null, type.asType), args.slice(1)) : result;
    };
    const owner = type ?? (qualifier === null ? undefined : machine.classOf(qualifier));
    // Kotlin has some of the library's methods, such as `size()`, as properties.
    const isFunction = ({ isLibrary, parameters }: Routine): boolean => !isLibrary || parameters.length > 0;
    if (!isKotlin || !owner || owner.methods(name).some(isFunction)) return new HostFunction(call);
    const isMember = owner.properties(name).length > 0 || owner.methods(name).length > 0;
    const get = (...args: Value[]): Value => (!isUnbound && isMember ? call() : call(...args));
    return new PropertyReference(name, get, (...args) => {
      const receiver = isUnbound ? args[0] : qualifier;
      writing.bindingFor(frame, receiver).set(frame, receiver, args.at(-1) ?? null);
    });
  };
}
