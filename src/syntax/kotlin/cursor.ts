import { Cursor } from '../cursor';

/**
 * In `statements`, a line break ends an expression; in `brackets` it does not. `delegate` is the `by …` of a class
 * header, where a brace starts the class's body and not a lambda.
 */
export type Surroundings = 'statements' | 'brackets' | 'delegate';

export class KotlinCursor extends Cursor {
  surroundings: Surroundings = 'statements';

  /** Whether a line break that matters stands before the current token. */
  get onNewLine(): boolean {
    return this.token.startsLine && this.surroundings !== 'brackets';
  }

  within<Result>(surroundings: Surroundings, read: (cursor: this) => Result): Result {
    const outer = this.surroundings;
    this.surroundings = surroundings;
    try {
      return read(this);
    } finally {
      this.surroundings = outer;
    }
  }

  /** A list in brackets, from its opening one on. Kotlin allows a comma after the last item of every list. */
  bracketed<Item>(opener: string, closer: string, item: (cursor: this) => Item): Item[] {
    this.expect(opener);
    const outer = this.surroundings;
    this.surroundings = 'brackets';
    try {
      return this.listUntil(closer, item, true);
    } finally {
      this.surroundings = outer;
    }
  }

  /** Whether a label such as `outer@` stands at `distance`. */
  atLabel(distance = 0): boolean {
    return this.peek(distance).kind === 'name' && this.touching('@', distance + 1);
  }

  /** The `outer` of `return@outer`, if one follows. */
  labelReference(): string | undefined {
    if (!this.touching('@', 0)) return undefined;
    this.advance();
    return this.name('a label');
  }

  endStatement(): void {
    if (this.token.startsLine || this.at('}') || this.accept(';')) return;
    if (this.at('?')) this.fail('Kotlin has no `? :` operator. Write `if (a) b else c`.');
    if (this.at('&') || this.at('|')) this.fail('Kotlin writes `&` as `and`, and `|` as `or`.');
    this.expected('a new line or `;`');
  }
}
