import { Color } from '../../../graphics/color/color';
import { alphaOf, argb, argbOfFloats, blueOf, channelsOf, greenOf, redOf } from '../../../graphics/color/color-int';
import { luminanceOf } from '../../../graphics/color/color-mixing';
import { SRGB } from '../../../graphics/color/color-space';
import { hslToColor, hsvToColor } from '../../../graphics/color/hue-models';
import { illegalArgument } from '../../../graphics/exceptions';
import { f32 } from '../../../graphics/geometry/float32';
import { type Declaration, extensions, libraryClass, topLevel } from '../../../interpreter/declare';
import { floatText } from '../../../jvm/number-text';
import type { Snapshot, Snapshotable } from '../../../trace/snapshot';
import { Unsigned } from '../../kotlin/unsigned';
import { GRAPHICS } from '../packages';
import { computedMembers, tableOf } from '../tables';
import { ValueClass, valueMembers } from './value-class';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ComposeColor: ComposeColor;
  }
}

type Rows = readonly (readonly number[])[];

// prettier-ignore
const OKLAB = {
  rgbToCones: [[0.4122214708, 0.5363325363, 0.0514459929], [0.2119034982, 0.6806995451, 0.1073969566], [0.0883024619, 0.2817188376, 0.6299787005]],
  conesToLab: [[0.2104542553, 0.793617785, -0.0040720468], [1.9779984951, -2.428592205, 0.4505937099], [0.0259040371, 0.7827717662, -0.808675766]],
  labToCones: [[1, 0.3963377774, 0.2158037573], [1, -0.1055613458, -0.0638541728], [1, -0.0894841775, -1.291485548]],
  conesToRgb: [[4.0767416621, -3.3077115913, 0.2309699292], [-1.2684380046, 2.6097574011, -0.3413193965], [-0.0041960863, -0.7034186147, 1.707614701]],
};

// prettier-ignore
const NAMED = {
  Black: 0xff000000, DarkGray: 0xff444444, Gray: 0xff888888, LightGray: 0xffcccccc, White: 0xffffffff, Red: 0xffff0000,
  Green: 0xff00ff00, Blue: 0xff0000ff, Yellow: 0xffffff00, Cyan: 0xff00ffff, Magenta: 0xffff00ff, Transparent: 0,
};

const PACKED_UNSPECIFIED = 0x10n;

const pinned = (value: number): number => Math.min(1, Math.max(0, value));
const product = (rows: Rows, [a, b, c]: readonly number[]): number[] => rows.map(([x, y, z]) => x * a + y * b + z * c);

/** Compose packs an sRGB colour into 8 bits a channel, so `copy(alpha = 0.5f).alpha` is 0.5019608. */
export class ComposeColor extends ValueClass implements Snapshotable {
  static readonly UNSPECIFIED = new ComposeColor(0, false);
  static readonly BLACK = new ComposeColor(NAMED.Black);
  readonly argb: number;

  constructor(
    color: number,
    readonly isSpecified = true,
  ) {
    super();
    this.argb = color | 0;
  }

  static of(red: number, green: number, blue: number, alpha: number): ComposeColor {
    return new ComposeColor(argbOfFloats(pinned(alpha), pinned(red), pinned(green), pinned(blue)));
  }

  get alpha(): number {
    return f32(alphaOf(this.argb) / 255);
  }

  get channels(): [red: number, green: number, blue: number] {
    return [f32(redOf(this.argb) / 255), f32(greenOf(this.argb) / 255), f32(blueOf(this.argb) / 255)];
  }

  /** Alpha, then the colour in Oklab, where Compose mixes and animates. */
  get parts(): readonly number[] {
    const linear = channelsOf(this.argb).map((channel) => SRGB.toLinear(channel / 255));
    return [this.alpha, ...product(OKLAB.conesToLab, product(OKLAB.rgbToCones, linear).map(Math.cbrt))];
  }

  withParts([alpha, ...lab]: readonly number[]): ComposeColor {
    const cones = product(OKLAB.labToCones, lab).map((root) => root ** 3);
    const [red, green, blue] = product(OKLAB.conesToRgb, cones).map((linear) => SRGB.fromLinear(pinned(linear)));
    return ComposeColor.of(red, green, blue, alpha);
  }

  withAlpha(alpha: number): ComposeColor {
    return ComposeColor.of(...this.channels, alpha);
  }

  faded(share: number): ComposeColor {
    return share === 1 ? this : this.withAlpha(f32(this.alpha * share));
  }

  override equals(other: ComposeColor): boolean {
    return this.argb === other.argb && this.isSpecified === other.isSpecified;
  }

  snapshot(): Snapshot {
    return { kind: 'color', argb: this.argb };
  }

  override toString(): string {
    const space = this.isSpecified ? 'sRGB IEC61966-2.1' : 'None';
    return `Color(${[...this.channels, this.alpha].map(floatText).join(', ')}, ${space})`;
  }
}

function fromHue(model: 'HSV' | 'HSL', hue: number, saturation: number, level: number, alpha: number): ComposeColor {
  if (!(hue >= 0 && hue <= 360) || pinned(saturation) !== saturation || pinned(level) !== level) {
    const given = [hue, saturation, level].map(floatText).join(', ');
    throw illegalArgument(`${model} (${given}) must be in range (0..360, 0..1, 0..1)`);
  }
  const color = model === 'HSV' ? hsvToColor(255, hue, saturation, level) : hslToColor(hue % 360, saturation, level);
  return new ComposeColor(color).withAlpha(alpha);
}

/** An sRGB colour has its ARGB in the upper half, and nothing in the lower, where another has the id of its space. */
function fromPacked({ value }: Unsigned): ComposeColor {
  if (value === PACKED_UNSPECIFIED) return ComposeColor.UNSPECIFIED;
  return new ComposeColor(Color.ofLong(BigInt.asIntN(64, value)).toArgb());
}

export function compositeOver(front: ComposeColor, back: ComposeColor): ComposeColor {
  const showing = back.alpha * (1 - front.alpha);
  const alpha = front.alpha + showing;
  const [red, green, blue] = front.channels.map((channel, index) =>
    alpha === 0 ? 0 : (channel * front.alpha + back.channels[index] * showing) / alpha,
  );
  return ComposeColor.of(red, green, blue, alpha);
}

export const colorDeclarations: readonly Declaration[] = [
  libraryClass(
    GRAPHICS,
    'ComposeColor',
    { name: 'Color', host: ComposeColor, standIn: () => new ComposeColor(NAMED.Gray) },
    {
      'new(int color)': (color) => new ComposeColor(color),
      'new(long color)': (color) => new ComposeColor(Number(BigInt.asIntN(32, color))),
      'new(ULong value)': fromPacked,
      'new(float red, float green, float blue, float alpha = 1)': ComposeColor.of,
      'new(int red, int green, int blue, int alpha = 255)': (red, green, blue, alpha) =>
        new ComposeColor(argb(alpha & 0xff, red & 0xff, green & 0xff, blue & 0xff)),
      'static ComposeColor Unspecified': () => ComposeColor.UNSPECIFIED,
      'static ComposeColor hsv(float hue, float saturation, float value, float alpha = 1)': (h, s, v, alpha) =>
        fromHue('HSV', h, s, v, alpha),
      'static ComposeColor hsl(float hue, float saturation, float lightness, float alpha = 1)': (h, s, l, alpha) =>
        fromHue('HSL', h, s, l, alpha),
      'ULong value': ({ argb, isSpecified }) =>
        new Unsigned('ULong', isSpecified ? BigInt(argb) << 32n : PACKED_UNSPECIFIED),
      'float alpha': ({ alpha }) => alpha,
      'float component4()': ({ alpha }) => alpha,
      'ComposeColor copy(float alpha = _, float red = _, float green = _, float blue = _)': (color, alpha, r, g, b) => {
        const [red, green, blue] = color.channels;
        return ComposeColor.of(r ?? red, g ?? green, b ?? blue, alpha ?? color.alpha);
      },
    },
  ),
  computedMembers('ComposeColor', {
    ...tableOf(Object.entries(NAMED), ([name, color]) => [
      `static ComposeColor ${name}`,
      () => new ComposeColor(color),
    ]),
    ...tableOf([0, 1, 2], (at) => [
      `float ${['red', 'green', 'blue'][at]}`,
      (color: ComposeColor) => color.channels[at],
    ]),
    ...tableOf([0, 1, 2], (at) => [`float component${at + 1}()`, (color: ComposeColor) => color.channels[at]]),
  }),
  valueMembers('ComposeColor'),
  extensions(GRAPHICS, 'ComposeColor', {
    'int toArgb()': (color) => color.argb,
    'float luminance()': (color) => luminanceOf(color.argb),
    'ComposeColor compositeOver(ComposeColor background)': compositeOver,
    'boolean isSpecified': (color) => color.isSpecified,
    'boolean isUnspecified': (color) => !color.isSpecified,
    'Object takeOrElse(Function block)': (color, block) => (color.isSpecified ? color : block.call()),
  }),
  topLevel(GRAPHICS, {
    'float DefaultAlpha': 1,
    'ComposeColor lerp(ComposeColor start, ComposeColor stop, float fraction)': (start, stop, fraction) =>
      start.towards(stop, pinned(fraction)),
  }),
];
