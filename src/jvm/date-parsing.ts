/** Reads text by the patterns of SimpleDateFormat and DateTimeFormatter. */
import type { Dialect, PatternPart } from './date-pattern';
import type { Locale, NameWidth } from './locale';
import { HOUR, MINUTE } from './wall-time';

/** The text of a field at the start of `text`, and its value. */
function readField(
  letter: string,
  count: number,
  text: string,
  isAbutting: boolean,
  locale: Locale,
): [string, number] | undefined {
  if ('zZX'.includes(letter)) {
    const [whole, sign = '+', hours = '0', minutes = '0'] =
      /^(?:(?:GMT)?([+-])(\d\d):?(\d\d)?|Z|UTC|GMT)/.exec(text) ?? [];
    return whole === undefined
      ? undefined
      : [whole, Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * MINUTE)];
  }
  const names = namesFor(letter, count, locale);
  if (names) return names.find(([name]) => text.toLowerCase().startsWith(name.toLowerCase()));
  const digits = /^ *\d+/.exec(isAbutting ? text.slice(0, count) : text)?.[0];
  return digits === undefined ? undefined : [digits, Number(digits)];
}

function namesFor(letter: string, count: number, locale: Locale): [string, number][] | undefined {
  const longThenShort = (length: number, nameOf: (index: number, width: NameWidth) => string): [string, number][] =>
    (['long', 'short'] as const).flatMap((width) =>
      Array.from({ length }, (_, index): [string, number] => [nameOf(index, width), index + 1]),
    );
  if ('ML'.includes(letter) && count > 2) return longThenShort(12, (index, width) => locale.monthName(index, width));
  if ('Ec'.includes(letter)) return longThenShort(7, (index, width) => locale.weekdayName(index, width));
  return letter === 'a' ? [0, 12].map((hour) => [locale.halfDayName(hour), hour]) : undefined;
}

/** As they were written, whether in range or not. January is 1. */
export interface ParsedDate {
  readonly date: readonly [year: number, month: number, day: number];
  /** Where it is given in place of the month and day. */
  readonly dayOfYear: number | undefined;
  readonly time: readonly [hour: number, minute: number, second: number, millisecond: number];
  readonly offset: number | undefined;
  /** The text that follows. */
  readonly rest: string;
}

export function parseDate(
  parts: readonly PatternPart[],
  text: string,
  locale: Locale,
  dialect: Dialect,
): ParsedDate | undefined {
  const fields: Partial<Record<string, number>> = {};
  let rest = text;
  for (const [index, part] of parts.entries()) {
    if (typeof part === 'string') {
      if (!rest.startsWith(part)) return undefined;
      rest = rest.slice(part.length);
      continue;
    }
    const field = readField(part.letter, part.count, rest, typeof parts[index + 1] === 'object', locale);
    if (!field) return undefined;
    fields[part.letter] = valueOfField(part, field, dialect);
    rest = rest.slice(field[0].length);
  }
  const { y = 1970, L = 1, M = L, D, d = 1, K = 0, h = K, a = 0, k, m = 0, s = 0, S = 0 } = fields;
  const hour = fields.H ?? (k === undefined ? (h === 12 ? 0 : h) + a : k % 24);
  return { date: [y, M, d], dayOfYear: D, time: [hour, m, s, S], offset: fields.X ?? fields.Z ?? fields.z, rest };
}

/** To DateTimeFormatter, every two-digit year is in this century, and `S` is a fraction. */
function valueOfField(
  { letter, count }: Exclude<PatternPart, string>,
  [text, value]: [string, number],
  dialect: Dialect,
): number {
  if (letter === 'S' && dialect === 'modern') return Number(text.padEnd(3, '0').slice(0, 3));
  if (letter !== 'y' || count > 2 || text.length !== 2) return value;
  return value + (dialect === 'modern' || value < 45 ? 2000 : 1900);
}
