import type { GradientData, ShaderData } from '../../trace/drawing';
import type { Definitions } from './definitions';
import { element, svgColor, svgOpacity, svgTransform } from './markup';

const SPREAD_METHODS = { CLAMP: undefined, DECAL: undefined, REPEAT: 'repeat', MIRROR: 'reflect' };
/** SVG blends colours before multiplying by alpha and Android after, so a fade gets stops in between. */
const FADE_STOPS = 16;

/** The `fill` or `stroke` value for a linear or radial gradient. */
export function gradientUrl(gradient: GradientData & ShaderData, definitions: Definitions): string {
  const { geometry, localMatrix, tileMode } = gradient;
  const shared = {
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: localMatrix && svgTransform(localMatrix),
    spreadMethod: SPREAD_METHODS[tileMode],
  };
  if (geometry.kind === 'linear') {
    const { x0, y0, x1, y1 } = geometry;
    return definitions.url('linearGradient', { x1: x0, y1: y0, x2: x1, y2: y1, ...shared }, stopsOf(gradient));
  }
  const { radius, focus } = geometry.kind === 'radial' ? geometry : { radius: 0, focus: undefined };
  const circles = { cx: geometry.x, cy: geometry.y, r: radius, fx: focus?.x, fy: focus?.y, fr: focus?.radius };
  return definitions.url('radialGradient', { ...circles, ...shared }, stopsOf(gradient));
}

function stopsOf({ colors, positions }: GradientData): string {
  const offsets = positions ?? colors.map((_, index) => index / (colors.length - 1));
  const stops = [stop(offsets[0], colors[0])];
  for (let index = 1; index < colors.length; index++) {
    const [from, to] = [colors[index - 1], colors[index]];
    const isPlain = from >>> 24 === to >>> 24 || (from & 0xffffff) === (to & 0xffffff);
    for (let step = 1; !isPlain && step < FADE_STOPS; step++) {
      const share = step / FADE_STOPS;
      stops.push(stop(offsets[index - 1] + share * (offsets[index] - offsets[index - 1]), mixed(from, to, share)));
    }
    stops.push(stop(offsets[index], to));
  }
  return stops.join('');
}

function stop(offset: number, color: number): string {
  return element('stop', { offset, 'stop-color': svgColor(color), 'stop-opacity': svgOpacity(color) });
}

function mixed(from: number, to: number, share: number): number {
  const [fromWeight, toWeight] = [(from >>> 24) * (1 - share), (to >>> 24) * share];
  const alpha = fromWeight + toWeight;
  const channel = (shift: number): number =>
    Math.round((((from >> shift) & 0xff) * fromWeight + ((to >> shift) & 0xff) * toWeight) / alpha) << shift;
  return (Math.round(alpha) << 24) | channel(16) | channel(8) | channel(0);
}
