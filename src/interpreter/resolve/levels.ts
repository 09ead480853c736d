/** The places where a name without a qualifier is looked for, nearest first. */
import { UserClass } from '../classes/user-class';
import { frameAt, type Frame } from '../frame';
import type { RuntimeClass } from '../runtime-class';
import type { Scope } from '../scope';
import { FIXED, sketched } from '../sketch';
import { classType } from '../types';
import { Unknown, type Value } from '../values';
import { ClassReference } from './namespace';
import { isEmpty, type Symbols } from './symbols';

export type Reader = (frame: Frame) => Value | undefined;

export interface ReceiverLevel {
  readonly kind: 'receiver';
  /** Gives undefined in a lambda that was called without a receiver. */
  readonly read: Reader;
  /** The class that it is known to be. Otherwise only its value tells. */
  readonly declared?: RuntimeClass;
  /** How many frames up it is held as `self`. */
  readonly depth?: number;
  /** What `this@` calls it; absent for a companion, which `this` never means from outside. */
  readonly label?: string;
}

export type Level =
  | ReceiverLevel
  | { readonly kind: 'block'; readonly scope: Scope; readonly depth: number }
  | { readonly kind: 'statics'; readonly type: RuntimeClass }
  | { readonly kind: 'file' | 'imports' | 'unimported' };

/** Declarations, and how to get the `self` that they are called on. */
export interface Offer extends Symbols {
  readonly self: Reader;
}

const NO_OFFERS: readonly Offer[] = [];
const NO_SELF: Reader = () => undefined;
export const OWN_SELF = sketched<Reader>((frame) => frame.self, { kind: 'self', depth: 0 });
const OWN_EXTENSION = sketched<Reader>((frame) => frame.extension, { kind: 'extension', depth: 0 });

export function levelsOf(scope: Scope): readonly Level[] {
  if (scope.levels) return scope.levels;
  const { parent, layout } = scope;
  if (parent?.layout === layout) return (scope.levels = levelsAt(scope, scope).concat(levelsOf(parent)));
  const levels: Level[] = [];
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent) levels.push(...levelsAt(outer, scope));
  return (scope.levels = levels);
}

export function receiversOf(scope: Scope): readonly ReceiverLevel[] {
  return (scope.receivers ??= levelsOf(scope).filter((level) => level.kind === 'receiver'));
}

/** The receivers of the lambdas and extensions around a scope, whose classes only their values tell. */
export function lentReceiversOf(scope: Scope): readonly Reader[] {
  return (scope.lentReceivers ??= receiversOf(scope)
    .filter(({ declared }) => !declared)
    .map(({ read }) => read));
}

/** The class in which to look for a receiver's members; undefined when it is absent, null or unknown. */
export function classAt(level: ReceiverLevel, scope: Scope, frame: Frame | undefined): RuntimeClass | undefined {
  if (level.declared) return level.declared;
  const value = frame && level.read(frame);
  return value === undefined || value === null || value instanceof Unknown ? undefined : scope.machine.classOf(value);
}

/** Where the receiver is the companion of a library class, the level that holds its members. */
export function companionLevel(level: ReceiverLevel, frame: Frame): Level | undefined {
  const value = level.declared ? undefined : level.read(frame);
  return value instanceof ClassReference ? { kind: 'statics', type: value.type } : undefined;
}

/** What one level declares under a name. Without a frame, receivers that only their values tell offer nothing. */
export function offersAt(level: Level, name: string, scope: Scope, offset: number, frame?: Frame): readonly Offer[] {
  const { file } = scope;
  switch (level.kind) {
    case 'block': {
      if (!level.scope.functions && !level.scope.classes) return NO_OFFERS;
      const routines = level.scope.functions?.filter((routine) => routine.name === name) ?? [];
      const type = level.scope.classes?.findLast(({ simpleName }) => simpleName === name);
      if (routines.length === 0 && !type) return NO_OFFERS;
      return [{ routines, properties: [], type: type && classType(type), self: (at) => frameAt(at, level.depth) }];
    }
    case 'receiver': {
      const type = classAt(level, scope, frame);
      return type
        ? [offerOf({ routines: type.methods(name), properties: type.properties(name) }, level.read)]
        : NO_OFFERS;
    }
    case 'statics':
      return offerAlone(level.type.statics(name));
    case 'file':
      return offerAlone(file.own(name, offset));
    case 'imports':
      return file.imports.tiers(name).map((symbols) => offerOf(symbols));
    case 'unimported':
      return file.imports.unimported(name).map((symbols) => offerOf(symbols));
  }
}

/** `self` is needed only for the members of a receiver. */
export function offerOf({ type, routines, properties, holder, value }: Symbols, self?: Reader): Offer {
  const read = self ?? (holder instanceof UserClass ? singletonOf(holder) : NO_SELF);
  return { type, routines, properties, holder, value, self: read };
}

function singletonOf(type: UserClass): Reader {
  return sketched(() => type.singleton(), FIXED);
}

function offerAlone(symbols: Symbols): readonly Offer[] {
  return isEmpty(symbols) ? NO_OFFERS : [offerOf(symbols)];
}

function levelsAt(scope: Scope, from: Scope): Level[] {
  if (!scope.parent) return fileLevels(scope);
  const { owner, receiverLabel } = scope.traits;
  if (owner) return classLevels(owner, from);
  const depth = from.layout.depthTo(scope.layout);
  if (depth === undefined) return [];
  const block: Level = { kind: 'block', scope, depth };
  if (receiverLabel === undefined) return [block];
  const read: Reader =
    depth === 0 ? OWN_EXTENSION : sketched((frame) => frameAt(frame, depth).extension, { kind: 'extension', depth });
  return [block, { kind: 'receiver', read, label: receiverLabel }];
}

function classLevels(type: UserClass, from: Scope): Level[] {
  const label = type.simpleName;
  const depth = from.layout.depthWhere(({ selfClass }) => selfClass === type);
  const levels: Level[] = [];
  if (depth !== undefined) {
    const read: Reader =
      depth === 0 ? OWN_SELF : sketched((frame) => frameAt(frame, depth).self, { kind: 'self', depth });
    levels.push({ kind: 'receiver', read, declared: type, depth, label });
  } else if (type.isSingleton) {
    levels.push({ kind: 'receiver', read: singletonOf(type), declared: type, label });
  }
  levels.push({ kind: 'statics', type });
  for (const ancestor of type.lineage) {
    const companion = ancestor instanceof UserClass ? ancestor.companion : undefined;
    if (!companion) continue;
    levels.push({ kind: 'receiver', read: singletonOf(companion), declared: companion });
    levels.push({ kind: 'statics', type: companion });
  }
  return levels;
}

function fileLevels({ file, machine }: Scope): Level[] {
  const { receiver } = file;
  const type = receiver === undefined || receiver === null ? undefined : machine.classOf(receiver);
  const lent: Level[] = type
    ? [
        { kind: 'receiver', read: sketched(() => receiver, FIXED), declared: type, label: type.simpleName },
        { kind: 'statics', type },
      ]
    : [];
  return [{ kind: 'file' }, ...lent, { kind: 'imports' }, { kind: 'unimported' }];
}
