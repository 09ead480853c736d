/** android.text.format, on a device with a 12-hour clock. */
import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import { formatDate, parseDatePattern } from '../../../../jvm/date-pattern';
import { DEFAULT_LOCALE, type Locale } from '../../../../jvm/locale';
import { JvmDate, now, SimpleDateFormat } from '../../../java/time/date-classes';

/** Each field of a skeleton, with the option of Intl that asks for it and that option's value by the field's length. */
const FIELDS = new Map<string, readonly [option: string, widths: readonly string[]]>([
  ['y', ['year', ['numeric', '2-digit', 'numeric']]],
  ['M', ['month', ['numeric', '2-digit', 'short', 'long', 'narrow']]],
  ['L', ['month', ['numeric', '2-digit', 'short', 'long', 'narrow']]],
  ['d', ['day', ['numeric', '2-digit']]],
  ['E', ['weekday', ['short', 'short', 'short', 'long', 'narrow']]],
  ['h', ['hour', ['numeric', '2-digit']]],
  ['H', ['hour', ['numeric', '2-digit']]],
  ['m', ['minute', ['2-digit']]],
  ['s', ['second', ['2-digit']]],
]);

/** Intl and Android both take the order and the punctuation from CLDR. Undefined for a field that is not known. */
function bestPattern(locale: Locale, skeleton: string): string | undefined {
  const options: Record<string, string> = { timeZone: 'UTC', hourCycle: skeleton.includes('H') ? 'h23' : 'h12' };
  const lettersByPart = new Map([['dayPeriod', 'a']]);
  for (const letters of skeleton.replaceAll('a', '').match(/([A-Za-z])\1*/g) ?? []) {
    const field = FIELDS.get(letters[0]);
    if (!field) return undefined;
    const [option, widths] = field;
    options[option] = widths[Math.min(letters.length, widths.length) - 1];
    lettersByPart.set(
      option,
      /^(H|m|s)$/.test(letters) ? letters.repeat(2) : /^E{1,2}$/.test(letters) ? 'EEE' : letters,
    );
  }
  return new Intl.DateTimeFormat(locale.intlLocales, options)
    .formatToParts(0)
    .map(({ type, value }) => lettersByPart.get(type) ?? value.replace(/[A-Za-z]+/g, "'$&'"))
    .join('');
}

/** This class's `k` is the hour from 0 to 23. */
function formatted(pattern: string, date: JvmDate): string {
  const usual = pattern.replace(/'[^']*'|k/g, (part) => (part === 'k' ? 'H' : part));
  return formatDate(parseDatePattern(usual, 'legacy'), date.wallTime, DEFAULT_LOCALE, 'legacy');
}

function dayOf(epochMillis: number): string {
  return formatted('y M d', new JvmDate(epochMillis));
}

export const dateFormatDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.text.format',
    'DateUtils',
    {},
    {
      'static long SECOND_IN_MILLIS': 1000n,
      'static long MINUTE_IN_MILLIS': 60_000n,
      'static long HOUR_IN_MILLIS': 3_600_000n,
      'static long DAY_IN_MILLIS': 86_400_000n,
      'static long WEEK_IN_MILLIS': 604_800_000n,
      'static boolean isToday(long when)': (millis, run) => dayOf(Number(millis)) === dayOf(now(run)),
    },
  ),
  libraryClass(
    'android.text.format',
    'AndroidDateFormat',
    { name: 'DateFormat' },
    {
      'static boolean is24HourFormat(Object context)': () => false,
      'static String getBestDateTimePattern(Locale locale, String skeleton)': (locale, skeleton, run) =>
        bestPattern(locale, skeleton) ?? run.unknown(`the date skeleton "${skeleton}" is not supported`),
      'static CharSequence format(CharSequence inFormat, Date inDate)': formatted,
      'static CharSequence format(CharSequence inFormat, long inTimeInMillis)': (pattern, millis) =>
        formatted(pattern, new JvmDate(Number(millis))),
      'static CharSequence format(CharSequence inFormat, Calendar inDate)': (pattern, calendar) =>
        formatted(pattern, new JvmDate(calendar.epochMillis)),
      'static DateFormat getTimeFormat(Object context)': () => new SimpleDateFormat('h:mm a'),
      'static DateFormat getDateFormat(Object context)': () => new SimpleDateFormat('M/d/yy'),
      'static DateFormat getMediumDateFormat(Object context)': () => new SimpleDateFormat('MMM d, y'),
      'static DateFormat getLongDateFormat(Object context)': () => new SimpleDateFormat('MMMM d, y'),
    },
  ),
];
