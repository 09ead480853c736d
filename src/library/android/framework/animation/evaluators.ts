import { PointF } from '../../../../graphics/geometry/point';
import { type Declaration, libraryClass } from '../../../../interpreter/declare';
import { float, numberOf } from '../../../../interpreter/values';
import { libraryInterface } from '../member-tables';

const PACKAGE = 'android.animation';
const GAMMA = 2.2;

export const ARGB_EVALUATOR = { javaClass: `${PACKAGE}.ArgbEvaluator` };

export function floatBetween(fraction: number, start: number, end: number): number {
  return Math.fround(start + Math.fround(fraction * Math.fround(end - start)));
}

/** Colours are mixed in linear light, and alpha as it is. */
function colorBetween(fraction: number, start: number, end: number): number {
  const channel = (shift: number, gamma: number): number => {
    const [from, to] = [start, end].map((color) => Math.fround((((color >>> shift) & 0xff) / 255) ** gamma));
    return Math.round(floatBetween(fraction, from, to) ** (1 / gamma) * 255) << shift;
  };
  return channel(24, 1) | channel(16, GAMMA) | channel(8, GAMMA) | channel(0, GAMMA);
}

const EVALUATOR = { implements: ['TypeEvaluator'] };

export const evaluatorDeclarations: readonly Declaration[] = [
  libraryInterface(PACKAGE, 'TypeEvaluator', ['Object evaluate(float fraction, Object startValue, Object endValue)']),
  libraryClass(PACKAGE, 'ArgbEvaluator', EVALUATOR, {
    'new()': () => ({ ...ARGB_EVALUATOR }),
    'static ArgbEvaluator getInstance()': () => ARGB_EVALUATOR,
    'int evaluate(float fraction, int startValue, int endValue)': (_self, fraction, start, end) =>
      colorBetween(fraction, start, end),
  }),
  libraryClass(PACKAGE, 'FloatEvaluator', EVALUATOR, {
    'new()': () => ({ javaClass: `${PACKAGE}.FloatEvaluator` }),
    'Object evaluate(float fraction, Number startValue, Number endValue)': (_self, fraction, start, end) =>
      float(floatBetween(fraction, numberOf(start) ?? 0, numberOf(end) ?? 0)),
  }),
  libraryClass(PACKAGE, 'IntEvaluator', EVALUATOR, {
    'new()': () => ({ javaClass: `${PACKAGE}.IntEvaluator` }),
    'int evaluate(float fraction, int startValue, int endValue)': (_self, fraction, start, end) =>
      Math.trunc(floatBetween(fraction, start, end)),
  }),
  libraryClass(PACKAGE, 'PointFEvaluator', EVALUATOR, {
    'new()': () => ({ javaClass: `${PACKAGE}.PointFEvaluator` }),
    'PointF evaluate(float fraction, PointF startValue, PointF endValue)': (_self, fraction, start, end) =>
      new PointF(floatBetween(fraction, start.x, end.x), floatBetween(fraction, start.y, end.y)),
  }),
];
