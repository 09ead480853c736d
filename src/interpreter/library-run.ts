import { CallSite } from './calls/call-site';
import { choose, chooseByCount, givenValues, invokeChoice } from './calls/overloads';
import type { ClassType } from './class-type';
import { enclosingFrameAt } from './classes/enclosing';
import { UserClass } from './classes/user-class';
import { unknownAmong } from './compile/comparison';
import type { Environment } from './environment';
import { Machine } from './machine';
import { areEqual, callByName, compare, directElements, hashOf, iterate, textOf } from './object-protocol';
import { dynamicPropertyOf } from './resolve/member-access';
import { findProperty } from './resolve/properties';
import { actualType } from './resolve/reified';
import { classBehind } from './resolve/resolve-type';
import { summedType } from './resolve/summed-type';
import { receivingType } from './resolve/type-arguments';
import type { Run, Sink, StateKey } from './run';
import type { RuntimeClass } from './runtime-class';
import type { PrimitiveName, Type } from './types';
import { Unknown, type Site, type Value } from './values';

/** The interpreter as the library sees it. `Run` says what each method does. */
export class LibraryRun implements Run {
  protected readonly machine: Machine;
  private readonly states = new Map<StateKey<unknown>, unknown>();
  private readonly identityHashes = new WeakMap<object, number>();
  private lastIdentityHash = 0x1b6d3586;

  constructor(environment: Environment) {
    this.machine = new Machine(environment, this);
  }

  get site(): Site {
    return this.machine.site;
  }

  invoke(receiver: Value, name: string, args: readonly Value[] = []): Value {
    const result = callByName(this.machine, receiver, name, args);
    if (result !== undefined) return result;
    return this.unknown(`\`${this.classOf(receiver as object).simpleName}.${name}\` is not available`);
  }

  hasMethod(receiver: Value, name: string, byUser = false): boolean {
    if (receiver === null || receiver instanceof Unknown) return false;
    const methods = this.machine.classOf(receiver).methods(name);
    return methods.some(({ isLibrary, isAbstract }) => !byUser || (!isLibrary && !isAbstract));
  }

  getProperty(target: Value, name: string): Value | undefined {
    if (target === null) return undefined;
    if (target instanceof Unknown) return target;
    const { machine, site } = this;
    const receiver = machine.valueOf(target) as NonNullable<Value>;
    const type = machine.classOf(receiver);
    const property = findProperty(type, { name, write: false }) ?? type.properties(name).at(0);
    const value = property ? property.get(machine, site, receiver) : dynamicPropertyOf(type)?.(receiver, name, this);
    machine.site = site;
    return value;
  }

  setProperty(target: Value, name: string, value: Value): boolean {
    if (target === null || target instanceof Unknown) return false;
    const { machine, site } = this;
    const receiver = machine.valueOf(target) as NonNullable<Value>;
    const setter = `set${name[0].toUpperCase()}${name.slice(1)}`;
    if (this.hasMethod(receiver, setter) && callByName(machine, receiver, setter, [value]) !== undefined) return true;
    const type = machine.classOf(receiver);
    const property = findProperty(type, { name, write: true }) ?? type.properties(name).at(0);
    if (!property?.isWritable) return false;
    property.set(machine, site, receiver, machine.valueOf(value));
    machine.site = site;
    return true;
  }

  getStatic(type: ClassType, name: string): Value | undefined {
    const { machine, site } = this;
    const { properties, holder } = machine.packages.inClass(type as RuntimeClass, name);
    const value = properties.at(0)?.get(machine, site, holder instanceof UserClass ? holder.singleton() : undefined);
    machine.site = site;
    return value;
  }

  construct(type: ClassType, args: readonly Value[]): Value {
    const { machine, site } = this;
    const values = args.map((value) => machine.valueOf(value));
    const given = givenValues(machine, values);
    const constructors = (type as RuntimeClass).constructors();
    const choice = choose(machine, constructors, given) ?? chooseByCount(constructors, given);
    if (!choice) return this.unknown(`\`${type.simpleName}\` has no constructor for these arguments`);
    const enclosing = type instanceof UserClass ? enclosingFrameAt(type, machine.innermostFrame) : undefined;
    const object = invokeChoice(machine, choice, enclosing, values);
    machine.site = site;
    return object;
  }

  text(value: Value): string {
    const text = textOf(this.machine, value);
    return text instanceof Unknown ? text.text : text;
  }

  textOrUnknown(value: Value): string | Unknown {
    return textOf(this.machine, value);
  }

  equal(a: Value, b: Value): boolean {
    const unknown = a === b ? undefined : unknownAmong(a, b);
    return unknown ? this.test(unknown) : areEqual(this.machine, a, b);
  }

  hash(value: Value): number {
    return hashOf(this.machine, value);
  }

  compare(a: Value, b: Value): number {
    return compare(this.machine, a, b);
  }

  /** The same sequence in every run, so that output holds still. */
  identityHash(value: object): number {
    const object = this.valueOf(value) as object;
    let hash = this.identityHashes.get(object);
    if (hash === undefined) {
      hash = this.lastIdentityHash = (Math.imul(this.lastIdentityHash, 1103515245) + 12345) & 0x7fffffff;
      this.identityHashes.set(object, hash);
    }
    return hash;
  }

  elements(value: Value): Iterable<Value> {
    const direct = value === null ? undefined : directElements(this.valueOf(value) as NonNullable<Value>);
    if (direct) return direct;
    const isIterator = this.hasMethod(value, 'hasNext') && !this.hasMethod(value, 'iterator');
    return iterate(this.machine, isIterator ? value : this.invoke(value, 'iterator'));
  }

  test(value: Value): boolean {
    return this.machine.test(value, this.site);
  }

  classOf(value: NonNullable<Value>): ClassType {
    return this.machine.classOf(value);
  }

  findClass(qualifiedName: string): ClassType | undefined {
    return classBehind(this.machine, this.machine.packages.qualified(qualifiedName.replaceAll('$', '.')).type);
  }

  constantsOf(type: ClassType): readonly Value[] {
    return (type as RuntimeClass).constants(this.machine);
  }

  constant(key: string, name: string): Value {
    return this.machine.library.require(key).constant(name);
  }

  typeArguments(): readonly (ClassType | undefined)[] {
    const { site, machine } = this;
    if (!(site instanceof CallSite)) return [];
    return site.typeArguments.map((node) => classBehind(machine, actualType(node, site.scope, machine.innermostFrame)));
  }

  receivingType(): Type | undefined {
    return this.site instanceof CallSite ? receivingType(this.site) : undefined;
  }

  summedType(): PrimitiveName | undefined {
    const { site, machine } = this;
    return site instanceof CallSite ? summedType(site, machine.innermostFrame) : undefined;
  }

  valueOf(host: Value): Value {
    return this.machine.valueOf(host);
  }

  hostOf(value: Value): Value {
    return this.machine.hostOf(value);
  }

  print(text: string): void {
    this.machine.observer.print(text, this.site);
  }

  unknown(reason: string): Unknown {
    const { site } = this;
    const unknown = new Unknown(reason, site);
    const node = site instanceof CallSite ? site.node : undefined;
    const name = node?.callee.kind === 'name' || node?.callee.kind === 'member' ? node.callee.name : '';
    this.machine.observer.skipped({ unknown, cause: 'unsupported', site, name, arguments: [], node });
    return unknown;
  }

  reached(unknown: Unknown, sink: Sink): void {
    this.machine.observer.reached(unknown, sink, this.site);
  }

  note(code: string, message: string, severity: 'error' | 'warning' | 'info' = 'info'): void {
    this.machine.observer.note(code, message, severity, this.site);
  }

  tick(): void {
    this.machine.tick(this.site);
  }

  state<T>(key: StateKey<T>): T {
    if (!this.states.has(key)) this.states.set(key, key.create(this));
    return this.states.get(key) as T;
  }

  /** For the state that whoever starts the run supplies, such as the device. */
  setState<T>(key: StateKey<T>, value: T): void {
    this.states.set(key, value);
  }
}
