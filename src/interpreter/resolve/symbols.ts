import type { Property, Routine } from '../members';
import type { RuntimeClass } from '../runtime-class';
import type { Type } from '../types';
import type { Value } from '../values';

/** Everything that one package, class or import declares under one name. */
export interface Symbols {
  /** A class, or what a type alias stands for. */
  readonly type?: Type;
  readonly routines: readonly Routine[];
  readonly properties: readonly Property[];
  /** The Kotlin object that the routines and properties belong to. */
  readonly holder?: RuntimeClass;
  /** Something that a build generates, such as `R`. */
  readonly value?: Value;
}

export const NO_SYMBOLS: Symbols = { routines: [], properties: [] };

export function isEmpty({ type, routines, properties, value }: Symbols): boolean {
  return !type && routines.length === 0 && properties.length === 0 && value === undefined;
}

/** The first type and value, and all routines and properties. */
export function merge(all: readonly Symbols[]): Symbols {
  const found = all.filter((symbols) => !isEmpty(symbols));
  if (found.length <= 1) return found.at(0) ?? NO_SYMBOLS;
  return {
    type: found.find(({ type }) => type)?.type,
    routines: found.flatMap(({ routines }) => routines),
    properties: found.flatMap(({ properties }) => properties),
    holder: found.find(({ holder }) => holder)?.holder,
    value: found.find(({ value }) => value !== undefined)?.value,
  };
}
