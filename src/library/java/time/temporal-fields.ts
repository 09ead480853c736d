/** Building java.time values from fields, with its checks. */
import { JvmException } from '../../../jvm/exception';
import { MONTH_CONSTANTS } from '../../../jvm/locale';
import { daysInMonth, HOUR, MINUTE, SECOND, startOfDay } from '../../../jvm/wall-time';

export const NANOS_PER_MILLI = 1e6;

export function dateTimeError(message: string): JvmException {
  return new JvmException('java.time.DateTimeException', message);
}

export function inRange(field: string, value: number, low: number, high: number, highText = String(high)): number {
  if (value >= low && value <= high) return value;
  throw dateTimeError(`Invalid value for ${field} (valid values ${low} - ${highText}): ${value}`);
}

/** From 0, for a number from 1 or the name of a Month. */
export function monthIndex(month: number | string): number {
  return typeof month === 'string' ? MONTH_CONSTANTS.indexOf(month) : inRange('MonthOfYear', month, 1, 12) - 1;
}

export function dateMillis(year: number, month: number | string, day: number): number {
  const index = monthIndex(month);
  if (inRange('DayOfMonth', day, 1, 31, '28/31') <= daysInMonth(year, index)) return startOfDay(year, index, day);
  if (day === 29) throw dateTimeError(`Invalid date 'February 29' as '${year}' is not a leap year`);
  throw dateTimeError(`Invalid date '${MONTH_CONSTANTS[index]} ${day}'`);
}

export function timeMillis(hour: number, minute: number, second: number, nano: number): number {
  return (
    inRange('HourOfDay', hour, 0, 23) * HOUR +
    inRange('MinuteOfHour', minute, 0, 59) * MINUTE +
    inRange('SecondOfMinute', second, 0, 59) * SECOND +
    Math.floor(inRange('NanoOfSecond', nano, 0, 999_999_999) / NANOS_PER_MILLI)
  );
}
