import type { ColorFilterData } from '../../trace/drawing';
import type { Bounds } from '../../trace/geometry';
import { unitColorMatrix } from '../skia-paint';
import type { Definitions } from './definitions';
import { element, svgNumber, type Attributes } from './markup';

export function boxAttributes([left, top, right, bottom]: Bounds): Attributes {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The `filter` value for these primitives over an area; undefined when there are none. */
export function filterUrl(primitives: string, area: Bounds, definitions: Definitions): string | undefined {
  if (primitives === '') return undefined;
  const attributes = { filterUnits: 'userSpaceOnUse', ...boxAttributes(area), 'color-interpolation-filters': 'sRGB' };
  return definitions.url('filter', attributes, primitives);
}

export function blurPrimitive(sigma: number): string {
  return sigma > 0 ? element('feGaussianBlur', { stdDeviation: sigma }) : '';
}

export function colorPrimitive(filter: ColorFilterData | undefined): string {
  if (!filter) return '';
  const values = unitColorMatrix(filter.kind === 'matrix' ? filter.values : matrixOfBlend(filter));
  return element('feColorMatrix', { values: values.map(svgNumber).join(' ') });
}

/** Keeps the alpha, and makes all of it this colour. */
export function tintPrimitive(color: number): string {
  return colorPrimitive({ kind: 'blend', color: color | 0xff000000, mode: 'SRC_IN' });
}

/** For SRC_IN, SRC_ATOP and MODULATE, each of which is linear in the colour beneath. */
function matrixOfBlend({ color, mode }: Extract<ColorFilterData, { kind: 'blend' }>): number[] {
  const alpha = (color >>> 24) / 255;
  const values = new Array<number>(20).fill(0);
  [16, 8, 0].forEach((shift, row) => {
    const channel = (color >> shift) & 0xff;
    const cover = mode === 'SRC_ATOP' ? alpha : 1;
    values[row * 6] = mode === 'MODULATE' ? channel / 255 : 1 - cover;
    values[row * 5 + 4] = mode === 'MODULATE' ? 0 : channel * cover;
  });
  values[18] = mode === 'SRC_ATOP' ? 1 : alpha;
  return values;
}
