/** Stand-ins for pairs, maps, sets and ranges, whose parts are inputs or stand-ins in their turn. */
import { primitive, type Type } from '../../interpreter/types';
import type { Value } from '../../interpreter/values';
import { linkedMapOf } from '../../library/java/collections/hash-map';
import { linkedSetOf } from '../../library/java/collections/set';
import { ComparableRange, intRange } from '../../library/kotlin/range';
import { Pair } from '../../library/kotlin/tuples';
import type { Stage } from '../target-runner';
import { SAMPLES_IN_A_LIST, type Wanted } from './input-kinds';

/** Undefined for any other type, and for one whose type arguments are not written. */
export function sampleHolder(stage: Stage, wanted: Wanted, valueFor: (part: Wanted) => Value): Value | undefined {
  if (wanted.type.kind !== 'class') return undefined;
  const { key } = wanted.type.type;
  const [first, second]: readonly (Type | undefined)[] = wanted.type.typeArguments;
  const part = (suffix: string, type: Type, sample = wanted.sample, defaultText?: string): Value =>
    valueFor({ ...wanted, name: wanted.name + suffix, type, sample, defaultText });
  const samples = Array.from({ length: SAMPLES_IN_A_LIST }, (_, sample) => sample);
  const ends = (type: Type): Value[] => [
    part('.start', type, undefined, '0'),
    part('.endInclusive', type, undefined, '100'),
  ];

  if (key === 'IntRange') {
    const [start, end] = ends(primitive('int'));
    return intRange(Number(start), Number(end));
  }
  if (!first) return undefined;
  if (key === 'ClosedRange' && first.kind === 'primitive') {
    const [start, end] = ends(first);
    return new ComparableRange(start, end);
  }
  if (key === 'Set')
    return linkedSetOf(
      samples.map((at) => part(`[${at}]`, first, at)),
      stage.interpreter,
    );
  if (!second) return undefined;
  if (key === 'Pair') return new Pair(part('.first', first), part('.second', second));
  if (key !== 'Map') return undefined;
  return linkedMapOf(
    samples.map((at) => [part(`[${at}].key`, first, at), part(`[${at}].value`, second, at)]),
    stage.interpreter,
  );
}
