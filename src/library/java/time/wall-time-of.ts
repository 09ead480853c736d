import type { Value } from '../../../interpreter/values';
import { Calendar } from '../../../jvm/calendar';
import { WallTime } from '../../../jvm/wall-time';
import { JvmDate } from './date-classes';
import { Temporal } from './temporal';

/** For anything that a `%t` conversion takes. */
export function wallTimeOf(value: Value): WallTime | undefined {
  if (typeof value === 'bigint') return new WallTime(Number(value));
  return value instanceof JvmDate || value instanceof Calendar || value instanceof Temporal
    ? value.wallTime
    : undefined;
}
