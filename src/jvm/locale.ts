export interface NumberSymbols {
  decimal: string;
  grouping: string;
}

export type NameWidth = 'short' | 'long' | 'narrow';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
export const MONTH_CONSTANTS = MONTHS.map((name) => name.toUpperCase());
/** From Sunday. */
export const WEEKDAY_CONSTANTS = WEEKDAYS.map((name) => name.toUpperCase());
const NAME_LENGTHS = { narrow: 1, short: 3, long: Infinity };
/** 2023 began on a Sunday. */
const SAMPLE_YEAR = 2023;

/** English is built in. Other languages come from Intl, which is always told the locale to use. */
export class Locale {
  readonly javaClass = 'java.util.Locale';

  constructor(
    readonly language: string,
    readonly country: string = '',
  ) {}

  get tag(): string {
    return [this.language || 'und', this.country].filter(Boolean).join('-');
  }

  numberSymbols(): NumberSymbols {
    if (this.isEnglish) return { decimal: '.', grouping: ',' };
    const parts = new Intl.NumberFormat(this.intlLocales).formatToParts(1234567.5);
    const symbol = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
    return { decimal: symbol('decimal') ?? '.', grouping: symbol('group') ?? ',' };
  }

  /** January is 0. */
  monthName(month: number, width: NameWidth): string {
    if (this.isEnglish) return MONTHS[month].slice(0, NAME_LENGTHS[width]);
    return this.formatDate({ month: width }, Date.UTC(SAMPLE_YEAR, month));
  }

  /** Sunday is 0. */
  weekdayName(weekday: number, width: NameWidth): string {
    if (this.isEnglish) return WEEKDAYS[weekday].slice(0, NAME_LENGTHS[width]);
    return this.formatDate({ weekday: width }, Date.UTC(SAMPLE_YEAR, 0, 1 + weekday));
  }

  /** The name of the half of the day that this hour is in. */
  halfDayName(hour: number): string {
    const usual = hour < 12 ? 'AM' : 'PM';
    if (this.isEnglish) return usual;
    const format = new Intl.DateTimeFormat(this.intlLocales, { hour: 'numeric', hour12: true, timeZone: 'UTC' });
    return (
      format.formatToParts(Date.UTC(SAMPLE_YEAR, 0, 1, hour)).find(({ type }) => type === 'dayPeriod')?.value ?? usual
    );
  }

  get isEnglish(): boolean {
    return this.language === '' || this.language === 'en';
  }

  /** With a last resort of our own, since Intl's is the machine's locale. */
  get intlLocales(): string[] {
    return /^[a-z]{2,3}(-[A-Z]{2})?$/.test(this.tag) ? [this.tag, 'en-US'] : ['en-US'];
  }

  private formatDate(options: Intl.DateTimeFormatOptions, millis: number): string {
    return new Intl.DateTimeFormat(this.intlLocales, { ...options, timeZone: 'UTC' }).format(millis);
  }
}

export const DEFAULT_LOCALE = new Locale('en', 'US');

export function upperCase(text: string, locale: Locale = DEFAULT_LOCALE): string {
  return locale.isEnglish ? text.toUpperCase() : text.toLocaleUpperCase(locale.intlLocales);
}

export function lowerCase(text: string, locale: Locale = DEFAULT_LOCALE): string {
  return locale.isEnglish ? text.toLowerCase() : text.toLocaleLowerCase(locale.intlLocales);
}

export function groupDigits(digits: string, size: number, separator: string): string {
  if (size <= 0) return digits;
  const groups: string[] = [];
  for (let end = digits.length; end > 0; end -= size) groups.push(digits.slice(Math.max(0, end - size), end));
  return groups.reverse().join(separator);
}
