import { type Edit, type Line, type Mend, mendOf, nonBlankLines, removal } from './rewrite';

/** `1.`, `01:`, `1)`, `[1]`, `1 |`, `1、` or the digits alone, with the one space that follows. */
const NUMBER = /^\s*[[(]?(\d{1,6})(?!\d)(\.(?!\d)|[:)\]、．：→]|\s?[|│])?[^\S\r\n]?/;
/** What a gutter leaves when it is copied as one line. */
const RUN_TOGETHER = /^\s*1\s?2\s?3[\d\s]*$/;
const NUMBER_THEN_WORD = /^\s*\d+\.?\s+[\p{L}@/]/u;

interface NumberedLine {
  readonly value: number;
  readonly separator: string;
  readonly edit: Edit;
  /** Its place among the lines that are not blank. */
  readonly index: number;
}

export function lineNumbers(text: string): Mend | undefined {
  const lines = nonBlankLines(text);
  const runs = countingRuns(lines.flatMap(numbered));
  const edits = runs
    .filter((run) => run.length > 1 || lines.length === 1)
    .flatMap((run) => run.map(({ edit }) => edit));
  const gutters = lines.filter((line) => RUN_TOGETHER.test(line.text)).map(({ start, end }) => removal(start, end));
  return mendOf(
    [...edits, ...gutters].sort((a, b) => a.start - b.start),
    'Skipped the line numbers.',
  );
}

/** To a parser, Kotlin's `1. canvas.save()` is a member of the number 1. No real file has that on every line. */
export function isNumberedThroughout(text: string): boolean {
  if (!NUMBER_THEN_WORD.test(text)) return false;
  const lines = nonBlankLines(text);
  return countingRuns(lines.flatMap(numbered))[0]?.length === lines.length;
}

function numbered({ text, start }: Line, index: number): NumberedLine[] {
  const match = NUMBER.exec(text);
  if (!match) return [];
  const [whole, digits, separator = ''] = match;
  return [{ value: Number(digits), separator, edit: removal(start, start + whole.length), index }];
}

/** Blank lines may have taken their numbers with them, and each number may stand on a line above its code. */
function countingRuns(lines: readonly NumberedLine[]): NumberedLine[][] {
  const runs: NumberedLine[][] = [];
  lines.forEach((line, index) => {
    const previous = index > 0 ? lines[index - 1] : undefined;
    if (previous && follows(line, previous)) runs[runs.length - 1].push(line);
    else runs.push([line]);
  });
  return runs;
}

function follows(line: NumberedLine, previous: NumberedLine): boolean {
  const step = line.value - previous.value;
  return line.separator === previous.separator && step >= 1 && step <= 3 && line.index - previous.index <= 2;
}
