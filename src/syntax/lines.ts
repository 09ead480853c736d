import { perFile } from './per-file';

/** Both count from 1. A column counts UTF-16 code units, as editors do. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Converts between offsets and positions in one text. A line ends at LF, CRLF or a lone CR. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    const ending = /\r\n?|\n/g;
    while (ending.test(text)) this.starts.push(ending.lastIndex);
  }

  get count(): number {
    return this.starts.length;
  }

  positionAt(offset: number): Position {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.starts[low] + 1 };
  }

  /** A position past the end of its line, or of the text, gives that end. */
  offsetAt({ line, column }: Position): number {
    return Math.min(this.startOf(line) + column - 1, this.endOf(line));
  }

  startOf(line: number): number {
    return this.starts[Math.max(line, 1) - 1] ?? this.text.length;
  }

  /** The offset of the line's ending, or of the end of the text. */
  endOf(line: number): number {
    if (line >= this.starts.length) return this.text.length;
    const next = this.starts[Math.max(line, 1)];
    return this.text.startsWith('\r\n', next - 2) ? next - 2 : next - 1;
  }
}

/** The lines of a parsed file, worked out once. */
export const linesOf = perFile(({ text }: { readonly text: string }) => new Lines(text));
