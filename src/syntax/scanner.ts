import {
  characterAt,
  FORM_FEED,
  isAsciiLetter,
  isDigit,
  isLineBreak,
  lineEnd,
  nameEnd,
  SPACE,
  TAB,
  UNDERSCORE,
} from './characters';
import { readNumber } from './numbers';
import { dotsEnd, elisionEnd } from './pasted/elisions';
import { INVISIBLE, LIGATURES, Lookalikes } from './pasted/lookalikes';
import { codePointName, type Problems, quoted } from './problems';
import type { Constant, Token, TokenKind } from './token';
import type { Span } from './tree';
import type { Vocabulary } from './vocabulary';

const TAB_WIDTH = 4;
const WORD_CONSTANTS = new Map<string, Constant>([
  ['true', { type: 'boolean', value: true }],
  ['false', { type: 'boolean', value: false }],
  ['null', { type: 'null', value: null }],
]);
const UP_TO_QUOTE = /[^"\r\n]*/y;
/** Blog engines turn the `--` of `i--;` into one dash. */
const DASH_FOR_DECREMENT = /^[–—][;)]/;

/** What the two languages' scanners share: space, comments, names, numbers and symbols. */
export abstract class Scanner {
  readonly tokens: Token[] = [];
  readonly comments: Span[] = [];
  /** The text with lookalike characters folded. Strings and comments are read from `original`. */
  protected readonly text: string;
  protected readonly lookalikes: Lookalikes;
  protected position = 0;
  private startsLine = true;
  private indent = 0;
  private lastEnd = -1;

  constructor(
    protected readonly original: string,
    protected readonly problems: Problems,
    private readonly vocabulary: Vocabulary,
  ) {
    this.lookalikes = new Lookalikes(original);
    this.text = this.lookalikes.folded;
  }

  /** Reads a token that only this language has, and says whether there was one. */
  protected abstract scanOwnToken(character: string): boolean;
  /** The offset after the comment that starts at `start`, or -1 if it never ends. */
  protected abstract blockCommentEnd(start: number): number;
  /** Whether the `.` at `offset` belongs to the number before it. */
  protected abstract isDecimalPoint(offset: number): boolean;

  scan(): void {
    for (this.skipSpace(); this.position < this.text.length; this.skipSpace()) this.scanToken();
    this.startsLine = true;
    this.indent = 0;
    this.emit('end', '', this.text.length);
    this.lookalikes.report(this.problems);
  }

  /** Adds the token that runs from the current position to `end`, and moves past it. */
  protected emit(kind: TokenKind, text: string, end: number, constant?: Constant): void {
    const { position: start, startsLine, indent } = this;
    const touches = start === this.lastEnd;
    this.tokens.push({ kind, text, start, end, startsLine, touches, indent, partner: -1, constant });
    this.position = this.lastEnd = end;
    this.startsLine = false;
  }

  protected emitError(end: number, message: string): void {
    this.problems.error({ start: this.position, end }, message);
    this.lookalikes.markVerbatim(this.position, end);
    this.emit('error', '', end);
  }

  /** A quoted literal that runs to `end`, or the message that says what is wrong with it. */
  protected emitQuoted(end: number, constant: Constant | string): void {
    if (typeof constant === 'string') return this.emitError(end, constant);
    this.lookalikes.markVerbatim(this.position + 1, end - 1);
    this.emit('literal', this.text.slice(this.position, end), end, constant);
  }

  /** The text in which to look for the closing quote: a typographic one counts only where no plain one can. */
  protected textWithCloser(isMultiline: boolean): string {
    const { original, text, position } = this;
    if (!this.lookalikes.any) return original;
    if (original[position] !== text[position]) return text;
    if (isMultiline || text[position] !== '"') return original;
    UP_TO_QUOTE.lastIndex = position + 1;
    const rest = UP_TO_QUOTE.exec(original)?.[0] ?? '';
    return original[position + 1 + rest.length] === '"' || rest.includes('${') ? original : text;
  }

  /** The offset of the first unescaped `quote` after the current position, or else of the line's end. */
  protected closingQuote(quote: string): number {
    const text = this.textWithCloser(false);
    let end = this.position + 1;
    while (end < text.length && text[end] !== quote && !isLineBreak(this.original.charCodeAt(end))) {
      end += text[end] === '\\' && !isLineBreak(text.charCodeAt(end + 1)) ? 2 : 1;
    }
    return Math.min(end, text.length);
  }

  protected scanCharacter(unescape: (raw: string) => string | { readonly error: string }): void {
    const close = this.closingQuote("'");
    if (this.text[close] !== "'") return this.emitError(close, "This character has no closing `'`.");
    const value = unescape(this.original.slice(this.position + 1, close));
    if (typeof value !== 'string') return this.emitError(close + 1, value.error);
    const tooLong = 'Single quotes hold exactly one character. A string needs double quotes.';
    this.emitQuoted(close + 1, value.length === 1 ? { type: 'char', value: value.charCodeAt(0) } : tooLong);
  }

  protected skipLineComment(): void {
    this.skipComment(lineEnd(this.original, this.position));
  }

  private skipSpace(): void {
    const { text } = this;
    let width = 0;
    let atLineStart = this.position === 0;
    for (; this.position < text.length; this.position++) {
      const code = text.charCodeAt(this.position);
      if (code === SPACE) width++;
      else if (code === TAB) width += TAB_WIDTH;
      else if (isLineBreak(code)) {
        atLineStart = true;
        width = 0;
      } else if (code !== FORM_FEED && text[this.position] !== INVISIBLE) break;
    }
    if (!atLineStart) return;
    this.startsLine = true;
    this.indent = width;
  }

  private scanToken(): void {
    const { text, position } = this;
    const character = text[position];
    const end = nameEnd(text, position, true);
    if (this.scanOwnToken(character)) return;
    if (end > position) return this.scanWord(end);
    if (isDigit(text.charCodeAt(character === '.' ? position + 1 : position))) return this.scanNumber();
    if (character === '/' && text[position + 1] === '/') return this.skipLineComment();
    if (character === '/' && text[position + 1] === '*') return this.skipBlockComment();
    if ((character === '.' || character > '~') && this.scanDots()) return;
    this.scanSymbol();
  }

  private scanWord(end: number): void {
    let word = this.original.slice(this.position, end);
    if (this.lookalikes.any) {
      const folded = this.text.slice(this.position, end);
      if (folded.includes(INVISIBLE)) word = folded.replaceAll(INVISIBLE, '');
      else this.lookalikes.markVerbatim(this.position, end);
    }
    const keyword = this.vocabulary.keyword(word);
    if (keyword === undefined) return this.emit('name', word, end);
    const constant = WORD_CONSTANTS.get(keyword);
    this.emit(constant ? 'literal' : 'keyword', keyword, end, constant);
  }

  private scanNumber(): void {
    const { text, position: start } = this;
    const exponentMarks = text[start + 1] === 'x' || text[start + 1] === 'X' ? 'pP' : 'eE';
    let mayTakePoint = text[start] !== '.';
    let end = start + 1;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (isDigit(code) || isAsciiLetter(code) || code === UNDERSCORE) continue;
      if ((text[end] === '-' || text[end] === '+') && exponentMarks.includes(text[end - 1])) continue;
      if (text[end] !== '.' || !mayTakePoint || !this.isDecimalPoint(end)) break;
      mayTakePoint = false;
    }
    const written = text.slice(start, end);
    const constant = readNumber(written, this.vocabulary.language, this.tokens.at(-1)?.text === '-');
    if (typeof constant === 'string') this.emitError(end, constant);
    else this.emit('literal', written, end, constant);
  }

  private skipBlockComment(): void {
    const end = this.blockCommentEnd(this.position);
    if (end >= 0) return this.skipComment(end);
    this.emitError(this.position + 2, 'This comment has no closing `*/`.');
    this.skipComment(this.text.length);
  }

  private skipComment(end: number): void {
    this.comments.push({ start: this.position, end });
    this.lookalikes.markVerbatim(this.position + 2, end);
    this.position = end;
  }

  private scanDots(): boolean {
    const afterDots = dotsEnd(this.text, this.position);
    if (afterDots < 0) return false;
    const previous = this.tokens.at(-1);
    const end = elisionEnd(this.text, afterDots, previous, this.startsLine);
    if (end < 0) {
      this.emit('symbol', '...', afterDots);
      return true;
    }
    if (previous?.text === 'import') this.tokens.pop();
    const dots = quoted(this.original.slice(this.position, afterDots));
    this.problems.mended({ start: this.position, end }, `Skipped ${dots}, which stands for code that was left out.`);
    this.lookalikes.markVerbatim(this.position, end);
    this.position = end;
    return true;
  }

  private scanSymbol(): void {
    const { text, original, position } = this;
    const symbol = this.vocabulary.symbolAt(text, position);
    if (
      symbol === '-' &&
      original[position] !== '-' &&
      DASH_FOR_DECREMENT.test(original.slice(position, position + 2))
    ) {
      return this.emit('symbol', '--', position + 1);
    }
    if (symbol) return this.emit('symbol', symbol, position + symbol.length);
    const ligature = LIGATURES.get(text[position]);
    if (ligature) return this.emit('symbol', ligature, position + 1);
    const character = characterAt(original, position);
    const shown = /[\p{C}`]/u.test(character)
      ? codePointName(character)
      : `${quoted(character)} (${codePointName(character)})`;
    this.emitError(position + character.length, `The character ${shown} can stand only in a string or a comment.`);
  }
}
