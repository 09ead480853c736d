/**
 * `// drawlens-ignore CODE…` silences its own line, or the next one if it stands alone.
 * `// drawlens-ignore-file CODE…` silences the file. Without a code, either silences them all.
 */
import type { Site } from '../../interpreter/values';
import { linesOf } from '../../syntax/lines';
import { perFile } from '../../syntax/per-file';
import type { SourceFile } from '../../syntax/tree';

interface Silencer {
  /** Absent for the whole file. */
  readonly line?: number;
  readonly codes: readonly string[];
}

const DIRECTIVE = /drawlens-ignore(-file)?:?((?:[ \t,]+[a-z]+(?:-[a-z]+)*)*)/;
const silencersOf = perFile(silencersIn);

export function isSilencedByComment(code: string, { source, start, end }: Site): boolean {
  const lineAt = (offset: number): number => linesOf(source).positionAt(offset).line;
  return silencersOf(source).some(({ line, codes }) => {
    const covers = line === undefined || (lineAt(start) <= line && line <= lineAt(end));
    return covers && (codes.length === 0 || codes.includes(code));
  });
}

function silencersIn(source: SourceFile): Silencer[] {
  const lines = linesOf(source);
  const textOfLine = (line: number): string => source.text.slice(lines.startOf(line), lines.endOf(line));
  return source.comments.flatMap(({ start, end }): Silencer[] => {
    const match = DIRECTIVE.exec(source.text.slice(start, end));
    if (!match) return [];
    const codes = match[2].split(/[ \t,]+/).filter((code) => code !== '');
    if (match[1]) return [{ codes }];
    const position = lines.positionAt(start);
    const followsCode = source.text.slice(lines.startOf(position.line), start).trim() !== '';
    if (followsCode) return [{ line: position.line, codes }];
    let line = lines.positionAt(end).line + 1;
    while (textOfLine(line).trimStart().startsWith('//')) line++;
    return [{ line, codes }];
  });
}
