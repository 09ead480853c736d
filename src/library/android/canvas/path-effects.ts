import {
  ComposePathEffect,
  CornerPathEffect,
  DashPathEffect,
  DiscretePathEffect,
  PathDashPathEffect,
  PathEffect,
  SumPathEffect,
} from '../../../graphics/paint/path-effect';
import { libraryClass, libraryEnum, type Declaration } from '../../../interpreter/declare';
import { GRAPHICS } from './host-types';

const EFFECT = { extends: 'PathEffect', traced: true };

export const pathEffectDeclarations: readonly Declaration[] = [
  libraryClass(GRAPHICS, 'PathEffect', { host: PathEffect }, { 'new()': () => new PathEffect() }),
  libraryClass(
    GRAPHICS,
    'DashPathEffect',
    { ...EFFECT, host: DashPathEffect },
    {
      'new(float[] intervals, float phase)': (intervals, phase) => new DashPathEffect(intervals, phase),
    },
  ),
  libraryClass(
    GRAPHICS,
    'CornerPathEffect',
    { ...EFFECT, host: CornerPathEffect },
    {
      'new(float radius)': (radius) => new CornerPathEffect(radius),
    },
  ),
  libraryClass(
    GRAPHICS,
    'DiscretePathEffect',
    { ...EFFECT, host: DiscretePathEffect },
    {
      'new(float segmentLength, float deviation)': (segmentLength, deviation) =>
        new DiscretePathEffect(segmentLength, deviation),
    },
  ),
  libraryClass(
    GRAPHICS,
    'PathDashPathEffect',
    { ...EFFECT, host: PathDashPathEffect },
    {
      'new(Path shape, float advance, float phase, PathDashPathEffect.Style style)': (shape, advance, phase, style) =>
        new PathDashPathEffect(shape.data, advance, phase, style),
    },
  ),
  libraryEnum(GRAPHICS, 'PathDashPathEffect.Style', ['TRANSLATE', 'ROTATE', 'MORPH']),
  libraryClass(
    GRAPHICS,
    'ComposePathEffect',
    { ...EFFECT, host: ComposePathEffect },
    {
      'new(PathEffect outerpe, PathEffect innerpe)': (outer, inner) => new ComposePathEffect(outer, inner),
    },
  ),
  libraryClass(
    GRAPHICS,
    'SumPathEffect',
    { ...EFFECT, host: SumPathEffect },
    {
      'new(PathEffect first, PathEffect second)': (first, second) => new SumPathEffect(first, second),
    },
  ),
];
