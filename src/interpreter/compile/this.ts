/** `this` and `super`. */
import type { Super, This } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import { propertyAccessor } from '../calls/dispatch';
import { Attempt, type Invocation } from '../calls/resolution';
import type { Code, Frame } from '../frame';
import { skipBinding, type Binding } from '../resolve/binding';
import { InlineCache } from '../resolve/inline-cache';
import { receiversOf, type Reader, type ReceiverLevel } from '../resolve/levels';
import { NameAccess } from '../resolve/name-access';
import { findProperty } from '../resolve/properties';
import { skipping, type Skip, type Use } from '../resolve/unresolved';
import type { RuntimeClass } from '../runtime-class';
import type { Scope } from '../scope';
import { sketched } from '../sketch';
import { Instance, type Value } from '../values';

export function compileThis(node: This, scope: Scope): Code {
  const wanted = node.label?.slice(node.label.lastIndexOf('.') + 1);
  let readers: readonly Reader[] | undefined;
  let undeclared: NameAccess | undefined;
  const code: Code = (frame) => {
    readers ??= receiversOf(scope).flatMap(({ label, read }) =>
      label !== undefined && (wanted ?? label) === label ? read : [],
    );
    for (const read of readers) {
      const value = read(frame);
      if (value !== undefined) return value;
    }
    undeclared ??= new NameAccess({ site: new CallSite(scope, node), name: 'this', nameSpan: node });
    return undeclared.bindingAt(frame).get(frame, undefined);
  };
  return sketched(code, { kind: 'this', candidates: () => readers ?? [] });
}

export function compileSuperCall(use: Use, node: Super): (frame: Frame, args: Value[]) => Value {
  const cache = new InlineCache<Invocation>(use.site.scope);
  return (frame, args) => {
    const invocation =
      cache.lookup(frame, undefined, args) ?? cache.store(frame, undefined, args, resolveSuperCall(use, node, args));
    return invocation(frame, undefined, args);
  };
}

export function superBinding(use: Use, node: Super, write: boolean): Binding {
  const { site, name } = use;
  const { machine } = site.scope;
  let binding: Binding | undefined;
  const resolve = (): Binding => {
    const { level, parents } = supertypesAt(node, site.scope);
    const property = parents
      .flatMap((type) => findProperty(type, { name, from: site.scope, write, exact: true }) ?? [])
      .at(0);
    if (!property || !level) return skipBinding(missingInSuper(use, parents));
    return {
      get: (frame) => property.get(machine, site, level.read(frame)),
      set: (frame, _receiver, value) => property.set(machine, site, level.read(frame), value),
    };
  };
  return {
    get: (frame) => (binding ??= resolve()).get(frame, undefined),
    set: (frame, _receiver, value) => (binding ??= resolve()).set(frame, undefined, value),
  };
}

function resolveSuperCall(use: Use, node: Super, args: readonly Value[]): Invocation {
  const { site, name } = use;
  const { level, parents } = supertypesAt(node, site.scope);
  const attempt = new Attempt(site, args);
  const self: Reader = (frame) => level?.read(frame);
  for (const type of parents) {
    const methods = type.methods(name).filter(({ isAbstract }) => !isAbstract);
    const found = attempt.try(methods, (choice) =>
      attempt.invocation(choice, choice.routine.invoke.bind(choice.routine), self),
    );
    if (found) return found;
    const accessor = propertyAccessor(type, name, args.length);
    if (accessor) return (frame, _receiver, given) => accessor(site.scope.machine, site, self(frame), undefined, given);
  }
  if (
    name === 'clone' &&
    args.length === 0 &&
    parents.at(0)?.lineage.every(({ key = 'Object', isInterface }) => isInterface || key === 'Object')
  ) {
    return (frame) => shallowCopy(self(frame) as Instance);
  }
  const skip = missingInSuper(use, parents);
  return attempt.fallback ?? ((frame, _receiver, given) => skip(self(frame), given));
}

function shallowCopy({ type, fields }: Instance): Instance {
  return new Instance(type, [...fields]);
}

function missingInSuper(use: Use, parents: readonly RuntimeClass[]): Skip {
  const base = parents.at(0)?.lineage.find(({ key }) => key);
  const hasUnseenBase = !base || base.key === 'Object' || use.site.scope.owner?.isIncomplete;
  if (hasUnseenBase) return skipping(use, 'missing', `\`super.${use.name}\` is not available`);
  return skipping(use, 'unsupported', `\`${base.simpleName}.${use.name}\` is not supported`);
}

/** Where `super` looks, and the object that it stands for. A loose method's `super` is the object lent to the file. */
function supertypesAt({ qualifier, label }: Super, scope: Scope): { level?: ReceiverLevel; parents: RuntimeClass[] } {
  const levels = receiversOf(scope).filter((level) => level.declared && level.label !== undefined);
  const simple = qualifier?.slice(qualifier.lastIndexOf('.') + 1);
  // Java's `Outer.super` names an enclosing class, where `Base.super` names an interface.
  const outer = levels.find((level) => level.label === (label ?? simple));
  const level = outer ?? levels.at(0);
  const type = level?.declared;
  if (!type) return { parents: [] };
  const parents = type.origin ? [type.superclass ?? [], type.interfaces].flat() : [type];
  const named = parents.filter(({ simpleName }) => simpleName === simple);
  return { level, parents: named.length > 0 ? named : parents };
}
