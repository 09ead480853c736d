import { JvmException } from '../../jvm/exception';
import { floatText } from '../../jvm/number-text';
import { type Bounds, type MatrixHistory, type MatrixValues, operationsInOrder } from '../../trace/geometry';
import type { Snapshot, Snapshotable } from '../../trace/snapshot';
import type { Position } from './bounds';
import { dot, f32 } from './float32';
import { concat, hasPerspective, IDENTITY, invert, isIdentity, isTranslate } from './matrix-algebra';
import { type Pivot, rotation, rotationBySinCos, scaling, skewing, translation } from './matrix-elements';
import { polyToPoly, rectToRect, type ScaleToFit } from './matrix-fitting';

type Side = MatrixHistory['side'];
type MatrixSnapshot = Extract<Snapshot, { kind: 'matrix' }>;

/** A longer history joins another as one operation, or `m.preConcat(m)` in a loop would double it every time. */
const MOST_OPERATIONS_CARRIED_OVER = 8;

const UNTOUCHED: MatrixSnapshot = { kind: 'matrix', values: IDENTITY };

/** `preX` is M × X, so X acts on a point first; `postX` is X × M. */
export class Matrix implements Snapshotable {
  private state = UNTOUCHED;
  private isReadOnly = false;

  constructor(values?: MatrixValues) {
    if (values) this.setValues(values);
  }

  static readOnlyIdentity(): Matrix {
    const matrix = new Matrix();
    matrix.isReadOnly = true;
    return matrix;
  }

  get values(): MatrixValues {
    return this.state.values;
  }

  reset(): void {
    this.become(UNTOUCHED);
  }

  /** Null resets. */
  set(source: Matrix | null): void {
    this.become(source?.state ?? UNTOUCHED);
  }

  /** `origin` is the name under which the history lists these values. */
  setValues(values: MatrixValues, origin: string = 'matrix'): void {
    this.restart(values, origin, values);
  }

  setTranslate(dx: number, dy: number): void {
    this.restart(translation(dx, dy), 'translate', [dx, dy]);
  }

  setScale(sx: number, sy: number, ...pivot: Pivot): void {
    this.restart(scaling(sx, sy, ...pivot), 'scale', [sx, sy, ...pivot]);
  }

  setRotate(degrees: number, ...pivot: Pivot): void {
    this.restart(rotation(degrees, ...pivot), 'rotate', [degrees, ...pivot]);
  }

  setSinCos(sin: number, cos: number, ...pivot: Pivot): void {
    this.restart(rotationBySinCos(sin, cos, ...pivot), 'sinCos', [sin, cos, ...pivot]);
  }

  setSkew(kx: number, ky: number, ...pivot: Pivot): void {
    this.restart(skewing(kx, ky, ...pivot), 'skew', [kx, ky, ...pivot]);
  }

  setConcat(a: Matrix, b: Matrix): true {
    return this.join(concat(a.values, b.values), a.state.history, 'pre', b.state);
  }

  /** An empty source resets the matrix and gives false. */
  setRectToRect(source: Bounds, destination: Bounds, fit: ScaleToFit): boolean {
    const values = rectToRect(source, destination, fit);
    if (values) this.setValues(values, 'rectToRect');
    else this.reset();
    return values !== undefined;
  }

  /** A degenerate source changes nothing and gives false. */
  setPolyToPoly(source: readonly Position[], destination: readonly Position[]): boolean {
    const values = polyToPoly(source, destination);
    if (values) this.setValues(values, 'polyToPoly');
    return values !== undefined;
  }

  preTranslate(dx: number, dy: number): true {
    const m = this.values;
    if (hasPerspective(m)) return this.multiply('pre', translation(dx, dy), 'translate', [dx, dy]);
    const moved = isTranslate(m) ? shifted(m, dx, dy) : shifted(m, dot(m[0], dx, m[1], dy), dot(m[3], dx, m[4], dy));
    return this.extend('pre', moved, 'translate', [dx, dy]);
  }

  preScale(sx: number, sy: number, ...pivot: Pivot): true {
    if (pivot.length > 0) return this.multiply('pre', scaling(sx, sy, ...pivot), 'scale', [sx, sy, ...pivot]);
    const columnFactors = [sx, sy, 1];
    const scaled = this.values.map((value, index) => f32(value * columnFactors[index % 3]));
    return this.extend('pre', scaled, 'scale', [sx, sy]);
  }

  preRotate(degrees: number, ...pivot: Pivot): true {
    return this.multiply('pre', rotation(degrees, ...pivot), 'rotate', [degrees, ...pivot]);
  }

  preSkew(kx: number, ky: number, ...pivot: Pivot): true {
    return this.multiply('pre', skewing(kx, ky, ...pivot), 'skew', [kx, ky, ...pivot]);
  }

  preConcat(other: Matrix): true {
    return this.join(this.product('pre', other.values), this.state.history, 'pre', other.state);
  }

  postTranslate(dx: number, dy: number): true {
    if (hasPerspective(this.values)) return this.multiply('post', translation(dx, dy), 'translate', [dx, dy]);
    return this.extend('post', shifted(this.values, dx, dy), 'translate', [dx, dy]);
  }

  postScale(sx: number, sy: number, ...pivot: Pivot): true {
    return this.multiply('post', scaling(sx, sy, ...pivot), 'scale', [sx, sy, ...pivot]);
  }

  postRotate(degrees: number, ...pivot: Pivot): true {
    return this.multiply('post', rotation(degrees, ...pivot), 'rotate', [degrees, ...pivot]);
  }

  postSkew(kx: number, ky: number, ...pivot: Pivot): true {
    return this.multiply('post', skewing(kx, ky, ...pivot), 'skew', [kx, ky, ...pivot]);
  }

  postConcat(other: Matrix): true {
    return this.join(this.product('post', other.values), this.state.history, 'post', other.state);
  }

  /** Leaves `inverse` alone when there is none. */
  invert(inverse: Matrix): boolean {
    const values = invert(this.values);
    if (values) inverse.setValues(values, 'inverse');
    return values !== undefined;
  }

  /** Numeric, so a matrix that holds NaN differs from itself. */
  equals(other: Matrix): boolean {
    return this.values.every((value, index) => value === other.values[index]);
  }

  toShortString(): string {
    const texts = this.values.map(floatText);
    return [0, 3, 6].map((start) => `[${texts.slice(start, start + 3).join(', ')}]`).join('');
  }

  toString(): string {
    return `Matrix{${this.toShortString()}}`;
  }

  snapshot(): Snapshot {
    return this.state;
  }

  private product(side: Side, factor: MatrixValues): MatrixValues {
    if (isIdentity(factor)) return this.values;
    return side === 'pre' ? concat(this.values, factor) : concat(factor, this.values);
  }

  private multiply(side: Side, factor: MatrixValues, name: string, args: readonly number[]): true {
    return this.extend(side, this.product(side, factor), name, args);
  }

  private extend(side: Side, values: MatrixValues, name: string, args: readonly number[]): true {
    const history = { operation: { name, values: args }, side, earlier: this.state.history };
    return this.become({ kind: 'matrix', values, history });
  }

  private restart(values: MatrixValues, name: string, args: readonly number[]): void {
    this.become({ kind: 'matrix', values, history: { operation: { name, values: args }, side: 'post' } });
  }

  private join(values: MatrixValues, earlier: MatrixHistory | undefined, side: Side, other: MatrixSnapshot): true {
    const operations = isShort(other.history)
      ? operationsInOrder(other.history)
      : [{ name: 'matrix', values: other.values }];
    if (side === 'pre') operations.reverse();
    const history = operations.reduce((link, operation) => ({ operation, side, earlier: link }), earlier);
    return this.become({ kind: 'matrix', values, history });
  }

  private become(state: MatrixSnapshot): true {
    if (this.isReadOnly) throw new JvmException('IllegalStateException', 'Matrix can not be modified');
    this.state = state;
    return true;
  }
}

function shifted(m: MatrixValues, dx: number, dy: number): MatrixValues {
  return [m[0], m[1], f32(m[2] + dx), m[3], m[4], f32(m[5] + dy), m[6], m[7], m[8]];
}

function isShort(history: MatrixHistory | undefined): boolean {
  let link = history;
  for (let count = 0; link && count < MOST_OPERATIONS_CARRIED_OVER; count++) link = link.earlier;
  return link === undefined;
}
