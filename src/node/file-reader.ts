import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { BUILD_SCRIPTS, type FolderEntry, type ProjectPath, type ProjectReader, ROOT_MARKERS } from '../project/reader';

const LARGEST_FILE_BYTES = 64 * 1024 * 1024;

/** The enclosing Gradle project or repository, or else the file's own folder. */
export function projectRootOf(file: string): string {
  const start = dirname(resolve(file));
  let module: string | undefined;
  for (let folder = start; ; folder = dirname(folder)) {
    if (ROOT_MARKERS.some((name) => existsSync(join(folder, name)))) return folder;
    if (BUILD_SCRIPTS.some((name) => existsSync(join(folder, name)))) module ??= folder;
    if (dirname(folder) === folder) return module ?? start;
  }
}

/** Reads a project from disk. A link counts only if it leads to a file inside the root. */
export class FileReader implements ProjectReader {
  private readonly root: string;
  private readonly realRoot: string;

  constructor(root: string) {
    this.root = resolve(root);
    this.realRoot = orUndefined(() => realpathSync.native(this.root)) ?? this.root;
  }

  hostPathOf(path: ProjectPath): string {
    return join(this.root, ...path.split('/'));
  }

  projectPathOf(hostPath: string): ProjectPath | undefined {
    return pathWithin(this.root, resolve(hostPath));
  }

  list(folder: ProjectPath): readonly FolderEntry[] {
    const real = this.realPathOf(folder);
    const entries = real === undefined ? undefined : orUndefined(() => readdirSync(real, { withFileTypes: true }));
    return (entries ?? [])
      .filter((entry) => !entry.isSymbolicLink() || this.readablePathOf(`${folder}/${entry.name}`) !== undefined)
      .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }));
  }

  stamp(path: ProjectPath): string | undefined {
    const stats = orUndefined(() => statSync(this.hostPathOf(path), { throwIfNoEntry: false }));
    return stats && `${stats.mtimeMs} ${stats.ctimeMs} ${stats.size}`;
  }

  read(path: ProjectPath): Uint8Array | undefined {
    const real = this.readablePathOf(path);
    return real === undefined ? undefined : orUndefined(() => readFileSync(real));
  }

  /** Only a regular file is read: a pipe or a device might never end. */
  private readablePathOf(path: ProjectPath): string | undefined {
    const real = this.realPathOf(path);
    const stats = real === undefined ? undefined : orUndefined(() => statSync(real));
    return stats?.isFile() && stats.size <= LARGEST_FILE_BYTES ? real : undefined;
  }

  private realPathOf(path: ProjectPath): string | undefined {
    const real = orUndefined(() => realpathSync.native(this.hostPathOf(path)));
    return real !== undefined && pathWithin(this.realRoot, real) !== undefined ? real : undefined;
  }
}

function pathWithin(root: string, path: string): ProjectPath | undefined {
  const fromRoot = relative(root, path);
  const parts = fromRoot.split(sep);
  return isAbsolute(fromRoot) || parts[0] === '..' ? undefined : parts.join('/');
}

/** A file that is gone, locked or forbidden is, to a preview, a file that is not there. */
function orUndefined<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch {
    return undefined;
  }
}
