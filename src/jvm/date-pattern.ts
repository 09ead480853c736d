/** The patterns of SimpleDateFormat and DateTimeFormatter, and the `%t` conversions of String.format. */
import { JvmException } from './exception';
import type { Locale, NameWidth } from './locale';
import { offsetText } from './time-zone';
import { SECOND, type WallTime } from './wall-time';

/** `legacy` is SimpleDateFormat's; `modern` is DateTimeFormatter's. */
export type Dialect = 'legacy' | 'modern';

/** Literal text, or a run of one letter. */
export type PatternPart = string | { readonly letter: string; readonly count: number };

const NUMBERS: Readonly<Record<string, (time: WallTime) => number>> = {
  y: (time) => time.year,
  Y: (time) => time.week(0).year,
  M: (time) => time.month + 1,
  L: (time) => time.month + 1,
  w: (time) => time.week(0).number,
  W: (time) => time.weekOfMonth(0),
  D: (time) => time.dayOfYear,
  d: (time) => time.day,
  F: (time) => Math.ceil(time.day / 7),
  u: (time) => time.weekday || 7,
  H: (time) => time.hour,
  k: (time) => time.hour || 24,
  K: (time) => time.hour % 12,
  h: (time) => time.hour % 12 || 12,
  m: (time) => time.minute,
  s: (time) => time.second,
  S: (time) => time.millisecond,
};

const TEXT_LETTERS = 'GEcazZX';

export function parseDatePattern(pattern: string, dialect: Dialect): PatternPart[] {
  return Array.from(pattern.matchAll(/'((?:[^']|'')*)'|([a-zA-Z])\2*|[^]/g), (match) => {
    const [text, quoted, letter]: (string | undefined)[] = match;
    if (quoted !== undefined) return quoted.replaceAll("''", "'") || "'";
    if (letter === undefined) return text;
    if (letter in NUMBERS || TEXT_LETTERS.includes(letter)) {
      return { letter: dialect === 'modern' && letter === 'u' ? 'y' : letter, count: text.length };
    }
    const message =
      dialect === 'legacy' ? `Illegal pattern character '${letter}'` : `Unknown pattern letter: ${letter}`;
    throw new JvmException('IllegalArgumentException', message);
  });
}

function fieldText(letter: string, count: number, time: WallTime, locale: Locale, dialect: Dialect): string {
  // Android's SimpleDateFormat has narrow names too, where the JVM's does not.
  const width: NameWidth = count < 4 ? 'short' : count === 5 ? 'narrow' : 'long';
  if ('ML'.includes(letter) && count > 2) return locale.monthName(time.month, width);
  if ('Ec'.includes(letter)) return locale.weekdayName(time.weekday, width);
  if (letter === 'G') return 'AD';
  if (letter === 'a') return locale.halfDayName(time.hour);
  if (letter === 'z') return time.zoneName;
  if (letter === 'Z') return offsetText(time.offset, '');
  if (letter === 'X')
    return time.offset === 0 ? 'Z' : offsetText(time.offset, count > 2 ? ':' : '').slice(0, count === 1 ? 3 : 6);
  const digits = String(NUMBERS[letter](time));
  if (letter === 'S' && dialect === 'modern') return digits.padStart(3, '0').padEnd(count, '0').slice(0, count);
  return ('yY'.includes(letter) && count === 2 ? digits.slice(-2) : digits).padStart(count, '0');
}

export function formatDate(parts: readonly PatternPart[], time: WallTime, locale: Locale, dialect: Dialect): string {
  return parts
    .map((part) => (typeof part === 'string' ? part : fieldText(part.letter, part.count, time, locale, dialect)))
    .join('');
}

const CONVERSION_PATTERNS: Readonly<Record<string, string>> = {
  H: 'HH',
  I: 'hh',
  k: 'H',
  l: 'h',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  p: 'a',
  z: 'Z',
  Z: 'z',
  B: 'MMMM',
  b: 'MMM',
  h: 'MMM',
  A: 'EEEE',
  a: 'EEE',
  Y: 'yyyy',
  y: 'yy',
  j: 'DDD',
  m: 'MM',
  d: 'dd',
  e: 'd',
  R: 'HH:mm',
  T: 'HH:mm:ss',
  r: 'hh:mm:ss a',
  D: 'MM/dd/yy',
  F: 'yyyy-MM-dd',
  c: 'EEE MMM dd HH:mm:ss z yyyy',
};

/** `letter` is what follows `%t`. */
export function formatDateConversion(letter: string, time: WallTime, locale: Locale): string {
  if ('Qs'.includes(letter)) return String(Math.floor((time.millis - time.offset) / (letter === 's' ? SECOND : 1)));
  if (!(letter in CONVERSION_PATTERNS)) {
    throw new JvmException('java.util.UnknownFormatConversionException', `Conversion = 't${letter}'`);
  }
  const text = formatDate(parseDatePattern(CONVERSION_PATTERNS[letter], 'legacy'), time, locale, 'legacy');
  return letter === 'p' ? text.toLowerCase() : text;
}
