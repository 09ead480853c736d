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

type Chromaticity = readonly [x: number, y: number];

const D50: Chromaticity = [0.34567, 0.3585];
const D60: Chromaticity = [0.32168, 0.33767];
const D65: Chromaticity = [0.31271, 0.32902];
const ILLUMINANT_C: Chromaticity = [0.31006, 0.31616];
/** Bradford's cone responses, in which one white is scaled to another. */
const CONES: MatrixValues = [0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296];
const SRGB_PRIMARIES: Primaries = [0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
const SRGB_CURVE: Transfer = { gamma: 2.4, offset: 0.055, slope: 12.92, knee: 0.04045 };
const VIDEO_CURVE: Transfer = { gamma: 1 / 0.45, offset: 0.099, slope: 4.5, knee: 0.081 };
const BT2020_CURVE: Transfer = { ...VIDEO_CURVE, offset: 0.0993, knee: 0.08145 };
const ROMM_CURVE: Transfer = { gamma: 1.8, offset: 0, slope: 16, knee: 0.031248 };
const LINEAR: Transfer = { gamma: 1, offset: 0, slope: 1, knee: 0 };

/** An RGB colour space. */
export class ColorSpace {
  constructor(
    readonly constant: ColorSpaceName,
    readonly name: string,
    private readonly primaries: Primaries,
    private readonly transfer: Transfer,
    private readonly white: Chromaticity = D65,
    readonly range: readonly [min: number, max: number] = [0, 1],
  ) {}

  get id(): number {
    return COLOR_SPACE_NAMES.indexOf(this.constant);
  }

  get isSrgb(): boolean {
    return this.constant === 'SRGB';
  }

  get isWideGamut(): boolean {
    const isNarrow = this.primaries === SRGB_PRIMARIES || this.constant === 'SMPTE_C';
    return !isNarrow || this.range[0] < 0;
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
    const converted = times(multiply(inverted(target.toCones()), this.toCones()), linear);
    const [min, max] = target.range;
    return converted.map((value) => Math.fround(Math.min(max, Math.max(min, target.fromLinear(value)))));
  }

  toString(): string {
    return `${this.name} (id=${this.id}, model=RGB)`;
  }

  /** Linear components to cone responses, scaled so that this space's white is 1, 1, 1. */
  private toCones(): MatrixValues {
    const [rx, ry, gx, gy, bx, by] = this.primaries;
    const chromaticities = [rx, gx, bx, ry, gy, by, 1 - rx - ry, 1 - gx - gy, 1 - bx - by];
    const [x, y] = this.white;
    const white = [x / y, 1, (1 - x - y) / y];
    const primaryScales = times(inverted(chromaticities), white);
    const toXyz = chromaticities.map((value, index) => value * primaryScales[index % 3]);
    const whiteCones = times(CONES, white);
    return multiply(CONES, toXyz).map((value, index) => value / whiteCones[Math.floor(index / 3)]);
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

const P3_PRIMARIES: Primaries = [0.68, 0.32, 0.265, 0.69, 0.15, 0.06];
const HALF_FLOAT_RANGE = [-65504, 65504] as const;

const SUPPORTED = [
  SRGB,
  new ColorSpace('LINEAR_SRGB', 'sRGB IEC61966-2.1 (Linear)', SRGB_PRIMARIES, LINEAR),
  new ColorSpace('EXTENDED_SRGB', 'scRGB-nl IEC 61966-2-2:2003', SRGB_PRIMARIES, SRGB_CURVE, D65, [-0.799, 2.399]),
  new ColorSpace('LINEAR_EXTENDED_SRGB', 'scRGB IEC 61966-2-2:2003', SRGB_PRIMARIES, LINEAR, D65, [-0.5, 7.499]),
  new ColorSpace('BT709', 'Rec. ITU-R BT.709-5', SRGB_PRIMARIES, VIDEO_CURVE),
  new ColorSpace('BT2020', 'Rec. ITU-R BT.2020-1', [0.708, 0.292, 0.17, 0.797, 0.131, 0.046], BT2020_CURVE),
  new ColorSpace('DCI_P3', 'SMPTE RP 431-2-2007 DCI (P3)', P3_PRIMARIES, { ...LINEAR, gamma: 2.6 }, [0.314, 0.351]),
  new ColorSpace('DISPLAY_P3', 'Display P3', P3_PRIMARIES, SRGB_CURVE),
  new ColorSpace('NTSC_1953', 'NTSC (1953)', [0.67, 0.33, 0.21, 0.71, 0.14, 0.08], VIDEO_CURVE, ILLUMINANT_C),
  new ColorSpace('SMPTE_C', 'SMPTE-C RGB', [0.63, 0.34, 0.31, 0.595, 0.155, 0.07], VIDEO_CURVE),
  new ColorSpace('ADOBE_RGB', 'Adobe RGB (1998)', [0.64, 0.33, 0.21, 0.71, 0.15, 0.06], { ...LINEAR, gamma: 2.2 }),
  new ColorSpace(
    'PRO_PHOTO_RGB',
    'ROMM RGB ISO 22028-2:2013',
    [0.7347, 0.2653, 0.1596, 0.8404, 0.0366, 0.0001],
    ROMM_CURVE,
    D50,
  ),
  new ColorSpace(
    'ACES',
    'SMPTE ST 2065-1:2012 ACES',
    [0.7347, 0.2653, 0, 1, 0.0001, -0.077],
    LINEAR,
    D60,
    HALF_FLOAT_RANGE,
  ),
  new ColorSpace(
    'ACESCG',
    'Academy S-2014-004 ACEScg',
    [0.713, 0.293, 0.165, 0.83, 0.128, 0.044],
    LINEAR,
    D60,
    HALF_FLOAT_RANGE,
  ),
];

/** Undefined for a space that is not supported. */
export function colorSpaceNamed(name: ColorSpaceName): ColorSpace | undefined {
  return SUPPORTED.find((space) => space.constant === name);
}
