import { type Declaration, libraryClass } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { ObjectArray, type Unknown } from '../../../interpreter/values';
import { saturateLong } from '../../../jvm/arithmetic';
import { Calendar } from '../../../jvm/calendar';
import { parseDate } from '../../../jvm/date-parsing';
import { formatDate, formatDateConversion, parseDatePattern, type PatternPart } from '../../../jvm/date-pattern';
import { JvmException } from '../../../jvm/exception';
import { DEFAULT_LOCALE, type Locale, type NameWidth } from '../../../jvm/locale';
import { DEFAULT_ZONE, TimeZone } from '../../../jvm/time-zone';
import { DAY, WallTime } from '../../../jvm/wall-time';
import { numberedConstants } from '../lang/constants';
import { currentMillis } from '../lang/system';
import { nextSampleMoment } from './sample-moments';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Date: JvmDate;
    Timestamp: JvmDate;
    TimeZone: TimeZone;
    DateFormat: SimpleDateFormat;
    SimpleDateFormat: SimpleDateFormat;
    DateFormatSymbols: DateFormatSymbols;
  }
}

export class JvmDate {
  constructor(
    public epochMillis: number,
    readonly javaClass: string = 'java.util.Date',
  ) {}

  get wallTime(): WallTime {
    return DEFAULT_ZONE.wallTimeAt(this.epochMillis);
  }
}

export class SimpleDateFormat {
  zone = DEFAULT_ZONE;
  parts: readonly PatternPart[] = [];
  pattern = '';

  constructor(
    pattern: string,
    readonly locale: Locale = DEFAULT_LOCALE,
  ) {
    this.applyPattern(pattern);
  }

  applyPattern(pattern: string): void {
    this.parts = parseDatePattern(pattern, 'legacy');
    this.pattern = pattern;
  }
}

class DateFormatSymbols {
  constructor(readonly locale: Locale = DEFAULT_LOCALE) {}
}

/** For the styles FULL, LONG, MEDIUM and SHORT. */
const DATE_PATTERNS = ['EEEE, MMMM d, y', 'MMMM d, y', 'MMM d, y', 'M/d/yy'];
const TIME_PATTERNS = ['h:mm:ss a z', 'h:mm:ss a z', 'h:mm:ss a', 'h:mm a'];

export function now(run: Run): number {
  return Number(currentMillis(run));
}

function styled(patterns: readonly string[], style: number): string {
  if (style < 0 || style >= patterns.length)
    throw new JvmException('IllegalArgumentException', `Illegal date style ${style}`);
  return patterns[style];
}

function styledFormat(pattern: string, locale: Locale = DEFAULT_LOCALE, run: Run): SimpleDateFormat | Unknown {
  if (['en', 'en-US'].includes(locale.tag)) return new SimpleDateFormat(pattern, locale);
  return run.unknown(`The date and time styles of ${locale.tag} are not supported`);
}

function parse({ parts, locale, zone }: SimpleDateFormat, text: string): JvmDate {
  const parsed = parseDate(parts, text, locale, 'legacy');
  if (!parsed) throw new JvmException('java.text.ParseException', `Unparseable date: "${text}"`);
  const {
    date: [year, month, day],
    dayOfYear,
    time,
    offset,
  } = parsed;
  const wallMillis = new Calendar(0, DEFAULT_ZONE).setInOrder([year, month - 1, dayOfYear ?? day, ...time]).epochMillis;
  return new JvmDate(offset === undefined ? zone.instantOf(wallMillis) : wallMillis - offset);
}

function monthNames({ locale }: DateFormatSymbols, width: NameWidth): ObjectArray {
  return new ObjectArray([...Array.from({ length: 12 }, (_, month) => locale.monthName(month, width)), ''], 'String');
}

function weekdayNames({ locale }: DateFormatSymbols, width: NameWidth): ObjectArray {
  return new ObjectArray(
    ['', ...Array.from({ length: 7 }, (_, weekday) => locale.weekdayName(weekday, width))],
    'String',
  );
}

export const dateDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Date',
    {
      implements: ['Comparable', 'Cloneable', 'Serializable'],
      standIn: (run) => new JvmDate(nextSampleMoment(DAY, run)),
    },
    {
      'new()': (run) => new JvmDate(now(run)),
      'new(long millis)': (millis) => new JvmDate(Number(millis)),
      'new(int year, int month, int date, int hours = 0, int minutes = 0, int seconds = 0)': (
        year,
        month,
        date,
        hours,
        minutes,
        seconds,
      ) =>
        new JvmDate(
          new Calendar(0, DEFAULT_ZONE).setInOrder([year + 1900, month, date, hours, minutes, seconds]).epochMillis,
        ),
      'long getTime()': (date) => BigInt(date.epochMillis),
      'void setTime(long millis)': (date, millis) => (date.epochMillis = Number(millis)),
      'int getYear()': (date) => date.wallTime.year - 1900,
      'int getMonth()': (date) => date.wallTime.month,
      'int getDate()': (date) => date.wallTime.day,
      'int getDay()': (date) => date.wallTime.weekday,
      'int getHours()': (date) => date.wallTime.hour,
      'int getMinutes()': (date) => date.wallTime.minute,
      'int getSeconds()': (date) => date.wallTime.second,
      'boolean before(Date other)': (date, other) => date.epochMillis < other.epochMillis,
      'boolean after(Date other)': (date, other) => date.epochMillis > other.epochMillis,
      'int compareTo(Date other)': (date, other) => Math.sign(date.epochMillis - other.epochMillis),
      'Object clone()': (date) => new JvmDate(date.epochMillis),
      'boolean equals(Object other)': (date, other) =>
        other instanceof JvmDate && other.epochMillis === date.epochMillis,
      'int hashCode()': (date, run) => run.hash(BigInt(date.epochMillis)),
      'String toString()': (date) => formatDateConversion('c', date.wallTime, DEFAULT_LOCALE),
    },
  ),
  libraryClass(
    'java.sql',
    'Timestamp',
    { extends: 'Date' },
    {
      'new(long millis)': (millis) => new JvmDate(Number(millis), 'java.sql.Timestamp'),
      'static Timestamp valueOf(String text)': (text) => {
        const fields = /^(\d{4})-(\d\d?)-(\d\d?) (\d+):(\d+):(\d+)(\.\d+)?$/.exec(text.trim());
        if (!fields)
          throw new JvmException(
            'IllegalArgumentException',
            'Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]',
          );
        const [year, month, ...rest] = fields.slice(1, 7).map(Number);
        const { epochMillis } = new Calendar(0, DEFAULT_ZONE).setInOrder([year, month - 1, ...rest]);
        return new JvmDate(epochMillis + Math.trunc(Number(`${fields[7] ?? 0}e3`)), 'java.sql.Timestamp');
      },
      'String toString()': ({ wallTime }) =>
        formatDate(parseDatePattern('yyyy-MM-dd HH:mm:ss.SSS', 'legacy'), wallTime, DEFAULT_LOCALE, 'legacy').replace(
          /0?0$/,
          '',
        ),
    },
  ),
  libraryClass(
    'java.util',
    'TimeZone',
    { standIn: () => DEFAULT_ZONE },
    {
      'static TimeZone getDefault()': () => DEFAULT_ZONE,
      'static TimeZone getTimeZone(String id)': (id) => TimeZone.named(id) ?? new TimeZone('GMT'),
      'String getID()': (zone) => zone.id,
      'String id': (zone) => zone.id,
      'int getOffset(long millis)': (zone, millis) => zone.offsetAt(Number(millis)),
      'int getRawOffset()': (zone, run) => zone.standardOffsetIn(new WallTime(now(run)).year),
      'boolean equals(Object other)': (zone, other) => other instanceof TimeZone && other.id === zone.id,
      'int hashCode()': (zone, run) => run.hash(zone.id),
    },
  ),
  libraryClass(
    'java.text',
    'DateFormat',
    {},
    {
      'static int DEFAULT': 2,
      'static DateFormat getDateInstance(int style = 2, Locale locale = _)': (style, locale, run) =>
        styledFormat(styled(DATE_PATTERNS, style), locale, run),
      'static DateFormat getTimeInstance(int style = 2, Locale locale = _)': (style, locale, run) =>
        styledFormat(styled(TIME_PATTERNS, style), locale, run),
      'static DateFormat getDateTimeInstance(int dateStyle = 2, int timeStyle = 2, Locale locale = _)': (
        dateStyle,
        timeStyle,
        locale,
        run,
      ) =>
        styledFormat(
          styled(DATE_PATTERNS, dateStyle) + (dateStyle < 2 ? " 'at' " : ', ') + styled(TIME_PATTERNS, timeStyle),
          locale,
          run,
        ),
      'String format(Date date)': ({ parts, zone, locale }, date) =>
        formatDate(parts, zone.wallTimeAt(date.epochMillis), locale, 'legacy'),
      'String format(double millis)': ({ parts, zone, locale }, millis) =>
        formatDate(parts, zone.wallTimeAt(Number(saturateLong(millis))), locale, 'legacy'),
      'Date parse(String text)': parse,
      'TimeZone getTimeZone()': (format) => format.zone,
      'void setTimeZone(TimeZone zone)': (format, zone) => (format.zone = zone),
    },
  ),
  numberedConstants('DateFormat', ['FULL', 'LONG', 'MEDIUM', 'SHORT']),
  libraryClass(
    'java.text',
    'SimpleDateFormat',
    { host: SimpleDateFormat, extends: 'DateFormat' },
    {
      'new()': () => new SimpleDateFormat('M/d/yy, h:mm a'),
      'new(String pattern, Locale locale = _)': (pattern, locale) => new SimpleDateFormat(pattern, locale),
      'void applyPattern(String pattern)': (format, pattern) => format.applyPattern(pattern),
      'String toPattern()': (format) => format.pattern,
    },
  ),
  libraryClass(
    'java.text',
    'DateFormatSymbols',
    { host: DateFormatSymbols },
    {
      'new(Locale locale = _)': (locale) => new DateFormatSymbols(locale),
      'static DateFormatSymbols getInstance(Locale locale = _)': (locale) => new DateFormatSymbols(locale),
      'String[] getMonths()': (symbols) => monthNames(symbols, 'long'),
      'String[] getShortMonths()': (symbols) => monthNames(symbols, 'short'),
      'String[] getWeekdays()': (symbols) => weekdayNames(symbols, 'long'),
      'String[] getShortWeekdays()': (symbols) => weekdayNames(symbols, 'short'),
      'String[] getAmPmStrings()': ({ locale }) =>
        new ObjectArray(
          [0, 12].map((hour) => locale.halfDayName(hour)),
          'String',
        ),
    },
  ),
];
