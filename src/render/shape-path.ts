import type { PathBuilder } from 'canvaskit-wasm';
import type { ArcShape, PaintData, Shape } from '../trace/drawing';
import { Verb, type PathData } from '../trace/geometry';
import { pathOf, rectCommands } from './path-commands';
import { fromSkiaPath, skia, withSkiaPath } from './skia';
import { textOutline } from './text-outline';

/** The path that a shape stands for, starting where Skia starts it; undefined for a shape that has no outline. */
export function shapePath(shape: Shape): PathData | undefined {
  switch (shape.kind) {
    case 'rect':
      return pathOf(rectCommands(shape.bounds));
    case 'oval':
      return built((builder) => builder.addOval([...shape.bounds]));
    case 'roundRect':
      return built((builder) => builder.addRRect(skia.get().RRectXY([...shape.bounds], shape.rx, shape.ry)));
    case 'arc':
      return built((builder) => addArc(builder, shape));
    case 'lines':
      return pathOf(shape.coordinates.flatMap((value, index) => [...verbBefore(index), value]));
    case 'path':
      return shape.path;
    case 'text':
      return pathOf([...textOutline(shape).commands, ...shape.decorations.flatMap(rectCommands)]);
    default:
      return undefined;
  }
}

/** The paint as it acts on the shape's path. */
export function paintForPath(shape: Shape, paint: PaintData): PaintData {
  return shape.kind === 'lines' ? { ...paint, style: 'STROKE' } : paint;
}

function verbBefore(coordinateIndex: number): number[] {
  if (coordinateIndex % 2 === 1) return [];
  return [coordinateIndex % 4 === 0 ? Verb.Move : Verb.Line];
}

function addArc(builder: PathBuilder, { bounds, startAngle, sweepAngle, useCenter }: ArcShape): void {
  const [left, top, right, bottom] = bounds;
  if (useCenter) builder.moveTo((left + right) / 2, (top + bottom) / 2);
  builder.arcToOval([...bounds], startAngle, sweepAngle, !useCenter);
  if (useCenter) builder.close();
}

export function built(build: (builder: PathBuilder) => void): PathData {
  const builder = new (skia.get().PathBuilder)();
  build(builder);
  const path = builder.detachAndDelete();
  const data = fromSkiaPath(path);
  path.delete();
  return data;
}

/** The first path as it is, if Skia cannot work out the operation. */
export function combinedPath(first: PathData, second: PathData, op: 'Union' | 'Difference' | 'Intersect'): PathData {
  const { Path, PathOp } = skia.get();
  const result = withSkiaPath(first, (one) => withSkiaPath(second, (two) => Path.MakeFromOp(one, two, PathOp[op])));
  if (!result) return first;
  const data = fromSkiaPath(result);
  result.delete();
  return data;
}
