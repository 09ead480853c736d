import { libraryClass, membersOf, type Declaration, type MemberTable } from '../../../interpreter/declare';
import { floorMod } from '../../../jvm/arithmetic';
import { MONTH_CONSTANTS, WEEKDAY_CONSTANTS } from '../../../jvm/locale';
import { DAY, daysInMonth, daysInYear, HOUR, SECOND, startOfDay, type WallTime } from '../../../jvm/wall-time';
import { JvmDate, now } from './date-classes';
import { nextSampleMoment } from './sample-moments';
import { millisIn, Temporal, type ChronoUnit, type TemporalKind } from './temporal';
import { dateMillis, inRange, monthIndex, NANOS_PER_MILLI, timeMillis } from './temporal-fields';
import { parseIso } from './temporal-text';

declare module '../../../interpreter/declare' {
  interface HostTypes extends Record<TemporalKind | 'Temporal', Temporal> {
    ChronoUnit: ChronoUnit;
  }
}

const SAMPLE_STEPS: Partial<Record<TemporalKind, number>> = { LocalDate: DAY, YearMonth: 31 * DAY };

/** plusDays, minusDays and their like. */
function stepMembers(kind: TemporalKind, titles: readonly string[]): Declaration {
  const members: MemberTable = Object.fromEntries(
    titles.flatMap((title) => {
      const unit = title.toUpperCase() as ChronoUnit;
      return [
        [`${kind} plus${title}(long amount)`, (self: Temporal, amount: bigint) => self.plus(Number(amount), unit)],
        [`${kind} minus${title}(long amount)`, (self: Temporal, amount: bigint) => self.plus(-Number(amount), unit)],
      ];
    }),
  );
  return { kind: 'members', key: kind, members, options: {} };
}

function temporalClass(kind: TemporalKind): Declaration {
  return libraryClass(
    'java.time',
    kind,
    {
      implements: ['Temporal'],
      standIn: (run) => Temporal.at(kind, nextSampleMoment(SAMPLE_STEPS[kind] ?? HOUR, run)),
    },
    {
      'static Temporal now(ZoneId zone = _)': (zone, run) => Temporal.at(kind, now(run), zone?.rules),
      'static Temporal from(Temporal other)': (other) => other.as(kind, other.zone),
      'static Temporal parse(CharSequence text)': (text) => parseIso(kind, text),
      'static Temporal parse(CharSequence text, DateTimeFormatter formatter)': (text, formatter) =>
        formatter.parse(kind, text),
    },
  );
}

function monthMembers(kind: TemporalKind): Declaration[] {
  return [
    stepMembers(kind, ['Months', 'Years']),
    membersOf(kind, {
      'int getYear()': ({ wallTime }) => wallTime.year,
      'int getMonthValue()': ({ wallTime }) => wallTime.month + 1,
      'Month getMonth()': ({ wallTime }) => MONTH_CONSTANTS[wallTime.month],
      'int lengthOfMonth()': ({ wallTime }) => daysInMonth(wallTime.year, wallTime.month),
      'int lengthOfYear()': ({ wallTime }) => daysInYear(wallTime.year),
      'boolean isLeapYear()': ({ wallTime }) => daysInYear(wallTime.year) === 366,
      'Temporal withYear(int year)': (self, year) => self.movedTo(self.wallTime.inMonth(year, self.wallTime.month)),
      'Temporal withMonth(int month)': (self, month) =>
        self.movedTo(self.wallTime.inMonth(self.wallTime.year, monthIndex(month))),
    }),
  ];
}

function onDay({ year, month, millisOfDay }: WallTime, day: number): number {
  return dateMillis(year, month + 1, day) + millisOfDay;
}

function dayMembers(kind: TemporalKind): Declaration[] {
  return [
    stepMembers(kind, ['Days', 'Weeks']),
    membersOf(kind, {
      'int getDayOfMonth()': ({ wallTime }) => wallTime.day,
      'int getDayOfYear()': ({ wallTime }) => wallTime.dayOfYear,
      'DayOfWeek getDayOfWeek()': ({ wallTime }) => WEEKDAY_CONSTANTS[wallTime.weekday],
      'Temporal withDayOfMonth(int day)': (self, day) => self.movedTo(onDay(self.wallTime, day)),
      'Temporal with(DayOfWeek day)': (self, day) =>
        self.plus((WEEKDAY_CONSTANTS.indexOf(day) || 7) - (self.wallTime.weekday || 7), 'DAYS'),
      'LocalDate toLocalDate()': (self) => self.as('LocalDate'),
    }),
  ];
}

function withTime(
  self: Temporal,
  changed: Partial<Pick<WallTime, 'hour' | 'minute' | 'second' | 'millisecond'>>,
): Temporal {
  const { hour, minute, second, millisecond } = { ...self.wallTime, ...changed };
  const midnight = self.wallTime.millis - self.wallTime.millisOfDay;
  return self.movedTo(midnight + timeMillis(hour, minute, second, millisecond * NANOS_PER_MILLI));
}

function timeMembers(kind: TemporalKind): Declaration[] {
  return [
    stepMembers(kind, ['Hours', 'Minutes', 'Seconds']),
    membersOf(kind, {
      'int getHour()': ({ wallTime }) => wallTime.hour,
      'int getMinute()': ({ wallTime }) => wallTime.minute,
      'int getSecond()': ({ wallTime }) => wallTime.second,
      'int getNano()': ({ wallTime }) => wallTime.millisecond * NANOS_PER_MILLI,
      'Temporal withHour(int hour)': (self, hour) => withTime(self, { hour }),
      'Temporal withMinute(int minute)': (self, minute) => withTime(self, { minute }),
      'Temporal withSecond(int second)': (self, second) => withTime(self, { second }),
      'Temporal withNano(int nano)': (self, nano) =>
        withTime(self, { millisecond: Math.floor(nano / NANOS_PER_MILLI) }),
      'LocalTime toLocalTime()': (self) => self.as('LocalTime'),
    }),
  ];
}

function combined(date: Temporal, millisOfDay: number): Temporal {
  return new Temporal('LocalDateTime', date.wallTime.millis + millisOfDay);
}

const WITH_DAYS: readonly TemporalKind[] = ['LocalDate', 'LocalDateTime', 'ZonedDateTime'];
const WITH_TIMES: readonly TemporalKind[] = ['LocalTime', 'LocalDateTime', 'ZonedDateTime'];

export const temporalDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.time.temporal',
    'Temporal',
    { isInterface: true, implements: ['Comparable', 'Serializable'] },
    {
      'Temporal plus(long amount, ChronoUnit unit)': (self, amount, unit) => self.plus(Number(amount), unit),
      'Temporal minus(long amount, ChronoUnit unit)': (self, amount, unit) => self.plus(-Number(amount), unit),
      'Temporal plus(Duration duration)': (self, { millis }) => self.plus(millis, 'MILLIS'),
      'Temporal minus(Duration duration)': (self, { millis }) => self.plus(-millis, 'MILLIS'),
      'Temporal truncatedTo(ChronoUnit unit)': (self, unit) =>
        self.movedTo(self.wallTime.millis - floorMod(self.wallTime.millis, millisIn(unit))),
      'long until(Temporal end, ChronoUnit unit)': (self, end, unit) => BigInt(self.until(end, unit)),
      'boolean isBefore(Temporal other)': (self, other) => self.position < other.position,
      'boolean isAfter(Temporal other)': (self, other) => self.position > other.position,
      'boolean isEqual(Temporal other)': (self, other) => self.position === other.position,
      'int compareTo(Temporal other)': (self, other) => Math.sign(self.position - other.position),
      'String format(DateTimeFormatter formatter)': (self, formatter) => formatter.format(self),
    },
  ),
  ...(['LocalDate', 'LocalTime', 'LocalDateTime', 'ZonedDateTime', 'YearMonth', 'Instant'] as const).flatMap((kind) => [
    temporalClass(kind),
    membersOf(kind, {
      'boolean equals(Object other)': (self, other) => other instanceof Temporal && other.toText() === self.toText(),
      'int hashCode()': (self, run) => run.hash(BigInt(self.position)),
      'String toString()': (self) => self.toText(),
    }),
  ]),
  ...[...WITH_DAYS, 'YearMonth' as const].flatMap(monthMembers),
  ...WITH_DAYS.flatMap(dayMembers),
  ...WITH_TIMES.flatMap(timeMembers),
  membersOf('LocalDate', {
    'static LocalDate of(int year, int|Month month, int day)': (year, month, day) =>
      new Temporal('LocalDate', dateMillis(year, month, day)),
    'static LocalDate ofEpochDay(long day)': (day) => new Temporal('LocalDate', Number(day) * DAY),
    'long toEpochDay()': (date) => BigInt(date.position / DAY),
    'LocalDateTime atStartOfDay()': (date) => date.as('LocalDateTime'),
    'ZonedDateTime atStartOfDay(ZoneId zone)': (date, zone) => date.as('ZonedDateTime', zone.rules),
    'LocalDateTime atTime(LocalTime time)': (date, time) => combined(date, time.position),
    'LocalDateTime atTime(int hour, int minute, int second = 0)': (date, hour, minute, second) =>
      combined(date, timeMillis(hour, minute, second, 0)),
  }),
  membersOf('LocalTime', {
    'static LocalTime MIN': () => new Temporal('LocalTime', 0),
    'static LocalTime MIDNIGHT': () => new Temporal('LocalTime', 0),
    'static LocalTime NOON': () => new Temporal('LocalTime', 12 * HOUR),
    'static LocalTime of(int hour, int minute, int second = 0, int nano = 0)': (hour, minute, second, nano) =>
      new Temporal('LocalTime', timeMillis(hour, minute, second, nano)),
    'static LocalTime ofSecondOfDay(long second)': (second) =>
      new Temporal('LocalTime', inRange('SecondOfDay', Number(second), 0, DAY / SECOND - 1) * SECOND),
    'int toSecondOfDay()': (time) => Math.floor(time.position / SECOND),
    'long toNanoOfDay()': (time) => BigInt(time.position * NANOS_PER_MILLI),
    'LocalDateTime atDate(LocalDate date)': (time, date) => combined(date, time.position),
  }),
  membersOf('LocalDateTime', {
    'static LocalDateTime of(int year, int|Month month, int day, int hour, int minute, int second = 0, int nano = 0)': (
      year,
      month,
      day,
      hour,
      minute,
      second,
      nano,
    ) => new Temporal('LocalDateTime', dateMillis(year, month, day) + timeMillis(hour, minute, second, nano)),
    'static LocalDateTime of(LocalDate date, LocalTime time)': (date, time) => combined(date, time.position),
    'static LocalDateTime ofInstant(Instant instant, ZoneId zone)': (instant, zone) =>
      Temporal.at('LocalDateTime', instant.position, zone.rules),
    'ZonedDateTime atZone(ZoneId zone)': (self, zone) => self.as('ZonedDateTime', zone.rules),
    'Instant toInstant(ZoneId offset)': (self, offset) =>
      new Temporal('Instant', offset.rules.instantOf(self.position)),
  }),
  membersOf('ZonedDateTime', {
    'static ZonedDateTime of(LocalDateTime dateTime, ZoneId zone)': (dateTime, zone) =>
      dateTime.as('ZonedDateTime', zone.rules),
    'static ZonedDateTime ofInstant(Instant instant, ZoneId zone)': (instant, zone) =>
      Temporal.at('ZonedDateTime', instant.position, zone.rules),
    'ZonedDateTime withZoneSameInstant(ZoneId zone)': (self, zone) =>
      Temporal.at('ZonedDateTime', self.position, zone.rules),
    'LocalDateTime toLocalDateTime()': (self) => self.as('LocalDateTime'),
    'Instant toInstant()': (self) => new Temporal('Instant', self.position),
    'long toEpochSecond()': (self) => BigInt(Math.floor(self.position / SECOND)),
  }),
  membersOf('YearMonth', {
    'static YearMonth of(int year, int|Month month)': (year, month) =>
      new Temporal('YearMonth', dateMillis(year, month, 1)),
    'LocalDate atDay(int day)': ({ wallTime }, day) => new Temporal('LocalDate', onDay(wallTime, day)),
    'LocalDate atEndOfMonth()': ({ wallTime }) =>
      new Temporal('LocalDate', startOfDay(wallTime.year, wallTime.month + 1, 0)),
  }),
  stepMembers('Instant', ['Millis', 'Seconds']),
  membersOf('Instant', {
    'static Instant EPOCH': () => new Temporal('Instant', 0),
    'static Instant ofEpochMilli(long millis)': (millis) => new Temporal('Instant', Number(millis)),
    'static Instant ofEpochSecond(long seconds)': (seconds) => new Temporal('Instant', Number(seconds) * SECOND),
    'long toEpochMilli()': (instant) => BigInt(instant.position),
    'long getEpochSecond()': (instant) => BigInt(Math.floor(instant.position / SECOND)),
    'ZonedDateTime atZone(ZoneId zone)': (instant, zone) => Temporal.at('ZonedDateTime', instant.position, zone.rules),
  }),
  membersOf('Date', {
    'static Date from(Instant instant)': (instant) => new JvmDate(instant.position),
    'Instant toInstant()': (date) => new Temporal('Instant', date.epochMillis),
  }),
];
