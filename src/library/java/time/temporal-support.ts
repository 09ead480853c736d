/** What java.time's dates and times are used with: zones, formatters, and the enums of months, days and units. */
import { libraryClass, libraryEnum, membersOf, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Unknown } from '../../../interpreter/values';
import { floorMod } from '../../../jvm/arithmetic';
import { MONTH_CONSTANTS, WEEKDAY_CONSTANTS, type Locale, type NameWidth } from '../../../jvm/locale';
import { DEFAULT_ZONE, type TimeZone } from '../../../jvm/time-zone';
import { daysInMonth, HOUR } from '../../../jvm/wall-time';
import { CHRONO_UNITS } from './temporal';
import { dateTimeError, monthIndex } from './temporal-fields';
import { DateTimeFormatter, UNSUPPORTED_IN_PATTERN, zoneAtOffset, zoneNamed } from './temporal-text';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ZoneId: ZoneId;
    DateTimeFormatter: DateTimeFormatter;
    Month: string;
    DayOfWeek: string;
    JavaTextStyle: string;
  }
}

class ZoneId {
  constructor(readonly rules: TimeZone) {}
}

function ofPattern(pattern: string, locale: Locale | undefined, run: Run): DateTimeFormatter | Unknown {
  const lacked = UNSUPPORTED_IN_PATTERN.exec(pattern.replace(/'[^']*'/g, ''));
  if (lacked) return run.unknown(`\`${lacked[0]}\` is not supported in a date pattern`);
  return DateTimeFormatter.ofPattern(pattern, locale);
}

function widthOf(style: string): NameWidth {
  if (style.startsWith('FULL')) return 'long';
  return style.startsWith('SHORT') ? 'short' : 'narrow';
}

const ISO_WEEKDAYS = [...WEEKDAY_CONSTANTS.slice(1), WEEKDAY_CONSTANTS[0]];

/** An enum whose constants count from 1 and wrap around. */
function cyclicEnum(key: 'Month' | 'DayOfWeek', field: string, names: readonly string[]): Declaration[] {
  const shifted = (name: string, amount: bigint): string =>
    names[floorMod(names.indexOf(name) + Number(amount), names.length)];
  return [
    libraryEnum('java.time', key, names),
    membersOf(key, {
      'static Object of(int value)': (value, run) => {
        if (value < 1 || value > names.length) throw dateTimeError(`Invalid value for ${field}: ${value}`);
        return run.constant(key, names[value - 1]);
      },
      'int getValue()': (name) => names.indexOf(name) + 1,
      'Object plus(long amount)': (name, amount, run) => run.constant(key, shifted(name, amount)),
      'Object minus(long amount)': (name, amount, run) => run.constant(key, shifted(name, -amount)),
    }),
  ];
}

export const temporalSupportDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.time',
    'ZoneId',
    { host: ZoneId },
    {
      'static ZoneId systemDefault()': () => new ZoneId(DEFAULT_ZONE),
      'static ZoneId of(String id)': (id) => new ZoneId(zoneNamed(id)),
      'String getId()': ({ rules }) => rules.id,
      'boolean equals(Object other)': ({ rules }, other) => other instanceof ZoneId && other.rules.id === rules.id,
      'int hashCode()': ({ rules }, run) => run.hash(rules.id),
      'String toString()': ({ rules }) => rules.id,
    },
  ),
  libraryClass(
    'java.time',
    'ZoneOffset',
    { extends: 'ZoneId' },
    {
      'static ZoneId UTC': () => new ZoneId(zoneAtOffset(0)),
      'static ZoneId ofHours(int hours)': (hours) => new ZoneId(zoneAtOffset(hours * HOUR)),
    },
  ),
  libraryClass(
    'java.time.format',
    'DateTimeFormatter',
    { host: DateTimeFormatter },
    {
      'static DateTimeFormatter ISO_LOCAL_DATE': () => DateTimeFormatter.ofPattern('yyyy-MM-dd'),
      'static DateTimeFormatter ISO_DATE': () => DateTimeFormatter.ofPattern('yyyy-MM-dd'),
      'static DateTimeFormatter ofPattern(String pattern, Locale locale = _)': ofPattern,
      'DateTimeFormatter withLocale(Locale locale)': ({ parts, zone }, locale) =>
        new DateTimeFormatter(parts, locale, zone),
      'DateTimeFormatter withZone(ZoneId zone)': ({ parts, locale }, zone) =>
        new DateTimeFormatter(parts, locale, zone.rules),
      'String format(Temporal temporal)': (formatter, temporal) => formatter.format(temporal),
    },
  ),
  libraryEnum('java.time.temporal', 'ChronoUnit', CHRONO_UNITS),
  membersOf('ChronoUnit', {
    'long between(Temporal start, Temporal end)': (unit, start, end) => BigInt(start.until(end, unit)),
  }),
  libraryEnum(
    'java.time.format',
    'JavaTextStyle',
    ['FULL', 'SHORT', 'NARROW'].flatMap((style) => [style, `${style}_STANDALONE`]),
    { name: 'TextStyle' },
  ),
  ...cyclicEnum('Month', 'MonthOfYear', MONTH_CONSTANTS),
  membersOf('Month', {
    'int length(boolean leapYear)': (month, isLeap) => daysInMonth(isLeap ? 2000 : 2001, monthIndex(month)),
    'String getDisplayName(JavaTextStyle style, Locale locale)': (month, style, locale) =>
      locale.monthName(monthIndex(month), widthOf(style)),
  }),
  ...cyclicEnum('DayOfWeek', 'DayOfWeek', ISO_WEEKDAYS),
  membersOf('DayOfWeek', {
    'String getDisplayName(JavaTextStyle style, Locale locale)': (day, style, locale) =>
      locale.weekdayName(WEEKDAY_CONSTANTS.indexOf(day), widthOf(style)),
  }),
];
