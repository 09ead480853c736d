import { LIMITS } from '../jvm/limits';
import type { Span, SyntaxProblem } from './tree';

const MOST_OF_ONE_CODE = 100;

/** Collects what is wrong with one text. Only the first problem at each place counts: the rest follow from it. */
export class Problems {
  /** Unlike `all`, this has no cap. */
  errorCount = 0;
  readonly all: SyntaxProblem[] = [];
  private errorStarts = new Set<number>();
  private noteCount = 0;
  private reportedNesting = false;

  /** Moves the problems so far, for a text that was rewritten before it was scanned. */
  relocate(move: (span: Span) => Span): void {
    this.all.forEach((problem, index) => (this.all[index] = { ...problem, ...move(problem) }));
    this.errorStarts = new Set([...this.errorStarts].map((start) => move({ start, end: start + 1 }).start));
  }

  error({ start, end }: Span, message: string): void {
    if (this.errorStarts.has(start)) return;
    this.errorStarts.add(start);
    if (++this.errorCount <= MOST_OF_ONE_CODE) this.all.push({ code: 'syntax-error', start, end, message });
  }

  mended({ start, end }: Span, message: string): void {
    if (++this.noteCount <= MOST_OF_ONE_CODE) this.all.push({ code: 'mended', start, end, message });
  }

  nestedTooDeep({ start, end }: Span): void {
    this.errorCount++;
    if (this.reportedNesting) return;
    this.reportedNesting = true;
    const message = `This code is nested more than ${LIMITS.syntaxDepth} levels deep, which is the limit.`;
    this.all.push({ code: 'nesting-limit', start, end, message });
  }
}

/** Source text for use in a message: in backticks, on one line and short. */
export function quoted(text: string): string {
  const shown = text.slice(0, 30).split(/[\r\n`]/)[0];
  return `\`${shown}${shown.length < text.length ? '…' : ''}\``;
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
