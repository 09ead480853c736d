import type { Expression } from '../../syntax/tree';
import { arrayLength, isArray } from '../arrays';
import { argumentTypeOf } from '../calls/fit';
import { staticType } from '../compile/static-type';
import type { Frame } from '../frame';
import { LibraryClass } from '../library-class';
import { isPlain } from '../members';
import type { RuntimeClass } from '../runtime-class';
import { Unknown, type JvmArray, type Value } from '../values';
import {
  classBinding,
  constantBinding,
  fixedBinding,
  objectFor,
  propertyBinding,
  RECEIVER,
  skipBinding,
  type Binding,
} from './binding';
import { findExtensionProperty } from './extensions';
import { InlineCache, NO_ARGUMENTS } from './inline-cache';
import { offerOf } from './levels';
import { ClassReference, Namespace, PackageReference } from './namespace';
import { findProperty } from './properties';
import { classBehind } from './resolve-type';
import type { Symbols } from './symbols';
import { follow, missingMember, skipping, type Use } from './unresolved';

export interface AccessOptions {
  readonly write?: boolean;
  /** Whether a dot follows, so that it may be a class or a package. */
  readonly isQualifier?: boolean;
  /** What stands in front of the dot. */
  readonly target?: Expression;
}

/** One `receiver.name` in the source. */
export class MemberAccess {
  private readonly cache: InlineCache<Binding>;

  constructor(
    private readonly use: Use,
    private readonly options: AccessOptions = {},
  ) {
    this.cache = new InlineCache(use.site.scope);
  }

  /** What it has been resolved to for a receiver of this shape, if it met one. */
  known(frame: Frame, receiver: Value): Binding | undefined {
    return this.cache.lookup(frame, receiver, NO_ARGUMENTS);
  }

  bindingFor(frame: Frame, receiver: Value): Binding {
    return (
      this.known(frame, receiver) ??
      this.cache.store(frame, receiver, NO_ARGUMENTS, this.find(frame, receiver) ?? this.unresolved(receiver))
    );
  }

  find(frame: Frame, receiver: Value): Binding | undefined {
    if (receiver instanceof Namespace) return this.inNamespace(frame, receiver);
    const member = receiver === null || receiver instanceof Unknown ? undefined : this.inObject(receiver);
    return member ?? this.extension(frame, receiver) ?? this.lastResort(receiver);
  }

  private inObject(receiver: NonNullable<Value>): Binding | undefined {
    const { site, name } = this.use;
    const { scope } = site;
    if (name === 'length' && isArray(receiver)) {
      return constantBinding(site, name, (array) => arrayLength(array as JvmArray), { kind: 'length' });
    }
    const type = scope.machine.classOf(receiver);
    const query = { name, from: scope, write: this.options.write ?? false };
    const hiding = this.hidingClass(type);
    const property = (hiding && findProperty(hiding, query)) ?? findProperty(type, query);
    return property && propertyBinding(site, property, RECEIVER);
  }

  /** Where a subclass hides a Java field, the declared type decides which one is meant. */
  private hidingClass(type: RuntimeClass): RuntimeClass | undefined {
    const { site, name } = this.use;
    const { target } = this.options;
    if (!target || site.scope.isKotlin || type.properties(name).length < 2) return undefined;
    const declared = classBehind(site.scope.machine, staticType(target, site.scope));
    return declared && type.isSubtypeOf(declared) ? declared : undefined;
  }

  private inNamespace(frame: Frame, receiver: Namespace): Binding | undefined {
    const { site, name } = this.use;
    const { packages } = site.scope.machine;
    if (!(receiver instanceof ClassReference)) {
      const deeper = new PackageReference(`${receiver.name}.${name}`);
      const mayBePackage = this.options.isQualifier && /^[a-z]/.test(name);
      const found = this.among(packages.inPackage(receiver.name, name));
      return found ?? (mayBePackage ? fixedBinding(site, name, deeper) : undefined);
    }
    const { type } = receiver;
    const found = this.among(packages.inClass(type, name));
    if (found) return found;
    if (name === 'Companion' || name === 'INSTANCE') return classBinding(site, type, this.options.isQualifier ?? false);
    const object = objectFor(site, type);
    const inObject = object instanceof Namespace ? this.extension(frame, object) : this.find(frame, object);
    if (!inObject) return undefined;
    return { get: (at) => inObject.get(at, object), set: (at, _class, value) => inObject.set(at, object, value) };
  }

  private among(symbols: Symbols): Binding | undefined {
    const { site, name } = this.use;
    const { properties, value, self } = offerOf(symbols);
    const property = properties.find(isPlain);
    if (property) return propertyBinding(site, property, self);
    const type = classBehind(site.scope.machine, symbols.type);
    if (type) return classBinding(site, type, this.options.isQualifier ?? false);
    return value === undefined ? undefined : fixedBinding(site, name, value);
  }

  private extension(frame: Frame, receiver: Value): Binding | undefined {
    const { site, name } = this.use;
    if (!site.scope.isKotlin) return undefined;
    const given = { type: argumentTypeOf(site.scope.machine, receiver) };
    const found = findExtensionProperty(site, name, frame, true, given);
    return found && propertyBinding(site, found.member, found.self, RECEIVER);
  }

  /** Properties that no list holds, and private ones that the code could only reach if we misread it. */
  private lastResort(receiver: Value): Binding | undefined {
    if (receiver === null || receiver instanceof Unknown) return undefined;
    const { site, name } = this.use;
    const type = site.scope.machine.classOf(receiver);
    const hidden = type.properties(name).find(isPlain);
    if (hidden) return propertyBinding(site, hidden, RECEIVER);
    const dynamic = dynamicPropertyOf(type);
    if (!dynamic) return undefined;
    const { machine } = site.scope;
    return constantBinding(site, name, (host) => {
      machine.site = site;
      const value = dynamic(host, name, machine.run);
      return value === undefined ? missingMember(this.use, receiver)(host, []) : value;
    });
  }

  private unresolved(receiver: Value): Binding {
    const { site, name } = this.use;
    if (receiver instanceof Unknown) return skipBinding((value, args) => follow(this.use, value as Unknown, args));
    if (receiver instanceof PackageReference) {
      return skipBinding(skipping(this.use, 'missing', `\`${receiver.name}.${name}\` is not available`));
    }
    if (receiver !== null) return skipBinding(missingMember(this.use, receiver));
    const { target, write } = this.options;
    const subject = target ? ` because "${site.source.text.slice(target.start, target.end)}" is null` : ' of null';
    const message = `Cannot ${write ? 'assign' : 'read'} field "${name}"${subject}`;
    return skipBinding(() => site.scope.machine.nullPointer(site, message));
  }
}

export function dynamicPropertyOf(type: RuntimeClass): LibraryClass['options']['dynamicProperty'] {
  return type instanceof LibraryClass ? type.options.dynamicProperty : undefined;
}
