import { type Declaration, libraryClass, typeAlias } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import type { Value } from '../../../../interpreter/values';
import { JvmException } from '../../../../jvm/exception';

function check(holds: boolean, exception: string, message: Value, run: Run): void {
  if (!holds) throw new JvmException(exception, message === null ? null : run.text(message));
}

export const preconditionDeclarations: readonly Declaration[] = [
  libraryClass(
    'androidx.core.util',
    'Preconditions',
    {},
    {
      'static Object checkNotNull(Object reference, Object errorMessage = null)': (reference, message, run) => {
        check(reference !== null, 'NullPointerException', message, run);
        return reference;
      },
      'static void checkArgument(boolean expression, Object errorMessage = null)': (holds, message, run) =>
        check(holds, 'IllegalArgumentException', message, run),
      'static void checkState(boolean expression, Object message = null)': (holds, message, run) =>
        check(holds, 'IllegalStateException', message, run),
    },
  ),
  typeAlias('androidx.core.util', 'ObjectsCompat', 'Objects'),
];
