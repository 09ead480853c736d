import { type Declaration, libraryClass } from '../../interpreter/declare';
import type { Run } from '../../interpreter/run';
import type { Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { throwableClass } from '../java/lang/throwables';
import { reportUnknown } from './assertion';

/** Ends a test that does not apply, without failing it. */
export const ASSUMPTION_VIOLATED = 'org.junit.AssumptionViolatedException';

function assume(condition: Value, wanted: boolean, message: Value, run: Run): void {
  if (reportUnknown([condition], run) || condition === wanted) return;
  const detail = message === null ? `got: <${run.text(condition)}>, expected: is <${wanted}>` : run.text(message);
  throw new JvmException(ASSUMPTION_VIOLATED, detail);
}

export const junitAssumeDeclarations: readonly Declaration[] = [
  libraryClass(
    'org.junit',
    'Assume',
    {},
    {
      'static void assumeTrue(Object b)': (condition, run) => assume(condition, true, null, run),
      'static void assumeTrue(Object message, Object b)': (message, condition, run) =>
        assume(condition, true, message, run),
      'static void assumeFalse(Object b)': (condition, run) => assume(condition, false, null, run),
      'static void assumeFalse(Object message, Object b)': (message, condition, run) =>
        assume(condition, false, message, run),
      'static void assumeNotNull(Object... objects)': (objects, run) =>
        assume(
          reportUnknown(objects, run) !== undefined || !objects.includes(null),
          true,
          'got: null, expected: not null',
          run,
        ),
    },
  ),
  throwableClass(ASSUMPTION_VIOLATED, 'RuntimeException'),
];
