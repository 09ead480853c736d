/** Reads what the user's lambdas give back, and arguments that may be of any type. */
import type { Run } from '../../interpreter/run';
import { numberOf, Unknown, type Value } from '../../interpreter/values';

type HostClass<T> = abstract new (...args: never[]) => T;

/** The value if it is of that class. An Unknown is reported as having reached the picture. */
export function hostAs<T>(type: HostClass<T>, value: Value | undefined, run: Run): T | undefined {
  if (value instanceof Unknown) run.reached(value, 'graphics');
  return quietlyAs(type, value === undefined ? value : run.hostOf(value));
}

/** For what only a component that is not rendered would show. */
export function quietlyAs<T>(type: HostClass<T>, value: Value | undefined): T | undefined {
  return value instanceof type ? value : undefined;
}

export function numberFrom(value: Value | undefined, run: Run): number | undefined {
  if (value instanceof Unknown) run.reached(value, 'graphics');
  return numberOf(value ?? null);
}
