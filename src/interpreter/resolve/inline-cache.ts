import type { Frame } from '../frame';
import type { Scope } from '../scope';
import type { Value } from '../values';
import { lentReceiversOf, type Reader } from './levels';
import { shapeOf } from './shape';

const MOST_ENTRIES = 12;
const NO_READERS: readonly Reader[] = [];

export const NO_ARGUMENTS: readonly Value[] = [];

interface Entry<T> {
  readonly receiver: unknown;
  readonly argumentCount: number;
  /** Those of the arguments, and then those of the implicit receivers. */
  readonly shapes: readonly unknown[];
  readonly result: T;
  readonly older: Entry<T> | undefined;
}

/** Remembers what a name resolved to at one place, for the shapes of the values that it met there. */
export class InlineCache<T> {
  private newest: Entry<T> | undefined = undefined;
  private count = 0;
  private implicit = NO_READERS;

  constructor(private readonly scope: Scope) {}

  /** Whether lambdas or extension functions around the place make the answer depend on the frame. */
  get dependsOnFrame(): boolean {
    return this.implicit.length > 0;
  }

  lookup(frame: Frame, receiver: Value | undefined, args: readonly Value[]): T | undefined {
    if (!this.newest) return undefined;
    const shape = shapeOf(receiver);
    for (let entry: Entry<T> | undefined = this.newest; entry; entry = entry.older) {
      if (entry.receiver === shape && this.matches(entry, frame, args)) return entry.result;
    }
    return undefined;
  }

  store(frame: Frame, receiver: Value | undefined, args: readonly Value[], result: T): T {
    if (this.scope.isKotlin) this.implicit = lentReceiversOf(this.scope);
    const { implicit } = this;
    const shapes = new Array<unknown>(args.length + implicit.length);
    for (let index = 0; index < args.length; index++) shapes[index] = shapeOf(args[index]);
    for (let index = 0; index < implicit.length; index++) shapes[args.length + index] = shapeOf(implicit[index](frame));
    // A place that meets ever new shapes starts afresh now and then.
    const older = this.count++ % MOST_ENTRIES === 0 ? undefined : this.newest;
    this.newest = { receiver: shapeOf(receiver), argumentCount: args.length, shapes, result, older };
    return result;
  }

  private matches({ argumentCount, shapes }: Entry<T>, frame: Frame, args: readonly Value[]): boolean {
    if (argumentCount !== args.length) return false;
    for (let index = 0; index < argumentCount; index++) {
      if (shapes[index] !== shapeOf(args[index])) return false;
    }
    for (let index = argumentCount; index < shapes.length; index++) {
      if (shapes[index] !== shapeOf(this.implicit[index - argumentCount](frame))) return false;
    }
    return true;
  }
}
