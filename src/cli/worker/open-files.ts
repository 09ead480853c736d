import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { LIMITS } from '../../jvm/limits';
import { FileReader, projectRootOf } from '../../node/file-reader';
import type { PreviewedFile } from '../../preview/request';
import { ProjectCache } from '../../project/files';
import { decodeSource } from '../../syntax/decode';
import { languageOf, parse } from '../../syntax/parse';
import type { SourceFile } from '../../syntax/tree';

/** Files are run one after another, and a project's lie together, so only the latest of each is kept. */
export class OpenFiles {
  private file?: PreviewedFile;
  private project?: { readonly root: string; readonly cache: ProjectCache };

  open(givenPath: string): PreviewedFile {
    const path = resolve(givenPath);
    if (this.file?.source.path === path) return this.file;
    const root = projectRootOf(path);
    if (this.project?.root !== root) this.project = { root, cache: new ProjectCache(new FileReader(root)) };
    return (this.file = { source: readSource(path), cache: this.project.cache });
  }
}

function readSource(path: string): SourceFile {
  const language = languageOf(path) ?? 'java';
  const { size } = statSync(path);
  if (size > LIMITS.sourceBytes) {
    const message = `This file has ${size.toLocaleString('en-US')} bytes, which is past the limit of 2 MB.`;
    return { ...parse(path, '', language), problems: [{ code: 'file-too-large', start: 0, end: 0, message }] };
  }
  const { text, note } = decodeSource(readFileSync(path));
  const source = parse(path, text, language);
  return note ? { ...source, problems: [note, ...source.problems] } : source;
}
