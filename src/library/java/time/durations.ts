import { libraryClass, libraryEnum, membersOf, type Declaration } from '../../../interpreter/declare';
import { LONG_MAX, LONG_MIN } from '../../../jvm/arithmetic';
import { JvmException } from '../../../jvm/exception';
import { DAY, HOUR, MINUTE, SECOND } from '../../../jvm/wall-time';
import { millisIn } from './temporal';
import { NANOS_PER_MILLI } from './temporal-fields';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    TimeUnit: TimeUnit;
    Duration: Duration;
  }
}

export const NANOS = {
  NANOSECONDS: 1n,
  MICROSECONDS: 1000n,
  MILLISECONDS: 1_000_000n,
  SECONDS: 1_000_000_000n,
  MINUTES: 60_000_000_000n,
  HOURS: 3_600_000_000_000n,
  DAYS: 86_400_000_000_000n,
};

export type TimeUnit = keyof typeof NANOS;

function convert(amount: bigint, from: TimeUnit, to: TimeUnit): bigint {
  const converted = (amount * NANOS[from]) / NANOS[to];
  if (converted > LONG_MAX) return LONG_MAX;
  return converted < LONG_MIN ? LONG_MIN : converted;
}

function converterTo(target: TimeUnit): (unit: TimeUnit, amount: bigint) => bigint {
  return (unit, amount) => convert(amount, unit, target);
}

/** java.time.Duration, to the millisecond. */
class Duration {
  constructor(readonly millis: number) {}

  in(unit: number): number {
    return Math.trunc(this.millis / unit);
  }
}

function durationIn(unit: number): (amount: bigint) => Duration {
  return (amount) => new Duration(Number(amount) * unit);
}

function durationText(duration: Duration): string {
  const parts = { H: duration.in(HOUR), M: duration.in(MINUTE) % 60, S: (duration.millis % MINUTE) / SECOND };
  const shown = Object.entries(parts).filter(([, amount]) => amount !== 0);
  return `PT${shown.map(([letter, amount]) => amount + letter).join('') || '0S'}`;
}

export const durationDeclarations: readonly Declaration[] = [
  libraryEnum('java.util.concurrent', 'TimeUnit', Object.keys(NANOS)),
  membersOf('TimeUnit', {
    'long convert(long duration, TimeUnit sourceUnit)': (unit, amount, source) => convert(amount, source, unit),
    'long toNanos(long duration)': converterTo('NANOSECONDS'),
    'long toMicros(long duration)': converterTo('MICROSECONDS'),
    'long toMillis(long duration)': converterTo('MILLISECONDS'),
    'long toSeconds(long duration)': converterTo('SECONDS'),
    'long toMinutes(long duration)': converterTo('MINUTES'),
    'long toHours(long duration)': converterTo('HOURS'),
    'long toDays(long duration)': converterTo('DAYS'),
  }),
  libraryClass(
    'java.time',
    'Duration',
    { host: Duration, implements: ['Comparable', 'Serializable'], standIn: () => new Duration(60_000) },
    {
      'static Duration ZERO': () => new Duration(0),
      'static Duration of(long amount, ChronoUnit unit)': (amount, unit) => durationIn(millisIn(unit))(amount),
      'static Duration ofMillis(long millis)': durationIn(1),
      'static Duration ofSeconds(long seconds)': durationIn(SECOND),
      'static Duration ofMinutes(long minutes)': durationIn(MINUTE),
      'static Duration ofHours(long hours)': durationIn(HOUR),
      'static Duration ofDays(long days)': durationIn(DAY),
      'static Duration between(Temporal start, Temporal end)': (start, end) =>
        new Duration(end.position - start.position),
      'long toNanos()': ({ millis }) => BigInt(millis) * BigInt(NANOS_PER_MILLI),
      'long toMillis()': ({ millis }) => BigInt(millis),
      'long getSeconds()': ({ millis }) => BigInt(Math.floor(millis / SECOND)),
      'long toSeconds()': ({ millis }) => BigInt(Math.floor(millis / SECOND)),
      'long toMinutes()': (duration) => BigInt(duration.in(MINUTE)),
      'long toHours()': (duration) => BigInt(duration.in(HOUR)),
      'long toDays()': (duration) => BigInt(duration.in(DAY)),
      'int toSecondsPart()': (duration) => (duration.in(SECOND) % 60) | 0,
      'int toMinutesPart()': (duration) => (duration.in(MINUTE) % 60) | 0,
      'int toHoursPart()': (duration) => (duration.in(HOUR) % 24) | 0,
      'Duration plus(Duration other)': (a, b) => new Duration(a.millis + b.millis),
      'Duration minus(Duration other)': (a, b) => new Duration(a.millis - b.millis),
      'Duration multipliedBy(long factor)': ({ millis }, factor) => new Duration(millis * Number(factor)),
      'Duration dividedBy(long divisor)': (duration, divisor) => {
        if (divisor === 0n) throw new JvmException('ArithmeticException', 'Cannot divide by zero');
        return new Duration(duration.in(Number(divisor)));
      },
      'Duration abs()': ({ millis }) => new Duration(Math.abs(millis)),
      'boolean isZero()': ({ millis }) => millis === 0,
      'boolean isNegative()': ({ millis }) => millis < 0,
      'int compareTo(Duration other)': (a, b) => Math.sign(a.millis - b.millis),
      'boolean equals(Object other)': ({ millis }, other) => other instanceof Duration && other.millis === millis,
      'int hashCode()': ({ millis }, run) => run.hash(BigInt(millis)),
      'String toString()': durationText,
    },
  ),
];
