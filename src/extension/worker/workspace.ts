import { isAbsolute } from 'node:path';
import { Runs } from '../../ide/runs';
import { FileReader, projectRootOf } from '../../node/file-reader';
import type { Preview, PreviewedFile, RunWatcher } from '../../preview/request';
import { ProjectCache } from '../../project/files';
import { MemoryReader } from '../../project/memory-reader';
import { languageOf, parse } from '../../syntax/parse';
import type { SourceFile } from '../../syntax/tree';
import type { DatedJob, Job } from './protocol';

type Texts = Job['texts'];

/** What the worker keeps from one job to the next. All of it could be worked out again. */
export class Workspace {
  private readonly caches = new Map<string, ProjectCache>();
  /** By file. Finding one takes several looks at each folder above it. */
  private readonly roots = new Map<string, string>();
  private diskVersion?: number;
  private lastParsed?: SourceFile;
  /** The panel's run, which hints and hovers ask about again and again. */
  private shown?: { readonly key: string; readonly texts: Texts; readonly preview: Preview };

  constructor(private readonly watcher: RunWatcher) {}

  runsFor({ name, texts, diskVersion }: DatedJob): Runs {
    if (diskVersion !== this.diskVersion) this.diskChanged();
    this.diskVersion = diskVersion;
    const fileAt = (path: string): PreviewedFile => ({
      source: this.sourceAt(path, texts),
      cache: this.cacheFor(path),
      unsaved: texts,
    });
    if (name === 'preview') this.shown = undefined;
    return new Runs(fileAt, this.watcher, {
      recall: (request) => {
        const { shown } = this;
        return shown?.key === JSON.stringify(request) && holdsAll(texts, shown.texts) ? shown.preview : undefined;
      },
      remember: (request, preview) => {
        const target = request.selection ? request.target : preview.traces.at(0)?.target.name;
        if (name === 'preview') this.shown = { key: JSON.stringify({ ...request, target }), texts, preview };
      },
    });
  }

  private diskChanged(): void {
    this.roots.clear();
    for (const cache of this.caches.values()) cache.diskChanged();
  }

  private sourceAt(path: string, texts: Texts): SourceFile {
    const text = texts.get(path);
    if (text === undefined) throw new Error(`The job came without the text of ${path}.`);
    if (this.lastParsed?.path !== path || this.lastParsed.text !== text) {
      this.lastParsed = parse(path, text, languageOf(path) ?? 'java');
    }
    return this.lastParsed;
  }

  /** A document that is not on disk stands alone. */
  private cacheFor(path: string): ProjectCache {
    if (!isAbsolute(path)) return new ProjectCache(new MemoryReader());
    const root = this.roots.get(path) ?? projectRootOf(path);
    this.roots.set(path, root);
    let cache = this.caches.get(root);
    if (!cache) this.caches.set(root, (cache = new ProjectCache(new FileReader(root))));
    return cache;
  }
}

function holdsAll(texts: Texts, wanted: Texts): boolean {
  return [...wanted].every(([path, text]) => texts.get(path) === text);
}
