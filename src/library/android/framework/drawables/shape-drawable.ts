import type { Canvas } from '../../../../graphics/canvas/canvas';
import { Path } from '../../../../graphics/geometry/path';
import { RectF } from '../../../../graphics/geometry/rect-f';
import { Paint } from '../../../../graphics/paint/paint';
import { type Declaration, libraryClass, membersOf } from '../../../../interpreter/declare';
import type { Run } from '../../../../interpreter/run';
import { float } from '../../../../interpreter/values';
import type { Bounds } from '../../../../trace/geometry';
import { accessorsOf, emptyCallbacksOf, gettersOf } from '../member-tables';
import { BuiltInDrawable, insetBy, NO_INSETS, saving } from './drawable';
import { builtInDrawable, DRAWABLES } from './drawable-class';

declare module '../../../../interpreter/declare' {
  interface HostTypes {
    DrawableShape: Shape;
    ShapeDrawable: ShapeDrawable;
    PaintDrawable: ShapeDrawable;
  }
}

const SHAPES = `${DRAWABLES}.shapes`;

type Painter = (canvas: Canvas, rect: Bounds, paint: Paint) => void;

class Shape {
  width = 0;
  height = 0;
  readonly javaClass: string;

  constructor(
    name: string,
    readonly painter: Painter = (canvas, rect, paint) => canvas.drawRect(...rect, paint),
  ) {
    this.javaClass = `${SHAPES}.${name}`;
  }

  resize(width: number, height: number, run: Run): void {
    if (width === this.width && height === this.height) return;
    [this.width, this.height] = [Math.max(0, width), Math.max(0, height)];
    run.invoke(this, 'onResize', [float(this.width), float(this.height)]);
  }

  draw(canvas: Canvas, paint: Paint): void {
    this.painter(canvas, [0, 0, this.width, this.height], paint);
  }
}

function roundRectShape(
  outerRadii: ArrayLike<number> | null,
  inset?: Bounds,
  innerRadii: ArrayLike<number> | null = null,
): Shape {
  const square = new Float32Array(8);
  return new Shape('RoundRectShape', (canvas, rect, paint) => {
    const path = new Path();
    path.addRoundRectWithRadii(rect, outerRadii ?? square, 'CW');
    if (inset?.some((edge) => edge > 0)) path.addRoundRectWithRadii(insetBy(rect, inset), innerRadii ?? square, 'CCW');
    canvas.drawPath(path, paint);
  });
}

class ShapeDrawable extends BuiltInDrawable {
  readonly paint = new Paint();
  ownSize = [-1, -1];
  ownPadding = NO_INSETS;

  constructor(
    run: Run,
    public shape: Shape | null,
    readonly javaClass = `${DRAWABLES}.ShapeDrawable`,
  ) {
    super(run);
  }

  override get intrinsicWidth(): number {
    return this.ownSize[0];
  }

  override get intrinsicHeight(): number {
    return this.ownSize[1];
  }

  override get padding(): Bounds {
    return this.ownPadding;
  }

  draw(canvas: Canvas): void {
    const { shape, bounds } = this;
    const paint = this.paintOf(this.paint.color, new Paint().set(this.paint));
    if (!shape) return canvas.drawRect(...bounds.bounds, paint);
    shape.resize(bounds.width(), bounds.height(), this.run);
    saving(canvas, () => {
      canvas.translate(bounds.left, bounds.top);
      this.call('onDraw', shape, canvas, paint);
    });
  }

  override copy(): this {
    return Object.assign(super.copy(), { paint: new Paint().set(this.paint) });
  }
}

const RECT_SHAPE = { extends: 'RectShape' };

export const shapeDrawableDeclarations: readonly Declaration[] = [
  libraryClass(
    SHAPES,
    'DrawableShape',
    { name: 'Shape', host: Shape },
    {
      'new()': () => new Shape('Shape'),
      'void draw(Canvas canvas, Paint paint)': (shape, canvas, paint) => shape.draw(canvas, paint),
      'void resize(float width, float height)': (shape, width, height, run) => shape.resize(width, height, run),
      'RectF rect()': ({ width, height }) => new RectF(0, 0, width, height),
    },
  ),
  gettersOf('DrawableShape', ['float width', 'float height']),
  emptyCallbacksOf('DrawableShape', ['void onResize(float width, float height)']),
  libraryClass(SHAPES, 'RectShape', { extends: 'DrawableShape' }, { 'new()': () => new Shape('RectShape') }),
  libraryClass(SHAPES, 'OvalShape', RECT_SHAPE, {
    'new()': () => new Shape('OvalShape', (canvas, rect, paint) => canvas.drawOval(...rect, paint)),
  }),
  libraryClass(SHAPES, 'ArcShape', RECT_SHAPE, {
    'new(float startAngle, float sweepAngle)': (start, sweep) =>
      new Shape('ArcShape', (canvas, rect, paint) => canvas.drawArc(...rect, start, sweep, true, paint)),
  }),
  libraryClass(SHAPES, 'RoundRectShape', RECT_SHAPE, {
    'new(float[]? outerRadii, RectF? inset, float[]? innerRadii)': (outer, inset, inner) =>
      roundRectShape(outer, inset?.bounds, inner),
  }),
  libraryClass(
    SHAPES,
    'PathShape',
    { extends: 'DrawableShape' },
    {
      'new(Path path, float stdWidth, float stdHeight)': (path, width, height) =>
        new Shape('PathShape', (canvas, rect, paint) =>
          saving(canvas, () => {
            canvas.scale(rect[2] / width, rect[3] / height);
            canvas.drawPath(path, paint);
          }),
        ),
    },
  ),

  builtInDrawable('ShapeDrawable', ShapeDrawable),
  membersOf('ShapeDrawable', {
    'new(DrawableShape? s = null)': (shape, run) => new ShapeDrawable(run, shape),
    'void onDraw(DrawableShape shape, Canvas canvas, Paint paint)': (_drawable, shape, canvas, paint, run) =>
      run.invoke(shape, 'draw', [canvas, paint]),
    'void setIntrinsicWidth(int width)': (drawable, width) => (drawable.ownSize = [width, drawable.ownSize[1]]),
    'void setIntrinsicHeight(int height)': (drawable, height) => (drawable.ownSize = [drawable.ownSize[0], height]),
    'void setPadding(int left, int top, int right, int bottom)': (drawable, left, top, right, bottom) =>
      (drawable.ownPadding = [left, top, right, bottom]),
  }),
  gettersOf('ShapeDrawable', ['Paint paint']),
  accessorsOf('ShapeDrawable', ['DrawableShape? shape']),
  builtInDrawable('PaintDrawable', ShapeDrawable, { extends: 'ShapeDrawable' }),
  membersOf('PaintDrawable', {
    'new(int color = -16777216)': (color, run) => {
      const drawable = new ShapeDrawable(run, null, `${DRAWABLES}.PaintDrawable`);
      drawable.paint.color = color;
      return drawable;
    },
    'void setCornerRadius(float radius)': (drawable, radius) =>
      (drawable.shape = roundRectShape(new Float32Array(8).fill(radius))),
    'void setCornerRadii(float[]? radii)': (drawable, radii) => (drawable.shape = roundRectShape(radii)),
  }),
];
