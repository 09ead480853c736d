/** Native code rounds to float32 after every operation, so the engine wraps each one in `f32`. */
export const f32 = Math.fround;

/** What Skia takes for "no distance at all". */
export const NEARLY_ZERO = 2 ** -12;

export const INT_MAX = 0x7fffffff;
export const INT_MIN = -0x80000000;

/** a × b + c × d */
export function dot(a: number, b: number, c: number, d: number): number {
  return f32(f32(a * b) + f32(c * d));
}

/** a × b − c × d */
export function cross(a: number, b: number, c: number, d: number): number {
  return f32(f32(a * b) - f32(c * d));
}

export function interpolate(from: number, to: number, t: number): number {
  return f32(from + f32(f32(to - from) * t));
}

/** Falls back on doubles where the squares overflow. */
export function vectorLength(x: number, y: number): number {
  const squared = dot(x, x, y, y);
  return f32(Math.sqrt(Number.isFinite(squared) ? squared : x * x + y * y));
}

/** Java's cast: towards zero, saturating, and 0 for NaN. */
export function toInt(value: number): number {
  return Math.max(INT_MIN, Math.min(INT_MAX, value)) | 0;
}

const scratch = new DataView(new ArrayBuffer(4));

function floatBits(value: number): number {
  scratch.setFloat32(0, value);
  return Number.isNaN(value) ? 0x7fc00000 : scratch.getInt32(0);
}

export function hashOfInts(values: readonly number[]): number {
  return values.reduce((hash, value) => (Math.imul(hash, 31) + value) | 0, 0);
}

/** Either zero counts as 0. */
export function hashOfFloats(values: readonly number[]): number {
  return hashOfInts(values.map((value) => (value === 0 ? 0 : floatBits(value))));
}
