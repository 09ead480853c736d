import type { Run, StateKey } from '../../../interpreter/run';
import { Callable, Unknown, type Value } from '../../../interpreter/values';
import type { Measurable } from '../layout/placeable';
import { HOST } from './host';

interface Slot {
  readonly keys: readonly Value[];
  readonly value: unknown;
  /** The last frame that asked for it. */
  frame: number;
  forget(): void;
}

/** What one layout remembers. A slot is known by its call site, and by how often that site has been reached. */
class Group {
  readonly slots = new Map<object, (Slot | undefined)[]>();
  readonly reached = new Map<object, number>();
}

export type Locals = ReadonlyMap<object, Value>;

/** Runs composable code as a child of the place where it was made, and gives the layouts that it emits. */
export type Subcomposition = (content: () => unknown) => Measurable[];

/** Holds what composables remember from one frame to the next. Every frame runs the whole of the content again. */
export class Composer {
  locals: Locals = new Map();
  /** Whether composition or layout is under way, so that the state that is read now is needed by them. */
  isInFrame = false;
  /** Whether they have read any state or animation, and so may give another result later. */
  readsState = false;
  private frame = 0;
  private readonly root = new Group();
  private group = this.root;
  private emitted: Measurable[] | undefined;
  private readonly live = new Set<Slot>();
  private readonly effects: (() => unknown)[] = [];
  private readonly launches: (() => unknown)[] = [];

  constructor(private readonly run: Run) {}

  get isComposing(): boolean {
    return this.emitted !== undefined;
  }

  /** `action` composes and lays out. What it does not ask for again is forgotten, unless it `keepsAll`. */
  runFrame<T>(action: (compose: Subcomposition) => T, keepsAll: boolean): T {
    this.frame++;
    this.isInFrame = true;
    try {
      return action(this.within(this.root));
    } finally {
      this.isInFrame = false;
      if (!keepsAll) for (const slot of this.live) if (slot.frame < this.frame) slot.forget();
    }
  }

  afterFrame(effect: () => unknown): void {
    this.effects.push(effect);
  }

  /** A coroutine is only dispatched by its effect, so it starts after the others have run. */
  afterEffects(launch: () => unknown): void {
    this.launches.push(launch);
  }

  get hasLaunches(): boolean {
    return this.launches.length > 0;
  }

  runEffects(): void {
    for (const effect of this.effects.splice(0)) this.run.state(HOST).guard(effect);
  }

  runLaunches(): void {
    for (const launch of this.launches.splice(0)) this.run.state(HOST).guard(launch);
  }

  remember<T>(keys: readonly Value[], create: () => T, dispose?: (value: T) => void, place: object = this.run.site): T {
    const { slots, reached } = this.group;
    const index = reached.get(place) ?? 0;
    reached.set(place, index + 1);
    const row = slots.get(place) ?? [];
    slots.set(place, row);
    const known = row[index];
    if (known && this.areSame(known.keys, keys)) {
      known.frame = this.frame;
      return known.value as T;
    }
    known?.forget();
    const value = create();
    const forget = (): void => {
      row[index] = undefined;
      this.live.delete(slot);
      dispose?.(value);
    };
    const slot = { keys, value, frame: this.frame, forget };
    this.live.add((row[index] = slot));
    return value;
  }

  /** A place for children that remember apart from their neighbours. It can be composed later, during layout. */
  subcomposition(keys: readonly Value[] = []): Subcomposition {
    return this.within(this.remember(keys, () => new Group()));
  }

  emit(...layouts: Measurable[]): void {
    if (this.emitted) this.emitted.push(...layouts);
    else this.run.reached(new Unknown('a composable was called outside of a composition', this.run.site), 'graphics');
  }

  providing(provided: Iterable<readonly [object, Value]>, content: () => unknown): void {
    const { locals } = this;
    this.locals = new Map([...locals, ...provided]);
    try {
      content();
    } finally {
      this.locals = locals;
    }
  }

  private within(group: Group): Subcomposition {
    const { locals } = this;
    return (content) => {
      const outer = { group: this.group, emitted: this.emitted, locals: this.locals };
      const emitted: Measurable[] = [];
      group.reached.clear();
      Object.assign(this, { group, emitted, locals });
      try {
        this.run.state(HOST).guard(content);
      } finally {
        Object.assign(this, outer);
      }
      return emitted;
    };
  }

  private areSame(before: readonly Value[], now: readonly Value[]): boolean {
    const isSame = (key: Value, other: Value): boolean =>
      key instanceof Unknown || other instanceof Unknown || isSameLambda(key, other) || this.run.equal(key, other);
    return before.length === now.length && before.every((key, index) => isSame(key, now[index]));
  }
}

/** Compose's compiler keeps a lambda from one composition to the next, where the interpreter makes a new one. */
function isSameLambda(key: Value, other: Value): boolean {
  return key instanceof Callable && other instanceof Callable;
}

export const COMPOSER: StateKey<Composer> = { create: (run) => new Composer(run) };
