import { libraryClass, type Declaration } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Calendar, CALENDAR_FIELDS, type CalendarField } from '../../../jvm/calendar';
import { JvmException } from '../../../jvm/exception';
import { MONTH_CONSTANTS, WEEKDAY_CONSTANTS, type Locale } from '../../../jvm/locale';
import { DEFAULT_ZONE, type TimeZone } from '../../../jvm/time-zone';
import { daysInYear } from '../../../jvm/wall-time';
import { numberedConstants } from '../lang/constants';
import { JvmDate, now } from './date-classes';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Calendar: Calendar;
    GregorianCalendar: Calendar;
  }
}

const LONG_STYLE = 2;

function fieldAt(index: number): CalendarField {
  if (index >= 0 && index < CALENDAR_FIELDS.length) return CALENDAR_FIELDS[index];
  throw new JvmException(
    'ArrayIndexOutOfBoundsException',
    `Index ${index} out of bounds for length ${CALENDAR_FIELDS.length}`,
  );
}

function calendarNow(zone: TimeZone, _locale: Locale | undefined, run: Run): Calendar {
  return new Calendar(now(run), zone);
}

function defaultCalendarNow(locale: Locale | undefined, run: Run): Calendar {
  return calendarNow(DEFAULT_ZONE, locale, run);
}

function displayName(calendar: Calendar, field: number, style: number, locale: Locale): string | null {
  const { month, weekday, hour } = calendar.wallTime;
  const width = style === LONG_STYLE ? 'long' : 'short';
  if (fieldAt(field) === 'MONTH') return locale.monthName(month, width);
  if (fieldAt(field) === 'AM_PM') return locale.halfDayName(hour);
  return fieldAt(field) === 'DAY_OF_WEEK' ? locale.weekdayName(weekday, width) : null;
}

export const calendarDeclarations: readonly Declaration[] = [
  libraryClass(
    'java.util',
    'Calendar',
    { implements: ['Comparable', 'Cloneable', 'Serializable'], standIn: (run) => defaultCalendarNow(undefined, run) },
    {
      'static int DATE': CALENDAR_FIELDS.indexOf('DAY_OF_MONTH'),
      'static int SHORT': 1,
      'static int LONG': LONG_STYLE,
      'static Calendar getInstance(Locale locale = _)': defaultCalendarNow,
      'static Calendar getInstance(TimeZone zone, Locale locale = _)': calendarNow,
      'int get(int field)': (calendar, field) => calendar.get(fieldAt(field)),
      'void set(int field, int value)': (calendar, field, value) => calendar.set(fieldAt(field), value),
      'void set(int year, int month, int date, int hourOfDay = _, int minute = _, int second = _)': (
        calendar,
        year,
        month,
        date,
        hour,
        minute,
        second,
      ) => calendar.setInOrder([year, month, date, hour, minute, second]),
      'void add(int field, int amount)': (calendar, field, amount) => calendar.add(fieldAt(field), amount),
      'void roll(int field, int amount)': (calendar, field, amount) => calendar.roll(fieldAt(field), amount),
      'void roll(int field, boolean up)': (calendar, field, up) => calendar.roll(fieldAt(field), up ? 1 : -1),
      'void clear()': (calendar) => (calendar.wallMillis = 0),
      'void clear(int field)': (calendar, field) => calendar.set(fieldAt(field), calendar.minimumOf(fieldAt(field))),
      'int getActualMinimum(int field)': (calendar, field) => calendar.minimumOf(fieldAt(field)),
      'int getActualMaximum(int field)': (calendar, field) => calendar.maximumOf(fieldAt(field)),
      'String? getDisplayName(int field, int style, Locale locale)': displayName,
      'long getTimeInMillis()': (calendar) => BigInt(calendar.epochMillis),
      'void setTimeInMillis(long millis)': (calendar, millis) => (calendar.epochMillis = Number(millis)),
      'Date getTime()': (calendar) => new JvmDate(calendar.epochMillis),
      'void setTime(Date date)': (calendar, date) => (calendar.epochMillis = date.epochMillis),
      'TimeZone getTimeZone()': (calendar) => calendar.zone,
      'void setTimeZone(TimeZone zone)': (calendar, zone) => (calendar.zone = zone),
      'int getFirstDayOfWeek()': (calendar) => calendar.firstWeekday + 1,
      'void setFirstDayOfWeek(int day)': (calendar, day) => (calendar.firstWeekday = day - 1),
      'boolean before(Object other)': (calendar, other) =>
        other instanceof Calendar && calendar.epochMillis < other.epochMillis,
      'boolean after(Object other)': (calendar, other) =>
        other instanceof Calendar && calendar.epochMillis > other.epochMillis,
      'int compareTo(Calendar other)': (calendar, other) => Math.sign(calendar.epochMillis - other.epochMillis),
      'boolean equals(Object other)': (calendar, other) =>
        other instanceof Calendar && other.epochMillis === calendar.epochMillis && other.zone.id === calendar.zone.id,
      'int hashCode()': (calendar, run) => run.hash(BigInt(calendar.epochMillis)),
      'Object clone()': ({ epochMillis, zone, firstWeekday }) =>
        Object.assign(new Calendar(epochMillis, zone), { firstWeekday }),
    },
  ),
  numberedConstants('Calendar', CALENDAR_FIELDS),
  numberedConstants('Calendar', MONTH_CONSTANTS),
  numberedConstants('Calendar', WEEKDAY_CONSTANTS, 1),
  numberedConstants('Calendar', ['AM', 'PM']),
  libraryClass(
    'java.util',
    'GregorianCalendar',
    { extends: 'Calendar' },
    {
      'new(Locale locale = _)': defaultCalendarNow,
      'new(TimeZone zone, Locale locale = _)': calendarNow,
      'new(int year, int month, int date, int hourOfDay = 0, int minute = 0, int second = 0)': (
        year,
        month,
        date,
        hour,
        minute,
        second,
      ) => new Calendar(0, DEFAULT_ZONE).setInOrder([year, month, date, hour, minute, second]),
      'boolean isLeapYear(int year)': (_, year) => daysInYear(year) === 366,
    },
  ),
];
