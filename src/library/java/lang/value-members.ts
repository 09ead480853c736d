import { membersOf, type Declaration } from '../../../interpreter/declare';

/** The methods of Object and Comparable, for a class whose objects the interpreter holds as plain values. */
export function valueMembers(key: string): Declaration {
  return membersOf(key, {
    'String toString()': (value, run) => run.text(value),
    'boolean equals(Object other)': (value, other, run) => run.equal(value, other),
    'int hashCode()': (value, run) => run.hash(value),
    'int compareTo(Object other)': (value, other, run) => run.compare(value, other),
  });
}
