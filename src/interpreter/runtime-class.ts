import { enumMethods, enumProperty } from './classes/enum-members';
import type { ClassType } from './class-type';
import type { Machine } from './machine';
import { overrides, type Property, type Routine } from './members';
import type { NamedCall } from './object-protocol';
import type { Accessors } from './resolve/accessors';
import { ClassReference } from './resolve/namespace';
import type { Symbols } from './resolve/symbols';
import { classType, type Type } from './types';
import { ClassLiteral, type Value } from './values';

/** What the user's classes and the library's have in common: supertypes, and members found through them. */
export abstract class RuntimeClass implements ClassType {
  abstract readonly simpleName: string;
  abstract readonly qualifiedName: string;
  abstract readonly binaryName: string;
  abstract readonly isInterface: boolean;
  abstract readonly isAbstract: boolean;
  abstract readonly constantNames: readonly string[] | undefined;
  readonly key: string | undefined = undefined;
  readonly origin: ClassType['origin'] = undefined;

  /** The class as a value in front of a dot, as a class literal, and as the type of its objects. */
  readonly reference: ClassReference = new ClassReference(this);
  readonly literal: ClassLiteral = new ClassLiteral(this);
  readonly asType: Type = classType(this);
  /** The method that the library last called under each name. */
  readonly calledByName = new Map<string, NamedCall>();
  readonly accessorsByName = new Map<string, Accessors>();
  private ancestors: readonly RuntimeClass[] | undefined = undefined;
  private readonly methodsByName = new Map<string, readonly Routine[]>();

  private readonly staticsByName = new Map<string, Symbols>();
  private readonly propertiesByName = new Map<string, readonly Property[]>();

  abstract get superclass(): RuntimeClass | undefined;
  abstract get interfaces(): readonly RuntimeClass[];
  /** The names of direct supertypes that cannot be found. */
  abstract get missingSupertypes(): readonly string[];
  abstract constructors(): readonly Routine[];
  abstract ownMethods(name: string): readonly Routine[];
  abstract ownProperties(name: string): readonly Property[];
  abstract ownNested(name: string): RuntimeClass | undefined;
  abstract memberNames(): readonly string[];
  abstract constants(machine: Machine): readonly Value[];

  /** This class, its superclasses, then their interfaces, each before those that it extends. */
  get lineage(): readonly RuntimeClass[] {
    if (this.ancestors) return this.ancestors;
    const inherited = [this.superclass ?? [], this.interfaces].flat().flatMap((parent) => parent.lineage);
    const distinct = inherited.filter((type, index) => inherited.lastIndexOf(type) === index);
    const classes = distinct.filter((type) => !type.isInterface && type.key !== 'Object');
    const interfaces = distinct.filter((type) => type.isInterface);
    const root = distinct.filter((type) => type.key === 'Object');
    return (this.ancestors = [this, ...classes, ...interfaces, ...root]);
  }

  /** Whether it may have members and supertypes that we cannot see. */
  get isIncomplete(): boolean {
    return this.lineage.some((type) => type.missingSupertypes.length > 0);
  }

  /** The one abstract method of an interface that a lambda can implement. */
  get functionalMethod(): Routine | undefined {
    const names = new Set(this.lineage.flatMap((type) => (type.isInterface ? type.memberNames() : [])));
    const open = [...names].flatMap((name) => this.methods(name)).filter((method) => method.isAbstract);
    return open.length === 1 ? open[0] : undefined;
  }

  isSubtypeOf(other: ClassType): boolean {
    return this.lineage.includes(other as RuntimeClass);
  }

  isA(key: string): boolean {
    return this.lineage.some((type) => type.key === key);
  }

  /** Its own and inherited methods of this name, without those that are overridden. */
  methods(name: string): readonly Routine[] {
    let methods = this.methodsByName.get(name);
    if (!methods) this.methodsByName.set(name, (methods = this.collectMethods(name)));
    return methods;
  }

  /** The method that runs when `method`, found on a supertype, is called on an object of this class. */
  implementationOf(method: Routine): Routine {
    if (method.isPrivate || method.isStatic) return method;
    const all = this.methods(method.name);
    if (!method.isAbstract && all.includes(method)) return method;
    const concrete = all.filter((other) => !other.isAbstract && !other.isPrivate);
    const exact = concrete.find((other) => other === method || overrides(other, method));
    if (exact || !method.isAbstract) return exact ?? method;
    return concrete.find((other) => other.parameters.length === method.parameters.length) ?? method;
  }

  /** Its own and inherited properties of this name, nearest first. */
  properties(name: string): readonly Property[] {
    let properties = this.propertiesByName.get(name);
    if (properties) return properties;
    const generated = this.constantNames && enumProperty(this, name);
    properties = generated ? [generated] : this.collectProperties(name);
    this.propertiesByName.set(name, properties);
    return properties;
  }

  /** The static members and the nested class of this name. */
  statics(name: string): Symbols {
    let statics = this.staticsByName.get(name);
    if (statics) return statics;
    const routines = this.methods(name).filter(({ isStatic }) => isStatic);
    const properties = this.properties(name).filter(({ isStatic }) => isStatic);
    this.staticsByName.set(name, (statics = { type: this.nested(name)?.asType, routines, properties }));
    return statics;
  }

  nested(name: string): RuntimeClass | undefined {
    for (const type of this.lineage) {
      const found = type.ownNested(name);
      if (found) return found;
    }
    return undefined;
  }

  /** The superclass, where all that this class inherits comes through it, so that its answers can be reused. */
  private get onlyParent(): RuntimeClass | undefined {
    const { lineage, superclass } = this;
    return superclass?.lineage.length === lineage.length - 1 && !superclass.constantNames ? superclass : undefined;
  }

  private collectProperties(name: string): readonly Property[] {
    const { onlyParent } = this;
    if (!onlyParent) return this.lineage.flatMap((type) => type.ownProperties(name));
    const own = this.ownProperties(name);
    return own.length === 0 ? onlyParent.properties(name) : own.concat(onlyParent.properties(name));
  }

  private collectMethods(name: string): readonly Routine[] {
    const { onlyParent } = this;
    if (onlyParent && !this.constantNames && this.ownMethods(name).length === 0) return onlyParent.methods(name);
    const methods = this.constantNames ? enumMethods(this, name) : [];
    for (const type of this.lineage) {
      const inheritedFrom = methods.length;
      for (const method of type.ownMethods(name)) {
        const index = methods.findIndex((nearer, at) => at < inheritedFrom && overrides(nearer, method));
        if (index < 0) methods.push(method);
        else if (methods[index].isAbstract && !method.isAbstract && type.key === 'Object') methods[index] = method;
      }
    }
    return methods;
  }
}
