import type { Declaration } from './declare';
import { LibraryClass } from './library-class';
import { MemberIndex, type LibraryMember } from './library-member';
import { libraryProperty } from './library-property';
import { NO_SYMBOLS, type Symbols } from './resolve/symbols';
import { arrayOf, classType, isPrimitiveName, primitive, UNDECLARED, type Type } from './types';

const NO_PACKAGES: ReadonlyMap<string, Symbols> = new Map();

/** An index over the library's declarations. It is shared between runs, and reads a signature only when asked. */
export class Library {
  private readonly byKey = new Map<string, LibraryClass>();
  private readonly keysByName = new Map<string, string>();
  private readonly nestedKeys = new Map<string, Map<string, string>>();
  private readonly typesBySimpleName = new Map<string, { readonly packageName: string; readonly key: string }[]>();
  private readonly symbols = new Map<string, ReadonlyMap<string, Symbols>>();
  private readonly byPrototype = new Map<object, LibraryClass>();
  private readonly topLevel = new MemberIndex(this);
  private readonly types = new Map<string, Type>();

  constructor(readonly declarations: readonly Declaration[]) {
    for (const declaration of declarations) {
      if (declaration.kind === 'class') this.addClass(new LibraryClass(this, declaration));
      else if (declaration.kind === 'alias') this.addName(declaration.packageName, declaration.name, declaration.key);
    }
    for (const declaration of declarations) {
      if (declaration.kind === 'members')
        this.byKey.get(declaration.key)?.add(declaration.members, declaration.options);
      else if (declaration.kind === 'topLevel') this.topLevel.add(declaration);
    }
  }

  classes(): readonly LibraryClass[] {
    return [...this.byKey.values()];
  }

  classByKey(key: string): LibraryClass | undefined {
    return this.byKey.get(key);
  }

  /** For the classes that the interpreter itself depends on. */
  require(key: string): LibraryClass {
    const type = this.byKey.get(key);
    if (!type) throw new Error(`The library lacks the class ${key}.`);
    return type;
  }

  classByName(qualifiedName: string): LibraryClass | undefined {
    const key = this.keysByName.get(qualifiedName);
    return key === undefined ? undefined : this.byKey.get(key);
  }

  /** The keys of the classes nested in a class, by their last names. */
  nestedIn(qualifiedName: string): ReadonlyMap<string, string> | undefined {
    return this.nestedKeys.get(qualifiedName);
  }

  /** In the order of their declarations. A nested class goes by its last name. */
  classesNamed(simpleName: string): readonly LibraryClass[] {
    return (this.typesBySimpleName.get(simpleName) ?? []).flatMap(({ key }) => this.byKey.get(key) ?? []);
  }

  /** The class whose `host` made this object. */
  classOfHost(host: object): LibraryClass | undefined {
    for (let prototype = Object.getPrototypeOf(host); prototype; prototype = Object.getPrototypeOf(prototype)) {
      const type = this.byPrototype.get(prototype);
      if (type) return type;
    }
    return undefined;
  }

  /** Functions, properties and extensions. */
  topLevelNamed(name: string): readonly LibraryMember[] {
    return this.topLevel.named(name);
  }

  symbolsIn(packageName: string, name: string): Symbols {
    return this.symbolsNamed(name).get(packageName) ?? NO_SYMBOLS;
  }

  /** What each package declares under this name, in the order of the declarations. */
  symbolsNamed(name: string): ReadonlyMap<string, Symbols> {
    const known = this.symbols.get(name);
    if (known) return known;
    const members = this.topLevelNamed(name);
    const types = this.typesBySimpleName.get(name) ?? [];
    if (members.length === 0 && types.length === 0) return NO_PACKAGES;
    const byPackage = new Map<string, Symbols>();
    for (const { packageName } of [...types, ...members]) {
      const own = members.filter((member) => member.packageName === packageName);
      byPackage.set(packageName, {
        type: this.classByName(`${packageName}.${name}`)?.asType,
        routines: own.filter(({ signature }) => signature.form === 'method'),
        properties: own.flatMap((member) => libraryProperty(member) ?? []),
      });
    }
    this.symbols.set(name, byPackage);
    return byPackage;
  }

  /** Reads a type as a signature writes it. */
  type(text: string): Type {
    let type = this.types.get(text);
    if (!type) this.types.set(text, (type = this.readType(text)));
    return type;
  }

  private readType(text: string): Type {
    if (text.includes('|')) {
      const options = text.split('|').map((option) => this.type(option));
      return { kind: 'union', options, nullable: options.some((option) => option.nullable) };
    }
    const nullable = text.endsWith('?');
    const name = nullable ? text.slice(0, -1) : text;
    if (name.endsWith('[]')) return { ...arrayOf(this.type(name.slice(0, -2))), nullable } as Type;
    if (isPrimitiveName(name)) return primitive(name, nullable);
    if (name === 'Object' || /^[A-Z]$/.test(name)) return { kind: 'any', name, nullable: true };
    if (name === 'Function') return { kind: 'function', hasReceiver: false, nullable };
    if (name === 'Array') return { kind: 'array', element: UNDECLARED, nullable };
    const type = this.byKey.get(name);
    return type ? classType(type, nullable) : { kind: 'missing', name, nullable: true };
  }

  private addClass(type: LibraryClass): void {
    this.byKey.set(type.key, type);
    this.addName(type.packageName, type.nameInPackage, type.key);
    const prototype = type.options.host?.prototype;
    if (prototype && !this.byPrototype.has(prototype)) this.byPrototype.set(prototype, type);
  }

  private addName(packageName: string, name: string, key: string): void {
    this.keysByName.set(`${packageName}.${name}`, key);
    const simpleName = name.slice(name.lastIndexOf('.') + 1);
    if (simpleName !== name) {
      const outer = `${packageName}.${name.slice(0, name.lastIndexOf('.'))}`;
      this.nestedKeys.set(outer, (this.nestedKeys.get(outer) ?? new Map()).set(simpleName, key));
    }
    this.typesBySimpleName.set(simpleName, [...(this.typesBySimpleName.get(simpleName) ?? []), { packageName, key }]);
  }
}
