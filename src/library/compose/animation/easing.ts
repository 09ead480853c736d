import { type Declaration, libraryClass } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { float, type Value } from '../../../interpreter/values';
import { cubicBezier, type Curve, linear } from '../../android/framework/animation/curves';
import { ANIMATION_CORE } from '../packages';
import { numberFrom } from '../results';
import { computedTopLevel, tableOf } from '../tables';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    Easing: object;
    CubicBezierEasing: CurveEasing;
  }
}

class CurveEasing {
  constructor(readonly curve: Curve) {}
}

export const fastOutSlowIn = cubicBezier(0.4, 0, 0.2, 1);

// prettier-ignore
const CONTROL_POINTS: Readonly<Record<string, readonly [number, number, number, number]>> = {
  LinearOutSlowInEasing: [0, 0, 0.2, 1], FastOutLinearInEasing: [0.4, 0, 1, 1], Ease: [0.25, 0.1, 0.25, 1],
  EaseIn: [0.42, 0, 1, 1], EaseOut: [0, 0, 0.58, 1], EaseInOut: [0.42, 0, 0.58, 1],
  EaseInSine: [0.12, 0, 0.39, 0], EaseOutSine: [0.61, 1, 0.88, 1], EaseInOutSine: [0.37, 0, 0.63, 1],
  EaseInQuad: [0.11, 0, 0.5, 0], EaseOutQuad: [0.5, 1, 0.89, 1], EaseInOutQuad: [0.45, 0, 0.55, 1],
  EaseInCubic: [0.32, 0, 0.67, 0], EaseOutCubic: [0.33, 1, 0.68, 1], EaseInOutCubic: [0.65, 0, 0.35, 1],
  EaseInQuart: [0.5, 0, 0.75, 0], EaseOutQuart: [0.25, 1, 0.5, 1], EaseInOutQuart: [0.76, 0, 0.24, 1],
  EaseInQuint: [0.64, 0, 0.78, 0], EaseOutQuint: [0.22, 1, 0.36, 1], EaseInOutQuint: [0.83, 0, 0.17, 1],
  EaseInExpo: [0.7, 0, 0.84, 0], EaseOutExpo: [0.16, 1, 0.3, 1], EaseInOutExpo: [0.87, 0, 0.13, 1],
  EaseInCirc: [0.55, 0, 1, 0.45], EaseOutCirc: [0, 0.55, 0.45, 1], EaseInOutCirc: [0.85, 0, 0.15, 1],
  EaseInBack: [0.36, 0, 0.66, -0.56], EaseOutBack: [0.34, 1.56, 0.64, 1], EaseInOutBack: [0.68, -0.6, 0.32, 1.6],
};

const BOUNCES = [
  { until: 1, centre: 0, floor: 0 },
  { until: 2, centre: 1.5, floor: 0.75 },
  { until: 2.5, centre: 2.25, floor: 0.9375 },
  { until: Infinity, centre: 2.625, floor: 0.984375 },
];

const bounceOut: Curve = (t) => {
  const { centre, floor } = BOUNCES.find(({ until }) => 2.75 * t < until) ?? BOUNCES[0];
  return (2.75 * t - centre) ** 2 + floor;
};

function elasticOut(period: number): Curve {
  return (t) => (t <= 0 || t >= 1 ? t : 1 - 2 ** (-10 * t) * Math.cos((20 * Math.PI * t) / period));
}

const reversed =
  (out: Curve): Curve =>
  (t) =>
    1 - out(1 - t);
const bothWays =
  (out: Curve): Curve =>
  (t) =>
    (t < 0.5 ? 1 - out(1 - 2 * t) : 1 + out(2 * t - 1)) / 2;

const CURVES: Readonly<Record<string, Curve>> = {
  LinearEasing: linear,
  FastOutSlowInEasing: fastOutSlowIn,
  ...Object.fromEntries(Object.entries(CONTROL_POINTS).map(([name, points]) => [name, cubicBezier(...points)])),
  EaseInBounce: reversed(bounceOut),
  EaseOutBounce: bounceOut,
  EaseInOutBounce: bothWays(bounceOut),
  EaseInElastic: reversed(elasticOut(3)),
  EaseOutElastic: elasticOut(3),
  EaseInOutElastic: bothWays(elasticOut(4.5)),
};

export function curveOf(easing: Value | undefined, run: Run): Curve {
  if (easing === undefined) return fastOutSlowIn;
  if (easing instanceof CurveEasing) return easing.curve;
  return (fraction) => numberFrom(run.invoke(easing, 'transform', [float(fraction)]), run) ?? fraction;
}

export const easingDeclarations: readonly Declaration[] = [
  libraryClass(
    ANIMATION_CORE,
    'Easing',
    { isInterface: true, standIn: () => new CurveEasing(fastOutSlowIn) },
    { 'abstract float transform(float fraction)': null },
  ),
  libraryClass(
    ANIMATION_CORE,
    'CubicBezierEasing',
    { host: CurveEasing, implements: ['Easing'] },
    {
      'new(float a, float b, float c, float d)': (a, b, c, d) => new CurveEasing(cubicBezier(a, b, c, d)),
      'float transform(float fraction)': ({ curve }, fraction) => curve(fraction),
    },
  ),
  computedTopLevel(
    ANIMATION_CORE,
    tableOf(Object.entries(CURVES), ([name, curve]) => {
      const easing = new CurveEasing(curve);
      return [`Easing ${name}`, () => easing];
    }),
  ),
];
