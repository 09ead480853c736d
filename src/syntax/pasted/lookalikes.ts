import { codePointName, type Problems } from '../problems';
import type { Span } from '../tree';

/** What every character of no width is folded to. */
export const INVISIBLE = '\u200b';

/** Marks that stand for more than one character, and so cannot be folded in place. */
export const LIGATURES: ReadonlyMap<string, string> = new Map([
  ['≤', '<='],
  ['≥', '>='],
  ['≠', '!='],
  ['→', '->'],
]);

interface Family {
  readonly name: string;
  readonly meanings: ReadonlyMap<string, string>;
}

function family(name: string, marksByMeaning: Record<string, string>): Family {
  const pairs = Object.entries(marksByMeaning).flatMap(([meaning, marks]) =>
    [...marks].map((mark) => [mark, meaning] as const),
  );
  return { name, meanings: new Map(pairs) };
}

const FULL_WIDTH_OFFSET = 0xfee0;
// Full-width letters, `＿` and `＄` are left alone: both languages allow them in names.
const FULL_WIDTH = [...'!"#%&\'()*+,-./0123456789:;<=>?@[]^{|}~'].map((mark) => [
  mark,
  String.fromCharCode(mark.charCodeAt(0) + FULL_WIDTH_OFFSET),
]);

const FAMILIES: readonly Family[] = [
  family('special space', {
    ' ': '\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000\v',
    '\n': '\u0085\u2028\u2029',
  }),
  family('invisible character', {
    [INVISIBLE]:
      '\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069\ufeff\ufffc\x1a\0',
  }),
  family('typographic quote', { '"': '“”„‟″«»「」〝〞', "'": '‘’‚‛′´' }),
  family('typographic mark', {
    '-': '‐‑‒–—−',
    '*': '×∗',
    '/': '÷∕',
    ';': '\u037e',
    '≤': '≤',
    '≥': '≥',
    '≠': '≠',
    '→': '→',
  }),
  family('full-width mark', Object.fromEntries(FULL_WIDTH)),
  family('CJK mark', { '.': '。', ',': '、', '[': '【', ']': '】', '<': '《〈', '>': '》〉' }),
];

const MEANINGS = new Map(FAMILIES.flatMap(({ meanings }) => [...meanings]));
const LOOKALIKE = new RegExp(`[${[...MEANINGS.keys()].join('')}]`, 'g');

/**
 * A text in which each lookalike of an ASCII character is replaced by it, at the same offset. The scanner reads
 * code from `folded`, and strings and comments from the original, which it marks as verbatim.
 */
export class Lookalikes {
  readonly folded: string;
  private readonly offsets: number[] = [];
  private readonly mendedOffsets: number[] = [];
  private settled = 0;

  constructor(private readonly original: string) {
    this.folded = original.replace(LOOKALIKE, (mark, offset: number) => {
      const isByteOrderMark = offset === 0 && mark === '\ufeff';
      if (!isByteOrderMark) this.offsets.push(offset);
      return isHexadecimalPrefix(original, offset) ? 'x' : (MEANINGS.get(mark) ?? mark);
    });
  }

  get any(): boolean {
    return this.offsets.length > 0;
  }

  /** Calls must come in source order. */
  markVerbatim(start: number, end: number): void {
    for (; this.settled < this.offsets.length && this.offsets[this.settled] < end; this.settled++) {
      if (this.offsets[this.settled] < start) this.mendedOffsets.push(this.offsets[this.settled]);
    }
  }

  /** One note for each family, at its first use, since a pasted text may hold hundreds. */
  report(problems: Problems): void {
    this.markVerbatim(Infinity, Infinity);
    for (const { name, meanings } of FAMILIES) {
      const offsets = this.mendedOffsets.filter((offset) => meanings.has(this.original[offset]));
      if (offsets.length === 0) continue;
      const span: Span = { start: offsets[0], end: offsets[0] + 1 };
      const others = offsets.length > 1 ? `, and ${offsets.length - 1} more of its kind likewise` : '';
      problems.mended(span, `${describe(name, this.original[span.start], this.folded[span.start])}${others}.`);
    }
  }
}

/** Blog engines turn the `x` of `0x10` into a multiplication sign. */
function isHexadecimalPrefix(text: string, offset: number): boolean {
  return text[offset] === '×' && /^\W?0×\d$/.test(text.slice(Math.max(offset - 2, 0), offset + 2));
}

function describe(name: string, mark: string, meaning: string): string {
  if (meaning === INVISIBLE) return `Skipped the ${name} ${codePointName(mark)}`;
  if (meaning.trim() === '') return `Read the ${name} ${codePointName(mark)} as a plain one`;
  return `Read the ${name} ${mark} as \`${LIGATURES.get(meaning) ?? meaning}\``;
}
