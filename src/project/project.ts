import type { SourceFinder } from '../interpreter/environment';
import type { SourceFile } from '../syntax/tree';
import { type ProjectCache, ProjectFiles, type Stamps } from './files';
import { findModules, type Module } from './modules';
import type { ProjectPath } from './reader';
import { Sources } from './sources';
import { Sweeps } from './sweeps';

export interface ProjectOptions {
  /** Editor text that is newer than its file, by host path. */
  readonly unsaved?: Iterable<readonly [string, string]>;
  readonly stamps?: Stamps;
  /** Such names are looked for only where convention would put them. */
  readonly isLibraryName?: (name: string) => boolean;
  /** Leaves the search of the whole project to `searchForMissed`. A run asks for many names that are only members. */
  readonly postponesSearch?: boolean;
}

const GENERATED_CLASSES = ['R', 'BuildConfig'];

/** The project around the previewed file, for the length of one run. Making one costs nothing. */
export class Project implements SourceFinder {
  readonly files: ProjectFiles;
  readonly sweeps: Sweeps;
  readonly sources: Sources;
  readonly entryPath: ProjectPath;
  private readonly found = new Map<string, readonly SourceFile[]>();
  private readonly missed: (readonly [packageName: string, name: string])[] = [];

  constructor(
    private readonly cache: ProjectCache,
    readonly entry: SourceFile,
    private readonly options: ProjectOptions = {},
  ) {
    this.files = new ProjectFiles(cache, options.unsaved, options.stamps);
    this.entryPath = cache.reader.projectPathOf(entry.path) ?? '';
    this.sweeps = new Sweeps(this.files, cache.sweeps);
    this.sources = new Sources(this.files, this.sweeps, () => this.modules, entry, this.entryPath);
  }

  /** Nearest to the previewed file first. */
  get modules(): readonly Module[] {
    return this.sweeps.recall(`modules from ${this.entryPath}`, () => findModules(this.files, this.entryPath));
  }

  /** Never gives the previewed file, which the interpreter has already. */
  filesDeclaring(packageName: string, name: string): readonly SourceFile[] {
    const qualifiedName = `${packageName}.${name}`;
    let files = this.found.get(qualifiedName);
    if (files) return files;
    files = this.sources.inPackageFolders(packageName, name);
    const stray = this.cache.strays.get(qualifiedName);
    if (files.length === 0 && stray !== undefined) files = this.sources.declaring([stray], packageName, name);
    if (files.length === 0 && this.options.postponesSearch) this.missed.push([packageName, name]);
    else if (files.length === 0) files = this.searchEverywhere(packageName, name);
    this.found.set(qualifiedName, files);
    return files;
  }

  /** Searches the whole project for the names that were not found. If it finds any, so will the next run. */
  searchForMissed(): boolean {
    return this.missed.splice(0).flatMap(([packageName, name]) => this.searchEverywhere(packageName, name)).length > 0;
  }

  /** The host paths of the previewed file and of every source and resource file that the run has used. */
  filesRead(): string[] {
    return [...new Set([this.entry.path, ...this.files.usedHostPaths()])];
  }

  private searchEverywhere(packageName: string, name: string): readonly SourceFile[] {
    if (GENERATED_CLASSES.includes(name) || this.options.isLibraryName?.(name)) return [];
    const files = this.sources.anywhere(packageName, name);
    const path = files.length > 0 ? this.cache.reader.projectPathOf(files[0].path) : undefined;
    if (path === undefined) return [];
    this.cache.strays.set(`${packageName}.${name}`, path);
    return files;
  }
}
