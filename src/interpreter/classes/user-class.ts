import { JvmException } from '../../jvm/exception';
import type { ClassDeclaration, Supertype } from '../../syntax/tree';
import { compileInitializers } from '../compile/initializers';
import { Frame, Layout } from '../frame';
import type { Property, Routine } from '../members';
import { resolveType } from '../resolve/resolve-type';
import { RuntimeClass } from '../runtime-class';
import type { Scope } from '../scope';
import { Instance, type Value } from '../values';
import { constructorsOf, type UserConstructor } from './constructor';
import { delegatedMethods, delegatedProperties } from './delegation';
import { createConstants } from './enum-constants';
import { generatedMethods, generatesMethods } from './generated-members';
import { MemberTable } from './member-table';

/** `local` is for a class in a function's body, anonymous ones included, which sees the variables around it. */
export type Placement = 'member' | 'local';

interface Supertypes {
  readonly superclass: RuntimeClass | undefined;
  readonly interfaces: readonly RuntimeClass[];
  readonly missing: readonly string[];
  /** Where the superclass is named, perhaps with its constructor's arguments. */
  readonly base?: Supertype;
}

const RESOLVING: Supertypes = { superclass: undefined, interfaces: [], missing: [] };

/** A class that the user declared. Its members are read, and its code compiled, when first needed. */
export class UserClass extends RuntimeClass {
  override readonly origin: NonNullable<RuntimeClass['origin']>;
  readonly simpleName: string;
  readonly isInterface: boolean;
  readonly isAbstract: boolean;
  readonly isSingleton: boolean;
  readonly constantNames: readonly string[] | undefined;
  /** The scope of its members. */
  readonly scope: Scope;
  /** For an inner class, the class whose object each of its own belongs to. */
  readonly outer: UserClass | undefined;
  /** The layout of the frame that its objects keep, for the variables and objects around the class. */
  readonly enclosing: Layout | undefined;
  /** The field in which they keep it. */
  enclosingSlot = -1;
  /** The fields that hold the objects to which its interfaces are delegated. */
  readonly delegateSlots = new Map<Supertype, number>();
  private readonly hasUnwrittenMembers: boolean;
  private table: MemberTable | undefined = undefined;
  private supertypes: Supertypes | undefined = undefined;
  private ownConstructors: readonly UserConstructor[] | undefined = undefined;
  private blankFields: readonly Value[] | undefined = undefined;
  private onlyInstance: Instance | undefined = undefined;
  private readonly enumConstants: Value[] = [];
  private isInitialized = false;

  constructor(
    readonly declaration: ClassDeclaration,
    readonly outerScope: Scope,
    placement: Placement,
    /** For the body of an enum constant, its enum. */
    private readonly extended?: UserClass,
  ) {
    super();
    const { form, modifiers, typeParameters } = declaration;
    this.origin = { source: outerScope.file.source, declaration };
    this.simpleName = declaration.name;
    this.isInterface = form === 'interface' || form === 'annotation';
    this.isAbstract =
      this.isInterface || modifiers.includes('abstract') || (outerScope.isKotlin && modifiers.includes('sealed'));
    this.isSingleton = form === 'object' && declaration.name !== '';
    this.constantNames = form === 'enum' ? declaration.entries.map(({ name }) => name) : undefined;
    this.hasUnwrittenMembers = generatesMethods(declaration) || declaration.supertypes.some(({ delegate }) => delegate);
    const site = outerScope.site(declaration);
    const around = outerScope.traits.owner;
    const isInner = outerScope.isKotlin
      ? modifiers.includes('inner')
      : !modifiers.includes('static') && !around?.isInterface;
    const mayCapture = (form === 'class' || declaration.name === '') && !extended;
    this.outer = placement === 'member' && mayCapture && isInner ? around : undefined;
    if (this.outer) this.enclosing = new Layout(this.outer.simpleName, site, this.outer.enclosing, this.outer);
    else if (placement === 'local' && mayCapture) this.enclosing = outerScope.layout;
    this.scope = outerScope.child({ owner: this, typeParameters }, new Layout(this.simpleName, site, undefined));
  }

  get qualifiedName(): string {
    return this.binaryName.replaceAll('$', '.');
  }

  get binaryName(): string {
    const { owner, file } = this.outerScope;
    if (owner) return `${owner.binaryName}$${this.simpleName || 1}`;
    return [file.source.packageName, this.simpleName || '$1'].filter(Boolean).join('.');
  }

  get superclass(): RuntimeClass | undefined {
    return this.resolvedSupertypes.superclass;
  }

  get interfaces(): readonly RuntimeClass[] {
    return this.resolvedSupertypes.interfaces;
  }

  get missingSupertypes(): readonly string[] {
    return this.resolvedSupertypes.missing;
  }

  get base(): Supertype | undefined {
    return this.resolvedSupertypes.base;
  }

  get members(): MemberTable {
    return (this.table ??= new MemberTable(this));
  }

  get companion(): UserClass | undefined {
    return this.members.companion;
  }

  /** The object whose members are reached through this class's name. */
  get holderOfStatics(): UserClass | undefined {
    return this.isSingleton ? this : this.companion;
  }

  override get lineage(): readonly RuntimeClass[] {
    // While the supertypes are being found, the answer is not final and must not be kept.
    return this.supertypes === RESOLVING ? [this] : super.lineage;
  }

  constructors(): readonly UserConstructor[] {
    return (this.ownConstructors ??= constructorsOf(this));
  }

  ownMethods(name: string): readonly Routine[] {
    const written = this.members.functions(name);
    if (!this.hasUnwrittenMembers) return written;
    return [...written, ...generatedMethods(this, name, written), ...delegatedMethods(this, name, written)];
  }

  ownProperties(name: string): readonly Property[] {
    const written = this.members.properties(name);
    return written.length > 0 || !this.hasUnwrittenMembers ? written : delegatedProperties(this, name);
  }

  ownNested(name: string): UserClass | undefined {
    return this.members.nested(name);
  }

  memberNames(): readonly string[] {
    return this.members.names();
  }

  constants(): readonly Value[] {
    this.initialize();
    return this.enumConstants;
  }

  /** An object whose fields all hold their zeros. */
  allocate(): Instance {
    return new Instance(this, this.fields().slice());
  }

  singleton(): Instance {
    if (!this.onlyInstance && this.declaration.modifiers.includes('companion')) this.outerScope.owner?.initialize();
    if (this.onlyInstance) return this.onlyInstance;
    this.onlyInstance = this.allocate();
    this.initialize();
    this.constructors()[0].initialize(this.onlyInstance, undefined, [], this.scope.layout.site);
    return this.onlyInstance;
  }

  /** Runs the static initializers, once. */
  initialize(): void {
    if (this.isInitialized) return;
    this.isInitialized = true;
    if (this.superclass instanceof UserClass) this.superclass.initialize();
    const { machine } = this.scope;
    try {
      createConstants(this, this.enumConstants);
      this.runStaticInitializers();
      this.companion?.singleton();
    } catch (error) {
      if (!(error instanceof JvmException) || machine.classOf(error).isA('Error')) throw error;
      machine.fail(machine.siteOf(error), new JvmException('ExceptionInInitializerError', null, error));
    }
  }

  private runStaticInitializers(): void {
    const { staticInitializers, allProperties } = this.members;
    if (staticInitializers.length === 0) return;
    const layout = new Layout(this.simpleName, this.scope.layout.site, undefined);
    const code = compileInitializers(staticInitializers, allProperties, this.scope.child({}, layout));
    this.scope.machine.enter(new Frame(layout, [], undefined, undefined, undefined), layout.site, code);
  }

  private fields(): readonly Value[] {
    if (this.blankFields) return this.blankFields;
    const fields = this.superclass instanceof UserClass ? [...this.superclass.fields()] : [];
    if (this.enclosing) this.enclosingSlot = fields.push(null) - 1;
    for (const supertype of this.declaration.supertypes) {
      if (supertype.delegate) this.delegateSlots.set(supertype, fields.push(null) - 1);
    }
    for (const property of this.members.allProperties) {
      if (!property.isStatic) property.slot = fields.push(property.blankValue()) - 1;
    }
    return (this.blankFields = fields);
  }

  private get resolvedSupertypes(): Supertypes {
    if (this.supertypes) return this.supertypes;
    this.supertypes = RESOLVING;
    return (this.supertypes = this.findSupertypes());
  }

  private findSupertypes(): Supertypes {
    const { library, environment } = this.scope.machine;
    const { form, supertypes } = this.declaration;
    const interfaces: RuntimeClass[] = [];
    const missing: Supertype[] = [];
    let superclass: RuntimeClass | undefined = this.extended;
    let base: Supertype | undefined;
    for (const supertype of supertypes) {
      const type = resolveType(supertype.type, this.outerScope);
      const found = type.kind === 'class' && !this.isAncestorOf(type.type) ? type.type : undefined;
      if (found?.isInterface) interfaces.push(found);
      else if (found && !superclass) [superclass, base] = [found, supertype];
      else if (type.kind !== 'any' && type.kind !== 'function') missing.push(supertype);
    }
    const nameOf = ({ type }: Supertype): string => (type.kind === 'named' ? type.name : 'Function');
    if (!superclass && !this.isInterface) {
      base = missing.find((supertype) => this.mayBeSuperclass(supertype));
      const key = base && environment.standInBase?.(nameOf(base), this.declaration);
      superclass = key === undefined ? undefined : library.classByKey(key);
    }
    superclass ??= library.require(form === 'enum' ? 'Enum' : form === 'record' ? 'Record' : 'Object');
    return { superclass, interfaces, missing: missing.map(nameOf), base };
  }

  /** Code that is being edited may make a class extend itself. */
  private isAncestorOf(other: RuntimeClass): boolean {
    return other.lineage.includes(this);
  }

  private mayBeSuperclass(supertype: Supertype): boolean {
    if (supertype.arguments) return true;
    if (this.scope.isKotlin) return this.declaration.primaryParameters === undefined;
    return /\bextends\s+$/.test(this.origin.source.text.slice(this.declaration.nameSpan.end, supertype.start));
  }
}
