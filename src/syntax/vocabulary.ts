import type { Language } from './tree';

/** The fixed words and marks of one language. */
export class Vocabulary {
  private readonly keywords: ReadonlyMap<string, string>;
  private readonly symbolsByFirstCode: string[][] = Array.from({ length: 128 }, () => []);

  constructor(
    readonly language: Language,
    keywords: string,
    symbols: string,
  ) {
    this.keywords = new Map(interned(keywords).map((word) => [word, word]));
    for (const symbol of interned(symbols).sort((a, b) => b.length - a.length)) {
      this.symbolsByFirstCode[symbol.charCodeAt(0)].push(symbol);
    }
  }

  keyword(word: string): string | undefined {
    return this.keywords.get(word);
  }

  /** The longest symbol at `offset`. */
  symbolAt(text: string, offset: number): string | undefined {
    const code = text.charCodeAt(offset);
    if (code >= this.symbolsByFirstCode.length) return undefined;
    for (const symbol of this.symbolsByFirstCode[code]) {
      if (symbol.length === 1 || text.startsWith(symbol, offset)) return symbol;
    }
    return undefined;
  }
}

/** Property keys are interned, so the parsers' comparisons of these with literals compare addresses alone. */
function interned(words: string): string[] {
  return Object.keys(Object.fromEntries(words.split(/\s+/).map((word) => [word, true])));
}
