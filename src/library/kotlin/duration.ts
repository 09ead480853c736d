import { extensions, libraryClass, typeAlias, type Declaration } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import { numberOf, type Value } from '../../interpreter/values';
import { compareWholes, saturateLong } from '../../jvm/arithmetic';
import { JvmException } from '../../jvm/exception';
import { NANOS, type TimeUnit } from '../java/time/durations';

declare module '../../interpreter/declare' {
  interface HostTypes {
    KotlinDuration: Duration;
  }
}

const PACKAGE = 'kotlin.time';

/** kotlin.time.Duration, but for the infinite ones. */
export class Duration {
  constructor(readonly nanos: bigint) {}

  whole(unit: TimeUnit): bigint {
    return this.nanos / NANOS[unit];
  }

  times(factor: Value): Duration {
    if (typeof factor === 'bigint' || typeof factor === 'number') return new Duration(this.nanos * BigInt(factor));
    return new Duration(saturateLong(Math.round(Number(this.nanos) * (numberOf(factor) ?? 0))));
  }
}

function durationOf(amount: Value, unit: TimeUnit): Duration {
  return new Duration(NANOS[unit]).times(amount);
}

function divide({ nanos }: Duration, divisor: Value, run: Run): Value {
  const size = numberOf(divisor) ?? 0;
  if (size === 0 && nanos === 0n) {
    throw new JvmException('IllegalArgumentException', 'Dividing zero duration by zero yields an undefined result.');
  }
  if (size === 0) return run.unknown('An infinite Duration is not supported');
  return new Duration(Number.isInteger(size) ? nanos / BigInt(size) : saturateLong(Math.round(Number(nanos) / size)));
}

/** Such as `1.5` or `1.000250`: past two decimals, they come in threes. */
function withFraction(nanos: bigint, unit: TimeUnit): string {
  const width = String(NANOS[unit]).length - 1;
  const digits = String(nanos % NANOS[unit])
    .padStart(width, '0')
    .replace(/0+$/, '');
  const fraction = digits.length < 3 ? digits : digits.padEnd(Math.ceil(digits.length / 3) * 3, '0');
  return `${nanos / NANOS[unit]}${fraction && '.'}${fraction}`;
}

function secondsText(nanos: bigint, hasLargerParts: boolean): string {
  if (hasLargerParts || nanos >= NANOS.SECONDS) return `${withFraction(nanos, 'SECONDS')}s`;
  if (nanos >= NANOS.MILLISECONDS) return `${withFraction(nanos, 'MILLISECONDS')}ms`;
  return nanos >= NANOS.MICROSECONDS ? `${withFraction(nanos, 'MICROSECONDS')}us` : `${nanos}ns`;
}

function durationText({ nanos }: Duration): string {
  if (nanos === 0n) return '0s';
  const size = new Duration(nanos < 0n ? -nanos : nanos);
  const amounts = [
    size.whole('DAYS'),
    size.whole('HOURS') % 24n,
    size.whole('MINUTES') % 60n,
    size.nanos % NANOS.MINUTES,
  ];
  const first = amounts.findIndex((amount) => amount > 0n);
  const parts = amounts
    .map((amount, index) => (index < 3 ? amount + 'dhm'[index] : secondsText(amount, first < 3)))
    .slice(first, amounts.findLastIndex((amount) => amount > 0n) + 1);
  if (nanos > 0n) return parts.join(' ');
  return parts.length > 1 ? `-(${parts.join(' ')})` : `-${parts[0]}`;
}

export const kotlinDurationDeclarations: readonly Declaration[] = [
  typeAlias(PACKAGE, 'DurationUnit', 'TimeUnit'),
  libraryClass(
    PACKAGE,
    'KotlinDuration',
    { name: 'Duration', host: Duration, implements: ['Comparable'], standIn: () => new Duration(NANOS.MINUTES) },
    {
      'static KotlinDuration ZERO': () => new Duration(0n),
      'long inWholeNanoseconds': ({ nanos }) => nanos,
      'long inWholeMilliseconds': (duration) => duration.whole('MILLISECONDS'),
      'long inWholeSeconds': (duration) => duration.whole('SECONDS'),
      'long inWholeMinutes': (duration) => duration.whole('MINUTES'),
      'long inWholeHours': (duration) => duration.whole('HOURS'),
      'long inWholeDays': (duration) => duration.whole('DAYS'),
      'long toLong(TimeUnit unit)': (duration, unit) => duration.whole(unit),
      'int toInt(TimeUnit unit)': (duration, unit) => Number(duration.whole(unit)),
      'double toDouble(TimeUnit unit)': ({ nanos }, unit) => Number(nanos) / Number(NANOS[unit]),
      'KotlinDuration plus(KotlinDuration other)': (a, b) => new Duration(a.nanos + b.nanos),
      'KotlinDuration minus(KotlinDuration other)': (a, b) => new Duration(a.nanos - b.nanos),
      'KotlinDuration unaryMinus()': ({ nanos }) => new Duration(-nanos),
      'KotlinDuration times(Number scale)': (duration, scale) => duration.times(scale),
      'Object div(Number scale)': divide,
      'double div(KotlinDuration other)': (a, b) => Number(a.nanos) / Number(b.nanos),
      'int compareTo(KotlinDuration other)': (a, b) => compareWholes(a.nanos, b.nanos),
      'boolean equals(Object other)': ({ nanos }, other) => other instanceof Duration && other.nanos === nanos,
      'int hashCode()': ({ nanos }, run) => run.hash(BigInt.asIntN(64, nanos * 2n)),
      'String toString()': durationText,
    },
  ),
  extensions(PACKAGE, 'Number', { 'KotlinDuration toDuration(TimeUnit unit)': durationOf }),
  extensions(`${PACKAGE}.Duration.Companion`, 'Number', {
    'KotlinDuration nanoseconds': (amount) => durationOf(amount, 'NANOSECONDS'),
    'KotlinDuration microseconds': (amount) => durationOf(amount, 'MICROSECONDS'),
    'KotlinDuration milliseconds': (amount) => durationOf(amount, 'MILLISECONDS'),
    'KotlinDuration seconds': (amount) => durationOf(amount, 'SECONDS'),
    'KotlinDuration minutes': (amount) => durationOf(amount, 'MINUTES'),
    'KotlinDuration hours': (amount) => durationOf(amount, 'HOURS'),
    'KotlinDuration days': (amount) => durationOf(amount, 'DAYS'),
  }),
];
