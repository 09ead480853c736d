import { unknownIn } from './arrays';
import { CallSite } from './calls/call-site';
import type { MemberTable, TableOptions } from './declare';
import type { Library } from './library';
import type { LibraryClass } from './library-class';
import type { Machine } from './machine';
import { argumentMarshal, literalDefault, receiverMarshal, resultMarshal, standIn, type ToHost } from './marshal';
import type { Arguments, Routine, RoutineParameter } from './members';
import { castNumber } from './numbers';
import { nameInSignature, parseSignature, type Signature } from './signature';
import type { Type } from './types';
import { Instance, ObjectArray, Unknown, type Site, type Value } from './values';

interface Table {
  readonly packageName: string;
  readonly receiver?: string;
  readonly members: MemberTable;
  readonly options: TableOptions;
}

type Implementation = (...args: unknown[]) => unknown;

const NO_MEMBERS: readonly LibraryMember[] = [];

/** The members of some tables, by name. */
export class MemberIndex {
  private readonly tables: Table[] = [];
  private entries?: Map<string, { table: Table; text: string; member?: LibraryMember }[]>;

  constructor(
    private readonly library: Library,
    private readonly owner?: LibraryClass,
  ) {}

  add(table: Table): void {
    this.tables.push(table);
  }

  names(): string[] {
    return [...this.index().keys()];
  }

  named(name: string): readonly LibraryMember[] {
    const entries = this.index().get(name);
    if (!entries) return NO_MEMBERS;
    return entries.map((entry) => {
      const { table, text } = entry;
      entry.member ??= new LibraryMember(this.library, parseSignature(text), table.members[text], table, this.owner);
      return entry.member;
    });
  }

  private index(): NonNullable<MemberIndex['entries']> {
    if (this.entries) return this.entries;
    this.entries = new Map();
    for (const table of this.tables) {
      for (const text of Object.keys(table.members)) {
        const name = nameInSignature(text);
        const others = this.entries.get(name);
        if (others) others.push({ table, text });
        else this.entries.set(name, [{ table, text }]);
      }
    }
    return this.entries;
  }
}

/** One declared member, as something that the interpreter can call. */
export class LibraryMember implements Routine {
  readonly name: string;
  readonly packageName: string;
  readonly receiverText: string | undefined;
  readonly traced: boolean;
  readonly isPure: boolean;
  readonly parameters: readonly RoutineParameter[];
  readonly extensionType: Type | undefined;
  readonly resultType: Type | undefined;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isPrivate = false;
  readonly isLibrary = true;
  private readonly needsHost: boolean;
  private readonly receiverToHost: ToHost | undefined;
  private readonly argumentsToHost: readonly ToHost[];
  private readonly defaults: readonly unknown[];
  private readonly resultToValue: (result: unknown, machine: Machine) => Value;

  constructor(
    readonly library: Library,
    readonly signature: Signature,
    readonly implementation: unknown,
    readonly table: Table,
    readonly owner: LibraryClass | undefined,
  ) {
    const { traced, pure, needsHost } = table.options;
    const isConstructor = signature.form === 'constructor';
    this.name = signature.name;
    this.packageName = table.packageName;
    this.receiverText = table.receiver;
    this.traced = covers(traced, this.name);
    this.isPure = covers(pure, this.name);
    this.needsHost = covers(needsHost, this.name);
    this.isStatic = signature.isStatic || isConstructor || !owner;
    this.isAbstract = signature.isAbstract;
    this.extensionType = table.receiver === undefined ? undefined : library.type(table.receiver);
    const result = isConstructor && owner ? owner.key : signature.result;
    this.resultType = result === 'void' ? undefined : library.type(result);
    this.parameters = signature.parameters.map(({ name, type, vararg, defaultText }) => {
      return { name, type: library.type(type), vararg, hasDefault: defaultText !== undefined };
    });
    if (this.extensionType) this.receiverToHost = argumentMarshal(this.extensionType, false, 'this', this.name);
    else if (owner && !this.isStatic) this.receiverToHost = receiverMarshal(owner);
    this.argumentsToHost = this.parameters.map(({ type, vararg, name }) =>
      argumentMarshal(type, vararg, name, this.name),
    );
    this.defaults = signature.parameters.map(literalDefault);
    this.resultToValue = resultMarshal(this.resultType);
  }

  invoke(machine: Machine, site: Site, self: Value | undefined, extension: Value | undefined, args: Arguments): Value {
    machine.site = site;
    const receiver = this.extensionType ? extension : this.isStatic ? undefined : self;
    if (this.isAbstract || (this.needsHost && this.lacksHost(machine, receiver))) {
      return machine.run.unknown(`\`${this.name}\` has no implementation here`);
    }
    if (this.traced) return this.invokeTraced(machine, site, receiver, args);
    const unknown = this.firstUnknown(args);
    if (!unknown) return this.apply(machine, receiver, args);
    const given = args.filter((value) => value !== undefined);
    return machine.skip({ unknown, cause: 'follows', site, name: this.name, receiver, arguments: given });
  }

  /** `args` with something usable in place of each Unknown; undefined where there is nothing for one of them. */
  withStandIns(machine: Machine, args: Arguments, force: boolean): Arguments | undefined {
    const usable = args.map((value, index) => {
      const { type, vararg, hasDefault } = this.parameters[index];
      const unknown = value === undefined || type.kind === 'any' ? undefined : unknownWithin(value, vararg);
      if (!unknown) return value;
      if (hasDefault && type.kind !== 'primitive') return undefined;
      return (vararg ? unknown : standIn(machine, type, unknown, force)) as Value;
    });
    return this.firstUnknown(usable) ? undefined : usable;
  }

  /** A graphics call goes ahead on stand-ins where it can, so that one unknown colour does not cost a drawing. */
  private invokeTraced(machine: Machine, site: Site, receiver: Value | undefined, given: Arguments): Value {
    let args = given;
    const unknown = this.firstUnknown(given);
    if (unknown) {
      machine.observer.reached(unknown, 'graphics', site);
      const usable = this.withStandIns(machine, given, this.signature.form === 'constructor');
      if (!usable) return unknown;
      args = usable;
    }
    const shown = args.map((value, index) => {
      if (value === undefined) return value;
      const { type } = this.parameters[index];
      const hidden = unknownIn(value);
      if (hidden) machine.observer.reached(hidden, 'graphics', site);
      return type.kind === 'primitive' ? castNumber(value, type.name) : machine.hostOf(value);
    });
    const written = site instanceof CallSite ? site : undefined;
    const call = {
      site,
      signature: this.signature,
      owner: this.owner,
      receiver: receiver === undefined ? undefined : machine.hostOf(receiver),
      arguments: shown,
      expressions: written?.expressionsFor(this) ?? [],
      resultIgnored: written?.resultIgnored ?? false,
    };
    return machine.observer.traced(call, () => this.apply(machine, receiver, args));
  }

  private lacksHost(machine: Machine, receiver: Value | undefined): boolean {
    if (!(receiver instanceof Instance) || !this.owner) return false;
    return !receiver.host || !machine.classOfHost(receiver.host).isSubtypeOf(this.owner);
  }

  private firstUnknown(args: Arguments): Unknown | undefined {
    for (let index = 0; index < args.length; index++) {
      const value = args[index];
      const { type, vararg } = this.parameters[index];
      if (typeof value !== 'object' || type.kind === 'any') continue;
      const unknown = unknownWithin(value, vararg);
      if (unknown) return unknown;
    }
    return undefined;
  }

  private apply(machine: Machine, receiver: Value | undefined, args: Arguments): Value {
    const { receiverToHost, argumentsToHost } = this;
    const first = receiverToHost ? 1 : 0;
    const hosts = new Array<unknown>(first + argumentsToHost.length + 1);
    if (receiverToHost) hosts[0] = receiverToHost(receiver ?? null, machine);
    for (let index = 0; index < argumentsToHost.length; index++) {
      const value = args[index];
      hosts[first + index] = value === undefined ? this.defaults[index] : argumentsToHost[index](value, machine);
    }
    hosts[hosts.length - 1] = machine.run;
    return this.resultToValue(Reflect.apply(this.implementation as Implementation, undefined, hosts), machine);
  }
}

function covers(option: boolean | readonly string[] = false, name: string): boolean {
  return typeof option === 'boolean' ? option : option.includes(name);
}

function unknownWithin(value: Value, vararg: boolean): Unknown | undefined {
  if (value instanceof Unknown) return value;
  if (!vararg) return undefined;
  return value instanceof ObjectArray ? value.items.find((item) => item instanceof Unknown) : unknownIn(value);
}
