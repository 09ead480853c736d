import type { CanvasState, Drawing, ImageData, PaintData } from '../../trace/drawing';
import { colorText } from '../../trace/snapshot-text';
import { channelsOf } from '../color-literals';
import { meaningOf } from '../../trace/matrix-words';
import { boundsWords, shortNumber } from '../../trace/number-words';
import { bitmapPicture, canvasPicture, colorPicture, paintPicture } from '../pictures/painted';
import type { Fact, Section } from './content';

export function colorSection(argb: number): Section {
  const [alpha, ...rgb] = channelsOf(argb);
  const opacity = alpha === 0 ? 'invisible' : `${Math.round(alpha / 2.55)}% opaque`;
  return {
    picture: colorPicture(argb),
    facts: [
      ['Colour', colorText(argb)],
      ['Alpha', `${alpha}, ${opacity}`],
      ['RGB', rgb.join(', ')],
      ['As an int', String(argb | 0)],
    ],
  };
}

export function paintSection(after: PaintData, before?: PaintData): Section {
  return { picture: paintPicture(after), facts: withChanges(paintFacts(after), before && paintFacts(before)) };
}

export function canvasSection(after: CanvasState, before?: CanvasState, drawing?: Drawing): Section {
  const facts = withChanges(canvasFacts(after), before && canvasFacts(before));
  return { picture: canvasPicture(after, drawing), facts };
}

export function bitmapSection(image: ImageData): Section {
  return { picture: bitmapPicture(image), facts: [['Bitmap', `${image.width}×${image.height} pixels`]] };
}

export function paintFacts(paint: PaintData): Fact[] {
  const { style, strokeWidth, strokeCap, strokeJoin, shader } = paint;
  const width = strokeWidth === 0 ? 'hairline' : `width ${shortNumber(strokeWidth)}`;
  const effects = [
    shader && (shader.kind === 'gradient' ? `${shader.geometry.kind} gradient` : `${shader.kind} shader`),
    paint.pathEffect && `${paint.pathEffect.kind} path effect`,
    paint.colorFilter && 'colour filter',
    paint.blur && `blur ${shortNumber(paint.blur.radius)}`,
    paint.shadow && `shadow ${shortNumber(paint.shadow.radius)}`,
    paint.blendMode !== 'SRC_OVER' && paint.blendMode,
    !paint.antiAlias && 'no anti-aliasing',
  ];
  return [
    ['Colour', colorText(paint.color)],
    ['Style', style],
    ['Stroke', `${width}, ${strokeCap} cap, ${strokeJoin} join`],
    ['Text', `size ${shortNumber(paint.textSize)}, ${paint.textAlign}, ${paint.typeface}`],
    ['Effects', effects.filter(Boolean).join(', ') || 'none'],
  ];
}

export function canvasFacts({ width, height, matrix, clip, clipBounds, saveCount }: CanvasState): Fact[] {
  const isAllClipped = clipBounds.every((edge) => edge === 0);
  const clipped = isAllClipped ? 'everything is clipped away' : `within ${boundsWords(clipBounds)} on the device`;
  return [
    ['Size', `${width}×${height}`],
    ['Matrix', meaningOf(matrix).join(', then ') || 'identity'],
    ['Clip', clip ? clipped : 'none'],
    ['Save count', String(saveCount)],
  ];
}

function withChanges(now: readonly Fact[], earlier: readonly Fact[] = now): Fact[] {
  return now.map(([label, text], index) => {
    const was = earlier[index][1];
    return [label, was === text ? text : `${text} (was ${was})`];
  });
}
