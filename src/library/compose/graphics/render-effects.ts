/** What a graphics layer does to its finished content. One host serves Compose's RenderEffect and Android's. */
import type { Canvas } from '../../../graphics/canvas/canvas';
import { type Declaration, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import { GRAPHICS } from '../packages';
import type { Size } from '../values/geometry';
import { drawBlurred, type Drawing } from './blur';
import { saving } from './canvas';
import { newPaint } from './paint';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    RenderEffect: RenderEffect;
  }
}

export class RenderEffect {
  constructor(readonly draw: (canvas: Canvas, size: Size, content: Drawing, run: Run) => unknown) {}

  static blur(radiusX: number, radiusY: number, spreads: boolean): RenderEffect {
    return new RenderEffect((...target) => drawBlurred({ radii: [radiusX, radiusY], spreads }, ...target));
  }

  after(inner: RenderEffect | null | undefined): RenderEffect {
    if (!inner) return this;
    return new RenderEffect((canvas, size, content, run) =>
      this.draw(canvas, size, (target) => inner.draw(target, size, content, run), run),
    );
  }
}

export const renderEffectDeclarations: readonly Declaration[] = [
  libraryClass(
    'android.graphics',
    'RenderEffect',
    { host: RenderEffect },
    {
      'static RenderEffect createBlurEffect(float radiusX, float radiusY, Shader.TileMode edgeTreatment)': (
        x,
        y,
        edges,
      ) => RenderEffect.blur(x, y, edges === 'DECAL'),
      'static RenderEffect createColorFilterEffect(ColorFilter colorFilter, RenderEffect renderEffect = _)': (
        colorFilter,
        inner,
      ) =>
        new RenderEffect((canvas, _size, content) =>
          saving(
            canvas,
            () => content(canvas),
            () => canvas.saveLayer(undefined, Object.assign(newPaint(), { colorFilter })),
          ),
        ).after(inner),
      'static RenderEffect createChainEffect(RenderEffect outer, RenderEffect inner)': (outer, inner) =>
        outer.after(inner),
      'RenderEffect asComposeRenderEffect()': (effect) => effect,
      'RenderEffect asAndroidRenderEffect()': (effect) => effect,
    },
  ),
  typeAlias(GRAPHICS, 'RenderEffect', 'RenderEffect'),
  topLevel(GRAPHICS, {
    'RenderEffect BlurEffect(float radiusX, float radiusY = _, ComposeTileMode edgeTreatment = _)': (x, y, edges) =>
      RenderEffect.blur(x, y ?? x, edges === 'Decal'),
  }),
];
