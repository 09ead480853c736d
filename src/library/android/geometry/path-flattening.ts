/** androidx's view of Path.approximate: a list of straight segments. */
import { hashOfFloats, hashOfInts } from '../../../graphics/geometry/float32';
import type { Path } from '../../../graphics/geometry/path';
import { PointF } from '../../../graphics/geometry/point';
import { type Declaration, extensions, libraryClass } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { floatText } from '../../../jvm/number-text';
import { GrowableList } from '../../java/collections/list';
import { objectMembers } from './object-members';
import { approximate } from './path';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    PathSegment: PathSegment;
  }
}

class PathSegment {
  constructor(
    readonly start: PointF,
    readonly startFraction: number,
    readonly end: PointF,
    readonly endFraction: number,
  ) {}

  equals(other: PathSegment): boolean {
    return this.toString() === other.toString();
  }

  hashCode(): number {
    const [startHash, endHash] = [this.startFraction, this.endFraction].map((fraction) => hashOfFloats([fraction]));
    return hashOfInts([this.start.hashCode(), startHash, this.end.hashCode(), endHash]);
  }

  toString(): string {
    const [from, to] = [this.startFraction, this.endFraction].map(floatText);
    return `PathSegment{start=${this.start}, startFraction=${from}, end=${this.end}, endFraction=${to}}`;
  }
}

function flatten(path: Path, error: number, run: Run): GrowableList {
  const stops = approximate(path, error, run);
  const segments: PathSegment[] = [];
  for (let at = 3; at < stops.length; at += 3) {
    const [from, x0, y0, to, x1, y1] = stops.subarray(at - 3, at + 3);
    const isMove = from === to || (x0 === x1 && y0 === y1);
    if (!isMove) segments.push(new PathSegment(new PointF(x0, y0), from, new PointF(x1, y1), to));
  }
  return new GrowableList(segments);
}

export const pathFlatteningDeclarations: readonly Declaration[] = [
  libraryClass(
    'androidx.core.graphics',
    'PathSegment',
    { host: PathSegment },
    {
      'new(PointF start, float startFraction, PointF end, float endFraction)': (start, from, end, to) =>
        new PathSegment(start, from, end, to),
      'PointF getStart()': (segment) => segment.start,
      'float getStartFraction()': (segment) => segment.startFraction,
      'PointF getEnd()': (segment) => segment.end,
      'float getEndFraction()': (segment) => segment.endFraction,
    },
  ),
  objectMembers('PathSegment', { equals: (a, b) => a.equals(b), hashCode: (segment) => segment.hashCode() }),
  libraryClass(
    'androidx.core.graphics',
    'PathUtils',
    {},
    { 'static Collection flatten(Path path, float error = 0.5)': flatten },
  ),
  extensions('androidx.core.graphics', 'Path', { 'Iterable flatten(float error = 0.5)': flatten }),
];
