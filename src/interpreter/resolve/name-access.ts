import { argumentTypeOf } from '../calls/fit';
import { localBinding } from '../compile/locals';
import type { Frame } from '../frame';
import { isPlain } from '../members';
import { notifyStored } from '../storing';
import { Unknown, type Instance, type Value } from '../values';
import { classBinding, fixedBinding, propertyBinding, skipBinding, type Binding } from './binding';
import { findExtensionProperty } from './extensions';
import { InlineCache, NO_ARGUMENTS } from './inline-cache';
import {
  classAt,
  companionLevel,
  lentReceiversOf,
  levelsOf,
  offersAt,
  receiversOf,
  type Level,
  type ReceiverLevel,
} from './levels';
import type { AccessOptions } from './member-access';
import { PackageReference } from './namespace';
import { findProperty } from './properties';
import { classBehind } from './resolve-type';
import { differentlyCapitalized } from './spelling';
import { missingName, misspelled, variablesAt, type Use } from './unresolved';

/** One name without a qualifier in the source. */
export class NameAccess {
  private readonly cache: InlineCache<Binding>;
  /** The binding, once it is known to hold for every frame. */
  private settled: Binding | undefined = undefined;

  constructor(
    private readonly use: Use,
    private readonly options: AccessOptions = {},
  ) {
    this.cache = new InlineCache(use.site.scope);
  }

  read(frame: Frame): Value {
    const binding = this.settled ?? this.bindingAt(frame);
    return binding.field ? (frame.self as Instance).fields[binding.field.slot] : binding.get(frame, undefined);
  }

  write(frame: Frame, value: Value): void {
    const binding = this.settled ?? this.bindingAt(frame);
    if (binding.field) binding.field.write(frame.self, value, this.use.site);
    else binding.set(frame, undefined, value);
  }

  /** What it has been resolved to in a frame like this one, if it has. */
  known(frame: Frame): Binding | undefined {
    return this.settled ?? this.cache.lookup(frame, undefined, NO_ARGUMENTS);
  }

  bindingAt(frame: Frame): Binding {
    const known = this.known(frame);
    if (known) return known;
    const binding = this.cache.store(frame, undefined, NO_ARGUMENTS, this.find(frame) ?? this.unresolved(frame));
    if (!this.cache.dependsOnFrame) this.settled = binding;
    return binding;
  }

  /** Only what is declared somewhere. */
  find(frame: Frame): Binding | undefined {
    const { scope } = this.use.site;
    for (const level of levelsOf(scope)) {
      const binding = level.kind === 'unimported' ? this.beyondImports(level, frame) : this.at(level, frame);
      if (binding) return binding;
    }
    return undefined;
  }

  private at(level: Level, frame: Frame): Binding | undefined {
    const { site, name } = this.use;
    const { scope } = site;
    if (level.kind === 'receiver') {
      const companion = companionLevel(level, frame);
      return (companion ? this.at(companion, frame) : this.member(level, frame)) ?? this.extension(level, frame, false);
    }
    const local = level.kind === 'block' ? level.scope.ownLocal(name, site.start) : undefined;
    if (local) return localBinding(local, site);
    for (const { properties, type, value, self } of offersAt(level, name, scope, site.start, frame)) {
      const property = properties.find(isPlain);
      if (property) return propertyBinding(site, property, self);
      const named = classBehind(scope.machine, type);
      if (named) return classBinding(site, named, this.options.isQualifier ?? false);
      if (value !== undefined) return fixedBinding(site, name, value);
    }
    return undefined;
  }

  /** A smart cast may have widened `this`, and pasted code may lack an import. */
  private beyondImports(unimported: Level, frame: Frame): Binding | undefined {
    for (const level of receiversOf(this.use.site.scope)) {
      const widened = level.depth === undefined ? undefined : this.member({ ...level, declared: undefined }, frame);
      const binding = (this.use.site.scope.isKotlin ? widened : undefined) ?? this.extension(level, frame, true);
      if (binding) return binding;
    }
    return this.at(unimported, frame);
  }

  private member(level: ReceiverLevel, frame: Frame): Binding | undefined {
    const { site, name } = this.use;
    const type = classAt(level, site.scope, frame);
    const query = { name, from: site.scope, write: this.options.write ?? false, within: level.declared };
    const property = type && findProperty(type, query);
    if (!property || (property.isStatic && !level.declared && property.owner?.key)) return undefined;
    return propertyBinding(site, property, level.read);
  }

  private extension(level: ReceiverLevel, frame: Frame, lenient: boolean): Binding | undefined {
    const { site, name } = this.use;
    // Reading a companion would initialise it, perhaps for nothing.
    const value = site.scope.isKotlin && level.label !== undefined ? level.read(frame) : undefined;
    if (value === undefined || value instanceof Unknown) return undefined;
    const found = findExtensionProperty(site, name, frame, lenient, {
      type: argumentTypeOf(site.scope.machine, value),
    });
    return found && propertyBinding(site, found.member, found.self, level.read);
  }

  private unresolved(frame: Frame): Binding {
    const { site, name } = this.use;
    const { file } = site.scope;
    if (this.options.isQualifier && file.imports.isPackageRoot(name)) {
      return fixedBinding(site, name, new PackageReference(name));
    }
    const correct = differentlyCapitalized(name, variablesAt(this.use));
    if (correct && file.imports.pathOf(name) === undefined && this.isSurelyUndeclared(frame)) {
      return skipBinding(misspelled(this.use, `\`${name}\` is not declared`, correct));
    }
    return this.standIn(frame) ?? skipBinding(missingName(this.use, frame));
  }

  /** With wildcard imports or an unseen base class, the name may be one that we lack. */
  private isSurelyUndeclared(frame: Frame): boolean {
    const { scope } = this.use.site;
    const hasUnseenBase = receiversOf(scope).some((level) => classAt(level, scope, frame)?.isIncomplete);
    const mayBeClass = /^[A-Z]/.test(this.use.name) && scope.file.source.packageName !== '';
    return !hasUnseenBase && !mayBeClass;
  }

  private standIn(frame: Frame): Binding | undefined {
    const { site, name } = this.use;
    const { file, machine } = site.scope;
    if (file.imports.pathOf(name) !== undefined) return undefined;
    let variable = file.undeclared.get(name);
    if (!variable) {
      // In `Paint().apply { name = … }` it is far more likely a property that we lack.
      const lent = lentReceiversOf(site.scope).flatMap((read) => read(frame) ?? []);
      if (lent.some((receiver) => this.options.write || receiver instanceof Unknown)) return undefined;
      machine.site = site;
      const value = machine.environment.undeclared?.(name, site);
      if (value === undefined) return undefined;
      file.undeclared.set(name, (variable = { value }));
    }
    const cell = variable;
    return {
      get: () => cell.value,
      set(_frame, _receiver, value) {
        cell.value = value;
        notifyStored(machine, name, value, site, false);
      },
    };
  }
}
