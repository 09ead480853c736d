import type { Span } from '../tree';

export interface Edit extends Span {
  readonly replacement: string;
}

/** One kind of litter that a text may hold, with the edits that would remove it. */
export interface Mend {
  /** In source order, and never empty. */
  readonly edits: readonly Edit[];
  readonly note: string;
}

export function removal(start: number, end: number): Edit {
  return { start, end, replacement: '' };
}

export function mendOf(edits: readonly Edit[], note: string): Mend | undefined {
  return edits.length > 0 ? { edits, note } : undefined;
}

export interface Line extends Span {
  readonly text: string;
}

export function nonBlankLines(text: string): Line[] {
  return [...text.matchAll(/[^\r\n]+/g)]
    .filter(([line]) => line.trim() !== '')
    .map((match) => ({ text: match[0], start: match.index, end: match.index + match[0].length }));
}

/** A text with edits applied, which knows where each of its characters came from. */
export class Rewrite {
  readonly text: string;
  /** For each offset in `text`, where the character there starts in the original, and where the one before ends. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private length = 0;

  /** Of two edits that overlap, the earlier or longer one is made. No replacement is longer than what it replaces. */
  constructor(original: string, edits: readonly Edit[]) {
    this.starts = new Int32Array(original.length + 1);
    this.ends = new Int32Array(original.length + 1);
    const pieces: string[] = [];
    let copied = 0;
    const last = removal(original.length, original.length);
    for (const { start, end, replacement } of [...edits.toSorted((a, b) => a.start - b.start || b.end - a.end), last]) {
      if (start < copied) continue;
      pieces.push(original.slice(copied, start), replacement);
      for (let offset = copied; offset < start; offset++) this.trace(offset, offset + 1);
      for (let count = replacement.length; count > 0; count--) this.trace(start, end);
      copied = end;
    }
    this.starts[this.length] = original.length;
    this.text = pieces.join('');
  }

  originalSpan({ start, end }: Span): Span {
    return { start: start === end ? this.ends[end] : this.starts[start], end: this.ends[end] };
  }

  private trace(start: number, end: number): void {
    this.starts[this.length] = start;
    this.ends[++this.length] = end;
  }
}
