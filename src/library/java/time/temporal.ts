import { floorMod } from '../../../jvm/arithmetic';
import { formatDate, parseDatePattern } from '../../../jvm/date-pattern';
import { JvmException } from '../../../jvm/exception';
import { DEFAULT_LOCALE } from '../../../jvm/locale';
import { DEFAULT_ZONE, offsetText, type TimeZone } from '../../../jvm/time-zone';
import { DAY, HOUR, MINUTE, SECOND, startOfDay, WallTime } from '../../../jvm/wall-time';

export type TemporalKind = 'LocalDate' | 'LocalTime' | 'LocalDateTime' | 'ZonedDateTime' | 'YearMonth' | 'Instant';

const UNIT_MILLIS = {
  MILLIS: 1,
  SECONDS: SECOND,
  MINUTES: MINUTE,
  HOURS: HOUR,
  HALF_DAYS: DAY / 2,
  DAYS: DAY,
  WEEKS: 7 * DAY,
};
const UNIT_MONTHS = { MONTHS: 1, YEARS: 12 };

export type ChronoUnit = keyof typeof UNIT_MILLIS | keyof typeof UNIT_MONTHS;

export const CHRONO_UNITS = [...Object.keys(UNIT_MILLIS), ...Object.keys(UNIT_MONTHS)] as ChronoUnit[];

function isMonthly(unit: ChronoUnit): unit is keyof typeof UNIT_MONTHS {
  return unit in UNIT_MONTHS;
}

export function millisIn(unit: ChronoUnit): number {
  if (isMonthly(unit))
    throw new JvmException('java.time.DateTimeException', 'Unit must not have an estimated duration');
  return UNIT_MILLIS[unit];
}

export function unsupportedTemporal(message: string): JvmException {
  return new JvmException('java.time.temporal.UnsupportedTemporalTypeException', message);
}

function hasUnit(kind: TemporalKind, unit: ChronoUnit): boolean {
  if (isMonthly(unit)) return kind !== 'LocalTime' && kind !== 'Instant';
  if (kind === 'LocalDate') return UNIT_MILLIS[unit] >= DAY;
  if (kind === 'LocalTime') return UNIT_MILLIS[unit] < DAY;
  return kind === 'Instant' ? UNIT_MILLIS[unit] <= DAY : kind !== 'YearMonth';
}

function keptPart(kind: TemporalKind, millis: number): number {
  if (kind === 'LocalTime') return floorMod(millis, DAY);
  if (kind === 'LocalDate') return millis - floorMod(millis, DAY);
  if (kind !== 'YearMonth') return millis;
  const { year, month } = new WallTime(millis);
  return startOfDay(year, month, 1);
}

/** The host of java.time's dates and times, to the millisecond. */
export class Temporal {
  readonly wallTime: WallTime;

  constructor(
    readonly kind: TemporalKind,
    wallMillis: number,
    readonly zone: TimeZone = DEFAULT_ZONE,
  ) {
    this.wallTime =
      kind === 'ZonedDateTime' ? zone.wallTimeAt(zone.instantOf(wallMillis)) : new WallTime(keptPart(kind, wallMillis));
  }

  static at(kind: TemporalKind, epochMillis: number, zone: TimeZone = DEFAULT_ZONE): Temporal {
    return new Temporal(kind, zone.wallTimeAt(epochMillis).millis, zone);
  }

  get javaClass(): string {
    return `java.time.${this.kind}`;
  }

  /** Orders values of one kind. For an Instant or a ZonedDateTime it counts from the epoch. */
  get position(): number {
    return this.wallTime.millis - this.wallTime.offset;
  }

  movedTo(wallMillis: number): Temporal {
    return new Temporal(this.kind, wallMillis, this.zone);
  }

  as(kind: TemporalKind, zone?: TimeZone): Temporal {
    return new Temporal(kind, this.wallTime.millis, zone);
  }

  plus(amount: number, unit: ChronoUnit): Temporal {
    if (!hasUnit(this.kind, unit))
      throw unsupportedTemporal(`Unsupported unit: ${unit[0]}${unit.slice(1).toLowerCase()}`);
    const time = this.wallTime;
    if (isMonthly(unit)) return this.movedTo(time.inMonth(time.year, time.month + amount * UNIT_MONTHS[unit]));
    const millis = amount * UNIT_MILLIS[unit];
    const followsTimeline = this.kind === 'ZonedDateTime' && UNIT_MILLIS[unit] < DAY;
    return followsTimeline
      ? Temporal.at(this.kind, this.position + millis, this.zone)
      : this.movedTo(time.millis + millis);
  }

  /** In whole units. */
  until(end: Temporal, unit: ChronoUnit): number {
    if (!isMonthly(unit)) return Math.trunc((end.position - this.position) / UNIT_MILLIS[unit]);
    // With 32 days to a month, division drops a month that is not complete.
    const packed = ({ year, month, day, millisOfDay }: WallTime): number =>
      (year * 12 + month) * 32 + day + millisOfDay / DAY;
    return Math.trunc((packed(end.wallTime) - packed(this.wallTime)) / 32 / UNIT_MONTHS[unit]);
  }

  /** The ISO 8601 form. */
  toText(): string {
    const { second, millisecond, offset } = this.wallTime;
    const time = `HH:mm${second || millisecond || this.kind === 'Instant' ? ':ss' : ''}${millisecond ? '.SSS' : ''}`;
    const patterns: Partial<Record<TemporalKind, string>> = {
      LocalDate: 'yyyy-MM-dd',
      LocalTime: time,
      YearMonth: 'yyyy-MM',
    };
    const pattern = parseDatePattern(patterns[this.kind] ?? `yyyy-MM-dd'T'${time}`, 'modern');
    const text = formatDate(pattern, this.wallTime, DEFAULT_LOCALE, 'modern');
    if (this.kind !== 'ZonedDateTime') return this.kind === 'Instant' ? `${text}Z` : text;
    const offsetName = offset === 0 ? 'Z' : offsetText(offset);
    return text + offsetName + (this.zone.id === offsetName ? '' : `[${this.zone.id}]`);
  }
}
