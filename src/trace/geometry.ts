/** Geometry as immutable plain data, shared between the engine, the trace and the renderer. */

export type Bounds = readonly [left: number, top: number, right: number, bottom: number];

/** Nine floats in the order of Matrix.getValues: scaleX, skewX, transX, skewY, scaleY, transY, then perspective. */
export type MatrixValues = readonly number[];

export const FILL_TYPES = ['WINDING', 'EVEN_ODD', 'INVERSE_WINDING', 'INVERSE_EVEN_ODD'] as const;
export type FillType = (typeof FILL_TYPES)[number];

/** Numbered as in Skia. */
export const Verb = { Move: 0, Line: 1, Quad: 2, Conic: 3, Cubic: 4, Close: 5 } as const;

/** How many coordinates follow each verb. A conic's weight comes after its coordinates. */
export const COORDINATE_COUNTS = [2, 2, 4, 4, 6, 0];

/** How many numbers a command takes up, its verb included. */
export function commandLength(verb: number): number {
  return 1 + COORDINATE_COUNTS[verb] + (verb === Verb.Conic ? 1 : 0);
}

/**
 * The first `length` numbers of `commands`, in the form of CanvasKit's MakeFromCmds: a verb, its new points, and for
 * a conic its weight. A growing path only appends to `commands`, so all its snapshots share the one array.
 */
export interface PathData {
  readonly commands: readonly number[];
  readonly length: number;
  readonly fillType: FillType;
}

/** One operation in a matrix's history, such as `{ name: 'scale', values: [0.5, 1] }`. */
export interface MatrixOperation {
  readonly name: string;
  readonly values: readonly number[];
}

/** What a matrix was made of, newest first. Each link shares all the earlier ones. */
export interface MatrixHistory {
  readonly operation: MatrixOperation;
  /** A `pre` operation acts on a point before all earlier ones, a `post` one after them. */
  readonly side: 'pre' | 'post';
  readonly earlier?: MatrixHistory;
}

/**
 * The operations in the order in which they act on a point. Their names are `translate`, `scale`, `rotate`, `skew` and
 * `sinCos`, with the arguments of the call, and `matrix`, `inverse`, `rectToRect`, `polyToPoly` and `camera`, with the
 * nine values of the matrix that they stand for.
 */
export function operationsInOrder(history: MatrixHistory | undefined): MatrixOperation[] {
  const [first, last]: MatrixOperation[][] = [[], []];
  for (let link = history; link; link = link.earlier) (link.side === 'pre' ? first : last).push(link.operation);
  return first.concat(last.reverse());
}
