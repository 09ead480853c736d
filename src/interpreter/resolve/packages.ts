import type { SourceFile } from '../../syntax/tree';
import { UserClass } from '../classes/user-class';
import type { Machine } from '../machine';
import type { RuntimeClass } from '../runtime-class';
import { classType } from '../types';
import { FileScope } from './file-scope';
import { PackageReference } from './namespace';
import { isEmpty, merge, NO_SYMBOLS, type Symbols } from './symbols';

/** Finds declarations by their qualified names, in the project first and then in the library. */
export class Packages {
  private readonly files = new Map<string, FileScope>();
  private readonly loaded: FileScope[] = [];
  private readonly symbols = new Map<string, Symbols>();

  constructor(private readonly machine: Machine) {}

  file(source: SourceFile): FileScope {
    let file = this.files.get(source.path);
    if (!file) this.files.set(source.path, (file = new FileScope(this.machine, source)));
    return file;
  }

  /** Makes the file known without the project's help, and ahead of other files that declare the same names. */
  load(source: SourceFile): FileScope {
    if (this.files.get(source.path)?.source !== source) this.files.delete(source.path);
    const file = this.file(source);
    if (!this.loaded.includes(file)) this.loaded.push(file);
    return file;
  }

  inPackage(packageName: string, name: string): Symbols {
    const path = packageName ? `${packageName}.${name}` : name;
    let symbols = this.symbols.get(path);
    if (!symbols) this.symbols.set(path, (symbols = this.search(packageName, name, path)));
    return symbols;
  }

  /** What is reached as `Type.name`: static members, nested classes, and the members of an object or companion. */
  inClass(type: RuntimeClass, name: string): Symbols {
    const statics = type.statics(name);
    const holder = type instanceof UserClass ? type.holderOfStatics : undefined;
    if (!holder) return statics;
    const routines = [...statics.routines, ...holder.methods(name)];
    return { type: statics.type, routines, properties: [...statics.properties, ...holder.properties(name)], holder };
  }

  /** `name` within `path`, which is a package or a class. */
  within(path: string, name: string): Symbols {
    if (!/(^|\.)[A-Z]/.test(path)) return this.inPackage(path, name);
    const library = this.machine.library.classByName(path.replace(/\.Companion$/, ''));
    if (library && path.endsWith('.Companion')) return this.inClass(library, name);
    const owner = this.qualified(path);
    if (owner.type?.kind === 'class') return this.inClass(owner.type.type, name);
    if (owner.value instanceof PackageReference) return this.inPackage(owner.value.name, name);
    if (owner.value === undefined) return this.inPackage(path, name);
    return { ...NO_SYMBOLS, value: this.machine.run.getProperty(owner.value, name) };
  }

  qualified(path: string): Symbols {
    const dot = path.lastIndexOf('.');
    const found = dot < 0 ? this.inPackage('', path) : this.within(path.slice(0, dot), path.slice(dot + 1));
    const type = isEmpty(found) ? this.machine.library.classByName(path) : undefined;
    return type ? { ...NO_SYMBOLS, type: classType(type) } : found;
  }

  /** The files that may declare the name, those that were loaded first. */
  filesFor(packageName: string, name: string): FileScope[] {
    const files = this.loaded.filter(({ source }) => source.packageName === packageName);
    for (const source of this.machine.environment.sources.filesDeclaring(packageName, name)) {
      const file = this.file(source);
      if (!files.includes(file)) files.push(file);
    }
    return files;
  }

  private search(packageName: string, name: string, path: string): Symbols {
    const { environment, library } = this.machine;
    const builtIn = library.symbolsIn(packageName, name);
    if (builtIn.type && library.classByName(path)?.options.replacesSource) return builtIn;
    const found = merge([...this.filesFor(packageName, name).map((file) => file.exported(name)), builtIn]);
    if (!isEmpty(found)) return found;
    const value = name.endsWith('Kt') ? new PackageReference(packageName) : environment.generated?.(path);
    return value === undefined ? NO_SYMBOLS : { ...NO_SYMBOLS, value };
  }
}
