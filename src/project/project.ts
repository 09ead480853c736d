import type { SourceFinder } from '../interpreter/environment';
import type { SourceFile } from '../syntax/tree';
import { type ProjectCache, ProjectFiles } from './files';
import { findModules, type Module } from './modules';
import type { ProjectPath } from './reader';
import { Sources } from './sources';

export interface ProjectOptions {
  /** Editor text that is newer than its file, by host path. */
  readonly unsaved?: Iterable<readonly [string, string]>;
  /** Such names are looked for only where convention would put them, which spares most runs a search of everything. */
  readonly isLibraryName?: (name: string) => boolean;
}

const GENERATED_CLASSES = ['R', 'BuildConfig'];

/** The project around the previewed file, for the length of one run. Making one costs nothing. */
export class Project implements SourceFinder {
  readonly files: ProjectFiles;
  readonly sources: Sources;
  readonly entryPath: ProjectPath;
  private readonly found = new Map<string, readonly SourceFile[]>();
  private knownModules?: readonly Module[];

  constructor(
    cache: ProjectCache,
    readonly entry: SourceFile,
    private readonly options: ProjectOptions = {},
  ) {
    this.files = new ProjectFiles(cache, options.unsaved);
    this.entryPath = cache.reader.projectPathOf(entry.path) ?? '';
    this.sources = new Sources(this.files, () => this.modules, entry, this.entryPath);
  }

  /** Nearest to the previewed file first. */
  get modules(): readonly Module[] {
    return (this.knownModules ??= findModules(this.files, this.entryPath));
  }

  /** Never gives the previewed file, which the interpreter has already. */
  filesDeclaring(packageName: string, name: string): readonly SourceFile[] {
    const qualifiedName = `${packageName}.${name}`;
    let files = this.found.get(qualifiedName);
    if (files) return files;
    files = this.sources.inPackageFolders(packageName, name);
    if (files.length === 0 && !GENERATED_CLASSES.includes(name) && !this.options.isLibraryName?.(name)) {
      files = this.sources.anywhere(packageName, name);
    }
    this.found.set(qualifiedName, files);
    return files;
  }

  /** The host paths of the previewed file and of every source and resource file that the run has used. */
  filesRead(): string[] {
    return [...new Set([this.entry.path, ...this.files.usedHostPaths()])];
  }
}
