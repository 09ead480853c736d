import type { Frame } from '../frame';
import type { Scope } from '../scope';
import type { Value } from '../values';
import { receiversOf, type Reader } from './levels';
import { shapeOf } from './shape';

const MOST_ENTRIES = 12;

interface Entry<T> {
  readonly receiver: unknown;
  readonly args: readonly unknown[];
  readonly implicit: readonly unknown[];
  readonly result: T;
}

/** Remembers what a name resolved to at one place, for the shapes of the values that it met there. */
export class InlineCache<T> {
  private readonly entries: Entry<T>[] = [];
  private implicit: readonly Reader[] = [];

  constructor(private readonly scope: Scope) {}

  /** Whether lambdas or extension functions around the place make the answer depend on the frame. */
  get dependsOnFrame(): boolean {
    return this.implicit.length > 0;
  }

  lookup(frame: Frame, receiver: Value | undefined, args: readonly Value[]): T | undefined {
    const shape = shapeOf(receiver);
    for (let at = 0; at < this.entries.length; at++) {
      const entry = this.entries[at];
      if (entry.receiver === shape && this.matches(entry, frame, args)) return entry.result;
    }
    return undefined;
  }

  store(frame: Frame, receiver: Value | undefined, args: readonly Value[], result: T): T {
    if (this.entries.length === 0 && this.scope.isKotlin) {
      this.implicit = receiversOf(this.scope).flatMap(({ declared, read }) => (declared ? [] : read));
    }
    if (this.entries.length >= MOST_ENTRIES) this.entries.shift();
    const implicit = this.implicit.map((read) => shapeOf(read(frame)));
    this.entries.push({ receiver: shapeOf(receiver), args: args.map(shapeOf), implicit, result });
    return result;
  }

  private matches(entry: Entry<T>, frame: Frame, args: readonly Value[]): boolean {
    if (entry.args.length !== args.length) return false;
    for (let index = 0; index < args.length; index++) {
      if (entry.args[index] !== shapeOf(args[index])) return false;
    }
    for (let index = 0; index < this.implicit.length; index++) {
      if (entry.implicit[index] !== shapeOf(this.implicit[index](frame))) return false;
    }
    return true;
  }
}

export const NO_ARGUMENTS: readonly Value[] = [];
