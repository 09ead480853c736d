import { decodeSource } from '../syntax/decode';
import { type FolderEntry, joinPath, type ProjectPath, type ProjectReader } from './reader';

/** Something worked out from a file's text, such as its tree. The function itself is the key it is cached under. */
export type Digest<T> = (text: string, hostPath: string) => T;

interface CachedFile {
  /** The reader's stamp, or the unsaved text itself. */
  readonly version: string;
  readonly text: string;
  readonly digests: Map<Digest<unknown>, unknown>;
}

interface Glimpse {
  readonly stamp: string;
  readonly digested: unknown;
}

interface CachedFolder {
  readonly stamp: string;
  readonly entries: ReadonlyMap<string, FolderEntry>;
}

/** What has been read of one project. Keep it between runs: each run checks what it takes from here, but for sweeps. */
export class ProjectCache {
  readonly texts = new Map<ProjectPath, CachedFile>();
  readonly binaries = new Map<ProjectPath, { readonly stamp: string; readonly bytes: Uint8Array }>();
  readonly folders = new Map<ProjectPath, CachedFolder>();
  /** By qualified name, where declarations were found that do not lie where convention puts them. */
  readonly strays = new Map<string, ProjectPath>();
  readonly glimpses = new Map<Digest<unknown>, Map<ProjectPath, Glimpse>>();
  readonly sweeps = new Map<string, unknown>();

  constructor(readonly reader: ProjectReader) {}

  /** Call it when a file or folder may have come, gone or changed. */
  diskChanged(): void {
    this.sweeps.clear();
  }
}

/** The stamp of each path that has been checked. Runs that share these see the same files, and check each only once. */
export type Stamps = Map<ProjectPath, string | undefined>;

const NO_ENTRIES: ReadonlyMap<string, FolderEntry> = new Map();

/** The project's files as one run sees them: unsaved text first, and each path checked for changes at most once. */
export class ProjectFiles {
  private readonly reader: ProjectReader;
  private readonly unsaved = new Map<ProjectPath, string>();
  private readonly used = new Set<ProjectPath>();

  /** `unsaved` is keyed by host path. */
  constructor(
    private readonly cache: ProjectCache,
    unsaved: Iterable<readonly [string, string]> = [],
    private readonly stamps: Stamps = new Map(),
  ) {
    this.reader = cache.reader;
    for (const [hostPath, text] of unsaved) {
      const path = this.reader.projectPathOf(hostPath);
      if (path !== undefined) this.unsaved.set(path, text);
    }
  }

  get editedPaths(): ProjectPath[] {
    return [...this.unsaved.keys()];
  }

  /** By name, in alphabetical order. */
  entries(folder: ProjectPath): ReadonlyMap<string, FolderEntry> {
    const stamp = this.stamp(folder);
    if (stamp === undefined) return NO_ENTRIES;
    const cached = this.cache.folders.get(folder);
    if (cached?.stamp === stamp) return cached.entries;
    const sorted = this.reader.list(folder).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    const entries = new Map(sorted.map((entry) => [entry.name, entry]));
    this.cache.folders.set(folder, { stamp, entries });
    return entries;
  }

  subfolders(folder: ProjectPath): ProjectPath[] {
    return [...this.entries(folder).values()]
      .filter((entry) => entry.isFolder)
      .map(({ name }) => joinPath(folder, name));
  }

  filesIn(folder: ProjectPath, extension: string): ProjectPath[] {
    const paths: ProjectPath[] = [];
    for (const { name, isFolder } of this.entries(folder).values()) {
      if (!isFolder && name.endsWith(extension)) paths.push(joinPath(folder, name));
    }
    return paths;
  }

  text(path: ProjectPath): string | undefined {
    return this.current(path)?.text;
  }

  digest<T>(path: ProjectPath, digest: Digest<T>): T | undefined {
    const file = this.current(path);
    return file && this.digestOf(file, path, digest);
  }

  /** The digest of a file as it is saved, without keeping its text. For sifting through a whole project. */
  glimpse<T>(path: ProjectPath, digest: Digest<T>): T | undefined {
    const stamp = this.stamp(path);
    if (stamp === undefined) return undefined;
    const glimpses = this.cache.glimpses.get(digest) ?? new Map<ProjectPath, Glimpse>();
    this.cache.glimpses.set(digest, glimpses);
    if (glimpses.get(path)?.stamp !== stamp) {
      const text = this.savedText(path);
      // A piece of a string keeps the whole alive, and a clone does not.
      const digested = text === undefined ? undefined : structuredClone(digest(text, this.hostPathOf(path)));
      glimpses.set(path, { stamp, digested });
    }
    return glimpses.get(path)?.digested as T | undefined;
  }

  /** The same array for as long as the file is unchanged. */
  bytes(path: ProjectPath): Uint8Array | undefined {
    const stamp = this.stamp(path);
    if (stamp === undefined) return undefined;
    const cached = this.cache.binaries.get(path);
    if (cached?.stamp === stamp) return cached.bytes;
    const bytes = this.reader.read(path);
    if (bytes) this.cache.binaries.set(path, { stamp, bytes });
    return bytes;
  }

  hostPathOf(path: ProjectPath): string {
    return this.reader.hostPathOf(path);
  }

  /** Records that the run's outcome depends on this file. */
  markUsed(path: ProjectPath): void {
    this.used.add(path);
  }

  usedHostPaths(): string[] {
    return [...this.used].map((path) => this.hostPathOf(path));
  }

  private digestOf<T>(file: CachedFile, path: ProjectPath, digest: Digest<T>): T {
    if (!file.digests.has(digest)) file.digests.set(digest, digest(file.text, this.hostPathOf(path)));
    return file.digests.get(digest) as T;
  }

  private current(path: ProjectPath): CachedFile | undefined {
    const unsaved = this.unsaved.get(path);
    const version = unsaved ?? this.stamp(path);
    if (version === undefined) return undefined;
    const cached = this.cache.texts.get(path);
    if (cached?.version === version) return cached;
    const text = unsaved ?? this.savedText(path);
    if (text === undefined) return undefined;
    const file = { version, text, digests: new Map() };
    this.cache.texts.set(path, file);
    return file;
  }

  private savedText(path: ProjectPath): string | undefined {
    const bytes = this.reader.read(path);
    return bytes && decodeSource(bytes).text;
  }

  private stamp(path: ProjectPath): string | undefined {
    if (!this.stamps.has(path)) this.stamps.set(path, this.reader.stamp(path));
    return this.stamps.get(path);
  }
}
