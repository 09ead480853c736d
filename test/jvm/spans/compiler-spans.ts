import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Language } from '../../../src/syntax/tree';
import { inScratchFolder, kotlinJar, runTool } from '../toolchain';

/** For each text, the `kind start end` of every expression in the real compiler's tree; nothing if it is invalid. */
export function compilerSpans(texts: readonly string[], language: Language): (string[] | undefined)[] {
  return inScratchFolder((folder) => {
    const paths = texts.map((_, index) => `${index}.${language === 'java' ? 'java' : 'kt'}`);
    paths.forEach((path, index) => writeFileSync(join(folder, path), texts[index]));
    writeFileSync(join(folder, 'paths'), paths.join('\n'));
    const tool = language === 'java' ? 'JavaSpans.java' : 'KotlinSpans.java';
    const classPath = language === 'java' ? [] : ['-cp', kotlinJar('kotlin-compiler')];
    const printed = runTool('java', ['-Xss64m', ...classPath, join(import.meta.dirname, tool), 'paths'], folder);
    const lines = printed.split(/\r?\n/).slice(0, texts.length);
    return lines.map((line) => (line === 'invalid' ? undefined : line.split(',').filter(Boolean)));
  });
}
