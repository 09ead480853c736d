/** GraphicsLayer. It keeps the block that it records, and runs that wherever the layer is drawn. */
import { Bitmap } from '../../../graphics/bitmap/bitmap';
import { Canvas } from '../../../graphics/canvas/canvas';
import { type Declaration, extensions, FIELD, libraryClass, topLevel, typeAlias } from '../../../interpreter/declare';
import type { Run } from '../../../interpreter/run';
import type { Callable } from '../../../interpreter/values';
import { canvasOptions } from '../../android/canvas/run-links';
import { saving } from '../graphics/canvas';
import { DrawScope } from '../graphics/draw-scope';
import { ImageBitmap } from '../graphics/images';
import { GRAPHICS } from '../packages';
import { COMPOSER } from '../runtime/composer';
import { IntOffset, IntSize, Size } from '../values/geometry';
import { Layer } from './layer-modifiers';
import { DRAWING } from './placeable';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    GraphicsLayer: RecordedLayer;
  }
}

class RecordedLayer extends Layer {
  topLeft = new IntOffset(0, 0);
  private recording?: { readonly block: Callable; readonly scope: DrawScope | undefined };

  constructor() {
    super(Size.ZERO);
  }

  record(size: IntSize | undefined, block: Callable, run: Run): void {
    const { scope } = run.state(DRAWING);
    this.size = size ? new Size(size.x, size.y) : (scope?.size ?? this.size);
    this.recording = { block, scope };
  }

  drawOn(canvas: Canvas, run: Run): void {
    if (!this.recording) return;
    const { block, scope = new DrawScope(canvas, this.size) } = this.recording;
    saving(canvas, () => {
      canvas.translate(...this.topLeft.parts);
      this.draw(canvas, (target) => scope.redirected(target, this.size, () => block.callOn(scope)), run);
    });
  }
}

export const recordedLayerDeclarations: readonly Declaration[] = [
  libraryClass(
    `${GRAPHICS}.layer`,
    'GraphicsLayer',
    { host: RecordedLayer, extends: 'GraphicsLayerScope', standIn: () => new RecordedLayer() },
    {
      'IntSize size': ({ size }) => new IntSize(size.x, size.y),
      'IntOffset topLeft': FIELD,
      'void record(IntSize size = _, Function block)': (layer, size, block, run) => layer.record(size, block, run),
      'void record(Density density, LayoutDirection layoutDirection, IntSize size, Function block)': (
        layer,
        _density,
        _direction,
        size,
        block,
        run,
      ) => layer.record(size, block, run),
      'ImageBitmap toImageBitmap()': (layer, run) => {
        const bitmap = Bitmap.create(Math.round(layer.size.x), Math.round(layer.size.y));
        layer.drawOn(Canvas.onBitmap(bitmap, canvasOptions(run)), run);
        return new ImageBitmap(bitmap);
      },
    },
  ),
  typeAlias(`${GRAPHICS}.layer`, 'CompositingStrategy', 'CompositingStrategy'),
  topLevel(GRAPHICS, {
    'GraphicsLayer rememberGraphicsLayer()': (run) => run.state(COMPOSER).remember([], () => new RecordedLayer()),
  }),
  extensions(GRAPHICS, 'CacheDrawScope', { 'GraphicsLayer obtainGraphicsLayer()': () => new RecordedLayer() }),
  extensions(
    `${GRAPHICS}.layer`,
    'DrawScope',
    { 'void drawLayer(GraphicsLayer graphicsLayer)': ({ canvas }, layer, run) => layer.drawOn(canvas, run) },
    { traced: true },
  ),
];
