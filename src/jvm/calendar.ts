import { floorMod } from './arithmetic';
import { JvmException } from './exception';
import type { TimeZone } from './time-zone';
import { DAY, daysInMonth, daysInYear, HOUR, MINUTE, SECOND, startOfDay, WallTime } from './wall-time';

/** In the order of Calendar's constants. */
export const CALENDAR_FIELDS = [
  'ERA',
  'YEAR',
  'MONTH',
  'WEEK_OF_YEAR',
  'WEEK_OF_MONTH',
  'DAY_OF_MONTH',
  'DAY_OF_YEAR',
  'DAY_OF_WEEK',
  'DAY_OF_WEEK_IN_MONTH',
  'AM_PM',
  'HOUR',
  'HOUR_OF_DAY',
  'MINUTE',
  'SECOND',
  'MILLISECOND',
  'ZONE_OFFSET',
  'DST_OFFSET',
] as const;

export type CalendarField = (typeof CALENDAR_FIELDS)[number];

const STEPS: Partial<Record<CalendarField, number>> = {
  WEEK_OF_YEAR: 7 * DAY,
  WEEK_OF_MONTH: 7 * DAY,
  DAY_OF_WEEK_IN_MONTH: 7 * DAY,
  DAY_OF_MONTH: DAY,
  DAY_OF_YEAR: DAY,
  DAY_OF_WEEK: DAY,
  AM_PM: 12 * HOUR,
  HOUR,
  HOUR_OF_DAY: HOUR,
  MINUTE,
  SECOND,
  MILLISECOND: 1,
};

const FIXED_MAXIMUMS: Partial<Record<CalendarField, number>> = {
  ERA: 1,
  YEAR: 292_278_994,
  MONTH: 11,
  DAY_OF_WEEK: 7,
  AM_PM: 1,
  HOUR: 11,
  HOUR_OF_DAY: 23,
  MINUTE: 59,
  SECOND: 59,
  MILLISECOND: 999,
};

/** The fields that `set` only notes, so that setting the month and then the day never overflows in between. */
const NOTED_FIELDS = ['YEAR', 'MONTH', 'DAY_OF_MONTH', 'HOUR_OF_DAY', 'MINUTE', 'SECOND', 'MILLISECOND'] as const;

/** A lenient java.util.GregorianCalendar, with the weeks of the United States. */
export class Calendar {
  readonly javaClass = 'java.util.GregorianCalendar';
  /** Sunday is 0. */
  firstWeekday = 0;
  private noted = new Map<CalendarField, number>();

  constructor(
    private instant: number,
    public zone: TimeZone,
  ) {}

  get epochMillis(): number {
    if (this.noted.size === 0) return this.instant;
    const current = this.zone.wallTimeAt(this.instant);
    const [year, month, day, hour, minute, second, millisecond] = NOTED_FIELDS.map(
      (field) => this.noted.get(field) ?? this.read(field, current),
    );
    this.wallMillis = startOfDay(year, month, day) + hour * HOUR + minute * MINUTE + second * SECOND + millisecond;
    return this.instant;
  }

  set epochMillis(instant: number) {
    this.instant = instant;
    this.noted.clear();
  }

  get wallTime(): WallTime {
    return this.zone.wallTimeAt(this.epochMillis);
  }

  set wallMillis(millis: number) {
    this.epochMillis = this.zone.instantOf(millis);
  }

  get(field: CalendarField): number {
    return this.read(field, this.wallTime);
  }

  set(field: CalendarField, value: number): void {
    if (NOTED_FIELDS.some((noted) => noted === field)) {
      this.noted.set(field, value);
    } else if (field === 'DAY_OF_WEEK') {
      // As on the JVM, the week of the month is the one last worked out, and a day that was only noted is lost.
      const week = this.read('WEEK_OF_MONTH', this.zone.wallTimeAt(this.instant));
      this.noted.set('DAY_OF_MONTH', 1);
      this.set('WEEK_OF_MONTH', week);
      const placeInWeek = (weekday: number): number => floorMod(weekday - 1 - this.firstWeekday, 7);
      this.add(field, placeInWeek(value) - placeInWeek(this.get(field)));
    } else {
      this.add(field, value - this.get(field));
    }
  }

  /** Sets the year, month, day, hour, minute and second, or as many as are given. */
  setInOrder(values: readonly (number | undefined)[]): this {
    values.forEach((value, index) => value !== undefined && this.set(NOTED_FIELDS[index], value));
    return this;
  }

  add(field: CalendarField, amount: number): void {
    const time = this.wallTime;
    const step = STEPS[field];
    if (field === 'YEAR') this.wallMillis = time.inMonth(time.year + amount, time.month);
    else if (field === 'MONTH') this.wallMillis = time.inMonth(time.year, time.month + amount);
    else if (step === undefined) throw new JvmException('IllegalArgumentException', field);
    else if (step >= 12 * HOUR) this.wallMillis = time.millis + amount * step;
    else this.epochMillis += amount * step;
  }

  /** Adds without changing the larger fields. */
  roll(field: CalendarField, amount: number): void {
    const [value, minimum] = [this.get(field), this.minimumOf(field)];
    const rolled = minimum + floorMod(value + amount - minimum, this.maximumOf(field) - minimum + 1);
    if (field === 'DAY_OF_WEEK') this.set(field, rolled);
    else this.add(field, rolled - value);
  }

  minimumOf(field: CalendarField): number {
    return field === 'YEAR' || /^(DAY|WEEK)_/.test(field) ? 1 : 0;
  }

  maximumOf(field: CalendarField): number {
    const { year, month } = this.wallTime;
    if (field === 'DAY_OF_YEAR') return daysInYear(year);
    if (field !== 'WEEK_OF_YEAR') {
      return FIXED_MAXIMUMS[field] ?? this.read(field, new WallTime(startOfDay(year, month, daysInMonth(year, month))));
    }
    return this.read(field, new WallTime(startOfDay(year + 1, 0, 1 - 7)));
  }

  private read(field: CalendarField, time: WallTime): number {
    const readers: Record<CalendarField, () => number> = {
      ERA: () => 1,
      YEAR: () => time.year,
      MONTH: () => time.month,
      WEEK_OF_YEAR: () => time.week(this.firstWeekday).number,
      WEEK_OF_MONTH: () => time.weekOfMonth(this.firstWeekday),
      DAY_OF_MONTH: () => time.day,
      DAY_OF_YEAR: () => time.dayOfYear,
      DAY_OF_WEEK: () => time.weekday + 1,
      DAY_OF_WEEK_IN_MONTH: () => Math.ceil(time.day / 7),
      AM_PM: () => Number(time.hour >= 12),
      HOUR: () => time.hour % 12,
      HOUR_OF_DAY: () => time.hour,
      MINUTE: () => time.minute,
      SECOND: () => time.second,
      MILLISECOND: () => time.millisecond,
      ZONE_OFFSET: () => this.zone.standardOffsetIn(time.year),
      DST_OFFSET: () => time.offset - this.zone.standardOffsetIn(time.year),
    };
    return readers[field]();
  }
}
