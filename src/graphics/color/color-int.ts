/** Colours as signed ARGB ints. */
import { JvmException } from '../../jvm/exception';
import { illegalArgument } from '../exceptions';
import { f32, toInt } from '../geometry/float32';

export const BLACK = 0xff000000 | 0;
export const WHITE = 0xffffffff | 0;
export const TRANSPARENT = 0;

/** Not CSS's colours: green is full green, and the greys differ. */
// prettier-ignore
const NAMED_COLORS = new Map(Object.entries({
  black: 0x000000, darkgray: 0x444444, gray: 0x888888, lightgray: 0xcccccc, white: 0xffffff, red: 0xff0000,
  green: 0x00ff00, blue: 0x0000ff, yellow: 0xffff00, cyan: 0x00ffff, magenta: 0xff00ff, aqua: 0x00ffff,
  fuchsia: 0xff00ff, darkgrey: 0x444444, grey: 0x888888, lightgrey: 0xcccccc, lime: 0x00ff00, maroon: 0x800000,
  navy: 0x000080, olive: 0x808000, purple: 0x800080, silver: 0xc0c0c0, teal: 0x008080,
}));

export function alphaOf(color: number): number {
  return color >>> 24;
}

export function redOf(color: number): number {
  return (color >> 16) & 0xff;
}

export function greenOf(color: number): number {
  return (color >> 8) & 0xff;
}

export function blueOf(color: number): number {
  return color & 0xff;
}

export function channelsOf(color: number): [red: number, green: number, blue: number] {
  return [redOf(color), greenOf(color), blueOf(color)];
}

/** Nothing is masked, so a component out of range spills into its neighbours. */
export function argb(alpha: number, red: number, green: number, blue: number): number {
  return (alpha << 24) | (red << 16) | (green << 8) | blue;
}

/** From components that run from 0 to 1. */
export function argbOfFloats(alpha: number, red: number, green: number, blue: number): number {
  const byte = (component: number): number => toInt(f32(f32(component * 255) + 0.5));
  return argb(byte(alpha), byte(red), byte(green), byte(blue));
}

export function withAlpha(color: number, alpha: number): number {
  return (color & 0xffffff) | (alpha << 24);
}

export function parseColor(text: string): number {
  if (text === '') throw new JvmException('StringIndexOutOfBoundsException', 'length=0; index=0');
  if (!text.startsWith('#')) {
    const named = NAMED_COLORS.get(text.toLowerCase());
    if (named === undefined) throw illegalArgument('Unknown color');
    return BLACK | named;
  }
  const digits = text.slice(1);
  if (!/^[+-]?[0-9a-f]+$/i.test(digits)) {
    throw new JvmException('NumberFormatException', `For input string: "${digits}" under radix 16`);
  }
  if (digits.length !== 6 && digits.length !== 8) throw illegalArgument('Unknown color');
  return parseInt(digits, 16) | (digits.length === 6 ? BLACK : 0);
}
