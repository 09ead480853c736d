import type { FunctionDeclaration, Parameter } from '../../syntax/tree';
import { CallSite } from '../calls/call-site';
import { compileFunction, type CompiledFunction } from '../compile/function';
import { Frame, Layout, type Code } from '../frame';
import type { Machine } from '../machine';
import { overrides, type Arguments, type Routine, type RoutineParameter } from '../members';
import { isVoid, resolveType } from '../resolve/resolve-type';
import { typeArgument } from '../resolve/type-arguments';
import type { Scope } from '../scope';
import { UNDECLARED, type Type } from '../types';
import { Unknown, type Site, type Value } from '../values';
import { keptFrame } from './enclosing';
import type { UserClass } from './user-class';
import type { UserProperty } from './user-property';

/** A method, a top-level or local function, or a property's accessor. */
export class UserFunction implements Routine {
  readonly name: string;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isPrivate: boolean;
  readonly isLibrary = false;
  readonly isLocal: boolean;
  /** Sees its type parameters. */
  readonly typeScope: Scope;
  private readonly isTailRecursive: boolean;
  private readonly needsContext: boolean;
  /** Present once it has been called. */
  compiled: CompiledFunction | undefined = undefined;
  private signature: readonly RoutineParameter[] | undefined = undefined;
  private receiverType: Type | undefined = undefined;
  private defaultsFrom: UserFunction | undefined = undefined;

  constructor(
    readonly declaration: FunctionDeclaration,
    readonly scope: Scope,
    readonly owner: UserClass | undefined = undefined,
    /** The property whose accessor it is. */
    readonly property?: UserProperty,
  ) {
    const { modifiers, typeParameters } = declaration;
    this.name = declaration.name;
    this.isLocal = !owner && scope.parent !== undefined;
    this.isStatic = !owner || modifiers.includes('static');
    this.isAbstract = declaration.body === undefined;
    this.isPrivate = modifiers.includes('private');
    this.isTailRecursive = modifiers.includes('tailrec');
    this.needsContext = modifiers.includes('context');
    this.typeScope = typeParameters.length > 0 ? scope.child({ typeParameters }) : scope;
  }

  get parameters(): readonly RoutineParameter[] {
    if (this.signature) return this.signature;
    this.signature = routineParameters(this.declaration.parameters, this.typeScope);
    this.inheritDefaults(this.signature);
    return this.signature;
  }

  get origin(): Site {
    return this.scope.site(this.declaration);
  }

  get extensionType(): Type | undefined {
    const { receiver } = this.declaration;
    return receiver && (this.receiverType ??= resolveType(receiver, this.typeScope));
  }

  get resultType(): Type | undefined {
    const { result } = this.declaration;
    return result && !isVoid(result) ? resolveType(result, this.typeScope) : undefined;
  }

  /** Lays out its frames and compiles its body. */
  compile(): CompiledFunction {
    if (this.compiled) return this.compiled;
    const { owner, scope, isStatic } = this;
    const parent = this.isLocal ? scope.layout : isStatic ? undefined : owner?.enclosing;
    const layout = new Layout(this.name, scope.site(this.declaration), parent, isStatic ? undefined : owner);
    return (this.compiled = compileFunction(this, layout));
  }

  invoke(machine: Machine, site: Site, self: Value | undefined, extension: Value | undefined, args: Arguments): Value {
    if (this.isAbstract) return new Unknown(`\`${this.name}\` has no body`, site);
    if (this.needsContext) return this.skip(machine, site);
    const { code, reified } = this.compiled ?? this.compile();
    if (this.defaultsFrom && args.includes(undefined)) this.defaultsFrom.fillDefaults(self, extension, args);
    const frame = this.frameFor(self, extension, args);
    for (const { index, slot } of reified) frame.slots[slot] = typeArgument(this.declaration, index, site, frame);
    return this.isTailRecursive ? this.loop(machine, site, frame, code) : machine.enter(frame, site, code);
  }

  private skip(machine: Machine, site: Site): Unknown {
    const unknown = new Unknown(`\`${this.name}\` has context parameters, which are not supported`, site);
    machine.observer.skipped({ unknown, cause: 'unsupported', site, name: this.name, arguments: [] });
    return unknown;
  }

  /** A `tailrec` function's call to itself hands its frame back here, and does not nest. */
  private loop(machine: Machine, site: Site, first: Frame, code: Code): Value {
    const isFromItself = site instanceof CallSite && site.isTailCall && site.scope.layout === first.layout;
    if (isFromItself) return first;
    let result: Value = first;
    while (result instanceof Frame) result = machine.enter(result, site, code);
    return result;
  }

  private frameFor(self: Value | undefined, extension: Value | undefined, args: Arguments): Frame {
    const { layout } = this.compiled ?? this.compile();
    const { owner } = this;
    const slots = layout.slotsFor(args);
    if (this.isLocal) return new Frame(layout, slots, self as Frame, undefined, extension);
    if (owner && !this.isStatic) return new Frame(layout, slots, keptFrame(owner, self), self, extension);
    owner?.initialize();
    return new Frame(layout, slots, undefined, undefined, extension);
  }

  private fillDefaults(self: Value | undefined, extension: Value | undefined, args: Arguments): void {
    const frame = this.frameFor(self, extension, args);
    this.compile().parameters.bind(frame);
    args.forEach((_value, index) => (args[index] = frame.slots[index]));
  }

  /** The functions that a Kotlin `override` or `actual` may be the body of. */
  private namesakes(): readonly Routine[] {
    const { owner, name, scope } = this;
    const { modifiers } = this.declaration;
    if (owner)
      return modifiers.includes('override') ? owner.lineage.slice(1).flatMap((type) => type.ownMethods(name)) : [];
    if (!modifiers.includes('actual')) return [];
    const files = scope.machine.packages.filesFor(scope.file.source.packageName, name);
    return files.flatMap((file) => file.expectedFunctions(name));
  }

  private inheritDefaults(own: readonly RoutineParameter[]): void {
    const base = this.namesakes().find((other): other is UserFunction => {
      const hasDefaults = other instanceof UserFunction && other.declaration.parameters.some((one) => one.defaultValue);
      return hasDefaults && overrides(this, other);
    });
    if (!base) return;
    this.defaultsFrom = base;
    this.signature = own.map(({ name, type, vararg }, index) => ({
      name,
      type,
      vararg,
      hasDefault: base.parameters[index].hasDefault,
    }));
  }
}

export function routineParameters(parameters: readonly Parameter[], scope: Scope): RoutineParameter[] {
  return parameters.map((parameter) => new WrittenParameter(parameter, scope));
}

/** Its type is looked up only if overloads need it, since that may mean reading another file. */
class WrittenParameter implements RoutineParameter {
  readonly name: string;
  readonly vararg: boolean;
  readonly hasDefault: boolean;
  private resolved: Type | undefined = undefined;

  constructor(
    private readonly node: Parameter,
    private readonly scope: Scope,
  ) {
    this.name = node.name;
    this.vararg = node.vararg;
    this.hasDefault = node.defaultValue !== undefined;
  }

  get type(): Type {
    return (this.resolved ??= this.node.type ? resolveType(this.node.type, this.scope) : UNDECLARED);
  }
}
