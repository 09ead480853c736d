/** Numbers that remember that they are angles in radians, so that passing one as degrees can be pointed out. */
import type { Run } from '../../../interpreter/run';
import { Double, Float, type Value } from '../../../interpreter/values';
import { wrapLong } from '../../../jvm/arithmetic';

export function doubleRadians(angle: number, run: Run): Double {
  return new Double(angle, run.site);
}

export function floatRadians(angle: number, run: Run): Float {
  return new Float(Math.fround(angle), run.site);
}

/** Math.abs of a number of any type. */
export function absolute(value: Value): Value {
  if (value instanceof Float) return new Float(Math.abs(value.value), value.radians);
  if (value instanceof Double) return new Double(Math.abs(value.value), value.radians);
  if (typeof value === 'bigint') return wrapLong(value < 0n ? -value : value);
  return typeof value === 'number' ? Math.abs(value) | 0 : value;
}
