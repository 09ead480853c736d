import { Callable, Float, Instance, type Value } from '../values';
import { Namespace } from './namespace';

/** Values of one shape resolve every name in the same way. */
export function shapeOf(value: Value | undefined): unknown {
  if (typeof value !== 'object') return typeof value;
  if (value instanceof Float) return Float;
  if (value instanceof Instance) return value.type;
  if (value === null || value instanceof Namespace) return value;
  if (value instanceof Callable) return value.implemented ?? value.constructor;
  return (value as { javaClass?: string }).javaClass ?? value.constructor;
}
