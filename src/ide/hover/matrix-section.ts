import { invert } from '../../graphics/geometry/matrix-algebra';
import { floatText } from '../../jvm/number-text';
import type { MatrixValues } from '../../trace/geometry';
import type { Snapshot } from '../../trace/snapshot';
import { meaningOf, orderOf, planeMatrixOf } from '../../trace/matrix-words';
import { matrixPicture } from '../pictures/geometry';
import type { Fact, Grid, Section } from './content';

type MatrixSnapshot = Extract<Snapshot, { kind: 'matrix' | 'matrix4' }>;

export function matrixSection(after: MatrixSnapshot, before?: MatrixSnapshot): Section {
  const plane = planeOf(after);
  const order = after.kind === 'matrix' ? orderOf(after.history) : undefined;
  const notes: Fact[] = [[after.kind === 'matrix' ? 'Amounts to' : 'In the plane', meaningSentence(plane)]];
  if (order) notes.push(['Order on a point', order]);
  const grids = before
    ? [gridOf(before.values, 'before'), gridOf(after.values, 'after', before.values)]
    : [gridOf(after.values)];
  return { picture: matrixPicture(plane, before && planeOf(before)), grids, facts: [], notes };
}

export function meaningSentence(values: MatrixValues): string {
  const parts = meaningOf(values).join(', then ') || 'the identity';
  return `${parts}; ${invert(values) ? 'invertible' : 'not invertible'}`;
}

function planeOf({ kind, values }: MatrixSnapshot): MatrixValues {
  return kind === 'matrix' ? values : planeMatrixOf(values);
}

function gridOf(values: readonly number[], caption?: string, earlier = values): Grid {
  const width = Math.sqrt(values.length);
  const cells = values.map((value, index) => ({
    text: floatText(value),
    isChanged: !Object.is(value + 0, earlier[index] + 0),
  }));
  return { caption, rows: Array.from({ length: width }, (_, row) => cells.slice(row * width, (row + 1) * width)) };
}
