import { isLineBreak, lineEnd } from '../characters';
import { unescapeJava } from '../escapes';
import type { Problems } from '../problems';
import { Scanner } from '../scanner';
import { Vocabulary } from '../vocabulary';

// `>` always stands alone, since it may close type arguments. The parser joins `>>` and `>=`.
const VOCABULARY = new Vocabulary(
  'java',
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
   final finally float for goto if implements import instanceof int interface long native new null package private
   protected public return short static strictfp super switch synchronized this throw throws transient true try void
   volatile while`,
  '( ) { } [ ] ; , . @ :: = > < ! ~ ? : -> == <= != && || ++ -- + - * / & | ^ % << += -= *= /= &= |= ^= %= <<=',
);

export class JavaScanner extends Scanner {
  constructor(text: string, problems: Problems) {
    super(text, problems, VOCABULARY);
  }

  protected scanOwnToken(character: string): boolean {
    if (character === "'") this.scanCharacter(unescapeJava);
    else if (character !== '"') return false;
    else if (this.text.startsWith('"""', this.position)) this.scanTextBlock();
    else this.scanString();
    return true;
  }

  protected blockCommentEnd(start: number): number {
    const text = this.original.startsWith('/*', start) ? this.original : this.text;
    const close = text.indexOf('*/', start + 2);
    return close < 0 ? -1 : close + 2;
  }

  protected isDecimalPoint(offset: number): boolean {
    return this.text[offset + 1] !== '.';
  }

  private scanString(): void {
    const close = this.closingQuote('"');
    if (this.text[close] !== '"') return this.emitError(close, 'This string has no closing `"` on its line.');
    this.emitString(close + 1, this.original.slice(this.position + 1, close));
  }

  private scanTextBlock(): void {
    const text = this.textWithCloser(true);
    let firstLineEnd = this.position + 3;
    while (text[firstLineEnd] === ' ' || text[firstLineEnd] === '\t') firstLineEnd++;
    if (!isLineBreak(text.charCodeAt(firstLineEnd))) {
      return this.emitError(lineEnd(text, this.position), 'A text block starts on the line after its `"""`.');
    }
    let close = firstLineEnd;
    while (close < text.length && !text.startsWith('"""', close)) close += text[close] === '\\' ? 2 : 1;
    if (close >= text.length) return this.emitError(text.length, 'This text block has no closing `"""`.');
    const lines = this.original.slice(firstLineEnd, close).split(/\r\n?|\n/);
    this.emitString(close + 3, stripIndent(lines.slice(1)));
  }

  private emitString(end: number, raw: string): void {
    const value = unescapeJava(raw);
    this.emitQuoted(end, typeof value === 'string' ? { type: 'string', value } : value.error);
  }
}

/** The line of the closing quotes counts towards the common indentation even when it is blank. */
function stripIndent(lines: readonly string[]): string {
  const common = lines
    .filter((line, index) => line.trim() !== '' || index === lines.length - 1)
    .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(common).trimEnd()).join('\n');
}
