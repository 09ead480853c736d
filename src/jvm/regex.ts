/** java.util.regex, by translation to JavaScript's regular expressions. */
import { JvmException } from './exception';
import { checkElementCount } from './limits';

export const REGEX_FLAGS = { CASE_INSENSITIVE: 2, COMMENTS: 4, MULTILINE: 8, LITERAL: 16, DOTALL: 32 } as const;

const INLINE_FLAGS: Readonly<Record<string, number>> = { i: 2, x: 4, m: 8, s: 32, u: 0 };

/** What goes between the brackets of a character class. */
const NAMED_CLASSES: Readonly<Record<string, string>> = {
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  Upper: 'A-Z',
  Lower: 'a-z',
  XDigit: '0-9a-fA-F',
  Punct: '!-\\/:-@\\[-`\\{-~',
  Space: ' \\t-\\r',
  Blank: ' \\t',
  ASCII: '\\0-\\x7f',
};

const ANCHORS: Readonly<Record<string, string>> = {
  '\\A': '(?<![^])',
  '\\z': '(?![^])',
  '\\Z': '(?=\\n?(?![^]))',
  '\\R': '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])',
};

const TOKEN = /\\Q[^]*?(?:\\E|$)|\\[pP]\{\w+\}|\\[^]|\{\d+(?:,\d*)?\}|&&|[^]/gu;
/** Possessive quantifiers, atomic groups and flags in the middle of a pattern. */
const UNTRANSLATABLE = /[*+?}]\+|\(\?[>a-z-]|\\G/;

function literal(text: string): string {
  return text.replace(/[^\w]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

function translateEscape(token: string, inClass: boolean): string | undefined {
  const letter = token[1];
  if (letter === 'Q') return literal(token.slice(2).replace(/\\E$/, ''));
  if (Object.hasOwn(ANCHORS, token)) return ANCHORS[token];
  if (letter === 'h') return inClass ? ' \\t\\xa0' : '[ \\t\\xa0]';
  if (token.length > 3) {
    const name = token.slice(3, -1).replace(/^Is/, '');
    if (!Object.hasOwn(NAMED_CLASSES, name)) return `\\${letter}{${name}}`;
    if (inClass) return letter === 'P' ? undefined : NAMED_CLASSES[name];
    return `[${letter === 'P' ? '^' : ''}${NAMED_CLASSES[name]}]`;
  }
  return /[a-z0-9]/i.test(letter) ? token : literal(token.slice(1));
}

/** Undefined for a pattern that uses what JavaScript lacks. */
function translate(pattern: string, isMultiline: boolean): string | undefined {
  let source = '';
  let outline = '';
  let inClass = false;
  for (const [token] of pattern.matchAll(TOKEN)) {
    const isFirstInClass = inClass && /(?<!\\)\[\^?$/.test(source);
    if (inClass && (token === '[' || token === '&&')) return undefined;
    const isEscape = token.startsWith('\\') && token.length > 1;
    const isStrayBracket = inClass ? isFirstInClass && token === ']' : token === ']' || token === '}';
    // Beside a class such as \w, a hyphen makes no range.
    const isPlainHyphen = inClass && token === '-' && /(?<!\\)\\[dswDSW]$/.test(source);
    const isEnd = token === '$' && !inClass && !isMultiline;
    const plain = isStrayBracket || isPlainHyphen ? literal(token) : token;
    const translated = isEscape || isEnd ? translateEscape(isEnd ? '\\Z' : token, inClass) : plain;
    if (translated === undefined) return undefined;
    source += translated;
    outline += inClass || isStrayBracket || (isEscape && token !== '\\G') ? '_' : token;
    if (token === '[' || (token === ']' && !isStrayBracket)) inClass = token === '[';
  }
  return UNTRANSLATABLE.test(outline) ? undefined : source;
}

export type Match = RegExpExecArray;

/** The host of Pattern, and of Kotlin's Regex. */
export class Pattern {
  private constructor(
    readonly text: string,
    readonly flags: number,
    private readonly searcher: RegExp,
    readonly javaClass: string = 'java.util.regex.Pattern',
  ) {}

  /** Undefined for a valid pattern that cannot be translated. */
  static compile(text: string, givenFlags = 0): Pattern | undefined {
    const isLiteral = (givenFlags & REGEX_FLAGS.LITERAL) !== 0;
    const [opening = '', letters = ''] = (isLiteral ? null : /^\(\?([imsux]+)\)/.exec(text)) ?? [];
    const flags = [...letters].reduce((all, letter) => all | INLINE_FLAGS[letter], givenFlags);
    const source = isLiteral
      ? literal(text)
      : translate(text.slice(opening.length), (flags & REGEX_FLAGS.MULTILINE) !== 0);
    if (source === undefined || flags & REGEX_FLAGS.COMMENTS) return undefined;
    const modes = ['i', 'm', 's'].filter((letter) => flags & INLINE_FLAGS[letter]).join('');
    try {
      return new Pattern(text, flags, new RegExp(source, `dgu${modes}`));
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      if (/property name|escape/i.test(error.message)) return undefined;
      const fault = error.message.slice(error.message.lastIndexOf(': ') + 2);
      throw new JvmException('java.util.regex.PatternSyntaxException', `${fault}\n${text}`);
    }
  }

  asClass(javaClass: string): Pattern {
    return new Pattern(this.text, this.flags, this.searcher, javaClass);
  }

  get groupCount(): number {
    return (new RegExp(`${this.searcher.source}|`, 'u').exec('')?.length ?? 1) - 1;
  }

  find(input: string, from: number): Match | null {
    this.searcher.lastIndex = from;
    const match = this.searcher.exec(input);
    // From the middle of a surrogate pair, JavaScript steps back to its start.
    return match && match.index < from ? this.find(input, from + 1) : match;
  }

  *findAll(input: string, from = 0): Generator<Match, void> {
    for (let match = this.find(input, from); match; match = this.find(input, resumeAfter(match))) yield match;
  }

  matchWhole(input: string): Match | null {
    const { source, flags } = this.searcher;
    return new RegExp(`(?:${source})(?![^])`, `${flags}y`).exec(input);
  }

  replace(input: string, replacementFor: (match: Match) => string, limit = Infinity): string {
    let result = '';
    let position = 0;
    let count = 0;
    for (const match of this.findAll(input)) {
      result += input.slice(position, match.index) + replacementFor(match);
      checkElementCount('A string', result.length);
      position = endOf(match);
      if (++count === limit) break;
    }
    return result + input.slice(position);
  }

  /** Keeps empty parts, as Kotlin does. A `limit` that is not positive is none. */
  splitKeepingEmpty(input: string, limit: number, from = 0): string[] {
    const parts: string[] = [];
    let position = 0;
    for (const match of this.findAll(input, from)) {
      if (parts.length === limit - 1) break;
      parts.push(input.slice(position, match.index));
      position = endOf(match);
    }
    return [...parts, input.slice(position)];
  }

  /** As Java does: an empty match at the start makes no part, and a limit of 0 drops empty parts at the end. */
  split(input: string, limit: number): string[] {
    const first = this.find(input, 0);
    const parts = this.splitKeepingEmpty(input, limit, first && endOf(first) === 0 ? 1 : 0);
    if (limit === 0 && parts.length > 1) while (parts.at(-1) === '') parts.pop();
    return parts;
  }
}

export function endOf(match: Match): number {
  return match.index + match[0].length;
}

export function resumeAfter(match: Match): number {
  return Math.max(endOf(match), match.index + 1);
}

/** Null for a group that took no part in the match. */
export function groupOf(match: Match, group: number | string): string | null {
  if (typeof group === 'number') {
    if (group < 0 || group >= match.length) throw new JvmException('IndexOutOfBoundsException', `No group ${group}`);
    return match.at(group) ?? null;
  }
  if (match.groups && group in match.groups) return match.groups[group] ?? null;
  throw new JvmException('IllegalArgumentException', `No group with name <${group}>`);
}

/** Fills in `$1` and `${name}`. */
export function expandReplacement(replacement: string, match: Match): string {
  return replacement.replace(
    /\\([^])|\$(\d+)|\$\{(\w+)\}|\$/g,
    (_, escaped?: string, digits?: string, name?: string) => {
      if (escaped !== undefined) return escaped;
      if (name !== undefined) return groupOf(match, name) ?? '';
      if (digits === undefined) throw new JvmException('IllegalArgumentException', 'Illegal group reference');
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) < match.length) length++;
      return (groupOf(match, Number(digits.slice(0, length))) ?? '') + digits.slice(length);
    },
  );
}

export function quotePattern(text: string): string {
  return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
}

export function quoteReplacement(text: string): string {
  return text.replace(/[\\$]/g, '\\$&');
}
