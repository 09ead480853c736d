import { floatText } from '../../jvm/number-text';
import { illegalArgument } from '../exceptions';
import { f32, hashOfFloats, toInt } from '../geometry/float32';
import { alphaOf, argbOfFloats, channelsOf } from './color-int';
import { COLOR_SPACE_NAMES, colorSpaceNamed, LUMINANCE_WEIGHTS, SRGB, type ColorSpace } from './color-space';
import { fromHalfBits, toHalfBits } from './half-float';

const SPACE_BITS = 0x3fn;
const ALPHA_STEPS = 1023;

/** A colour in floats, in some colour space. It is also what a colour long unpacks to. */
export class Color {
  constructor(
    readonly rgb: readonly number[],
    readonly alpha: number,
    readonly space: ColorSpace = SRGB,
  ) {}

  static ofInt(color: number): Color {
    const unit = (byte: number): number => f32(byte / 255);
    return new Color(channelsOf(color).map(unit), unit(alphaOf(color)));
  }

  /** An sRGB long holds an ARGB int in its top half. Any other holds three half floats, ten bits of alpha and an id. */
  static ofLong(packed: bigint): Color {
    const id = Number(packed & SPACE_BITS);
    if (id === 0) return Color.ofInt(Number(BigInt.asIntN(32, packed >> 32n)));
    const space = colorSpaceNamed(COLOR_SPACE_NAMES[id]);
    if (!space) throw illegalArgument(`Invalid ID: ${id}`);
    const rgb = [48n, 32n, 16n].map((shift) => fromHalfBits(Number((packed >> shift) & 0xffffn)));
    return new Color(rgb, f32(Number((packed >> 6n) & 0x3ffn) / ALPHA_STEPS), space);
  }

  get components(): number[] {
    return [...this.rgb, this.alpha];
  }

  pack(): bigint {
    if (this.space.isSrgb) return packInt(this.toArgb());
    const [red, green, blue] = this.rgb.map((value) => BigInt(toHalfBits(value)));
    const alpha = BigInt(toInt(Math.max(0, Math.min(this.alpha, 1)) * ALPHA_STEPS + 0.5));
    return BigInt.asIntN(64, (red << 48n) | (green << 32n) | (blue << 16n) | (alpha << 6n) | BigInt(this.space.id));
  }

  convert(space: ColorSpace): Color {
    return new Color(this.space.convert(this.rgb, space), this.alpha, space);
  }

  toArgb(): number {
    const [red, green, blue] = this.space.convert(this.rgb, SRGB);
    return argbOfFloats(this.alpha, red, green, blue);
  }

  luminance(): number {
    const sum = this.rgb.reduce(
      (total, value, index) => total + LUMINANCE_WEIGHTS[index] * this.space.toLinear(value),
      0,
    );
    return f32(Math.max(0, Math.min(sum, 1)));
  }

  /** This colour over `background`, in the background's space. */
  over(background: Color): Color {
    const showing = f32(background.alpha * f32(1 - this.alpha));
    const alpha = f32(this.alpha + showing);
    const [front, back] = alpha > 0 ? [f32(this.alpha / alpha), f32(showing / alpha)] : [0, 0];
    const { rgb } = this.convert(background.space);
    const mixed = rgb.map((value, index) => f32(f32(value * front) + f32(background.rgb[index] * back)));
    return new Color(mixed, alpha, background.space);
  }

  equals(other: Color): boolean {
    const theirs = other.components;
    return this.space === other.space && this.components.every((value, index) => Object.is(value, theirs[index]));
  }

  hashCode(): number {
    return hashOfFloats([...this.components, this.space.id]);
  }

  toString(): string {
    return `Color(${this.components.map(floatText).join(', ')}, ${this.space.name})`;
  }
}

export function packInt(color: number): bigint {
  return BigInt(color) << 32n;
}

/** Either kind of colour as an sRGB int. */
export function toColorInt(color: number | bigint): number {
  return typeof color === 'number' ? color : Color.ofLong(color).toArgb();
}
