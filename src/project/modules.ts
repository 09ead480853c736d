import type { ProjectFiles } from './files';
import { BUILD_SCRIPTS, fileNameOf, joinPath, type ProjectPath, ROOT_MARKERS } from './reader';

/** A Gradle module, or any folder with a `src`, `java` or `res` in it. Build scripts are not run: the layout is assumed. */
export interface Module {
  readonly folder: ProjectPath;
  readonly sourceRoots: readonly ProjectPath[];
  readonly resourceFolders: readonly ProjectPath[];
  /** The folders that may hold an AndroidManifest.xml or `assets`. */
  readonly sourceSets: readonly ProjectPath[];
}

const NEVER_SOURCES = new Set(['build', 'node_modules', 'out', 'bin', 'gen', 'target', 'gradle']);
const HOLDS_NO_CODE = /(^|\/)src\/\w+\/(res|assets)$/;
const MOST_FOLDERS_SEARCHED = 20_000;

/** Whether the root is a Gradle project or a repository. In a mere folder, what lies below is none of our business. */
export function isWholeProject(files: ProjectFiles): boolean {
  const entries = files.entries('');
  return [...ROOT_MARKERS, ...BUILD_SCRIPTS].some((name) => entries.has(name));
}

/** The project's modules, those nearest to `origin` first. Nothing below a source set is opened. */
export function findModules(files: ProjectFiles, origin: ProjectPath): Module[] {
  const modules: Module[] = [];
  const pending: ProjectPath[] = [''];
  const descends = isWholeProject(files);
  for (let next = 0; next < Math.min(pending.length, MOST_FOLDERS_SEARCHED); next++) {
    const folder = pending[next];
    const entries = files.entries(folder);
    if (['src', 'res', 'java'].some((name) => entries.get(name)?.isFolder))
      modules.push(describeModule(files, folder, origin));
    if (descends) pending.push(...files.subfolders(folder).filter(mayHoldModules));
  }
  return nearestFirst(modules, (module) => module.folder, origin);
}

/** The folder and all below it, but for hidden ones, resources and build output. */
export function foldersUnder(files: ProjectFiles, top: ProjectPath, most = MOST_FOLDERS_SEARCHED): ProjectPath[] {
  const folders = [top];
  for (let next = 0; next < Math.min(folders.length, most); next++) {
    const isPackageFolder = /(^|\/)src(\/|$)/.test(folders[next]);
    for (const folder of files.subfolders(folders[next])) {
      const name = fileNameOf(folder);
      if (!name.startsWith('.') && !HOLDS_NO_CODE.test(folder) && (isPackageFolder || !NEVER_SOURCES.has(name)))
        folders.push(folder);
    }
  }
  return folders;
}

/** A stable sort by how much of its path each item shares with `origin`. */
export function nearestFirst<T>(items: readonly T[], pathOf: (item: T) => ProjectPath, origin: ProjectPath): T[] {
  const originParts = origin.split('/');
  const sharedParts = (item: T): number => {
    const parts = pathOf(item).split('/');
    const firstDifference = parts.findIndex((part, index) => part !== originParts[index]);
    return firstDifference < 0 ? parts.length : firstDifference;
  };
  return items
    .map((item) => ({ item, shared: sharedParts(item) }))
    .sort((a, b) => b.shared - a.shared)
    .map(({ item }) => item);
}

function mayHoldModules(folder: ProjectPath): boolean {
  const name = fileNameOf(folder);
  return !name.startsWith('.') && !NEVER_SOURCES.has(name) && !['src', 'res', 'assets'].includes(name);
}

function describeModule(files: ProjectFiles, folder: ProjectPath, origin: ProjectPath): Module {
  const src = joinPath(folder, 'src');
  const isOwn = (set: ProjectPath): boolean => origin.startsWith(`${set}/`);
  const rank = (set: ProjectPath): number => (isOwn(set) ? 0 : fileNameOf(set) === 'main' ? 1 : 2);
  const gradleSets = files
    .subfolders(src)
    .filter((set) => isOwn(set) || !/^test|Test/.test(fileNameOf(set)))
    .sort((a, b) => rank(a) - rank(b));
  const sourceSets = [...gradleSets, folder];
  const foldersNamed = (pattern: RegExp): ProjectPath[] =>
    sourceSets.flatMap((set) => files.subfolders(set)).filter((path) => pattern.test(fileNameOf(path)));
  return {
    folder,
    sourceSets,
    sourceRoots: foldersNamed(/^(java|kotlin|src)$/),
    resourceFolders: foldersNamed(/^res(-\w+)?$/),
  };
}
