import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { decodeSource } from '../../src/syntax/decode';
import { linesOf } from '../../src/syntax/lines';
import { languageOf, parse } from '../../src/syntax/parse';
import type { Language, Node, SourceFile } from '../../src/syntax/tree';
import { walk } from '../../src/syntax/walk';
import { compilerSpans } from './spans/compiler-spans';

// `SOURCES=path/to/projects npm run test:jvm -- spans` compares on any other code.
const { SOURCES } = process.env;
const ROOTS = SOURCES ? [SOURCES] : ['../language', 'spans/samples'].map((path) => join(import.meta.dirname, path));

const SHARED_KINDS = `literal name this super member call object index unary increment binary assignment cast typeTest
  lambda reference arrayLiteral if try`;
const KINDS: Record<Language, Set<string>> = {
  java: new Set(`${SHARED_KINDS} new newArray conditional switch`.split(/\s+/)),
  kotlin: new Set(`${SHARED_KINDS} template when throw jump anonymousFunction`.split(/\s+/)),
};

test.each(['java', 'kotlin'] as const)("expressions have the same kinds and spans as the %s compiler's", (language) => {
  const files = sourceFiles(language);
  const theirs = compilerSpans(
    files.map(({ text }) => text),
    language,
  );
  const valid = theirs.filter((spans) => spans !== undefined);
  const expressionCount = valid.reduce((count, spans) => count + spans.length, 0);
  console.info(`${language}: ${files.length} files, ${valid.length} valid, ${expressionCount} expressions`);
  if (!SOURCES) expect(files.filter((_, index) => !theirs[index]).map(({ path }) => path)).toEqual([]);
  expect(expressionCount).toBeGreaterThan(0);
  expect(files.flatMap(({ path, text }, index) => differences(parse(path, text, language), theirs[index]))).toEqual([]);
});

function sourceFiles(language: Language): { path: string; text: string }[] {
  return ROOTS.flatMap((root) => readdirSync(root, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && languageOf(entry.name) === language && !entry.name.endsWith('.kts'))
    .map((entry) => {
      const path = join(entry.parentPath, entry.name);
      const { text } = decodeSource(readFileSync(path));
      // KtPsiFactory takes only LF.
      return { path, text: language === 'kotlin' ? text.replace(/\r\n?/g, '\n') : text };
    });
}

/** The first difference, if there is one. An invalid file may well be a snippet, which is no fault here. */
function differences(file: SourceFile, theirs: readonly string[] | undefined): string[] {
  if (!theirs) return [];
  const at = (offset: number) => `${file.path}:${linesOf(file).positionAt(offset).line}`;
  const problem = file.problems.at(0);
  if (problem) return [`${at(problem.start)}: ${problem.message}`];
  const ours = ownSpans(file);
  const [ourSet, theirSet] = [new Set(ours), new Set(theirs)];
  const odd = theirs.find((span) => !ourSet.has(span)) ?? ours.find((span) => !theirSet.has(span));
  if (!odd) return [];
  const [kind, start, end] = odd.split(' ');
  const text = file.text.slice(Number(start), Number(end)).slice(0, 80);
  return [`${at(Number(start))}: only ${ourSet.has(odd) ? 'DrawLens' : 'the compiler'} has the ${kind} «${text}»`];
}

function ownSpans(file: SourceFile): string[] {
  const spans: string[] = [];
  walk(file.body, (node: Node, parent) => {
    // javac has one node for `new int[] {1}`.
    const isPartOfNewArray = node.kind === 'arrayLiteral' && parent?.kind === 'newArray';
    if (KINDS[file.language].has(node.kind) && !isPartOfNewArray) spans.push(`${node.kind} ${node.start} ${node.end}`);
  });
  return spans;
}
