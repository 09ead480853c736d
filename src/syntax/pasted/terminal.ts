import { type Edit, type Mend, mendOf, nonBlankLines, removal } from './rewrite';

const ESCAPE = '\x1b';
const COLOUR_CODE = new RegExp(`${ESCAPE}\\[[\\d;]*[mK]`, 'g');
const DIFF_HEADER = /^(?:@@ |diff |index |\+\+\+ |--- |\\ No newline)/;

export function diffMarks(text: string): Mend | undefined {
  if (!/^@@ -\d/m.test(text)) return undefined;
  const edits = nonBlankLines(text).flatMap(({ text: line, start, end }): Edit[] => {
    if (DIFF_HEADER.test(line) || line[0] === '-') return [removal(start, end)];
    return line[0] === '+' || line[0] === ' ' ? [removal(start, start + 1)] : [];
  });
  return mendOf(edits, 'Read this diff as the code after its changes.');
}

export function colourCodes(text: string): Mend | undefined {
  const edits = [...text.matchAll(COLOUR_CODE)].map(({ 0: code, index }) => removal(index, index + code.length));
  return mendOf(edits, "Skipped a terminal's colour codes.");
}
