import type { Canvas } from '../../../graphics/canvas/canvas';
import { Path } from '../../../graphics/geometry/path';
import type { Paint } from '../../../graphics/paint/paint';
import { type Declaration, extensions, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run, StateKey } from '../../../interpreter/run';
import { Float, type Value } from '../../../interpreter/values';
import type { Snapshot, Snapshotable } from '../../../trace/snapshot';
import { FOUNDATION, GRAPHICS } from '../packages';
import { hostAs } from '../results';
import { computedTopLevel, tableOf } from '../tables';
import { ComposeRect, CornerRadius, Offset, RoundRect, Size } from '../values/geometry';
import { Density, Dp } from '../values/units';
import { ComposePath } from './path';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ShapeOutline: ShapeOutline;
    'ShapeOutline.Rectangle': ShapeOutline<ComposeRect>;
    'ShapeOutline.Rounded': ShapeOutline<RoundRect>;
    'ShapeOutline.Generic': ShapeOutline<ComposePath>;
    Shape: object;
    BuiltShape: BuiltShape;
    CornerBasedShape: CornerShape;
    CornerSize: CornerSize;
  }
}

const SHAPE = `${FOUNDATION}.shape`;
const CORNERS = ['topStart', 'topEnd', 'bottomEnd', 'bottomStart'];

type Figure = ComposeRect | RoundRect | ComposePath;

export class ShapeOutline<F extends Figure = Figure> implements Snapshotable {
  readonly javaClass: string;

  constructor(readonly figure: F) {
    const kind = figure instanceof ComposeRect ? 'Rectangle' : figure instanceof RoundRect ? 'Rounded' : 'Generic';
    this.javaClass = `${GRAPHICS}.Outline.${kind}`;
  }

  path(): Path {
    const figure: Figure = this.figure;
    if (figure instanceof ComposePath) return figure.native;
    const path = new Path();
    if (figure instanceof RoundRect) path.addRoundRectWithRadii(figure.bounds, figure.radii, 'CCW');
    else path.addRect(figure.bounds, 'CCW');
    return path;
  }

  drawOn(canvas: Canvas, paint: Paint): void {
    if (this.figure instanceof ComposeRect) canvas.drawRect(...this.figure.bounds, paint);
    else canvas.drawPath(this.path(), paint);
  }

  clip(canvas: Canvas): void {
    if (this.figure instanceof ComposeRect) canvas.clipRect(...this.figure.bounds);
    else canvas.clipPath(this.path());
  }

  snapshot(): Snapshot {
    return this.figure.snapshot();
  }
}

/** One of the library's shapes. The user's own implement `Shape` and have no host. */
class BuiltShape {
  constructor(readonly outlineFor: (size: Size, run: Run) => ShapeOutline) {}
}

class CornerSize {
  constructor(readonly pixelsFor: (size: Size, run: Run) => number) {}

  /** An int is a percentage of the shorter side, and a float is in pixels. */
  static of(given: Value | undefined): CornerSize {
    if (given instanceof CornerSize) return given;
    if (given instanceof Dp) return new CornerSize((_, run) => given.toPx(run));
    if (given instanceof Float) return new CornerSize(() => given.value);
    return new CornerSize((size) => (size.minDimension * Number(given ?? 0)) / 100);
  }
}

class CornerShape extends BuiltShape {
  constructor(
    readonly cut: boolean,
    readonly corners: readonly CornerSize[],
  ) {
    super((size, run) =>
      cornerOutline(
        cut,
        corners.map((corner) => corner.pixelsFor(size, run)),
        size,
      ),
    );
  }
}

function cornerOutline(cut: boolean, wanted: readonly number[], size: Size): ShapeOutline {
  const { width, height, minDimension } = size;
  // The two corners of the start, and those of the end, shrink together until they fit the shorter side.
  const sizes = wanted.map((corner, at) => corner * Math.min(1, minDimension / (corner + wanted[3 - at]) || 0));
  const rect = ComposeRect.at(Offset.ZERO, size);
  if (sizes.every((corner) => corner === 0)) return new ShapeOutline(rect);
  if (!cut)
    return new ShapeOutline(
      new RoundRect(
        rect.bounds,
        sizes.map((corner) => new CornerRadius(corner, corner)),
      ),
    );
  const [topLeft, topRight, bottomRight, bottomLeft] = sizes;
  const path = new Path();
  path.moveTo(0, topLeft);
  path.lineTo(topLeft, 0);
  path.lineTo(width - topRight, 0);
  path.lineTo(width, topRight);
  path.lineTo(width, height - bottomRight);
  path.lineTo(width - bottomRight, height);
  path.lineTo(bottomLeft, height);
  path.lineTo(0, height - bottomLeft);
  path.close();
  return new ShapeOutline(new ComposePath(path));
}

function cornerShape(cut: boolean, sizes: readonly (Value | undefined)[]): CornerShape {
  return new CornerShape(
    cut,
    CORNERS.map((_, at) => CornerSize.of(sizes[at % sizes.length])),
  );
}

export const roundedShape = (size: Dp | number): object => cornerShape(false, [size]);

export const RECTANGLE = new BuiltShape((size) => new ShapeOutline(ComposeRect.at(Offset.ZERO, size)));

/** The GenericShape that was made last, for a snippet that does nothing with it. */
export const LATEST_SHAPE: StateKey<{ shape?: object }> = { create: () => ({}) };

export function outlineOf(shape: Value, size: Size, run: Run): ShapeOutline {
  if (shape instanceof BuiltShape) return shape.outlineFor(size, run);
  const outline = run.invoke(shape, 'createOutline', [size, run.constant('LayoutDirection', 'Ltr'), new Density()]);
  return hostAs(ShapeOutline, outline, run) ?? RECTANGLE.outlineFor(size, run);
}

function cornerShapeFunctions(name: string, cut: boolean, corners: readonly string[]): Declaration {
  const list = (type: string, suffix = ''): string =>
    corners.map((corner) => `${type} ${corner}${suffix} = _`).join(', ');
  const forms = [
    ...['Dp size', 'float size', 'int percent', 'CornerSize corner'],
    ...[list('Dp'), list('float'), list('int', 'Percent'), list('CornerSize')],
  ];
  const make = (form: string, sizes: readonly (Value | undefined)[]): CornerShape =>
    cornerShape(
      cut,
      sizes.map((size) => (form.startsWith('float') ? new Float(Number(size ?? 0)) : size)),
    );
  return computedTopLevel(
    SHAPE,
    tableOf(forms, (form) => [
      `CornerBasedShape ${name}(${form})`,
      (...args: Value[]) => make(form, args.slice(0, -1)),
    ]),
  );
}

const ABSOLUTE_CORNERS = ['topLeft', 'topRight', 'bottomRight', 'bottomLeft'];

export const shapeDeclarations: readonly Declaration[] = [
  libraryClass(
    GRAPHICS,
    'ShapeOutline',
    { name: 'Outline', host: ShapeOutline, standIn: () => cornerOutline(false, [48, 48, 48, 48], new Size(600, 400)) },
    { 'ComposeRect bounds': (outline) => new ComposeRect(outline.path().bounds()) },
  ),
  libraryClass(
    GRAPHICS,
    'ShapeOutline.Rectangle',
    { name: 'Outline.Rectangle', extends: 'ShapeOutline', traced: true },
    { 'new(ComposeRect rect)': (rect) => new ShapeOutline(rect), 'ComposeRect rect': ({ figure }) => figure },
  ),
  libraryClass(
    GRAPHICS,
    'ShapeOutline.Rounded',
    { name: 'Outline.Rounded', extends: 'ShapeOutline', traced: true },
    { 'new(RoundRect roundRect)': (rect) => new ShapeOutline(rect), 'RoundRect roundRect': ({ figure }) => figure },
  ),
  libraryClass(
    GRAPHICS,
    'ShapeOutline.Generic',
    { name: 'Outline.Generic', extends: 'ShapeOutline', traced: true },
    { 'new(ComposePath path)': (path) => new ShapeOutline(path), 'ComposePath path': ({ figure }) => figure },
  ),
  libraryClass(
    GRAPHICS,
    'Shape',
    { isInterface: true, standIn: () => roundedShape(new Dp(16)) },
    { 'abstract ShapeOutline createOutline(Size size, LayoutDirection layoutDirection, Density density)': null },
  ),
  libraryClass(
    SHAPE,
    'BuiltShape',
    { name: 'GenericShape', host: BuiltShape, implements: ['Shape'] },
    {
      'new(Function builder)': (builder, run) =>
        (run.state(LATEST_SHAPE).shape = new BuiltShape((size) => {
          const path = new ComposePath();
          builder.callOn(path, size, run.constant('LayoutDirection', 'Ltr'));
          path.native.close();
          return new ShapeOutline(path);
        })),
      'ShapeOutline createOutline(Size size, LayoutDirection layoutDirection, Density density)': (
        shape,
        size,
        _direction,
        _density,
        run,
      ) => shape.outlineFor(size, run),
    },
  ),
  libraryClass(
    SHAPE,
    'CornerBasedShape',
    { host: CornerShape, extends: 'BuiltShape', standIn: () => cornerShape(false, [new Dp(16)]) },
    {
      'CornerSize topStart': ({ corners }) => corners[0],
      'CornerSize topEnd': ({ corners }) => corners[1],
      'CornerSize bottomEnd': ({ corners }) => corners[2],
      'CornerSize bottomStart': ({ corners }) => corners[3],
      'CornerBasedShape copy(CornerSize all)': ({ cut }, all) => cornerShape(cut, [all]),
      'CornerBasedShape copy(CornerSize topStart = _, CornerSize topEnd = _, CornerSize bottomEnd = _, CornerSize bottomStart = _)':
        ({ cut, corners }, first, second, third, fourth) =>
          cornerShape(
            cut,
            [first, second, third, fourth].map((corner, at) => corner ?? corners[at]),
          ),
    },
  ),
  libraryClass(
    SHAPE,
    'CornerSize',
    { host: CornerSize },
    {
      'new(Dp size)': CornerSize.of,
      'new(float size)': (size) => new CornerSize(() => size),
      'new(int percent)': CornerSize.of,
      'float toPx(Size shapeSize, Density density)': (corner, size, _, run) => corner.pixelsFor(size, run),
    },
  ),
  cornerShapeFunctions('RoundedCornerShape', false, CORNERS),
  cornerShapeFunctions('CutCornerShape', true, CORNERS),
  cornerShapeFunctions('AbsoluteRoundedCornerShape', false, ABSOLUTE_CORNERS),
  cornerShapeFunctions('AbsoluteCutCornerShape', true, ABSOLUTE_CORNERS),
  typeAlias(SHAPE, 'RoundedCornerShape', 'CornerBasedShape'),
  typeAlias(SHAPE, 'CutCornerShape', 'CornerBasedShape'),
  topLevel(SHAPE, {
    'CornerBasedShape CircleShape': () => cornerShape(false, [50]),
    'CornerSize ZeroCornerSize': () => CornerSize.of(0),
  }),
  topLevel(GRAPHICS, { 'Shape RectangleShape': () => RECTANGLE }),
  extensions(
    GRAPHICS,
    'ComposePath',
    { 'void addOutline(ShapeOutline outline)': ({ native }, outline) => native.addPath(outline.path().data) },
    { traced: true },
  ),
];
