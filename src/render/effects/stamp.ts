import type { ContourMeasure } from 'canvaskit-wasm';
import type { PathEffectData } from '../../trace/drawing';
import { Verb, type PathData } from '../../trace/geometry';
import { appendMapped, commandsOf, pathOf } from '../path-commands';
import { forEachContour } from './contours';

type Stamp = Extract<PathEffectData, { kind: 'stamp' }>;

/** Copies of the effect's shape along the path, to be filled. */
export function stamped(path: PathData, { shape, advance, phase, style }: Stamp): PathData {
  const output: number[] = [];
  const firstDistance = ((-phase % advance) + advance) % advance;
  forEachContour(path, false, (contour) => {
    const length = contour.length();
    for (let distance = firstDistance; distance < length; distance += advance) {
      const [x, y, cos, sin] = contour.getPosTan(distance);
      if (style === 'MORPH') appendBent(output, shape, contour, distance);
      else appendMapped(output, shape, style === 'ROTATE' ? [cos, -sin, x, sin, cos, y] : [1, 0, x, 0, 1, y]);
    }
  });
  return pathOf(output);
}

/** The shape's x runs along the contour and its y across. A line becomes a quad, so that it can bend. */
function appendBent(output: number[], shape: PathData, contour: ContourMeasure, distance: number): void {
  const appendPoint = (along: number, across: number): void => {
    const [x, y, cos, sin] = contour.getPosTan(distance + along);
    output.push(x - sin * across, y + cos * across);
  };
  let last: readonly number[] = [0, 0];
  for (const { verb, coordinates, weight } of commandsOf(shape)) {
    output.push(verb === Verb.Line ? Verb.Quad : verb);
    if (verb === Verb.Line) appendPoint((last[0] + coordinates[0]) / 2, (last[1] + coordinates[1]) / 2);
    for (let index = 0; index < coordinates.length; index += 2) appendPoint(coordinates[index], coordinates[index + 1]);
    if (verb === Verb.Conic) output.push(weight);
    last = coordinates.slice(-2);
  }
}
