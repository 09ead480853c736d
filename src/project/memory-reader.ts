import type { FolderEntry, ProjectPath, ProjectReader } from './reader';

/** A project held in memory, whose host paths are its project paths. With no files it serves a text that has no file. */
export class MemoryReader implements ProjectReader {
  private readonly files = new Map<ProjectPath, { readonly bytes: Uint8Array; readonly version: number }>();
  private version = 0;

  constructor(files: Readonly<Record<ProjectPath, string | Uint8Array>> = {}) {
    for (const [path, content] of Object.entries(files)) this.write(path, content);
  }

  write(path: ProjectPath, content: string | Uint8Array): void {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    this.files.set(path, { bytes, version: ++this.version });
  }

  hostPathOf(path: ProjectPath): string {
    return path;
  }

  projectPathOf(hostPath: string): ProjectPath {
    return hostPath;
  }

  list(folder: ProjectPath): readonly FolderEntry[] {
    const prefix = folder === '' ? '' : `${folder}/`;
    const entries = new Map<string, FolderEntry>();
    for (const path of this.files.keys()) {
      if (!path.startsWith(prefix)) continue;
      const [name, ...rest] = path.slice(prefix.length).split('/');
      entries.set(name, { name, isFolder: rest.length > 0 });
    }
    return [...entries.values()];
  }

  stamp(path: ProjectPath): string | undefined {
    const file = this.files.get(path);
    if (file) return String(file.version);
    const entryCount = this.list(path).length;
    return entryCount > 0 ? `${entryCount} entries` : undefined;
  }

  read(path: ProjectPath): Uint8Array | undefined {
    return this.files.get(path)?.bytes;
  }
}
