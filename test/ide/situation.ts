import { type Question, Runs } from '../../src/ide/runs';
import { ProjectCache } from '../../src/project/files';
import { MemoryReader } from '../../src/project/memory-reader';
import { languageOf, parse } from '../../src/syntax/parse';
import '../support/skia';

export interface Setting {
  /** The file's name, which decides its language. */
  path?: string;
  otherFiles?: Record<string, string>;
  /** The step that the panel's timeline is on. Giving one makes the file the previewed one. */
  timeline?: number;
}

/** A file as the user has it open, with `‸` for the pointer. */
export function situation(marked: string, { path = 'a.java', otherFiles = {}, timeline }: Setting = {}) {
  const trimmed = marked.replace(/^\n/, '');
  const text = trimmed.replace('‸', '');
  const files: Record<string, string> = { ...otherFiles, [path]: text };
  const cache = new ProjectCache(new MemoryReader(files));
  const runs = new Runs((file) => ({ source: parse(file, files[file], languageOf(file)!), cache }));
  const options = { timeLimitMs: 20_000 };
  const choice = { request: { path, ...options }, variant: 0, step: timeline };
  const question: Question = { file: path, options, previewed: timeline === undefined ? undefined : choice };
  return { runs, question, choice, text, offset: trimmed.indexOf('‸'), source: runs.sourceAt(path) };
}
