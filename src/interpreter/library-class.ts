import type { ClassOptions, Declaration, MemberTable, TableOptions } from './declare';
import type { Library } from './library';
import { MemberIndex, type LibraryMember } from './library-member';
import { libraryProperty } from './library-property';
import type { Property } from './members';
import { RuntimeClass } from './runtime-class';
import { EnumConstant } from './values';

export class LibraryClass extends RuntimeClass {
  override readonly key: string;
  readonly packageName: string;
  /** `Region.Op` for a nested class. */
  readonly nameInPackage: string;
  readonly simpleName: string;
  readonly qualifiedName: string;
  readonly options: ClassOptions<unknown>;
  readonly isInterface: boolean;
  readonly constantNames: readonly string[] | undefined;
  private readonly members: MemberIndex;
  private enumConstants?: readonly EnumConstant[];

  constructor(
    private readonly library: Library,
    declaration: Extract<Declaration, { kind: 'class' }>,
  ) {
    super();
    this.key = declaration.key;
    this.packageName = declaration.packageName;
    this.options = declaration.options;
    this.nameInPackage = this.options.name ?? this.key;
    this.simpleName = this.nameInPackage.slice(this.nameInPackage.lastIndexOf('.') + 1);
    this.qualifiedName = `${this.packageName}.${this.nameInPackage}`;
    this.isInterface = this.options.isInterface ?? false;
    this.constantNames = declaration.constants;
    this.members = new MemberIndex(library, this);
    this.add(declaration.members, this.options);
  }

  get binaryName(): string {
    return `${this.packageName}.${this.nameInPackage.replaceAll('.', '$')}`;
  }

  get isAbstract(): boolean {
    return this.constructors().length === 0;
  }

  get superclass(): LibraryClass | undefined {
    return this.key === 'Object' ? undefined : this.library.classByKey(this.options.extends ?? 'Object');
  }

  get interfaces(): readonly LibraryClass[] {
    return (this.options.implements ?? []).flatMap((key) => this.library.classByKey(key) ?? []);
  }

  get missingSupertypes(): readonly string[] {
    return [];
  }

  add(members: MemberTable, options: TableOptions): void {
    const { traced = this.options.traced, pure, needsHost } = options;
    this.members.add({ packageName: this.packageName, members, options: { traced, pure, needsHost } });
  }

  /** Its own and inherited members; constructors, which are named `new`, are not inherited. */
  membersNamed(name: string): readonly LibraryMember[] {
    if (name === 'new') return this.members.named(name);
    return this.lineage.flatMap((type) => (type as LibraryClass).members.named(name));
  }

  memberNames(): readonly string[] {
    return this.members.names();
  }

  constructors(): readonly LibraryMember[] {
    return this.members.named('new');
  }

  ownMethods(name: string): readonly LibraryMember[] {
    return this.members.named(name).filter(({ signature }) => signature.form === 'method');
  }

  ownProperties(name: string): readonly Property[] {
    return this.members.named(name).flatMap((member) => libraryProperty(member) ?? []);
  }

  ownNested(name: string): LibraryClass | undefined {
    const key = this.library.nestedIn(this.qualifiedName)?.get(name);
    return key === undefined ? undefined : this.library.classByKey(key);
  }

  constants(): readonly EnumConstant[] {
    this.enumConstants ??= (this.constantNames ?? []).map((name, at) => new EnumConstant(this.qualifiedName, name, at));
    return this.enumConstants;
  }

  constant(name: string): EnumConstant {
    const constant = this.constants().find((candidate) => candidate.name === name);
    if (!constant) throw new Error(`${this.key} has no constant ${name}.`);
    return constant;
  }
}
