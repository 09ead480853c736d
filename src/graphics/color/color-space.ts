import type { MatrixValues } from '../../trace/geometry';
import { multiply } from '../../render/transform';
import { invert } from '../geometry/matrix-algebra';

/** ColorSpace.Named. A space's position here is its id. */
// prettier-ignore
export const COLOR_SPACE_NAMES = [
  'SRGB', 'LINEAR_SRGB', 'EXTENDED_SRGB', 'LINEAR_EXTENDED_SRGB', 'BT709', 'BT2020', 'DCI_P3', 'DISPLAY_P3',
  'NTSC_1953', 'SMPTE_C', 'ADOBE_RGB', 'PRO_PHOTO_RGB', 'ACES', 'ACESCG', 'CIE_XYZ', 'CIE_LAB', 'BT2020_HLG',
  'BT2020_PQ',
] as const;
export type ColorSpaceName = (typeof COLOR_SPACE_NAMES)[number];

export const LUMINANCE_WEIGHTS = [0.2126, 0.7152, 0.0722] as const;

/** The x and y of red, green and blue. */
type Primaries = readonly [number, number, number, number, number, number];

/** Linear up to `knee`, and a power curve from there. */
interface Transfer {
  readonly gamma: number;
  readonly offset: number;
  readonly slope: number;
  readonly knee: number;
}

const D65 = [0.31271, 0.32902] as const;
const SRGB_PRIMARIES: Primaries = [0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
const SRGB_CURVE: Transfer = { gamma: 2.4, offset: 0.055, slope: 12.92, knee: 0.04045 };
const VIDEO_CURVE: Transfer = { gamma: 1 / 0.45, offset: 0.099, slope: 4.5, knee: 0.081 };
const LINEAR: Transfer = { gamma: 1, offset: 0, slope: 1, knee: 0 };

/** An RGB space whose white is D65. */
export class ColorSpace {
  constructor(
    readonly constant: ColorSpaceName,
    readonly name: string,
    private readonly primaries: Primaries,
    private readonly transfer: Transfer,
    readonly range: readonly [min: number, max: number] = [0, 1],
  ) {}

  get id(): number {
    return COLOR_SPACE_NAMES.indexOf(this.constant);
  }

  get isSrgb(): boolean {
    return this.constant === 'SRGB';
  }

  get isWideGamut(): boolean {
    return this.primaries !== SRGB_PRIMARIES || this.range[0] < 0;
  }

  toLinear(value: number): number {
    const { gamma, offset, slope, knee } = this.transfer;
    const size = Math.abs(value);
    return Math.sign(value) * (size < knee ? size / slope : ((size + offset) / (1 + offset)) ** gamma);
  }

  fromLinear(value: number): number {
    const { gamma, offset, slope, knee } = this.transfer;
    const size = Math.abs(value);
    return Math.sign(value) * (size < knee / slope ? size * slope : size ** (1 / gamma) * (1 + offset) - offset);
  }

  /** The same colour's red, green and blue in another space, clamped to that one's range. */
  convert(components: readonly number[], target: ColorSpace): number[] {
    if (target === this) return [...components];
    const linear = components.map((value) => this.toLinear(value));
    const converted = times(multiply(inverted(target.toXyz()), this.toXyz()), linear);
    const [min, max] = target.range;
    return converted.map((value) => Math.fround(Math.min(max, Math.max(min, target.fromLinear(value)))));
  }

  toString(): string {
    return `${this.name} (id=${this.id}, model=RGB)`;
  }

  /** Each primary is scaled so that the three add up to white. */
  private toXyz(): MatrixValues {
    const [rx, ry, gx, gy, bx, by] = this.primaries;
    const chromaticities = [rx, gx, bx, ry, gy, by, 1 - rx - ry, 1 - gx - gy, 1 - bx - by];
    const [x, y] = D65;
    const scales = times(inverted(chromaticities), [x / y, 1, (1 - x - y) / y]);
    return chromaticities.map((value, index) => value * scales[index % 3]);
  }
}

function times(matrix: MatrixValues, [first, second, third]: readonly number[]): number[] {
  return [0, 3, 6].map((row) => matrix[row] * first + matrix[row + 1] * second + matrix[row + 2] * third);
}

function inverted(matrix: MatrixValues): MatrixValues {
  const inverse = invert(matrix);
  if (!inverse) throw new Error('The primaries of a colour space lie on one line.');
  return inverse;
}

export const SRGB = new ColorSpace('SRGB', 'sRGB IEC61966-2.1', SRGB_PRIMARIES, SRGB_CURVE);
export const EXTENDED_SRGB = new ColorSpace(
  'EXTENDED_SRGB',
  'scRGB-nl IEC 61966-2-2:2003',
  SRGB_PRIMARIES,
  SRGB_CURVE,
  [-0.799, 2.399],
);

const SUPPORTED = [
  SRGB,
  EXTENDED_SRGB,
  new ColorSpace('LINEAR_SRGB', 'sRGB IEC61966-2.1 (Linear)', SRGB_PRIMARIES, LINEAR),
  new ColorSpace('LINEAR_EXTENDED_SRGB', 'scRGB IEC 61966-2-2:2003', SRGB_PRIMARIES, LINEAR, [-0.5, 7.499]),
  new ColorSpace('BT709', 'Rec. ITU-R BT.709-5', SRGB_PRIMARIES, VIDEO_CURVE),
  new ColorSpace('BT2020', 'Rec. ITU-R BT.2020-1', [0.708, 0.292, 0.17, 0.797, 0.131, 0.046], {
    ...VIDEO_CURVE,
    offset: 0.0993,
    knee: 0.08145,
  }),
  new ColorSpace('DISPLAY_P3', 'Display P3', [0.68, 0.32, 0.265, 0.69, 0.15, 0.06], SRGB_CURVE),
  new ColorSpace('ADOBE_RGB', 'Adobe RGB (1998)', [0.64, 0.33, 0.21, 0.71, 0.15, 0.06], { ...LINEAR, gamma: 2.2 }),
];

/** Undefined for a space that is not supported. */
export function colorSpaceNamed(name: ColorSpaceName): ColorSpace | undefined {
  return SUPPORTED.find((space) => space.constant === name);
}
