import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import type { XmlNode } from '../../../../project/resources/xml';
import type { ResourceIds } from './ids';

/** A spec lists the ids of the states that must be on and, negated, of those that must be off. */
export function statesMatch(spec: ArrayLike<number>, states: Int32Array | null): boolean {
  return Array.from(spec).every((id) => id === 0 || (states?.includes(Math.abs(id)) ?? false) === id > 0);
}

/** The spec of a selector's item. */
export function stateSpecOf(item: XmlNode, ids: ResourceIds): number[] {
  return [...item.attributes]
    .filter(([name]) => /^(android:)?state_/.test(name))
    .map(([name, value]) => ids.idOfAttribute(name) * (value === 'true' ? 1 : -1));
}

export const stateSetDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.util',
    'StateSet',
    {},
    {
      'static int[] WILD_CARD': () => new Int32Array(),
      'static int[] NOTHING': () => Int32Array.of(0),
      'static boolean stateSetMatches(int[] stateSpec, int[]? stateSet)': (spec, states) => statesMatch(spec, states),
    },
  ),
];
