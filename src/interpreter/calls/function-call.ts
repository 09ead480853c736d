import { enclosingFrameOf } from '../classes/enclosing';
import { UserClass } from '../classes/user-class';
import { localBinding } from '../compile/locals';
import type { Frame } from '../frame';
import { objectFor, propertyBinding, type Binding } from '../resolve/binding';
import { findExtensionFunction } from '../resolve/extensions';
import { InlineCache } from '../resolve/inline-cache';
import {
  classAt,
  companionLevel,
  levelsOf,
  offerOf,
  offersAt,
  receiversOf,
  type Level,
  type Offer,
  type ReceiverLevel,
} from '../resolve/levels';
import { Namespace } from '../resolve/namespace';
import { classBehind } from '../resolve/resolve-type';
import { missingName, wrongArguments, type Use } from '../resolve/unresolved';
import type { RuntimeClass } from '../runtime-class';
import type { Scope } from '../scope';
import type { KnownCalls } from '../sketch';
import { Callable, Instance, Unknown, type Value } from '../values';
import { constructing } from './construction';
import { methodsSeenFromJava, propertyAccessor, virtual } from './dispatch';
import { invoking, MethodCall } from './method-call';
import { Attempt, type Invocation } from './resolution';

/** One `name(…)` without a qualifier in the source. */
export class FunctionCall implements KnownCalls {
  private readonly cache: InlineCache<Invocation>;

  constructor(private readonly use: Use) {
    this.cache = new InlineCache(use.site.scope);
  }

  known(frame: Frame, _receiver: Value | undefined, args: readonly Value[]): Invocation | undefined {
    return this.cache.lookup(frame, undefined, args);
  }

  call(frame: Frame, args: Value[]): Value {
    const invocation =
      this.known(frame, undefined, args) ??
      this.cache.store(frame, undefined, args, new Search(this.use, frame, args).run());
    return invocation(frame, undefined, args);
  }
}

/** The search for what one call means, from the nearest declarations outwards. */
class Search {
  private readonly attempt: Attempt;

  constructor(
    private readonly use: Use,
    private readonly frame: Frame,
    args: readonly Value[],
  ) {
    this.attempt = new Attempt(use.site, args);
  }

  run(): Invocation {
    const { use, frame, attempt } = this;
    for (const level of levelsInOrder(use.site.scope)) {
      const found = (level.kind === 'unimported' ? this.onWidenedReceivers() : undefined) ?? this.at(level);
      if (found) return found;
    }
    if (attempt.fallback) return attempt.fallback;
    const { args, sawCandidates } = attempt;
    const skip = sawCandidates ? wrongArguments(use, `\`${use.name}\``, args) : missingName(use, frame, args);
    return (_frame, _receiver, given) => skip(undefined, given);
  }

  private at(level: Level): Invocation | undefined {
    const { site, name } = this.use;
    if (level.kind === 'receiver') return this.onReceiver(level);
    for (const offer of offersAt(level, name, site.scope, site.start, this.frame)) {
      const found = this.among(offer);
      if (found) return found;
    }
    const local = level.kind === 'block' && site.scope.isKotlin ? level.scope.ownLocal(name, site.start) : undefined;
    return local && this.storedFunction(localBinding(local, site));
  }

  private among(offer: Offer): Invocation | undefined {
    const { attempt } = this;
    const { site } = this.use;
    const called = attempt.try(offer.routines, (choice) =>
      attempt.invocation(choice, virtual(choice.routine), offer.self),
    );
    if (called || !site.scope.isKotlin) return called;
    const type = classBehind(site.scope.machine, offer.type);
    const property = offer.properties.find(({ declaration, extensionType }) => declaration && !extensionType);
    return (
      (type && (constructing(type, attempt) ?? this.invokedObject(type))) ??
      (property && this.storedFunction(propertyBinding(site, property, offer.self)))
    );
  }

  private onReceiver(level: ReceiverLevel): Invocation | undefined {
    const { site, name } = this.use;
    const { scope } = site;
    const companion = companionLevel(level, this.frame);
    if (companion) return this.at(companion) ?? this.extension(level, false);
    const type = classAt(level, scope, this.frame);
    if (!type) return this.extension(level, false);
    const isVisible = ({ isPrivate, owner }: { isPrivate: boolean; owner: RuntimeClass | undefined }): boolean =>
      !isPrivate || (level.declared ? owner === level.declared : owner?.origin?.source === site.source);
    const methods = scope.isKotlin ? type.methods(name) : methodsSeenFromJava(type, name);
    const routines = methods.filter((one) => isVisible(one) && (level.declared || !one.isStatic));
    const accessor = scope.isKotlin ? undefined : propertyAccessor(type, name, this.attempt.args.length);
    return (
      this.among(offerOf({ routines, properties: type.properties(name).filter(isVisible) }, level.read)) ??
      (accessor && ((frame, _receiver, args) => accessor(scope.machine, site, level.read(frame), undefined, args))) ??
      this.extension(level, false) ??
      this.innerClass(level, type)
    );
  }

  /** `Inner()`, where the object that it belongs to is the receiver of a lambda or an extension. */
  private innerClass(level: ReceiverLevel, type: RuntimeClass): Invocation | undefined {
    const inner = level.declared ? undefined : type.nested(this.use.name);
    if (!(inner instanceof UserClass) || !inner.outer) return undefined;
    return constructing(inner, this.attempt, (frame) => enclosingFrameOf(inner, level.read(frame) ?? null));
  }

  private extension(level: ReceiverLevel, lenient: boolean): Invocation | undefined {
    const { site, name } = this.use;
    const { attempt } = this;
    const value = site.scope.isKotlin && level.label !== undefined ? level.read(this.frame) : undefined;
    if (value === undefined) return undefined;
    const found = findExtensionFunction(site, name, this.frame, lenient, (all) => attempt.choose(all, { value }));
    return found && attempt.invocation(found.member, virtual(found.member.routine), found.self, level.read);
  }

  /** A smart cast may have widened `this`, and pasted code may lack an import. */
  private onWidenedReceivers(): Invocation | undefined {
    const { site, name } = this.use;
    if (!site.scope.isKotlin) return undefined;
    for (const level of receiversOf(site.scope)) {
      const value = level.label === undefined ? undefined : level.read(this.frame);
      const type = value instanceof Instance ? site.scope.machine.classOf(value) : undefined;
      if (level.declared?.methods(name).length === 0 && type?.methods(name).length) {
        const call = new MethodCall(this.use);
        return (frame, _receiver, args) => call.call(frame, level.read(frame) ?? null, args);
      }
      const found = this.extension(level, true);
      if (found) return found;
    }
    return undefined;
  }

  /** `Shape(…)`, where `Shape` or its companion has an `invoke` operator. */
  private invokedObject(type: RuntimeClass): Invocation | undefined {
    const { site } = this.use;
    if (site.scope.machine.packages.inClass(type, 'invoke').routines.length === 0) return undefined;
    const object = objectFor(site, type);
    const call = new MethodCall({ ...this.use, name: 'invoke' });
    return (frame, _receiver, args) => call.call(frame, object, args);
  }

  /** A variable is called only if it holds something that can be: `val size = size()` is common. */
  private storedFunction(binding: Binding): Invocation | undefined {
    const { use, frame, attempt } = this;
    const { declaration } = binding;
    const variable = declaration && 'kind' in declaration ? declaration : undefined;
    const isComputed = variable?.getter ?? variable?.delegate ?? variable?.modifiers.includes('lateinit');
    const call = invoking(use, binding);
    const value = isComputed ? null : binding.get(frame, undefined);
    if (value instanceof Callable) return this.withImplicitReceiver(value, binding) ?? call;
    if (isComputed ? declaration?.type?.kind === 'function' : isInvocable(use, value)) return call;
    if (value === null || value instanceof Unknown || typeof value === 'object') attempt.fallback ??= call;
    return undefined;
  }

  /** `block()`, where `block` has a receiver type and `this` serves as that. */
  private withImplicitReceiver(callable: Callable, binding: Binding): Invocation | undefined {
    const { type } = binding.declaration ?? {};
    const arity = type?.kind === 'function' ? type.parameters.length : undefined;
    if (!callable.takesReceiver || this.attempt.args.length !== (arity ?? callable.parameterCount ?? 0))
      return undefined;
    const { scope } = this.use.site;
    const level = receiversOf(scope).find(({ label, read }) => label !== undefined && read(this.frame) !== undefined);
    if (!level) return undefined;
    return (frame, _receiver, args) => {
      return (binding.get(frame, undefined) as Callable).callOn(level.read(frame) ?? null, ...args);
    };
  }
}

/** In Kotlin every local comes before every receiver, so `override fun onEnd() = onEnd()` may call a parameter. */
function levelsInOrder(scope: Scope): readonly Level[] {
  const levels = levelsOf(scope);
  const firstOther = levels.findIndex(({ kind }) => kind !== 'block');
  if (!scope.isKotlin || levels.findLastIndex(({ kind }) => kind === 'block') < firstOther) return levels;
  return [...levels.filter(({ kind }) => kind === 'block'), ...levels.filter(({ kind }) => kind !== 'block')];
}

function isInvocable({ site }: Use, value: Value): boolean {
  if (value === null || typeof value !== 'object' || value instanceof Namespace) return false;
  return site.scope.machine.classOf(value).methods('invoke').length > 0;
}
