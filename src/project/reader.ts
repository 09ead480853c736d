/** A path from the project's root, with `/` between its parts on every system. The root itself is the empty string. */
export type ProjectPath = string;

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** The only way to the files of a project. It answers for nothing outside the root, and never throws. */
export interface ProjectReader {
  /** The path as the host spells it, which is how traces and diagnostics name the file. */
  hostPathOf(path: ProjectPath): string;
  /** Undefined for a path outside the project. */
  projectPathOf(hostPath: string): ProjectPath | undefined;
  /** Empty where there is no such folder. */
  list(folder: ProjectPath): readonly FolderEntry[];
  /** Changes whenever a file's bytes or a folder's entries do. Undefined where there is nothing. */
  stamp(path: ProjectPath): string | undefined;
  read(path: ProjectPath): Uint8Array | undefined;
}

export const ROOT_MARKERS: readonly string[] = ['settings.gradle', 'settings.gradle.kts', '.git'];
export const BUILD_SCRIPTS: readonly string[] = ['build.gradle', 'build.gradle.kts'];

export function joinPath(...parts: readonly string[]): ProjectPath {
  return parts.filter((part) => part !== '').join('/');
}

export function folderOf(path: ProjectPath): ProjectPath {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function fileNameOf(path: ProjectPath): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
