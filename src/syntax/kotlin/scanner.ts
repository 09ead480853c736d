import { isDigit, isLineBreak, lineEnd, nameEnd } from '../characters';
import { unescapeKotlin } from '../escapes';
import type { Problems } from '../problems';
import { Scanner } from '../scanner';
import { Vocabulary } from '../vocabulary';

// `>` always stands alone, since it may close type arguments. The parser joins `>=`, `!in`, `!is` and `as?`.
const VOCABULARY = new Vocabulary(
  'kotlin',
  `as break class continue do else false for fun if in interface is null object package return super this throw true
   try typealias val var when while`,
  '( ) { } [ ] ; , . @ :: = > < ! ? : -> == === <= != !== && || ++ -- + - * / % & | += -= *= /= %= .. ..< ?. ?: !!',
);

const QUOTED_NAME = /`[^`\r\n]+`/y;

interface OpenString {
  /** The index of its `$"` token. */
  readonly first: number;
  readonly isRaw: boolean;
  /** How many dollars start a template entry: more than one after `$$"`. */
  readonly dollars: number;
  readonly textWithCloser: string;
  /** Braces that are open within the current `${ }`. */
  braces: number;
}

/** Where the name in backticks at `start` ends, which is `start` if there is none. */
function quotedNameEnd(text: string, start: number): number {
  QUOTED_NAME.lastIndex = start;
  return QUOTED_NAME.test(text) ? QUOTED_NAME.lastIndex : start;
}

/** A string with entries becomes `$"`, then text, names and `${` … `}$`, then `"$`. Any other is one literal. */
export class KotlinScanner extends Scanner {
  private readonly strings: OpenString[] = [];

  constructor(text: string, problems: Problems) {
    super(text, problems, VOCABULARY);
  }

  protected scanOwnToken(character: string): boolean {
    switch (character) {
      case "'":
        this.scanCharacter(unescapeKotlin);
        return true;
      case '`':
        this.scanQuotedName();
        return true;
      case '"':
      case '$':
        return this.openString();
      case '{':
      case '}':
        return this.closeEntry(character);
      case '?':
        if (!this.text.startsWith('?::', this.position)) return false;
        this.emit('symbol', '?', this.position + 1);
        return true;
      case '#':
        if (this.position > 0 || this.text[1] !== '!') return false;
        this.skipLineComment();
        return true;
    }
    return false;
  }

  /** Kotlin's comments nest. */
  protected blockCommentEnd(start: number): number {
    const text = this.original.startsWith('/*', start) ? this.original : this.text;
    const marks = /\/\*|\*\//g;
    marks.lastIndex = start;
    let depth = 0;
    for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
      depth += mark[0] === '/*' ? 1 : -1;
      if (depth === 0) return marks.lastIndex;
    }
    return -1;
  }

  protected isDecimalPoint(offset: number): boolean {
    return isDigit(this.text.charCodeAt(offset + 1));
  }

  private scanQuotedName(): void {
    const { original, position } = this;
    const end = quotedNameEnd(original, position);
    if (end === position) return this.emitError(lineEnd(original, position), 'Expected a name and a closing backtick.');
    this.lookalikes.markVerbatim(position, end);
    this.emit('name', original.slice(position, end), end);
  }

  private openString(): boolean {
    let quote = this.position;
    while (this.text[quote] === '$') quote++;
    if (this.text[quote] !== '"') return false;
    const isRaw = this.text.startsWith('"""', quote) && this.original[quote] === this.original[quote + 2];
    const dollars = Math.max(quote - this.position, 1);
    const string = { first: this.tokens.length, isRaw, dollars, textWithCloser: this.textWithCloser(isRaw), braces: 0 };
    this.strings.push(string);
    this.emit('symbol', '$"', quote + (isRaw ? 3 : 1));
    this.scanStringContent(string);
    return true;
  }

  private closeEntry(brace: string): boolean {
    const string = this.strings.at(-1);
    if (!string) return false;
    if (brace === '{' || string.braces > 0) {
      string.braces += brace === '{' ? 1 : -1;
      return false;
    }
    this.emit('symbol', '}$', this.position + 1);
    this.scanStringContent(string);
    return true;
  }

  /** Reads up to the string's end or its next `${`. */
  private scanStringContent(string: OpenString): void {
    const { original } = this;
    const { isRaw, dollars, textWithCloser } = string;
    let offset = this.position;
    while (offset < original.length && (isRaw || !isLineBreak(original.charCodeAt(offset)))) {
      const character = textWithCloser[offset];
      if (character === '"' && (!isRaw || textWithCloser.startsWith('"""', offset))) {
        // Of four quotes or more, the last three close a raw string.
        while (isRaw && textWithCloser[offset + 3] === '"') offset++;
        return this.closeString(string, offset);
      }
      if (character !== '$') {
        offset += character === '\\' && !isRaw && !isLineBreak(original.charCodeAt(offset + 1)) ? 2 : 1;
        continue;
      }
      const firstDollar = offset;
      while (original[offset] === '$') offset++;
      if (offset - firstDollar < dollars) continue;
      if (original[offset] === '{') {
        this.emitText(string, offset - dollars);
        return this.emit('symbol', '${', offset + 1);
      }
      offset = this.scanNameEntry(string, offset);
    }
    this.abandonString(string, Math.min(offset, original.length));
  }

  /** Reads the name of `$name` if one starts at `start`, and gives the offset after it. */
  private scanNameEntry(string: OpenString, start: number): number {
    const end = Math.max(nameEnd(this.original, start, false), quotedNameEnd(this.original, start));
    if (end === start) return start;
    this.emitText(string, start - string.dollars);
    this.position = start;
    const name = this.original.slice(start, end);
    this.lookalikes.markVerbatim(start, end);
    this.emit(name === 'this' ? 'keyword' : 'name', name, end);
    return end;
  }

  private emitText({ isRaw }: OpenString, end: number): void {
    if (end === this.position) return;
    const raw = this.original.slice(this.position, end);
    const value = isRaw ? raw.replace(/\r\n?/g, '\n') : unescapeKotlin(raw);
    if (typeof value !== 'string') return this.emitError(end, value.error);
    this.lookalikes.markVerbatim(this.position, end);
    this.emit('text', '', end, { type: 'string', value });
  }

  private closeString(string: OpenString, close: number): void {
    this.emitText(string, close);
    this.emit('symbol', '"$', close + (string.isRaw ? 3 : 1));
    this.strings.pop();
    const partCount = this.tokens.length - string.first - 2;
    if (partCount > 1 || (partCount === 1 && this.tokens[string.first + 1].kind !== 'text')) return;
    const [opener, next] = this.tokens.splice(string.first);
    const { start, startsLine, touches, indent } = opener;
    const end = this.position;
    const constant = next.constant ?? { type: 'string', value: '' };
    const text = this.text.slice(start, end);
    this.tokens.push({ kind: 'literal', text, start, end, startsLine, touches, indent, partner: -1, constant });
  }

  /** The strings around it go too: in `"${name"`, what looks like an inner string's start was meant as the end. */
  private abandonString(string: OpenString, end: number): void {
    const outermost = this.strings[0];
    const opener = this.tokens[outermost.first];
    const missing = string.isRaw ? '`"""`' : '`"` on its line';
    const message =
      string === outermost
        ? `This string has no closing ${missing}.`
        : 'This string has a `${` or a `"` that is not closed.';
    this.problems.error(opener, message);
    this.lookalikes.markVerbatim(this.position, end);
    this.strings.length = 0;
    this.tokens.length = outermost.first;
    this.tokens.push({ ...opener, kind: 'error', text: '', end });
    this.position = end;
  }
}
