import { illegalArgument } from '../../../graphics/exceptions';
import { translation } from '../../../graphics/geometry/matrix-elements';
import { Path } from '../../../graphics/geometry/path';
import { PathMeasure } from '../../../graphics/geometry/path-measure';
import { combinePaths, type PathOp } from '../../../graphics/geometry/path-ops';
import { parsePathData } from '../../../graphics/geometry/path-parser';
import type { Direction } from '../../../graphics/geometry/path-shapes';
import { type Declaration, extensions, libraryClass } from '../../../interpreter/declare';
import type { Snapshot, Snapshotable } from '../../../trace/snapshot';
import { GRAPHICS } from '../packages';
import { ComposeRect, Offset } from '../values/geometry';
import { radiansToDegrees } from './canvas';
import { engineName } from './enums';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ComposePath: ComposePath;
    ComposePathMeasure: ComposePathMeasure;
  }
}

/** As on Android, it is a view of the platform's path: a change to either shows in both. */
export class ComposePath implements Snapshotable {
  constructor(readonly native = new Path()) {}

  snapshot(): Snapshot {
    return this.native.snapshot();
  }
}

class ComposePathMeasure {
  readonly native = new PathMeasure();
}

const directionOf = (direction?: string): Direction => (direction === 'Clockwise' ? 'CW' : 'CCW');

function setToCombination(path: ComposePath, first: ComposePath, second: ComposePath, op: PathOp): boolean {
  const data = combinePaths(first.native.data, second.native.data, op);
  if (data) path.native.setData(data);
  return data !== undefined;
}

function combined(first: ComposePath, second: ComposePath, op: PathOp): ComposePath {
  const path = new ComposePath();
  if (setToCombination(path, first, second, op)) return path;
  throw illegalArgument('Path.combine() failed. This may be due an invalid path; in particular, check for NaN values.');
}

function quadraticTo({ native }: ComposePath, x1: number, y1: number, x2: number, y2: number): void {
  native.quadTo(x1, y1, x2, y2);
}

function relativeQuadraticTo({ native }: ComposePath, dx1: number, dy1: number, dx2: number, dy2: number): void {
  native.quadTo(...native.fromPen(dx1, dy1), ...native.fromPen(dx2, dy2));
}

function measuredAt({ native }: ComposePathMeasure, distance: number, what: 'position' | 'tangent'): Offset {
  const found = native.positionAndTangent(distance);
  return found ? new Offset(...found[what]) : Offset.UNSPECIFIED;
}

export const pathDeclarations: readonly Declaration[] = [
  libraryClass(
    GRAPHICS,
    'ComposePath',
    { name: 'Path', host: ComposePath, traced: true, standIn: () => new ComposePath() },
    {
      'new()': () => new ComposePath(),
      'static ComposePath combine(PathOperation operation, ComposePath path1, ComposePath path2)': (
        op,
        first,
        second,
      ) => combined(first, second, engineName(op)),
      'PathFillType fillType': {
        get: ({ native }) => (native.fillType === 'EVEN_ODD' ? 'EvenOdd' : 'NonZero'),
        set: ({ native }, type) => (native.fillType = type === 'EvenOdd' ? 'EVEN_ODD' : 'WINDING'),
      },
      'boolean isEmpty': ({ native }) => native.isEmpty(),
      'boolean isConvex': ({ native }) => native.isConvex(),
      'void reset()': ({ native }) => native.reset(),
      'void rewind()': ({ native }) => native.rewind(),
      'void close()': ({ native }) => native.close(),
      'void moveTo(float x, float y)': ({ native }, x, y) => native.moveTo(x, y),
      'void lineTo(float x, float y)': ({ native }, x, y) => native.lineTo(x, y),
      'void quadraticTo(float x1, float y1, float x2, float y2)': quadraticTo,
      'void quadraticBezierTo(float x1, float y1, float x2, float y2)': quadraticTo,
      'void cubicTo(float x1, float y1, float x2, float y2, float x3, float y3)': (
        { native },
        x1,
        y1,
        x2,
        y2,
        x3,
        y3,
      ) => native.cubicTo(x1, y1, x2, y2, x3, y3),
      'void relativeMoveTo(float dx, float dy)': ({ native }, dx, dy) => native.moveTo(...native.fromPen(dx, dy)),
      'void relativeLineTo(float dx, float dy)': ({ native }, dx, dy) => native.lineTo(...native.fromPen(dx, dy)),
      'void relativeQuadraticTo(float dx1, float dy1, float dx2, float dy2)': relativeQuadraticTo,
      'void relativeQuadraticBezierTo(float dx1, float dy1, float dx2, float dy2)': relativeQuadraticTo,
      'void relativeCubicTo(float dx1, float dy1, float dx2, float dy2, float dx3, float dy3)': ({ native }, ...d) =>
        native.cubicTo(...native.fromPen(d[0], d[1]), ...native.fromPen(d[2], d[3]), ...native.fromPen(d[4], d[5])),
      'void arcTo(ComposeRect rect, float startAngleDegrees, float sweepAngleDegrees, boolean forceMoveTo)': (
        { native },
        { bounds },
        start,
        sweep,
        moves,
      ) => native.arcTo(bounds, start, sweep, moves),
      'void arcToRad(ComposeRect rect, float startAngleRadians, float sweepAngleRadians, boolean forceMoveTo)': (
        { native },
        { bounds },
        start,
        sweep,
        moves,
      ) => native.arcTo(bounds, radiansToDegrees(start), radiansToDegrees(sweep), moves),
      'void addArc(ComposeRect oval, float startAngleDegrees, float sweepAngleDegrees)': (
        { native },
        oval,
        start,
        sweep,
      ) => native.addArc(oval.bounds, start, sweep),
      'void addArcRad(ComposeRect oval, float startAngleRadians, float sweepAngleRadians)': (
        { native },
        oval,
        start,
        sweep,
      ) => native.addArc(oval.bounds, radiansToDegrees(start), radiansToDegrees(sweep)),
      'void addRect(ComposeRect rect, ComposePath.Direction direction = _)': ({ native }, { bounds }, direction) =>
        native.addRect(bounds, directionOf(direction)),
      'void addOval(ComposeRect oval, ComposePath.Direction direction = _)': ({ native }, { bounds }, direction) =>
        native.addOval(bounds, directionOf(direction)),
      'void addRoundRect(RoundRect roundRect, ComposePath.Direction direction = _)': ({ native }, rect, direction) =>
        native.addRoundRectWithRadii(rect.bounds, rect.radii, directionOf(direction)),
      'void addPath(ComposePath path, Offset offset = _)': ({ native }, other, { x, y } = Offset.ZERO) =>
        native.addPath(other.native.data, translation(x, y)),
      'void translate(Offset offset)': ({ native }, { x, y }) => native.offset(x, y),
      'void transform(ComposeMatrix matrix)': ({ native }, { plane }) => native.transform(plane),
      'ComposeRect getBounds()': ({ native }) => new ComposeRect(native.bounds()),
      'ComposePath copy()': ({ native }) => new ComposePath(new Path(native.data)),
      'boolean op(ComposePath path1, ComposePath path2, PathOperation operation)': (path, first, second, op) =>
        setToCombination(path, first, second, engineName(op)),
      'ComposePath plus(ComposePath path)': (path, other) => combined(path, other, 'UNION'),
      'ComposePath or(ComposePath path)': (path, other) => combined(path, other, 'UNION'),
      'ComposePath minus(ComposePath path)': (path, other) => combined(path, other, 'DIFFERENCE'),
      'ComposePath and(ComposePath path)': (path, other) => combined(path, other, 'INTERSECT'),
      'ComposePath xor(ComposePath path)': (path, other) => combined(path, other, 'XOR'),
    },
  ),
  libraryClass(
    GRAPHICS,
    'ComposePathMeasure',
    { name: 'PathMeasure', host: ComposePathMeasure, traced: true },
    {
      'new()': () => new ComposePathMeasure(),
      'float length': ({ native }) => native.length(),
      'void setPath(ComposePath? path, boolean forceClosed)': ({ native }, path, forceClosed) =>
        native.setPath(path?.native.data, forceClosed),
      'boolean getSegment(float startDistance, float stopDistance, ComposePath destination, boolean startWithMoveTo = true)':
        ({ native }, from, to, destination, moves) => native.segment(from, to, destination.native, moves),
      'Offset getPosition(float distance)': (measure, distance) => measuredAt(measure, distance, 'position'),
      'Offset getTangent(float distance)': (measure, distance) => measuredAt(measure, distance, 'tangent'),
    },
  ),
  extensions(GRAPHICS, 'ComposePath', { 'Path asAndroidPath()': ({ native }) => native }),
  extensions(
    GRAPHICS,
    'ComposePath',
    { 'void addSvg(String pathData)': ({ native }, text) => native.addPath(parsePathData(text)) },
    { traced: true },
  ),
  extensions(GRAPHICS, 'Path', { 'ComposePath asComposePath()': (path) => new ComposePath(path) }),
];
