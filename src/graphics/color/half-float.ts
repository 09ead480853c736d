/** The 16-bit floats of IEEE 754: a sign, 5 bits of exponent and 10 of fraction. */
const INFINITY_BITS = 0x7c00;
const NAN_BITS = 0x7e00;
const SMALLEST_EXPONENT = -14;

export function toHalfBits(value: number): number {
  if (Number.isNaN(value)) return NAN_BITS;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const size = Math.abs(value);
  if (size === Infinity) return sign | INFINITY_BITS;
  const exponent = Math.max(SMALLEST_EXPONENT, Math.floor(Math.log2(size)));
  const steps = size / 2 ** (exponent - 10);
  const rounded = steps % 1 === 0.5 ? 2 * Math.round(steps / 2) : Math.round(steps);
  // The leading one of a normal number carries into the exponent field.
  return sign | Math.min(INFINITY_BITS, ((exponent - SMALLEST_EXPONENT) << 10) + rounded);
}

export function fromHalfBits(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const [field, fraction] = [(bits >> 10) & 0x1f, bits & 0x3ff];
  if (field === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (field === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (field - 25));
}
