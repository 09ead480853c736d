import { type Line, type Mend, mendOf, nonBlankLines, removal } from './rewrite';

const FENCE = /^\s*(?:`{3,}|~{3,}) ?([\w+#-]*)(?:[\s{:][^`;]*)?$/;
const CODE_LANGUAGES = /^(?:java|kotlin|kts?|android)?$/i;
const LOOKS_LIKE_CODE = /[;{}]$|^\/[/*]|^(?:va[lr]|fun|import|package) |^[\w.]+(?:\(.*\)$| ?[-+]?= )/;

/** Fences, the prose around them, and fenced blocks in other languages. */
export function fences(text: string): Mend | undefined {
  const lines = nonBlankLines(text);
  if (!lines.some((line) => FENCE.test(line.text))) return undefined;
  const skipped: Line[][] = [];
  let stretch: Line[] = [];
  let language: string | undefined;
  const endStretch = (): void => {
    const isCode = language === undefined ? stretch.some(looksLikeCode) : CODE_LANGUAGES.test(language);
    if (!isCode) skipped.push(stretch);
    stretch = [];
  };
  for (const line of lines) {
    const fence = FENCE.exec(line.text);
    if (!fence) {
      stretch.push(line);
      continue;
    }
    endStretch();
    skipped.push([line]);
    language = language === undefined ? fence[1] : undefined;
  }
  endStretch();
  const edits = skipped.flat().map(({ start, end }) => removal(start, end));
  return mendOf(edits, 'Skipped the Markdown around the code.');
}

function looksLikeCode(line: Line): boolean {
  return LOOKS_LIKE_CODE.test(line.text.trim());
}

/** The `>` of a quotation, the `*` of a doc comment or the `+` of added lines, where every line has it. */
export function marginMarks(text: string): Mend | undefined {
  const mark = /^\s*([>*+])/.exec(text)?.[1];
  if (!mark) return undefined;
  const lines = nonBlankLines(text);
  if (!lines.every((line) => line.text.trimStart().startsWith(mark))) return undefined;
  const edits = lines.map((line) => removal(line.start, line.start + line.text.indexOf(mark) + 1));
  return mendOf(edits, `Skipped the \`${mark}\` at the start of each line.`);
}
