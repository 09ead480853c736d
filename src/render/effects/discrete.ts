import { Verb, type PathData } from '../../trace/geometry';
import { pathOf } from '../path-commands';
import { appendPiece, forEachContour } from './contours';

/** Chops the path into lines and pushes each joint sideways, by the same pseudo-random amounts as Skia. */
export function roughened(path: PathData, segmentLength: number, deviation: number, filled: boolean): PathData {
  const output: number[] = [];
  let random: (() => number) | undefined;
  forEachContour(path, filled, (contour) => {
    const length = contour.length();
    random ??= randomFrom(Math.round(length));
    if (length < segmentLength * (filled ? 3 : 2)) return appendPiece(output, contour, 0, length);
    const count = Math.round(length / segmentLength);
    const closed = contour.isClosed();
    for (let joint = 0; joint < (closed ? count : count + 1); joint++) {
      const [x, y, tangentX, tangentY] = contour.getPosTan(((closed ? joint + 0.5 : joint) * length) / count);
      const push = random() * deviation;
      output.push(joint === 0 ? Verb.Move : Verb.Line, x + tangentY * push, y - tangentX * push);
    }
    if (closed) output.push(Verb.Close);
  });
  return pathOf(output, path.fillType);
}

/** A linear congruential generator of numbers from -1 to 1. */
function randomFrom(seed: number): () => number {
  let state = seed ^ ((seed << 16) | (seed >>> 16));
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (state >> 15) / 65536;
  };
}
