import { boundsOfPoints, cornersOf, EMPTY_BOUNDS } from '../../../graphics/geometry/bounds';
import { arrayIndexOutOfBounds } from '../../../graphics/exceptions';
import { f32 } from '../../../graphics/geometry/float32';
import { type Declaration, extensions, libraryClass, membersOf } from '../../../interpreter/declare';
import { floatText } from '../../../jvm/number-text';
import type { MatrixValues } from '../../../trace/geometry';
import { planeMatrixOf } from '../../../trace/matrix-words';
import type { Snapshot, Snapshotable } from '../../../trace/snapshot';
import { GRAPHICS } from '../packages';
import { computedMembers, tableOf } from '../tables';
import { ComposeRect, Offset } from '../values/geometry';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ComposeMatrix: ComposeMatrix;
  }
}

const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const AXES = [0, 1, 2, 3];
/** Where each of android.graphics.Matrix's nine values lies among the sixteen. */
const PLANE_INDEXES = [0, 4, 12, 1, 5, 13, 3, 7, 15];
// prettier-ignore
const INDEXES = {
  ScaleX: 0, SkewY: 1, Perspective0: 3, SkewX: 4, ScaleY: 5, Perspective1: 7, ScaleZ: 10, TranslateX: 12,
  TranslateY: 13, TranslateZ: 14, Perspective2: 15,
};

/**
 * A point is a row that multiplies from the left, so the translation is in the last row. `translate`, `scale` and
 * `rotateZ` act on a point before what the matrix holds; `rotateX`, `rotateY` and `*=` act after it.
 */
export class ComposeMatrix implements Snapshotable {
  private shown?: Extract<Snapshot, { kind: 'matrix4' }>;

  /** The user's code may write to `values`. */
  constructor(readonly values: Float32Array = Float32Array.from(IDENTITY)) {}

  get plane(): MatrixValues {
    return planeMatrixOf([...this.values]);
  }

  setPlane(plane: MatrixValues): void {
    this.values.set(IDENTITY);
    PLANE_INDEXES.forEach((index, at) => (this.values[index] = plane[at]));
  }

  map(x: number, y: number): Offset {
    const column = (at: number): number =>
      f32(f32(f32(this.values[at] * x) + f32(this.values[4 + at] * y)) + this.values[12 + at]);
    const inverse = f32(1 / column(3));
    const scale = Number.isFinite(inverse) ? inverse : 0;
    return new Offset(scale * column(0), scale * column(1));
  }

  translate(x: number, y: number, z: number): void {
    this.actFirst({ 12: x, 13: y, 14: z });
  }

  scale(x: number, y: number, z: number): void {
    [x, y, z].forEach((factor, row) => AXES.forEach((column) => (this.values[4 * row + column] *= factor)));
  }

  rotate(axis: 'x' | 'y' | 'z', degrees: number): void {
    const radians = degrees * (Math.PI / 180);
    const [sin, cos] = [f32(Math.sin(radians)), f32(Math.cos(radians))];
    if (axis === 'z') this.actFirst({ 0: cos, 1: sin, 4: -sin, 5: cos });
    else if (axis === 'x') this.actLast(identityWith({ 5: cos, 6: sin, 9: -sin, 10: cos }));
    else this.actLast(identityWith({ 0: cos, 2: -sin, 8: sin, 10: cos }));
  }

  actLast(other: ArrayLike<number>): void {
    this.values.set(product(this.values, other));
  }

  /** A singular matrix stays as it is. */
  invert(): void {
    const rows = AXES.map((row) => [...this.values.subarray(4 * row, 4 * row + 4)]);
    const whole = determinant(rows);
    if (whole === 0) return;
    const entry = (row: number, column: number): number => (cofactor(rows, column, row) + 0) / whole;
    this.values.set(AXES.flatMap((row) => AXES.map((column) => entry(row, column) + 0)));
  }

  snapshot(): Snapshot {
    if (!this.shown?.values.every((value, index) => Object.is(value, this.values[index])))
      this.shown = { kind: 'matrix4', values: [...this.values] };
    return this.shown;
  }

  private actFirst(entries: Readonly<Record<number, number>>): void {
    this.values.set(product(identityWith(entries), this.values));
  }
}

function identityWith(entries: Readonly<Record<number, number>>): number[] {
  return Object.assign([...IDENTITY], entries);
}

function product(left: ArrayLike<number>, right: ArrayLike<number>): number[] {
  return AXES.flatMap((row) =>
    AXES.map((column) => AXES.reduce((sum, at) => f32(sum + f32(left[4 * row + at] * right[4 * at + column])), 0)),
  );
}

function determinant(rows: readonly (readonly number[])[]): number {
  return rows.length === 0 ? 1 : rows[0].reduce((sum, entry, column) => sum + entry * cofactor(rows, 0, column), 0);
}

function cofactor(rows: readonly (readonly number[])[], row: number, column: number): number {
  const minor = rows.filter((_, at) => at !== row).map((entries) => entries.filter((_, at) => at !== column));
  return ((row + column) % 2 === 0 ? 1 : -1) * determinant(minor);
}

function indexOf(row: number, column: number): number {
  const index = 4 * row + column;
  if (index < 0 || index > 15) throw arrayIndexOutOfBounds(`length=16; index=${index}`);
  return index;
}

export const matrixDeclarations: readonly Declaration[] = [
  libraryClass(
    GRAPHICS,
    'ComposeMatrix',
    { name: 'Matrix', host: ComposeMatrix, traced: true, standIn: () => new ComposeMatrix() },
    {
      'new(float[] values = _)': (values) => {
        if (values && values.length < 16) throw arrayIndexOutOfBounds(`length=${values.length}; index=15`);
        return new ComposeMatrix(values);
      },
      'float[] values': ({ values }) => values,
      'float get(int row, int column)': ({ values }, row, column) => values[indexOf(row, column)],
      'void set(int row, int column, float v)': ({ values }, row, column, v) => (values[indexOf(row, column)] = v),
      'Offset map(Offset point)': (matrix, { x, y }) => matrix.map(x, y),
      'ComposeRect map(ComposeRect rect)': (matrix, { bounds }) =>
        new ComposeRect(boundsOfPoints(cornersOf(bounds).map((corner) => matrix.map(...corner).parts)) ?? EMPTY_BOUNDS),
      'void timesAssign(ComposeMatrix m)': (matrix, other) => matrix.actLast(other.values),
      'void invert()': (matrix) => matrix.invert(),
      'void reset()': ({ values }) => values.set(IDENTITY),
      'void setFrom(ComposeMatrix matrix)': ({ values }, other) => values.set(other.values.subarray(0, 16)),
      'void setFrom(Matrix matrix)': (matrix, other) => matrix.setPlane(other.values),
      'void translate(float x = 0, float y = 0, float z = 0)': (matrix, x, y, z) => matrix.translate(x, y, z),
      'void scale(float x = 1, float y = 1, float z = 1)': (matrix, x, y, z) => matrix.scale(x, y, z),
      'void rotateX(float degrees)': (matrix, degrees) => matrix.rotate('x', degrees),
      'void rotateY(float degrees)': (matrix, degrees) => matrix.rotate('y', degrees),
      'void rotateZ(float degrees)': (matrix, degrees) => matrix.rotate('z', degrees),
      'boolean isIdentity()': ({ values }) => IDENTITY.every((value, index) => values[index] === value),
    },
  ),
  membersOf(
    'ComposeMatrix',
    {
      'String toString()': ({ values }) =>
        AXES.map((row) => `|${[...values.subarray(4 * row, 4 * row + 4)].map(floatText).join(' ')}|`).join('\n'),
    },
    { traced: false },
  ),
  computedMembers(
    'ComposeMatrix',
    tableOf(Object.entries(INDEXES), ([name, index]) => [`static int ${name}`, index]),
  ),
  extensions(
    GRAPHICS,
    'Matrix',
    { 'void setFrom(ComposeMatrix matrix)': (matrix, other) => matrix.setValues(other.plane) },
    { traced: true },
  ),
];
