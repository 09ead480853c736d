/** java.time values from text and to text. Unlike SimpleDateFormat, these refuse a field that is out of place. */
import { parseDate } from '../../../jvm/date-parsing';
import { formatDate, parseDatePattern, type PatternPart } from '../../../jvm/date-pattern';
import { JvmException } from '../../../jvm/exception';
import { DEFAULT_LOCALE, type Locale } from '../../../jvm/locale';
import { offsetText, TimeZone } from '../../../jvm/time-zone';
import { DAY, daysInMonth } from '../../../jvm/wall-time';
import { Temporal, unsupportedTemporal, type TemporalKind } from './temporal';
import { dateMillis, dateTimeError, NANOS_PER_MILLI, timeMillis } from './temporal-fields';

const MONTH = String.raw`(?<year>\d{4})-(?<month>\d\d)`;
const DATE = String.raw`${MONTH}-(?<day>\d\d)`;
const TIME = String.raw`(?<hour>\d\d):(?<minute>\d\d)(?::(?<second>\d\d)(?:\.(?<fraction>\d{1,9}))?)?`;
const OFFSET = String.raw`(?<offset>Z|[+-]\d\d:\d\d)`;

const ISO_FORMS: Readonly<Record<TemporalKind, string>> = {
  YearMonth: MONTH,
  LocalDate: DATE,
  LocalTime: TIME,
  LocalDateTime: `${DATE}T${TIME}`,
  Instant: `${DATE}T${TIME}${OFFSET}`,
  ZonedDateTime: String.raw`${DATE}T${TIME}${OFFSET}(?:\[(?<region>[^\]]+)\])?`,
};

/** The pattern letters that each kind has no field for. */
const LACKED_LETTERS: Readonly<Record<TemporalKind, RegExp>> = {
  YearMonth: /[^GyML]/,
  LocalDate: /[aHhKkmsSzZX]/,
  LocalTime: /[^aHhKkmsS]/,
  LocalDateTime: /[zZX]/,
  Instant: /[^S]/,
  ZonedDateTime: /^$/,
};

/** Valid in a pattern, but not supported: quarters, week-based days, nanoseconds, zone ids, optional sections. */
export const UNSUPPORTED_IN_PATTERN = /[QqegAnNBVvOxp[\]]/;

export function zoneNamed(id: string): TimeZone {
  const zone = TimeZone.named(id);
  if (!zone) throw dateTimeError(`Unknown time-zone ID: ${id}`);
  return zone;
}

export function zoneAtOffset(offset: number): TimeZone {
  return zoneNamed(offset === 0 ? 'Z' : offsetText(offset));
}

/** `read` gives undefined for text of the wrong form, and throws for a field that is out of range. */
function parsing(text: string, read: () => Temporal | undefined): Temporal {
  let fault = '';
  try {
    const temporal = read();
    if (temporal) return temporal;
  } catch (error) {
    if (!(error instanceof JvmException)) throw error;
    fault = `: ${error.detail}`;
  }
  throw new JvmException('java.time.format.DateTimeParseException', `Text '${text}' could not be parsed${fault}`);
}

function located(kind: TemporalKind, wallMillis: number, written?: TimeZone, region = written): Temporal {
  if (!written || (kind !== 'Instant' && kind !== 'ZonedDateTime')) return new Temporal(kind, wallMillis);
  return Temporal.at(kind, written.instantOf(wallMillis), kind === 'Instant' ? undefined : region);
}

export function parseIso(kind: TemporalKind, text: string): Temporal {
  return parsing(text, () => {
    const fields: Partial<Record<string, string>> | undefined = new RegExp(`^${ISO_FORMS[kind]}$`).exec(text)?.groups;
    if (!fields) return undefined;
    const { year = 1970, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction = '' } = fields;
    const date = dateMillis(Number(year), Number(month), Number(day));
    const time = timeMillis(Number(hour), Number(minute), Number(second), Number(fraction.padEnd(9, '0')));
    const [offset, region] = [fields.offset, fields.region].map((id) => (id ? zoneNamed(id) : undefined));
    return located(kind, date + time, offset, region);
  });
}

export class DateTimeFormatter {
  constructor(
    readonly parts: readonly PatternPart[],
    readonly locale: Locale = DEFAULT_LOCALE,
    readonly zone?: TimeZone,
  ) {}

  static ofPattern(pattern: string, locale?: Locale): DateTimeFormatter {
    return new DateTimeFormatter(parseDatePattern(pattern, 'modern'), locale);
  }

  format({ kind, position, wallTime }: Temporal): string {
    const zone = kind === 'Instant' || kind === 'ZonedDateTime' ? this.zone : undefined;
    for (const part of zone ? [] : this.parts) {
      if (typeof part !== 'string' && LACKED_LETTERS[kind].test(part.letter))
        throw unsupportedTemporal(`Unsupported field: ${kind} has no '${part.letter}'`);
    }
    return formatDate(this.parts, zone?.wallTimeAt(position) ?? wallTime, this.locale, 'modern');
  }

  /** A day up to 31 that is past the end of its month is that month's last. */
  parse(kind: TemporalKind, text: string): Temporal {
    return parsing(text, () => {
      const parsed = parseDate(this.parts, text, this.locale, 'modern');
      if (parsed?.rest !== '') return undefined;
      const [year, month, day] = parsed.date;
      const [hour, minute, second, millisecond] = parsed.time;
      const date = dateMillis(year, month, day > 31 ? day : Math.min(day, daysInMonth(year, month - 1)));
      const time =
        ((parsed.dayOfYear ?? 1) - 1) * DAY + timeMillis(hour, minute, second, millisecond * NANOS_PER_MILLI);
      return located(kind, date + time, parsed.offset === undefined ? this.zone : zoneAtOffset(parsed.offset));
    });
  }
}
