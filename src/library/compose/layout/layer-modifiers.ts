/** `graphicsLayer`, and the modifiers that are short for it. */
import type { Canvas } from '../../../graphics/canvas/canvas';
import { Camera } from '../../../graphics/geometry/camera';
import { Matrix } from '../../../graphics/geometry/matrix';
import { BlurMaskFilter } from '../../../graphics/paint/mask-filter';
import { type Declaration, extensions, libraryClass } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { type Callable, EnumConstant, float, type Value } from '../../../interpreter/values';
import { saving } from '../graphics/canvas';
import { DrawScope } from '../graphics/draw-scope';
import { newPaint } from '../graphics/paint';
import { ComposeColorFilter } from '../graphics/effects';
import { blendModeFrom } from '../graphics/enums';
import { RenderEffect } from '../graphics/render-effects';
import { outlineOf, RECTANGLE } from '../graphics/shapes';
import { DRAW, GRAPHICS } from '../packages';
import { hostAs, numberFrom } from '../results';
import { HOST } from '../runtime/host';
import { byName, computedMembers, computedTopLevel, type NamedValues, tableOf } from '../tables';
import { ComposeColor } from '../values/color';
import { FloatPair, type Size } from '../values/geometry';
import { pairMembers } from '../values/offset-and-size';
import { Density, type Dp } from '../values/units';
import { behaving, type Modifier } from './modifier';
import type { Behaviour, Placeable } from './placeable';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    GraphicsLayerScope: Layer;
    TransformOrigin: TransformOrigin;
    BlurredEdgeTreatment: BlurredEdge;
  }
}

/** A shadow on a device comes from a light above the screen. Here it is a blur of this strength, below the shape. */
const SHADOW_ALPHA = 0.3;

class TransformOrigin extends FloatPair {}

class BlurredEdge {
  /** A blur without a shape is not clipped. */
  constructor(readonly shape: Value) {}
}

/** In the order of `graphicsLayer`'s parameters. */
const DEFAULTS: NamedValues = {
  scaleX: float(1),
  scaleY: float(1),
  alpha: float(1),
  translationX: float(0),
  translationY: float(0),
  shadowElevation: float(0),
  rotationX: float(0),
  rotationY: float(0),
  rotationZ: float(0),
  cameraDistance: float(8),
  transformOrigin: new TransformOrigin(0.5, 0.5),
  shape: undefined,
  clip: false,
  renderEffect: null,
  ambientShadowColor: new ComposeColor(0xff000000),
  spotShadowColor: new ComposeColor(0xff000000),
  compositingStrategy: null,
  blendMode: null,
  colorFilter: null,
};

export class Layer extends Density {
  readonly properties: Partial<Record<string, Value>> = { ...DEFAULTS, shape: RECTANGLE };

  constructor(
    public size: Size,
    javaClass?: string,
  ) {
    super(javaClass);
  }

  matrix(run: Run): Matrix {
    const number = (name: string): number => this.number(name, run);
    const origin = hostAs(TransformOrigin, this.properties.transformOrigin, run) ?? new TransformOrigin(0.5, 0.5);
    const [x, y] = [origin.x * this.size.width, origin.y * this.size.height];
    const matrix = new Matrix();
    if (number('rotationX') === 0 && number('rotationY') === 0) matrix.setRotate(number('rotationZ'));
    else {
      const camera = new Camera();
      camera.location = [0, 0, -number('cameraDistance')];
      camera.rotateX(number('rotationX'));
      camera.rotateY(number('rotationY'));
      camera.rotateZ(-number('rotationZ'));
      matrix.setValues(camera.matrix());
    }
    matrix.preScale(number('scaleX'), number('scaleY'));
    matrix.preTranslate(-x, -y);
    matrix.postTranslate(x + number('translationX'), y + number('translationY'));
    return matrix;
  }

  /** It leaves saves for the caller to restore. `content` may get another canvas to draw on. */
  draw(canvas: Canvas, content: (canvas: Canvas) => unknown, run: Run): void {
    const { shape = null, clip = false, renderEffect, spotShadowColor } = this.properties;
    const elevation = this.number('shadowElevation', run);
    canvas.concat(this.matrix(run));

    if (elevation > 0) {
      const paint = newPaint();
      const color = hostAs(ComposeColor, spotShadowColor, run) ?? ComposeColor.BLACK;
      paint.color = color.faded(SHADOW_ALPHA * this.number('alpha', run)).argb;
      paint.maskFilter = new BlurMaskFilter(elevation, 'NORMAL');
      saving(
        canvas,
        () => (canvas.translate(0, elevation / 2), outlineOf(shape, this.size, run).drawOn(canvas, paint)),
      );
    }
    if (run.test(clip)) outlineOf(shape, this.size, run).clip(canvas);
    this.beginCompositing(canvas, run);
    const effect = hostAs(RenderEffect, renderEffect, run);
    if (effect) effect.draw(canvas, this.size, content, run);
    else content(canvas);
  }

  private beginCompositing(canvas: Canvas, run: Run): void {
    const { compositingStrategy, blendMode, colorFilter } = this.properties;
    const strategy = hostAs(EnumConstant, compositingStrategy, run)?.name;
    const alpha = this.number('alpha', run);
    if (alpha >= 1 && strategy !== 'Offscreen' && (blendMode ?? colorFilter) === null) return;
    const paint = Object.assign(newPaint(), {
      color: ComposeColor.BLACK.withAlpha(alpha).argb,
      blendMode: blendModeFrom(hostAs(EnumConstant, blendMode, run)?.name),
      colorFilter: hostAs(ComposeColorFilter, colorFilter, run)?.native ?? null,
    });
    canvas.saveLayer(strategy === 'ModulateAlpha' ? undefined : [0, 0, this.size.width, this.size.height], paint);
  }

  private number(name: string, run: Run): number {
    return numberFrom(this.properties[name], run) ?? numberFrom(DEFAULTS[name], run) ?? 0;
  }
}

export function layered(configure: (layer: Layer) => unknown, { size }: Placeable, run: Run): Behaviour {
  const layer = new Layer(size);
  run.state(HOST).guard(() => configure(layer));
  return {
    transform: layer.matrix(run).values,
    clips: layer.properties.clip === true,
    paint: ({ canvas, content }) => layer.draw(canvas, (target) => content?.(new DrawScope(target, size)), run),
  };
}

export function withLayer(modifier: Value | undefined, given: NamedValues, run: Run): Modifier {
  return behaving(modifier, (inner) => layered((layer) => Object.assign(layer.properties, given), inner, run));
}

function graphicsLayer(modifier: Value, block: Callable, run: Run): Modifier {
  return behaving(modifier, (inner) => layered((layer) => block.callOn(layer), inner, run));
}

function blur(modifier: Value, x: Dp, y: Dp, { shape }: BlurredEdge = new BlurredEdge(RECTANGLE), run: Run): Modifier {
  const renderEffect = RenderEffect.blur(x.toPx(run), y.toPx(run), shape === null);
  return withLayer(modifier, { renderEffect, shape: shape ?? RECTANGLE, clip: shape !== null }, run);
}

const propertyMembers = tableOf(Object.keys(DEFAULTS), (name) => [
  `Object ${name}`,
  {
    get: ({ properties }: Layer) => properties[name],
    set: ({ properties }: Layer, value: Value) => (properties[name] = value),
  },
]);

export const layerModifierDeclarations: readonly Declaration[] = [
  libraryClass(
    GRAPHICS,
    'TransformOrigin',
    { host: TransformOrigin },
    {
      'new(float pivotFractionX, float pivotFractionY)': (x, y) => new TransformOrigin(x, y),
      'static TransformOrigin Center': () => new TransformOrigin(0.5, 0.5),
    },
  ),
  ...pairMembers('TransformOrigin', 'float', ['pivotFractionX', 'pivotFractionY']),
  libraryClass(
    GRAPHICS,
    'GraphicsLayerScope',
    { host: Layer, extends: 'Density' },
    { 'Size size': ({ size }) => size },
  ),
  computedMembers('GraphicsLayerScope', propertyMembers),
  extensions(GRAPHICS, 'Modifier', { 'Modifier graphicsLayer(Function block)': graphicsLayer }),
  computedTopLevel(
    GRAPHICS,
    byName('Modifier graphicsLayer', Object.keys(DEFAULTS), (given, run, self: Value) => withLayer(self, given, run)),
    'Modifier',
  ),
  libraryClass(
    DRAW,
    'BlurredEdgeTreatment',
    { host: BlurredEdge },
    {
      'new(Shape? shape)': (shape) => new BlurredEdge(shape),
      'static BlurredEdgeTreatment Rectangle': () => new BlurredEdge(RECTANGLE),
      'static BlurredEdgeTreatment Unbounded': () => new BlurredEdge(null),
    },
  ),
  extensions(DRAW, 'Modifier', {
    'Modifier blur(Dp radius, BlurredEdgeTreatment edgeTreatment = _)': (self, radius, edge, run) =>
      blur(self, radius, radius, edge, run),
    'Modifier blur(Dp radiusX, Dp radiusY, BlurredEdgeTreatment edgeTreatment = _)': blur,
    'Modifier clip(Object shape)': (self, shape, run) => withLayer(self, { shape, clip: true }, run),
    'Modifier clipToBounds()': (self, run) => withLayer(self, { clip: true }, run),
    'Modifier alpha(Object alpha)': (self, alpha, run) => withLayer(self, { alpha }, run),
    'Modifier rotate(Object degrees)': (self, rotationZ, run) => withLayer(self, { rotationZ }, run),
    'Modifier scale(Object scale)': (self, scale, run) => withLayer(self, { scaleX: scale, scaleY: scale }, run),
    'Modifier scale(Object scaleX, Object scaleY)': (self, scaleX, scaleY, run) =>
      withLayer(self, { scaleX, scaleY }, run),
    'Modifier shadow(Dp elevation, Object shape = _, boolean clip = _, ComposeColor ambientColor = _, ComposeColor spotColor = _)':
      (self, elevation, shape = RECTANGLE, clip = elevation.value > 0, _, spotShadowColor = ComposeColor.BLACK, run) =>
        withLayer(self, { shadowElevation: float(elevation.toPx(run)), shape, clip, spotShadowColor }, run),
  }),
];
