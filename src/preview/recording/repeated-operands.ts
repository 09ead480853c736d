import type { Snapshot } from '../../trace/snapshot';
import type { Operand } from '../../trace/trace';

/** The operand that the same call had last time, if this one says no more. In a loop most are such repeats. */
export function keptIfRepeated(earlier: Operand | undefined, operand: Operand): Operand {
  if (earlier?.name !== operand.name || earlier.object !== operand.object || earlier.after !== operand.after) {
    return operand;
  }
  return isSame(earlier.before, operand.before) ? earlier : operand;
}

function isSame(a: Snapshot, b: Snapshot): boolean {
  return a === b || (a.kind === 'number' && b.kind === 'number' && a.type === b.type && Object.is(a.value, b.value));
}
