/** DrawScope itself, and what moves and clips it. */
import { Canvas } from '../../../graphics/canvas/canvas';
import { illegalArgument } from '../../../graphics/exceptions';
import { Matrix } from '../../../graphics/geometry/matrix';
import { type Declaration, libraryClass, membersOf } from '../../../interpreter/declare';
import type { Callable } from '../../../interpreter/values';
import type { Snapshot, Snapshotable } from '../../../trace/snapshot';
import { DRAW_SCOPE } from '../packages';
import { Size } from '../values/geometry';
import { Density } from '../values/units';
import { ComposeCanvas, radiansToDegrees, saving } from './canvas';
import { engineName } from './enums';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    DrawScope: DrawScope;
    ContentDrawScope: DrawScope;
    CanvasDrawScope: DrawScope;
    DrawContext: ScopeView;
    DrawTransform: ScopeView;
  }
}

export class DrawScope extends Density implements Snapshotable {
  /** With `content` it is a ContentDrawScope. */
  constructor(
    public canvas: Canvas,
    public size: Size,
    readonly content?: (scope: DrawScope) => void,
    name = content ? 'ContentDrawScope' : 'DrawScope',
  ) {
    super(`${DRAW_SCOPE}.${name}`);
  }

  /** Runs `draw` after `change`, and then puts the canvas and the size back. */
  within(change: () => unknown, draw: () => unknown): void {
    const { size } = this;
    try {
      saving(this.canvas, () => (change(), draw()));
    } finally {
      this.size = size;
    }
  }

  /** Draws on another canvas for a while. */
  redirected(canvas: Canvas, size: Size, draw: () => unknown): void {
    const own = this.canvas;
    this.canvas = canvas;
    try {
      this.within(() => (this.size = size), draw);
    } finally {
      this.canvas = own;
    }
  }

  inset(left: number, top: number, right: number, bottom: number): void {
    const size = new Size(this.size.width - (left + right), this.size.height - (top + bottom));
    if (!(size.width >= 0 && size.height >= 0))
      throw illegalArgument('Width and height must be greater than or equal to zero');
    this.size = size;
    this.canvas.translate(left, top);
  }

  snapshot(): Snapshot {
    return this.canvas.snapshot();
  }
}

/** The host of DrawContext and DrawTransform. */
class ScopeView implements Snapshotable {
  readonly javaClass: string;

  constructor(
    readonly scope: DrawScope,
    name: 'DrawContext' | 'DrawTransform',
  ) {
    this.javaClass = `${DRAW_SCOPE}.${name}`;
  }

  snapshot(): Snapshot {
    return this.scope.snapshot();
  }
}

const transforms = libraryClass(
  DRAW_SCOPE,
  'DrawTransform',
  { traced: true },
  {
    'void translate(float left = 0, float top = 0)': ({ scope }, left, top) => scope.canvas.translate(left, top),
    'void rotate(float degrees, Offset pivot = _)': ({ scope }, degrees, pivot = scope.size.center) =>
      scope.canvas.rotate(degrees, pivot.x, pivot.y),
    'void rotateRad(float radians, Offset pivot = _)': ({ scope }, radians, pivot = scope.size.center) =>
      scope.canvas.rotate(radiansToDegrees(radians), pivot.x, pivot.y),
    'void scale(float scale, Offset pivot = _)': ({ scope }, scale, pivot = scope.size.center) =>
      scope.canvas.scale(scale, scale, pivot.x, pivot.y),
    'void scale(float scaleX, float scaleY, Offset pivot = _)': ({ scope }, x, y, pivot = scope.size.center) =>
      scope.canvas.scale(x, y, pivot.x, pivot.y),
    'void inset(float inset)': ({ scope }, inset) => scope.inset(inset, inset, inset, inset),
    'void inset(float horizontal = 0, float vertical = 0)': ({ scope }, x, y) => scope.inset(x, y, x, y),
    'void inset(float left, float top, float right, float bottom)': ({ scope }, l, t, r, b) => scope.inset(l, t, r, b),
    'void clipRect(float left = 0, float top = 0, float right = _, float bottom = _, ClipOp clipOp = _)': (
      { scope },
      l,
      t,
      r = scope.size.width,
      b = scope.size.height,
      op = 'Intersect',
    ) => scope.canvas.clipRect(l, t, r, b, engineName(op)),
    'void clipPath(ComposePath path, ClipOp clipOp = _)': ({ scope }, path, op = 'Intersect') =>
      scope.canvas.clipPath(path.native, engineName(op)),
  },
);

/** Each transform is also a member of DrawScope, with a block to which it applies. */
function withBlocks({ members }: Extract<Declaration, { kind: 'class' }>): Declaration {
  const blocks = Object.entries(members).map(([signature, transform]) => [
    signature.replace(/\)$/, ', Function block)'),
    (scope: DrawScope, ...args: unknown[]) => {
      const change = (): unknown => (transform as (...args: unknown[]) => unknown)({ scope }, ...args.slice(0, -2));
      scope.within(change, () => (args.at(-2) as Callable).callOn(scope));
    },
  ]);
  return { kind: 'members', key: 'DrawScope', members: Object.fromEntries(blocks), options: { traced: true } };
}

export const drawScopeDeclarations: readonly Declaration[] = [
  libraryClass(
    DRAW_SCOPE,
    'DrawScope',
    { host: DrawScope, extends: 'Density', traced: true },
    {
      'static ComposeBlendMode DefaultBlendMode': 'SrcOver',
      'static FilterQuality DefaultFilterQuality': 'Low',
      'Size size': ({ size }) => size,
      'Offset center': ({ size }) => size.center,
      'LayoutDirection layoutDirection': () => 'Ltr',
      'DrawContext drawContext': (scope) => new ScopeView(scope, 'DrawContext'),
      'void drawIntoCanvas(Function block)': ({ canvas }, block) => block.call(ComposeCanvas.of(canvas)),
      'void withTransform(Function transformBlock, Function drawBlock)': (scope, transform, draw) =>
        scope.within(
          () => transform.callOn(new ScopeView(scope, 'DrawTransform')),
          () => draw.callOn(scope),
        ),
      'void draw(Density density, LayoutDirection layoutDirection, ComposeCanvas canvas, Size size, Function block)': (
        scope,
        _density,
        _direction,
        canvas,
        size,
        block,
      ) => scope.redirected(canvas.native, size, () => block.callOn(scope)),
    },
  ),
  libraryClass(
    DRAW_SCOPE,
    'ContentDrawScope',
    { extends: 'DrawScope', traced: true },
    { 'void drawContent()': (scope) => scope.content?.(scope) },
  ),
  libraryClass(
    DRAW_SCOPE,
    'CanvasDrawScope',
    { extends: 'DrawScope' },
    { 'new()': () => new DrawScope(Canvas.onBitmap(null), Size.ZERO, undefined, 'CanvasDrawScope') },
  ),
  libraryClass(
    DRAW_SCOPE,
    'DrawContext',
    {},
    {
      'ComposeCanvas canvas': {
        get: ({ scope }) => ComposeCanvas.of(scope.canvas),
        set: ({ scope }, canvas) => (scope.canvas = canvas.native),
      },
      'Size size': { get: ({ scope }) => scope.size, set: ({ scope }, size) => (scope.size = size) },
      'DrawTransform transform': ({ scope }) => new ScopeView(scope, 'DrawTransform'),
      'Density density': () => new Density(),
      'LayoutDirection layoutDirection': () => 'Ltr',
    },
  ),
  transforms,
  ...(transforms.kind === 'class' ? [withBlocks(transforms)] : []),
  membersOf('DrawTransform', {
    'Size size': ({ scope }) => scope.size,
    'Offset center': ({ scope }) => scope.size.center,
    'void transform(ComposeMatrix matrix)': ({ scope }, { plane }) => scope.canvas.concat(new Matrix(plane)),
  }),
];
