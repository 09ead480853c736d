import { Paint, PaintFlag } from '../../../graphics/paint/paint';
import { type Declaration, extensions, libraryClass, typeAlias } from '../../../interpreter/declare';
import type { Snapshot, Snapshotable } from '../../../trace/snapshot';
import { GRAPHICS } from '../packages';
import { ComposeColor } from '../values/color';
import { ComposeColorFilter, UiPathEffect } from './effects';
import { blendModeFrom, composeName, engineName } from './enums';

declare module '../../../interpreter/declare' {
  interface HostTypes {
    ComposePaint: ComposePaint;
  }
}

export function newPaint(): Paint {
  return new Paint(PaintFlag.ANTI_ALIAS | PaintFlag.DITHER | PaintFlag.FILTER_BITMAP);
}

export class ComposePaint implements Snapshotable {
  constructor(readonly native = newPaint()) {}

  snapshot(): Snapshot {
    return this.native.snapshot();
  }
}

export const paintDeclarations: readonly Declaration[] = [
  libraryClass(
    GRAPHICS,
    'ComposePaint',
    { name: 'Paint', host: ComposePaint, traced: true, standIn: () => new ComposePaint() },
    {
      'new()': () => new ComposePaint(),
      'ComposeColor color': {
        get: ({ native }) => new ComposeColor(native.color),
        set: ({ native }, color) => (native.color = color.argb),
      },
      'float alpha': {
        get: ({ native }) => native.alpha / 255,
        set: ({ native }, alpha) => (native.alpha = Math.round(alpha * 255)),
      },
      'boolean isAntiAlias': {
        get: ({ native }) => native.antiAlias,
        set: ({ native }, on) => (native.antiAlias = on),
      },
      'ComposeBlendMode blendMode': {
        get: ({ native }) => composeName(native.blendMode ?? 'SRC_OVER'),
        set: ({ native }, mode) => (native.blendMode = blendModeFrom(mode)),
      },
      'PaintingStyle style': {
        get: ({ native }) => (native.style === 'STROKE' ? 'Stroke' : 'Fill'),
        set: ({ native }, style) => (native.style = engineName(style)),
      },
      'float strokeWidth': {
        get: ({ native }) => native.strokeWidth,
        set: ({ native }, width) => (native.strokeWidth = width),
      },
      'StrokeCap strokeCap': {
        get: ({ native }) => composeName(native.strokeCap),
        set: ({ native }, cap) => (native.strokeCap = engineName(cap)),
      },
      'StrokeJoin strokeJoin': {
        get: ({ native }) => composeName(native.strokeJoin),
        set: ({ native }, join) => (native.strokeJoin = engineName(join)),
      },
      'float strokeMiterLimit': {
        get: ({ native }) => native.strokeMiter,
        set: ({ native }, limit) => (native.strokeMiter = limit),
      },
      'FilterQuality filterQuality': {
        get: ({ native }) => (native.filterBitmap ? 'Low' : 'None'),
        set: ({ native }, quality) => (native.filterBitmap = quality !== 'None'),
      },
      'Shader? shader': { get: ({ native }) => native.shader, set: ({ native }, shader) => (native.shader = shader) },
      'ComposeColorFilter? colorFilter': {
        get: ({ native }) => native.colorFilter && new ComposeColorFilter(native.colorFilter),
        set: ({ native }, filter) => (native.colorFilter = filter?.native ?? null),
      },
      'UiPathEffect? pathEffect': {
        get: ({ native }) => native.pathEffect && new UiPathEffect(native.pathEffect),
        set: ({ native }, effect) => (native.pathEffect = effect?.native ?? null),
      },
    },
  ),
  extensions(GRAPHICS, 'ComposePaint', {
    'Paint asFrameworkPaint()': ({ native }) => native,
    'Paint nativePaint': ({ native }) => native,
  }),
  extensions(GRAPHICS, 'Paint', { 'ComposePaint asComposePaint()': (paint) => new ComposePaint(paint) }),
  typeAlias(GRAPHICS, 'NativePaint', 'Paint'),
];
