import { type Declaration, type HostOf, membersOf } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { Unknown, type Value } from '../../../interpreter/values';

interface ValueBehaviour<Host> {
  equals(self: Host, other: Host, run: Run): boolean;
  /** Left out where the class keeps the identity hash. */
  hashCode?(self: Host, run: Run): number;
  /** Left out where the host's own toString serves. */
  text?(self: Host, run: Run): string;
}

/** equals, hashCode and toString. Collections and string templates call them unseen, so they are not steps. */
export function objectMembers<Key extends string>(key: Key, behaviour: ValueBehaviour<HostOf<Key>>): Declaration {
  const equals = (self: HostOf<Key>, other: Value, run: Run): boolean | Unknown => {
    if (other instanceof Unknown) return other;
    return (
      other !== null && run.classOf(other).isA(key) && behaviour.equals(self, run.hostOf(other) as HostOf<Key>, run)
    );
  };
  const members = {
    'boolean equals(Object o)': equals,
    'String toString()': behaviour.text ?? ((self: HostOf<Key>): string => String(self)),
    ...(behaviour.hashCode && { 'int hashCode()': behaviour.hashCode }),
  };
  return { kind: 'members', key, members, options: { traced: false } };
}

/** The short text form, and the hidden members that write it somewhere. */
export function shortStringMembers(key: 'Rect' | 'RectF'): Declaration {
  return membersOf(
    key,
    {
      'String toShortString()': (rect) => rect.toShortString(),
      'String toShortString(StringBuilder sb)': (rect, sb, run) => {
        run.invoke(sb, 'setLength', [0]);
        run.invoke(sb, 'append', [rect.toShortString()]);
        return rect.toShortString();
      },
      'void printShortString(PrintWriter pw)': (rect, pw, run) => run.invoke(pw, 'print', [rect.toShortString()]),
    },
    { traced: false },
  );
}
