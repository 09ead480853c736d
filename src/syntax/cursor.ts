import { LIMITS } from '../jvm/limits';
import { type Problems, quoted } from './problems';
import type { Token } from './token';
import type { Literal, Span } from './tree';

/** Thrown to leave a statement that does not parse. It is no Error, so that it costs no stack trace. */
export class ParseFailure {
  /** Without a message, the fault has been reported already. */
  constructor(
    readonly span: Span,
    readonly message?: string,
  ) {}
}

export interface Named {
  readonly name: string;
  readonly nameSpan: Span;
}

/** A parser's place among the tokens of one text. */
export class Cursor {
  depth = 0;
  token: Token;
  /** Where the type arguments that start at an index end, or -1. Remembering it keeps lookahead linear. */
  readonly typeArgumentEnds = new Map<number, number>();
  private currentIndex = 0;

  constructor(
    private readonly tokens: readonly Token[],
    readonly problems: Problems,
  ) {
    this.token = tokens[0];
  }

  get index(): number {
    return this.currentIndex;
  }

  /** Where the last token that was read ends. */
  get end(): number {
    return this.tokens[Math.max(this.currentIndex - 1, 0)].end;
  }

  tokenAt(index: number): Token {
    return this.tokens[index < this.tokens.length ? Math.max(index, 0) : this.tokens.length - 1];
  }

  textAt(index: number): string {
    return this.tokenAt(index).text;
  }

  peek(distance = 1): Token {
    return this.tokenAt(this.currentIndex + distance);
  }

  /** The index after the bracket that closes the one at `index`, or -1 if none does. */
  afterPartner(index: number): number {
    const { partner } = this.tokenAt(index);
    return partner < 0 ? -1 : partner + 1;
  }

  moveTo(index: number): void {
    this.currentIndex = Math.min(index, this.tokens.length - 1);
    this.token = this.tokens[this.currentIndex];
  }

  advance(): Token {
    const { token } = this;
    this.moveTo(this.currentIndex + 1);
    return token;
  }

  at(text: string): boolean {
    return this.token.text === text;
  }

  atName(): boolean {
    return this.token.kind === 'name';
  }

  atEnd(): boolean {
    return this.token.kind === 'end';
  }

  /** Whether `text` follows the token at `distance - 1` with no space between. */
  touching(text: string, distance = 1): boolean {
    const token = this.peek(distance);
    return token.touches && token.text === text;
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.advance();
    return true;
  }

  expect(text: string): Token {
    return this.at(text) ? this.advance() : this.expected(`\`${text}\``);
  }

  /** `what` reads like "a name for the class". */
  name(what = 'a name'): string {
    if (!this.atName()) this.expected(what);
    const { text } = this.advance();
    return text[0] === '`' ? text.slice(1, -1) : text;
  }

  named(what?: string): Named {
    const { start, end } = this.token;
    return { name: this.name(what), nameSpan: { start, end } };
  }

  /** Names joined by dots, up to the first dot that no name follows. */
  dottedName(what?: string): string {
    let name = this.name(what);
    while (this.at('.') && this.peek().kind === 'name') {
      this.advance();
      name += `.${this.name()}`;
    }
    return name;
  }

  literal(): Literal {
    const { constant, start, end } = this.advance();
    return { kind: 'literal', type: constant?.type, value: constant?.value, start, end } as Literal;
  }

  /** Items with commas between them, up to and including `closer`. */
  listUntil<Item>(closer: string, item: (cursor: this) => Item, allowsTrailingComma: boolean): Item[] {
    const items: Item[] = [];
    if (this.accept(closer)) return items;
    do items.push(item(this));
    while (this.accept(',') && !(allowsTrailingComma && this.at(closer)));
    if (!this.accept(closer)) this.expected(`\`,\` or \`${closer}\``);
    return items;
  }

  /** One or more items with `separator` between them. */
  separated<Item>(separator: string, item: (cursor: this) => Item): Item[] {
    const items = [item(this)];
    while (this.accept(separator)) items.push(item(this));
    return items;
  }

  /** Every rule that can reach itself calls this first, and passes its result through `leave`. */
  enter(): void {
    if (++this.depth <= LIMITS.syntaxDepth) return;
    this.problems.nestedTooDeep(this.token);
    throw new ParseFailure(this.token);
  }

  leave<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  /** Where a line ends too soon, the fault is shown on that line and not on the next. */
  expected(what: string): never {
    const { token } = this;
    if (token.kind === 'error') throw new ParseFailure(this.token);
    if (token.text === '...') this.fail(`\`...\` stands for code that was left out, but ${what} is needed here.`);
    if (this.currentIndex === 0) this.fail(`Expected ${what}, but found ${describe(token)}.`);
    const previous = this.peek(-1);
    const after = `Expected ${what} after ${describe(previous)}`;
    const endsStatement = previous.text === ';' || previous.text === '{' || previous.text === '}';
    if (token.kind === 'end' || (token.startsLine && !endsStatement)) this.fail(`${after}.`, previous);
    return this.fail(`${after}, but found ${describe(token)}.`);
  }

  fail(message: string, span: Span = this.token): never {
    throw new ParseFailure(span, message);
  }
}

export function describe(token: Token): string {
  if (token.kind === 'end') return 'the end of the text';
  if (token.kind === 'error' || token.kind === 'text') return 'this text';
  if (token.text === '}$') return '`}`';
  if (token.text === '"$' || token.text === '$"') return 'a string';
  return token.text[0] === '`' ? quoted(token.text.slice(1, -1)) : quoted(token.text);
}
