import type { Expression } from '../../syntax/tree';
import { cloneArray, isArray } from '../arrays';
import { UserClass } from '../classes/user-class';
import { enclosingFrameOf } from '../classes/enclosing';
import { staticType } from '../compile/static-type';
import type { Frame } from '../frame';
import { isExtension, type Routine } from '../members';
import { objectFor, RECEIVER, type Binding } from '../resolve/binding';
import { findExtensionFunction, type Found } from '../resolve/extensions';
import { InlineCache } from '../resolve/inline-cache';
import { offerOf } from '../resolve/levels';
import { MemberAccess } from '../resolve/member-access';
import { NameAccess } from '../resolve/name-access';
import { ClassReference, Namespace } from '../resolve/namespace';
import { propertyNamesOf } from '../resolve/properties';
import { classBehind } from '../resolve/resolve-type';
import { follow, missingMember, type Use } from '../resolve/unresolved';
import type { RuntimeClass } from '../runtime-class';
import type { KnownCalls } from '../sketch';
import { convert } from '../storing';
import { classType } from '../types';
import { Callable, UNIT, Unknown, type JvmArray, type Value } from '../values';
import { constructing } from './construction';
import { implementationIn, methodsSeenFromJava, propertyAccessor, virtual } from './dispatch';
import { suitsElements } from './element-fit';
import type { Choice } from './overloads';
import { Attempt, type Invocation } from './resolution';

const NOT_FOUND = null;

/** One `receiver.name(…)` in the source, or an operator that stands for one. */
export class MethodCall implements KnownCalls {
  private readonly cache: InlineCache<Invocation>;
  private optional: InlineCache<Invocation | typeof NOT_FOUND> | undefined = undefined;

  constructor(
    private readonly use: Use,
    private readonly target?: Expression,
  ) {
    this.cache = new InlineCache(use.site.scope);
  }

  known(frame: Frame, receiver: Value | undefined, args: readonly Value[]): Invocation | undefined {
    return this.cache.lookup(frame, receiver, args);
  }

  call(frame: Frame, receiver: Value, args: Value[]): Value {
    const invocation = this.known(frame, receiver, args) ?? this.resolve(frame, receiver, args);
    return invocation(frame, receiver, args);
  }

  /** Undefined when there is no such method. */
  callIfPresent(frame: Frame, receiver: Value, args: Value[]): Value | undefined {
    this.optional ??= new InlineCache(this.use.site.scope);
    let invocation = this.optional.lookup(frame, receiver, args);
    if (invocation === undefined) {
      const attempt = new Attempt(this.use.site, args);
      const found = this.find(frame, receiver, attempt) ?? attempt.strained;
      invocation = this.optional.store(frame, receiver, args, found ?? NOT_FOUND);
    }
    return invocation?.(frame, receiver, args);
  }

  private resolve(frame: Frame, receiver: Value, args: Value[]): Invocation {
    const attempt = new Attempt(this.use.site, args);
    const found = this.find(frame, receiver, attempt) ?? attempt.fallback ?? this.unresolved(receiver, args);
    return this.cache.store(frame, receiver, args, found);
  }

  private find(frame: Frame, receiver: Value, attempt: Attempt): Invocation | undefined {
    if (receiver instanceof Namespace) return this.inNamespace(frame, receiver, attempt);
    const { site, name } = this.use;
    if (receiver === null || receiver instanceof Unknown) return this.extension(frame, receiver, attempt);
    if (name === 'clone' && isArray(receiver)) return (_frame, array) => cloneArray(array as JvmArray);
    const type = site.scope.machine.classOf(receiver);
    return (
      this.member(type, attempt) ??
      this.extension(frame, receiver, attempt) ??
      this.innerClass(type, attempt) ??
      this.storedFunction(frame, receiver) ??
      this.accessor(type, attempt.args.length) ??
      this.defaultMethod(receiver, attempt)
    );
  }

  private member(type: RuntimeClass, attempt: Attempt): Invocation | undefined {
    const { site, name } = this.use;
    const { scope } = site;
    const visible = (routines: readonly Routine[]): Routine[] =>
      routines.filter(({ isPrivate, isStatic, owner }) => {
        // Java lets an object stand for its class, but the library's static twins of its methods must not compete.
        if (isStatic && (scope.isKotlin || (!type.origin && routines.some((other) => !other.isStatic)))) return false;
        return !isPrivate || owner?.origin?.source === site.source;
      });
    const among = (owner: RuntimeClass): Invocation | undefined =>
      attempt.try(visible(scope.isKotlin ? owner.methods(name) : methodsSeenFromJava(owner, name)), (choice) => {
        return attempt.invocation(choice, implementationIn(type, choice.routine), RECEIVER);
      });
    // Overloads, private methods and static ones are those of the declared type.
    const mayDiffer =
      this.target && type.origin && type.lineage.filter((one) => one.ownMethods(name).length).length > 1;
    const declared = mayDiffer ? classBehind(scope.machine, staticType(this.target, scope)) : undefined;
    return (declared && type.isSubtypeOf(declared) ? among(declared) : undefined) ?? among(type);
  }

  private extension(frame: Frame, value: Value, attempt: Attempt): Invocation | undefined {
    const { site, name } = this.use;
    if (!site.scope.isKotlin) return undefined;
    const receiver = { value, node: this.target };
    const unsuited = new Set<Routine>();
    const isSuited = (routine: Routine): boolean => suitsElements(routine, value, site) || !unsuited.add(routine);
    const among = (test: (routine: Routine) => boolean): Found<Choice> | undefined =>
      findExtensionFunction(site, name, frame, true, (routines) => attempt.choose(routines.filter(test), receiver));
    const found = among(isSuited) ?? (unsuited.size > 0 ? among((routine) => unsuited.has(routine)) : undefined);
    if (found) return attempt.invocation(found.member, virtual(found.member.routine), found.self, RECEIVER);
    // `canvas.block()`, where `block` is a variable of the type `Canvas.() -> Unit`.
    const variable = this.target && !(value instanceof Unknown) ? new NameAccess(this.use).find(frame) : undefined;
    if (!variable || !holdsExtensionFunction(variable, frame)) return undefined;
    return (at, self = null, args) => {
      const callee = variable.get(at, undefined);
      return callee instanceof Unknown ? follow(this.use, callee, args) : (callee as Callable).callOn(self, ...args);
    };
  }

  private innerClass(type: RuntimeClass, attempt: Attempt): Invocation | undefined {
    const inner = type.nested(this.use.name);
    if (!(inner instanceof UserClass) || !inner.outer) return undefined;
    return constructing(inner, attempt, (_frame, outer) => enclosingFrameOf(inner, outer ?? null));
  }

  /** `listener.onChange(x)`, where `onChange` is a property that holds a function. */
  private storedFunction(frame: Frame, receiver: Value): Invocation | undefined {
    const { site } = this.use;
    const binding = site.scope.isKotlin ? new MemberAccess(this.use).find(frame, receiver) : undefined;
    return binding?.declaration && invoking(this.use, binding);
  }

  private accessor(type: RuntimeClass, argumentCount: number): Invocation | undefined {
    const { site, name } = this.use;
    const invoke = propertyAccessor(type, name, argumentCount);
    return invoke && ((_frame, receiver, args) => invoke(site.scope.machine, site, receiver, undefined, args));
  }

  /** `andThen` on a lambda that has passed only through generic code, and so has not met its interface. */
  private defaultMethod(receiver: Value, attempt: Attempt): Invocation | undefined {
    if (!(receiver instanceof Callable) || receiver.implemented || this.use.site.scope.isKotlin) return undefined;
    const interfaces = this.use.site.scope.machine.library.classes().filter(({ isInterface }) => isInterface);
    const candidates = interfaces.filter((one) => {
      const hasIt = one.ownMethods(this.use.name).some(({ isAbstract, isStatic }) => !isAbstract && !isStatic);
      return hasIt && one.functionalMethod && one.functionalMethod.parameters.length === receiver.parameterCount;
    });
    const type = candidates.find(({ functionalMethod }) => functionalMethod?.resultType) ?? candidates.at(0);
    const invocation = type && this.member(type, attempt);
    return invocation && ((frame, lambda, args) => invocation(frame, convert(lambda ?? null, classType(type)), args));
  }

  private inNamespace(frame: Frame, namespace: Namespace, attempt: Attempt): Invocation | undefined {
    const { site, name } = this.use;
    const { machine } = site.scope;
    const isClass = namespace instanceof ClassReference;
    const symbols = isClass
      ? machine.packages.inClass(namespace.type, name)
      : machine.packages.inPackage(namespace.name, name);
    const { self } = offerOf(symbols);
    const type = classBehind(machine, symbols.type);
    const found =
      attempt.try(symbols.routines, (choice) => {
        return attempt.invocation(choice, virtual(choice.routine), choice.routine.isStatic ? () => undefined : self);
      }) ??
      (type && constructing(type, attempt));
    if (found) return found;
    if (!isClass) return this.kotlinFromJava(namespace, symbols.routines, attempt);
    const object = objectFor(site, namespace.type);
    const onObject =
      object instanceof Namespace
        ? (this.extension(frame, object, attempt) ?? this.storedFunction(frame, object))
        : this.find(frame, object, attempt);
    return onObject && ((at, _class, args) => onObject(at, object, args));
  }

  /** Java passes an extension its receiver as the first argument, and reaches a property through accessors. */
  private kotlinFromJava(facade: Namespace, routines: readonly Routine[], attempt: Attempt): Invocation | undefined {
    const { site, name } = this.use;
    const { machine } = site.scope;
    const [first = null, ...rest] = attempt.args;
    const extensions = routines.filter(isExtension);
    const choice = new Attempt(site.withoutArguments(), rest).choose(extensions, { value: first });
    if (choice) {
      return (_frame, _facade, [receiver, ...args]) =>
        choice.routine.invoke(machine, site, undefined, receiver, choice.arrange?.(args) ?? args);
    }
    const property = propertyNamesOf(name).flatMap((one) => machine.packages.inPackage(facade.name, one).properties)[0];
    if (!property) return undefined;
    if (!name.startsWith('set')) return (_frame, _facade, args) => property.get(machine, site, undefined, args.at(0));
    return (_frame, _facade, args) => {
      property.set(machine, site, undefined, args[args.length - 1], args.at(-2));
      return UNIT;
    };
  }

  private unresolved(receiver: Value, args: readonly Value[]): Invocation {
    const { site, name } = this.use;
    const { machine, isKotlin } = site.scope;
    if (receiver instanceof Unknown) return (_frame, unknown, given) => follow(this.use, unknown as Unknown, given);
    // A lambda answers to the one method of whatever interface it stands for.
    if (receiver instanceof Callable && (name === 'invoke' || !isKotlin || !receiver.implemented)) {
      return (_frame, callable, given) => {
        machine.site = site;
        return (callable as Callable).call(...given);
      };
    }
    if (receiver !== null) {
      const skip = missingMember(this.use, receiver, args);
      return (_frame, value, given) => skip(value, given);
    }
    if (isKotlin && name === 'toString') return () => 'null';
    const subject = this.target && site.source.text.slice(this.target.start, this.target.end);
    const message = `Cannot invoke "${name}()"${subject ? ` because "${subject}" is null` : ' on null'}`;
    return () => machine.nullPointer(site, message);
  }
}

/** A getter is not run just to find out. */
function holdsExtensionFunction(binding: Binding, frame: Frame): boolean {
  const { declaration } = binding;
  if (!declaration) return false;
  if (declaration.type?.kind === 'function') return declaration.type.receiver !== undefined;
  if ('kind' in declaration && declaration.getter) return false;
  const value = binding.get(frame, undefined);
  return value instanceof Callable && value.takesReceiver === true;
}

/** Calls the value of a variable or property, as `f(x)` does. */
export function invoking({ site, nameSpan }: Use, binding: Binding): Invocation {
  const invoke = new MethodCall({ site, nameSpan, name: 'invoke' });
  return (frame, receiver, args) => {
    const callee = binding.get(frame, receiver);
    if (!(callee instanceof Callable)) return invoke.call(frame, callee, args);
    site.scope.machine.site = site;
    return callee.call(...args);
  };
}
