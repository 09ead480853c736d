import { JvmException } from '../jvm/exception';
import { allocations, LimitExceeded, LIMITS } from '../jvm/limits';
import { arrayFrom, isArray } from './arrays';
import { Coverage } from './coverage';
import type { Activation, Environment, Inspector, Observer, SkippedCall } from './environment';
import type { Code, Frame } from './frame';
import type { Library } from './library';
import type { LibraryClass } from './library-class';
import { primitiveNameOf } from './numbers';
import { Packages } from './resolve/packages';
import type { Run } from './run';
import type { RuntimeClass } from './runtime-class';
import { BOX_NAMES } from './types';
import { Callable, Instance, UNIT, Unknown, type Site, type Value } from './values';

const TICKS_PER_CLOCK_READING = 256;
const MS_PER_MEMORY_READING = 10;
const ELEMENTS_PER_MEMORY_READING = 4_000_000;

const NOWHERE: Site = {
  source: { path: '', language: 'java', text: '', packageName: '', imports: [], body: [], comments: [], problems: [] },
  start: 0,
  end: 0,
};

export function tooDeep(): LimitExceeded {
  const limit = LIMITS.callDepth.toLocaleString('en-US');
  return new LimitExceeded('call-depth-limit', `Calls are nested past the limit of ${limit}. Does this recursion end?`);
}

/** The state of one run that compiled code shares. */
export class Machine {
  readonly library: Library;
  readonly observer: Observer;
  readonly inspector: Inspector | undefined;
  readonly packages = new Packages(this);
  readonly coverage = new Coverage();
  /** The last place that could fail. Whatever may throw sets it first. */
  site: Site = NOWHERE;
  activation: Activation | undefined = undefined;
  depth = 0;
  /** The value of a `return` or `yield` that is on its way. */
  carried: Value = UNIT;
  /** While set, it takes an exception that would end a void function, and the next statement runs. */
  tolerance: ((exception: JvmException) => void) | undefined = undefined;
  private ticks = TICKS_PER_CLOCK_READING;
  private readonly alarm: Int32Array;
  private readonly deadline: number;
  private nextMemoryReading = 0;
  private readonly peers = new Map<object, Instance>();
  private readonly throwSites = new WeakMap<object, Site>();

  constructor(
    readonly environment: Environment,
    readonly run: Run,
  ) {
    this.library = environment.library;
    this.observer = environment.observer;
    this.inspector = environment.inspector;
    this.alarm = environment.alarm ?? new Int32Array(1);
    this.deadline = performance.now() + environment.timeLimitMs;
  }

  /** The frame of the call that is under way. */
  get innermostFrame(): Frame | undefined {
    let { activation } = this;
    while (activation && activation.kind !== 'call') activation = activation.caller;
    return activation as Frame | undefined;
  }

  tick(site: Site): void {
    const isDue = --this.ticks < 0 || this.alarm[0] !== 0 || allocations.elements > ELEMENTS_PER_MEMORY_READING;
    if (isDue) this.checkLimits(site);
  }

  checkLimits(site: Site): void {
    this.ticks = TICKS_PER_CLOCK_READING;
    this.alarm[0] = 0;
    this.environment.checkpoint?.();
    const now = performance.now();
    if (now > this.deadline) {
      const seconds = this.environment.timeLimitMs / 1000;
      this.fail(site, new LimitExceeded('time-limit', `The run reached its time limit of ${seconds} s here.`));
    }
    if (now < this.nextMemoryReading && allocations.elements <= ELEMENTS_PER_MEMORY_READING) return;
    allocations.elements = 0;
    this.nextMemoryReading = now + MS_PER_MEMORY_READING;
    if ((this.environment.memoryInUse?.() ?? 0) <= LIMITS.memoryBytes) return;
    this.fail(site, new LimitExceeded('memory-limit', 'The run reached its memory limit of 1 GB here.'));
  }

  /** Runs `code` as a call. */
  enter(frame: Frame, site: Site, code: Code): Value {
    if (this.depth >= LIMITS.callDepth) this.fail(site, tooDeep());
    this.tick(site);
    frame.caller = this.activation;
    this.activation = frame;
    this.depth++;
    try {
      return code(frame);
    } finally {
      this.activation = frame.caller;
      this.depth--;
    }
  }

  withTolerance<T>(tolerance: Machine['tolerance'], action: () => T): T {
    const outer = this.tolerance;
    this.tolerance = tolerance;
    try {
      return action();
    } finally {
      this.tolerance = outer;
    }
  }

  /** Hands the error to the tolerance and gives what stands for the value that it cost, or else throws it on. */
  tolerate(error: unknown): Unknown {
    if (!this.tolerance || !(error instanceof JvmException)) throw error;
    const site = this.siteOf(error);
    this.tolerance(error);
    return new Unknown('An exception left this without a value', site);
  }

  /** Reports a call that cannot be made, and gives what stands for its result. */
  skip(call: SkippedCall): Value {
    this.site = call.site;
    const substitute = this.environment.substitute?.(call, this.run);
    this.observer.skipped({ ...call, substitute });
    return substitute ? substitute.value : call.unknown;
  }

  fail(site: Site, error: Error): never {
    this.site = site;
    throw error;
  }

  nullPointer(site: Site, message: string | null): never {
    this.fail(site, new JvmException('NullPointerException', message));
  }

  /** Where an error that is passing by was thrown. Call it before running any more code. */
  siteOf(error: object): Site {
    const site = this.throwSites.get(error) ?? this.site;
    this.throwSites.set(error, site);
    return site;
  }

  /** A condition's value. An Unknown counts as false. */
  test(value: Value, site: Site): boolean {
    if (typeof value === 'boolean') return value;
    if (value instanceof Unknown) this.observer.reached(value, 'branch', site);
    else if (value === null) this.nullPointer(site, 'This condition is null');
    return false;
  }

  classOf(value: NonNullable<Value>): RuntimeClass {
    if (value instanceof Instance) return value.type as RuntimeClass;
    if (typeof value === 'string') return this.library.require('String');
    const primitive = primitiveNameOf(value);
    if (primitive) return this.library.require(BOX_NAMES[primitive]);
    if (value instanceof Callable && value.implemented) return value.implemented as RuntimeClass;
    if (isArray(value)) return this.library.require('Object');
    return (this.peers.get(value as object)?.type as RuntimeClass | undefined) ?? this.classOfHost(value as object);
  }

  classOfHost(host: object): LibraryClass {
    const { javaClass } = host as { javaClass?: string };
    const named = javaClass === undefined ? undefined : this.library.classByName(javaClass);
    if (named) return named;
    if (host instanceof JvmException) return this.library.require('RuntimeException');
    return this.library.classOfHost(host) ?? this.library.require(host instanceof Callable ? 'Function' : 'Object');
  }

  attachHost(instance: Instance, host: object): void {
    instance.host = host;
    this.peers.set(host, instance);
  }

  hostOf(value: Value): Value {
    return value instanceof Instance ? (value.host ?? value) : value;
  }

  valueOf(host: Value): Value {
    return typeof host === 'object' && host !== null ? (this.peers.get(host) ?? host) : host;
  }

  listOf(values: readonly Value[]): Value {
    const of = this.library.require('List').methods('of');
    const routine = of.find(({ parameters }) => parameters.at(0)?.vararg) ?? of[0];
    return routine.invoke(this, this.site, undefined, undefined, [arrayFrom('Object', values)]);
  }
}
