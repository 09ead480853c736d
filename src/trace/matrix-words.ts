/** What a matrix does, in words. */
import { floatText } from '../jvm/number-text';
import { type MatrixHistory, type MatrixOperation, type MatrixValues, operationsInOrder } from './geometry';
import { shortNumber } from './number-words';

/** Float arithmetic leaves errors of about 1e-7, and a few dozen operations stay below this. */
const TOLERANCE = 1e-5;
const OPERATIONS_AT_EACH_END = 4;

/** These carry nine values, not the arguments of a call. */
const WHOLE_MATRICES: Readonly<Record<string, string>> = {
  matrix: 'a matrix',
  inverse: 'an inverse',
  rectToRect: 'rect to rect',
  polyToPoly: 'poly to poly',
  camera: 'a camera',
};

/** The simplest transforms that have the matrix's effect, in the order in which they act. Empty for the identity. */
export function meaningOf(values: MatrixValues): string[] {
  if (!values.every(Number.isFinite)) return ['nothing drawable, since a value is not finite'];
  const [a, b, x, c, d, y, perspectiveX, perspectiveY, w] = values;
  if (perspectiveX !== 0 || perspectiveY !== 0 || w !== 1) {
    return [w === 0 ? 'perspective' : `perspective, with the origin at (${shortNumber(x / w)}, ${shortNumber(y / w)})`];
  }
  const isMoved = !isNear(x, 0) || !isNear(y, 0);
  const translation = isMoved ? `translation (${denoised(x)}, ${denoised(y)})` : undefined;
  return [...linearParts(a, b, c, d), translation].filter((part) => part !== undefined);
}

/** `translate(10, 0) → scale(0.5, 1)`; undefined when there has been no operation. */
export function orderOf(history: MatrixHistory | undefined): string | undefined {
  const operations = operationsInOrder(history);
  if (operations.length === 0) return undefined;
  const omitted = operations.length - 2 * OPERATIONS_AT_EACH_END;
  if (omitted <= 1) return operations.map(operationWords).join(' → ');
  const first = operations.slice(0, OPERATIONS_AT_EACH_END).map(operationWords);
  const last = operations.slice(-OPERATIONS_AT_EACH_END).map(operationWords);
  return [...first, `${omitted} more`, ...last].join(' → ');
}

/** What a Compose matrix does to the plane z = 0, which is all that a canvas takes from it. */
export function planeMatrixOf(values: readonly number[]): MatrixValues {
  return [0, 4, 12, 1, 5, 13, 3, 7, 15].map((index) => values[index]);
}

function operationWords({ name, values }: MatrixOperation): string {
  if (Object.hasOwn(WHOLE_MATRICES, name)) {
    return `${WHOLE_MATRICES[name]} [${meaningOf(values).join(', ') || 'identity'}]`;
  }
  return `${name}(${values.map((value) => floatText(value).replace(/\.0$/, '')).join(', ')})`;
}

/** Of the many ways to factor [a b; c d], picks the one with the fewest parts, as a person would have written it. */
function linearParts(a: number, b: number, c: number, d: number): (string | undefined)[] {
  const size = Math.max(...[a, b, c, d].map(Math.abs));
  const isZero = (value: number): boolean => Math.abs(value) <= TOLERANCE * size;
  const arePerpendicular = (p: number, q: number, r: number, s: number): boolean =>
    Math.abs(p * r + q * s) <= TOLERANCE * Math.hypot(p, q) * Math.hypot(r, s);
  const determinant = a * d - b * c;

  if (isZero(b) && isZero(c)) return a < 0 && d < 0 ? [scale(-a, -d), rotation(Math.PI)] : [scale(a, d)];
  if (Math.abs(determinant) <= TOLERANCE * (Math.abs(a * d) + Math.abs(b * c))) return ['a flattening onto a line'];
  if (isZero(b) || isZero(c) || (isNear(a, 1) && isNear(d, 1) && !isNear(b, -c))) {
    return [scale(a, d), skew(isZero(b) ? 0 : b / d, isZero(c) ? 0 : c / a)];
  }

  // A mirror image can be put down to either axis; the one that leaves the smaller rotation reads better.
  const sign = determinant < 0 && a < 0 ? -1 : 1;
  if (!arePerpendicular(a, c, b, d) && arePerpendicular(a, b, c, d)) {
    const scaleX = sign * Math.hypot(a, b);
    return [rotation(Math.atan2(-sign * b, sign * a)), scale(scaleX, determinant / scaleX)];
  }
  const scaleX = sign * Math.hypot(a, c);
  const shear = arePerpendicular(a, c, b, d) ? undefined : skew((a * b + c * d) / determinant, 0);
  return [scale(scaleX, determinant / scaleX), shear, rotation(Math.atan2(sign * c, sign * a))];
}

function scale(x: number, y: number): string | undefined {
  if (isNear(x, 1) && isNear(y, 1)) return undefined;
  const [across, down] = [x, y].map(shortNumber);
  const factors = across === down ? across : `${across} × ${down}`;
  return `scale ${factors}${x * y < 0 ? ' (mirrored)' : ''}`;
}

function skew(x: number, y: number): string {
  return `skew (${shortNumber(x)}, ${shortNumber(y)})`;
}

function rotation(radians: number): string {
  return `rotation ${shortNumber((radians * 180) / Math.PI)}°`;
}

function isNear(value: number, other: number): boolean {
  return Math.abs(value - other) <= TOLERANCE;
}

function denoised(value: number): string {
  return isNear(value, 0) ? '0' : shortNumber(value);
}
