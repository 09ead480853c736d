/** androidx.graphics.shapes, which Compose code uses for rounded polygons and stars. */
import { illegalArgument } from '../../../graphics/exceptions';
import { boundsOfPoints, EMPTY_BOUNDS } from '../../../graphics/geometry/bounds';
import { Path } from '../../../graphics/geometry/path';
import { type Declaration, libraryClass } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Value } from '../../../interpreter/values';
import { checkElementCount } from '../../../jvm/limits';
import { reportApproximation } from '../../android/canvas/run-links';
import { GrowableList } from '../../java/collections/list';
import { hostAs } from '../results';
import { computedMembers, tableOf } from '../tables';
import { Offset } from '../values/geometry';
import { CornerRounding, type Cubic, roundedOutline } from './corner-rounding';
import { Morph } from './morph';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    CornerRounding: CornerRounding;
    RoundedPolygon: Polygon;
    Morph: Morph;
  }
}

const SHAPES = 'androidx.graphics.shapes';
const { NONE } = CornerRounding;
/** About how many array elements the objects of one vertex weigh. */
const NUMBERS_FOR_A_VERTEX = 1024;

class Polygon {
  constructor(readonly outline: readonly Cubic[]) {}
}

class Curve {
  constructor(readonly points: Cubic) {}
}

/** `usual` repeats around the polygon, unless `perVertex` is given. */
function polygon(vertices: readonly Offset[], usual: readonly CornerRounding[], perVertex: Value, run: Run): Polygon {
  if (vertices.length < 3) throw illegalArgument('Polygons must have at least 3 vertices');
  const given =
    perVertex === null
      ? undefined
      : [...run.elements(perVertex)].map((each) => hostAs(CornerRounding, each, run) ?? NONE);
  if (given && given.length !== vertices.length)
    throw illegalArgument('perVertexRounding list should be either null or the same size as the number of vertices');
  return new Polygon(roundedOutline(vertices, given ?? vertices.map((_, at) => usual[at % usual.length])));
}

/** Vertices at even angles from the positive x axis, whose distances from the centre take turns. */
function around(count: number, radii: readonly number[], x: number, y: number): Offset[] {
  checkElementCount('A polygon', count * NUMBERS_FOR_A_VERTEX);
  return Array.from({ length: count }, (_, at) => {
    const [angle, radius] = [(2 * Math.PI * at) / count, radii[at % radii.length]];
    return new Offset(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
  });
}

/** From the bottom right, clockwise. */
function rectangle(width: number, height: number, x: number, y: number): Offset[] {
  const corners = [
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
  ];
  return corners.map(([across, down]) => new Offset(x + (across * width) / 2, y + (down * height) / 2));
}

function pathOf(outline: readonly Cubic[], path: Path): Path {
  path.rewind();
  outline.forEach(([start, first, second, end], at) => {
    if (at === 0) path.moveTo(...start.parts);
    path.cubicTo(...first.parts, ...second.parts, ...end.parts);
  });
  path.close();
  return path;
}

function outlineAt(morph: Morph, progress: number, run: Run): readonly Cubic[] {
  if (progress !== 0 && progress !== 1)
    reportApproximation('Between its two ends, this Morph is an approximation.', run);
  return morph.outlineAt(progress);
}

const curvesOf = (outline: readonly Cubic[]): Curve[] => outline.map((cubic) => new Curve(cubic));
const sample = (count: number, run: Run): Polygon =>
  polygon(around(count, [1], 0, 0), [new CornerRounding(0.2, 0)], null, run);

export const polygonDeclarations: readonly Declaration[] = [
  libraryClass(
    SHAPES,
    'CornerRounding',
    { host: CornerRounding },
    {
      'new(float radius = 0, float smoothing = 0)': (radius, smoothing) => new CornerRounding(radius, smoothing),
      'static CornerRounding Unrounded': () => NONE,
    },
  ),
  libraryClass(
    SHAPES,
    'RoundedPolygon',
    { host: Polygon, traced: ['toPath'], standIn: (run) => sample(6, run) },
    {
      'new(int numVertices, float radius = 1, float centerX = 0, float centerY = 0, CornerRounding rounding = _, List? perVertexRounding = null)':
        (count, radius, x, y, rounding = NONE, each, run) =>
          polygon(around(count, [radius], x, y), [rounding], each, run),
      'new(float[] vertices, CornerRounding rounding = _, List? perVertexRounding = null, float centerX = _, float centerY = _)':
        (numbers, rounding = NONE, each, _x, _y, run) => {
          const vertices = Array.from(
            { length: numbers.length >> 1 },
            (_, at) => new Offset(numbers[2 * at], numbers[2 * at + 1]),
          );
          return polygon(vertices, [rounding], each, run);
        },
      'static RoundedPolygon star(int numVerticesPerRadius, float radius = 1, float innerRadius = 0.5, CornerRounding rounding = _, CornerRounding? innerRounding = null, List? perVertexRounding = null, float centerX = 0, float centerY = 0)':
        (count, radius, inner, rounding = NONE, innerRounding, each, x, y, run) => {
          if (!(inner > 0 && inner < radius)) throw illegalArgument('innerRadius must be above 0 and less than radius');
          return polygon(around(2 * count, [radius, inner], x, y), [rounding, innerRounding ?? rounding], each, run);
        },
      'static RoundedPolygon circle(int numVertices = 8, float radius = 1, float centerX = 0, float centerY = 0)': (
        count,
        radius,
        x,
        y,
        run,
      ) =>
        polygon(around(count, [radius / Math.cos(Math.PI / count)], x, y), [new CornerRounding(radius, 0)], null, run),
      'static RoundedPolygon rectangle(float width = 2, float height = 2, CornerRounding rounding = _, List? perVertexRounding = null, float centerX = 0, float centerY = 0)':
        (width, height, rounding = NONE, each, x, y, run) =>
          polygon(rectangle(width, height, x, y), [rounding], each, run),
      'static RoundedPolygon pill(float width = 2, float height = 1, float smoothing = 0, float centerX = 0, float centerY = 0)':
        (width, height, smoothing, x, y, run) =>
          polygon(
            rectangle(width, height, x, y),
            [new CornerRounding(Math.min(width, height) / 2, smoothing)],
            null,
            run,
          ),
      'List cubics': ({ outline }) => new GrowableList(curvesOf(outline)),
      'float[] calculateBounds()': ({ outline }) =>
        Float32Array.from(boundsOfPoints(outline.flat().map(({ parts }) => parts)) ?? EMPTY_BOUNDS),
      'Path toPath(Path path = _)': ({ outline }, path) => pathOf(outline, path ?? new Path()),
    },
  ),
  libraryClass(
    SHAPES,
    'Morph',
    { host: Morph, traced: ['toPath'], standIn: (run) => new Morph(sample(3, run).outline, sample(6, run).outline) },
    {
      'new(RoundedPolygon start, RoundedPolygon end)': (start, end) => new Morph(start.outline, end.outline),
      'Path toPath(float progress, Path path = _)': (morph, progress, path, run) =>
        pathOf(outlineAt(morph, progress, run), path ?? new Path()),
      'List asCubics(float progress)': (morph, progress, run) =>
        new GrowableList(curvesOf(outlineAt(morph, progress, run))),
      'void forEachCubic(float progress, Function callback)': (morph, progress, callback, run) =>
        curvesOf(outlineAt(morph, progress, run)).forEach((curve) => callback.call(curve)),
    },
  ),
  libraryClass(SHAPES, 'Cubic', { host: Curve }, {}),
  ...(['x', 'y'] as const).map((axis) =>
    computedMembers(
      'Cubic',
      tableOf([...['anchor0', 'control0', 'control1', 'anchor1'].entries()], ([at, name]) => [
        `float ${name}${axis.toUpperCase()}`,
        ({ points }: Curve) => points[at][axis],
      ]),
    ),
  ),
];
