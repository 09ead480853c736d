import { floorMod } from './arithmetic';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The Gregorian calendar repeats after this many years, which brings any date within the range of a JavaScript Date. */
const CYCLE_YEARS = 400;
const CYCLE_MILLIS = 146_097 * DAY;

/** Lenient: a month or day out of range runs over into its neighbours. January is 0. */
export function startOfDay(year: number, month: number, day: number): number {
  const fullYear = year + Math.floor(month / 12);
  const cycles = Math.floor(fullYear / CYCLE_YEARS) - 5;
  return Date.UTC(fullYear - cycles * CYCLE_YEARS, floorMod(month, 12)) + cycles * CYCLE_MILLIS + (day - 1) * DAY;
}

export function daysInMonth(year: number, month: number): number {
  return (startOfDay(year, month + 1, 1) - startOfDay(year, month, 1)) / DAY;
}

export function daysInYear(year: number): number {
  return 337 + daysInMonth(year, 1);
}

/** What a clock and a calendar on the wall show. `millis` counts from the midnight that began 1970 on that wall. */
export class WallTime {
  readonly year: number;
  /** January is 0. */
  readonly month: number;
  readonly day: number;
  /** Sunday is 0. */
  readonly weekday: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;

  constructor(
    readonly millis: number,
    /** Milliseconds ahead of UTC. */
    readonly offset: number = 0,
    readonly zoneName: string = 'UTC',
  ) {
    const cycles = Math.floor(millis / CYCLE_MILLIS);
    const date = new Date(millis - cycles * CYCLE_MILLIS);
    this.year = date.getUTCFullYear() + cycles * CYCLE_YEARS;
    this.month = date.getUTCMonth();
    this.day = date.getUTCDate();
    this.weekday = date.getUTCDay();
    this.hour = date.getUTCHours();
    this.minute = date.getUTCMinutes();
    this.second = date.getUTCSeconds();
    this.millisecond = date.getUTCMilliseconds();
  }

  get millisOfDay(): number {
    return floorMod(this.millis, DAY);
  }

  get dayOfYear(): number {
    return Math.floor((this.millis - startOfDay(this.year, 0, 1)) / DAY) + 1;
  }

  /** Week 1 is the one that holds the first of the month. */
  weekOfMonth(firstWeekday: number): number {
    return Math.ceil((this.day - 1 - floorMod(this.weekday - firstWeekday, 7)) / 7) + 1;
  }

  /** Week 1 is the one that holds the first of January, so a week belongs to the year of its last day. */
  week(firstWeekday: number): { year: number; number: number } {
    const lastDay = new WallTime(this.millis + (6 - floorMod(this.weekday - firstWeekday, 7)) * DAY);
    return { year: lastDay.year, number: Math.ceil(lastDay.dayOfYear / 7) };
  }

  /** The same time of day in another month, on its last day if it is too short. */
  inMonth(year: number, month: number): number {
    return startOfDay(year, month, Math.min(this.day, daysInMonth(year, month))) + this.millisOfDay;
  }
}
