import { parse } from '../syntax/parse';
import type { SourceFile, Statement } from '../syntax/tree';
import type { Digest, ProjectFiles } from './files';
import { foldersUnder, isWholeProject, type Module, nearestFirst } from './modules';
import { fileNameOf, folderOf, joinPath, type ProjectPath } from './reader';
import type { Sweeps } from './sweeps';

const PLATFORM_PACKAGE = /^(android|androidx|java|javax|kotlin|kotlinx|org\.junit|junit)(\.|$)/;
const DECLARATION_KINDS: readonly Statement['kind'][] = ['class', 'function', 'variable', 'typeAlias', 'invalid'];
/** A keyword, then whatever a declaration's head may hold on that line, the declared name among it. */
const DECLARATION_HEAD = /\b(?:class|interface|enum|record|object|fun|va[lr]|typealias)\b(?=([^\n={]{1,200}))/g;

/** From a class's `extends` or `implements`, or its `:`, to its body. */
const SUPERTYPE_LIST =
  /\bclass\s+\w+[^{;]{0,2000}?(?:\bextends\b|\bimplements\b|(?<=\)\s*|class\s+\w+\s*|>\s*):)(?=([^{;]{0,300}))/g;
const PACKAGES_UP = 3;
/** As in `com.example`. */
const SHORTEST_OWN_PACKAGE = 2;
const MOST_NEARBY = 200;
const IDENTIFIER = /[\p{L}\p{N}_$]+/gu;

const treeOf: Digest<SourceFile> = (text, path) => parse(path, text, path.endsWith('.java') ? 'java' : 'kotlin');

const packageOf: Digest<string> = (text) =>
  /^\uFEFF?\s*package\s+([\p{L}\p{N}_.`]+)/mu.exec(text)?.[1].replaceAll('`', '') ?? '';

const packageAsKey: Digest<readonly string[]> = (text, path) => [packageOf(text, path)];

/** Every name that the file declares and a few more, found without parsing it. */
const likelyNamesOf: Digest<ReadonlySet<string>> = (text) =>
  new Set([...text.matchAll(DECLARATION_HEAD)].flatMap(([, head]) => head.match(IDENTIFIER) ?? []));

const likelySupertypesOf: Digest<readonly string[]> = (text) => [
  ...new Set([...text.matchAll(SUPERTYPE_LIST)].flatMap(([, list]) => list.match(IDENTIFIER) ?? [])),
];

/** Comments and imports do not count. */
const classNamesIn: Digest<ReadonlySet<string>> = (text) =>
  new Set(text.replace(/^[ \t]*(import\b|\/?\*|\/\/).*/gm, '').match(/\b[A-Z]\w+/g));

interface SiftedFile {
  readonly path: ProjectPath;
  readonly names: ReadonlySet<string> | undefined;
}

/** Finds source files by what they declare, opening as few as it can. */
export class Sources {
  private readonly packageFolders = new Map<string, readonly (readonly ProjectPath[])[]>();
  private readonly kotlinFiles = new Map<ProjectPath, readonly SiftedFile[]>();
  private nearby?: readonly ProjectPath[];

  constructor(
    private readonly files: ProjectFiles,
    private readonly sweeps: Sweeps,
    private readonly modules: () => readonly Module[],
    private readonly entry: SourceFile,
    private readonly entryPath: ProjectPath,
  ) {}

  /** Looks where convention puts a declaration: in its package's folder, in the nearest module that has it. */
  inPackageFolders(packageName: string, name: string): readonly SourceFile[] {
    for (const folders of this.foldersOf(packageName)) {
      const candidates: ProjectPath[] = [];
      for (const folder of folders) {
        if (this.files.entries(folder).has(`${name}.java`)) candidates.push(joinPath(folder, `${name}.java`));
        for (const { path, names } of this.kotlinFilesIn(folder)) if (names?.has(name)) candidates.push(path);
      }
      const found = this.declaring(candidates, packageName, name);
      if (found.length > 0) return found;
    }
    return [];
  }

  /** Looks in files that are not named after their class, or do not lie in their package's folder. */
  anywhere(packageName: string, name: string): readonly SourceFile[] {
    if (PLATFORM_PACKAGE.test(packageName) && !PLATFORM_PACKAGE.test(this.entry.packageName)) return [];
    const candidates = this.foldersOf(packageName).flatMap((folders) =>
      folders.flatMap((folder) => this.files.filesIn(folder, '.java')),
    );
    // Unrelated snippets all share the default package, so it does not reach across the project.
    if (packageName !== '') candidates.push(...this.javaFilesNamed(name), ...this.kotlinFilesOf(packageName));
    return this.declaring([...new Set(candidates)], packageName, name).slice(0, 1);
  }

  /** The other files that may name this class as a supertype, nearest first. This reads the whole project. */
  extending(className: string): SourceFile[] {
    const likely = this.sweeps.filesWith(className, likelySupertypesOf, 'supertypes', () =>
      this.allFiles('.java', '.kt'),
    );
    return this.nearestFirst(likely)
      .filter((path) => path !== this.entryPath && this.files.digest(path, likelySupertypesOf)?.includes(className))
      .flatMap((path) => this.files.digest(path, treeOf) ?? []);
  }

  /** Up to `count` more files that mention one of the classes, from the package of the previewed file and those around it. */
  nearbyUsersOf(classNames: readonly string[], known: ReadonlySet<SourceFile>, count: number): SourceFile[] {
    const knownPaths = new Set([...known].map(({ path }) => path));
    return this.nearbyFiles()
      .filter((path) => !knownPaths.has(this.files.hostPathOf(path)))
      .filter((path) => classNames.some((name) => this.files.digest(path, classNamesIn)?.has(name)))
      .slice(0, count)
      .flatMap((path) => this.files.digest(path, treeOf) ?? []);
  }

  /** Those of the candidates that declare the name. */
  declaring(candidates: readonly ProjectPath[], packageName: string, name: string): SourceFile[] {
    const found: SourceFile[] = [];
    for (const path of candidates) {
      if (path === this.entryPath || this.files.digest(path, packageOf) !== packageName) continue;
      if (!this.files.digest(path, likelyNamesOf)?.has(name)) continue;
      const source = this.files.digest(path, treeOf);
      if (!source || isSnippet(source) || !declares(source, name)) continue;
      this.files.markUsed(path);
      found.push(source);
    }
    return found;
  }

  /** The package's folders, grouped by module, nearest first. */
  private foldersOf(packageName: string): readonly (readonly ProjectPath[])[] {
    let groups = this.packageFolders.get(packageName);
    if (groups) return groups;
    const parts = packageName === '' ? [] : packageName.split('.');
    const besideEntry = this.folderBesideEntry(parts);
    const ofModules = this.sweeps.recall(`folders of ${packageName} from ${this.entryPath}`, () =>
      this.modules().map((module) => module.sourceRoots.flatMap((root) => this.descend(root, parts))),
    );
    const isInEntryModule = ofModules.at(0)?.includes(besideEntry[0]);
    groups = (isInEntryModule ? ofModules : [besideEntry, ...ofModules]).filter((folders) => folders.length > 0);
    this.packageFolders.set(packageName, groups);
    return groups;
  }

  /** Where the package lies if it is laid out as the entry file's is. Kotlin projects may leave out a common prefix. */
  private folderBesideEntry(parts: readonly string[]): ProjectPath[] {
    const prefix = this.entry.packageName === '' ? [] : this.entry.packageName.split('.');
    let base = folderOf(this.entryPath);
    while (prefix.length > 0 && fileNameOf(base) === prefix.at(-1)) {
      prefix.pop();
      base = folderOf(base);
    }
    return prefix.every((part, index) => part === parts[index]) ? this.descend(base, parts.slice(prefix.length)) : [];
  }

  private descend(root: ProjectPath, parts: readonly string[]): ProjectPath[] {
    let folder = root;
    for (const part of parts) {
      if (!this.files.entries(folder).get(part)?.isFolder) return [];
      folder = joinPath(folder, part);
    }
    return [folder];
  }

  private kotlinFilesIn(folder: ProjectPath): readonly SiftedFile[] {
    let sifted = this.kotlinFiles.get(folder);
    sifted ??= this.files
      .filesIn(folder, '.kt')
      .map((path) => ({ path, names: this.files.digest(path, likelyNamesOf) }));
    this.kotlinFiles.set(folder, sifted);
    return sifted;
  }

  /** Unrelated snippets all share the default package, so there nothing is near. */
  private nearbyFiles(): readonly ProjectPath[] {
    if (this.nearby) return this.nearby;
    const { packageName } = this.entry;
    const levels = Math.min(PACKAGES_UP, packageName.split('.').length - SHORTEST_OWN_PACKAGE);
    let top = folderOf(this.entryPath);
    for (let level = 0; level < levels; level++) top = folderOf(top);
    const folders = packageName === '' || !isWholeProject(this.files) ? [] : foldersUnder(this.files, top, MOST_NEARBY);
    this.nearby = nearestFirst(folders, (folder) => folder, this.entryPath)
      .flatMap((folder) => [...this.files.filesIn(folder, '.java'), ...this.files.filesIn(folder, '.kt')])
      .slice(0, MOST_NEARBY);
    return this.nearby;
  }

  private javaFilesNamed(name: string): ProjectPath[] {
    const byName = this.sweeps.recall('Java files', () => {
      const paths = new Map<string, ProjectPath[]>();
      for (const path of this.allFiles('.java'))
        paths.set(fileNameOf(path), [...(paths.get(fileNameOf(path)) ?? []), path]);
      return paths;
    });
    return this.nearestFirst(byName.get(`${name}.java`) ?? []);
  }

  private kotlinFilesOf(packageName: string): ProjectPath[] {
    return this.nearestFirst(this.sweeps.filesWith(packageName, packageAsKey, 'packages', () => this.allFiles('.kt')));
  }

  private allFiles(...extensions: string[]): ProjectPath[] {
    const folders = isWholeProject(this.files) ? foldersUnder(this.files, '') : [''];
    return folders.flatMap((folder) => extensions.flatMap((extension) => this.files.filesIn(folder, extension)));
  }

  private nearestFirst(paths: readonly ProjectPath[]): ProjectPath[] {
    return nearestFirst(paths, folderOf, this.entryPath);
  }
}

/** A file with loose statements is no part of any build, so its names are its own. */
function isSnippet(source: SourceFile): boolean {
  return source.packageName === '' && source.body.some((statement) => !DECLARATION_KINDS.includes(statement.kind));
}

function declares(source: SourceFile, name: string): boolean {
  return source.body.some(
    (statement) =>
      'nameSpan' in statement &&
      statement.name === name &&
      (source.language === 'kotlin' || statement.kind === 'class'),
  );
}
