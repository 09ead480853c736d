import { DAY, HOUR, MINUTE, SECOND, startOfDay, WallTime } from './wall-time';

const FIXED_OFFSET = /^(?:GMT|UTC)?([+-])(\d\d?):?(\d\d)?(?::(\d\d))?$/;
/** The range of a JavaScript Date. */
const FARTHEST = 8.64e15;

function parseOffset(text: string): number | undefined {
  const match = FIXED_OFFSET.exec(text.replace('−', '-'));
  if (!match) return undefined;
  const [, sign, hours, minutes = '0', seconds = '0'] = match;
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND);
}

/** Such as `+08:00`. */
export function offsetText(offset: number, separator = ':'): string {
  const { hour, minute } = new WallTime(Math.abs(offset));
  return (offset < 0 ? '-' : '+') + [hour, minute].map((part) => String(part).padStart(2, '0')).join(separator);
}

export class TimeZone {
  readonly javaClass = 'java.util.TimeZone';

  constructor(
    readonly id: string,
    /** Milliseconds ahead of UTC at an instant. */
    readonly offsetAt: (epochMillis: number) => number = () => 0,
  ) {}

  /** Undefined for an id that names no zone. The rules of a region come from Intl. */
  static named(id: string): TimeZone | undefined {
    if (id === 'UTC' || id === 'GMT' || id === 'Z') return new TimeZone(id);
    const offset = parseOffset(id);
    if (offset !== undefined) return new TimeZone(id.replace(/[+-].*/, offsetText(offset)), () => offset);
    try {
      const format = new Intl.DateTimeFormat('en-US', { timeZone: id, timeZoneName: 'longOffset' });
      const offsetName = (millis: number): string =>
        format.format(Math.max(-FARTHEST, Math.min(FARTHEST, millis))).replace(/.* /, '');
      return new TimeZone(id, (millis) => parseOffset(offsetName(millis)) ?? 0);
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  /** Without summer time, in either hemisphere. */
  standardOffsetIn(year: number): number {
    return Math.min(this.offsetAt(startOfDay(year, 0, 1)), this.offsetAt(startOfDay(year, 6, 1)));
  }

  wallTimeAt(epochMillis: number): WallTime {
    const offset = this.offsetAt(epochMillis);
    const name = this.id.includes('/') ? `GMT${offsetText(offset)}` : this.id;
    return new WallTime(epochMillis + offset, offset, name);
  }

  /** A time that a change of the clocks skips is read with the offset from before the change. */
  instantOf(wallMillis: number): number {
    const before = this.offsetAt(wallMillis - DAY);
    const after = this.offsetAt(wallMillis + DAY);
    return wallMillis - (this.offsetAt(wallMillis - after) === after ? after : before);
  }
}

/** A run's own zone, whatever the machine's is. */
export const DEFAULT_ZONE = new TimeZone('UTC');
