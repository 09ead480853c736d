import type { Canvas as SkiaCanvas, Paint } from 'canvaskit-wasm';
import type { ImageShape, PaintData, ShadowData, Shape, TextShape, VerticesShape } from '../trace/drawing';
import type { PathData } from '../trace/geometry';
import { resolvePathEffect } from './effects/apply-effect';
import { paintForPath, shapePath } from './shape-path';
import { skia, toSkiaPath } from './skia';
import { drawUprightGlyphs } from './skia-glyphs';
import { handOver, SkiaPaint, toImageBlur } from './skia-paint';
import type { ImageSource } from './skia-shader';
import { toSkiaVertices } from './skia-vertices';
import { textOutline } from './text-outline';

export type PlainShape = Exclude<Shape, { kind: 'picture' }>;

/** A shadow is the same draw again, blurred and in the shadow's colour. A shader stays on, as it does on a device. */
export function shadowPaint(paint: PaintData, { color, radius }: ShadowData): PaintData {
  return { ...paint, color, blur: { radius, style: 'NORMAL' }, shadow: undefined };
}

/** Draws shapes on a Skia canvas, under whatever matrix and clip it has. */
export class ShapePainter {
  readonly paint: SkiaPaint;
  private readonly kit = skia.get();

  constructor(
    private readonly canvas: SkiaCanvas,
    private readonly images: ImageSource,
  ) {
    this.paint = new SkiaPaint(images);
  }

  draw(shape: PlainShape, paint: PaintData): void {
    const { shadow, pathEffect } = paint;
    if (shadow) {
      this.canvas.save();
      this.canvas.translate(shadow.dx, shadow.dy);
      this.draw(shape, shadowPaint(paint, shadow));
      this.canvas.restore();
    }
    const path = pathEffect?.kind === 'compose' || pathEffect?.kind === 'sum' ? shapePath(shape) : undefined;
    if (path) {
      const resolved = resolvePathEffect(path, paintForPath(shape, paint));
      this.drawPath(resolved.path, this.paint.for(resolved.paint));
    } else if (shape.kind === 'image') {
      this.drawImage(shape, paint);
    } else if (shape.kind === 'text') {
      this.drawText(shape, paint);
    } else {
      this.drawGeometry(shape, this.paint.for(paint));
    }
  }

  dispose(): void {
    this.paint.dispose();
  }

  private drawGeometry(shape: Exclude<PlainShape, ImageShape | TextShape>, paint: Paint): void {
    const { canvas, kit } = this;
    switch (shape.kind) {
      case 'everything':
        return canvas.drawPaint(paint);
      case 'rect': {
        const { bounds } = shape;
        return canvas.drawRect4f(bounds[0], bounds[1], bounds[2], bounds[3], paint);
      }
      case 'oval':
        return canvas.drawOval(numbers(shape.bounds), paint);
      case 'roundRect':
        return canvas.drawRRect(kit.RRectXY(numbers(shape.bounds), shape.rx, shape.ry), paint);
      case 'arc':
        return canvas.drawArc(numbers(shape.bounds), shape.startAngle, shape.sweepAngle, shape.useCenter, paint);
      case 'points':
        return canvas.drawPoints(kit.PointMode.Points, numbers(shape.coordinates), paint);
      case 'lines': {
        const ends = shape.coordinates;
        if (ends.length === 4) return canvas.drawLine(ends[0], ends[1], ends[2], ends[3], paint);
        return canvas.drawPoints(kit.PointMode.Lines, numbers(ends), paint);
      }
      case 'path':
        return this.drawPath(shape.path, paint);
      case 'vertices':
        return this.drawVertices(shape, paint);
    }
  }

  private drawPath(data: PathData, paint: Paint): void {
    const path = toSkiaPath(data);
    this.canvas.drawPath(path, paint);
    path.delete();
  }

  private drawText(shape: TextShape, data: PaintData): void {
    const paint = this.paint.for(data);
    const isPlainFill = data.style === 'FILL' && data.antiAlias && !data.pathEffect && !data.blur;
    const isDrawn = shape.font && isPlainFill && drawUprightGlyphs(this.canvas, shape.glyphs, shape.font, paint);
    if (!isDrawn) this.drawPath(textOutline(shape), paint);
    for (const bounds of shape.decorations) this.canvas.drawRect(numbers(bounds), paint);
  }

  private drawImage({ image, source, destination, matrix }: ImageShape, data: PaintData): void {
    const { canvas, kit } = this;
    const alphaBlur = image.format === 'alpha' ? data.blur : undefined;
    const paint = this.paint.for(alphaBlur ? { ...data, blur: undefined } : data);
    if (alphaBlur) handOver(toImageBlur(alphaBlur), (filter) => paint.setImageFilter(filter));
    if (matrix) {
      canvas.save();
      canvas.concat(numbers(matrix));
    }
    const filter = data.filterBitmap ? kit.FilterMode.Linear : kit.FilterMode.Nearest;
    const skiaImage = this.images.image(image);
    canvas.drawImageRectOptions(skiaImage, numbers(source), numbers(destination), filter, kit.MipmapMode.None, paint);
    if (matrix) canvas.restore();
    if (alphaBlur) paint.setImageFilter(null);
  }

  private drawVertices(shape: VerticesShape, paint: Paint): void {
    const vertices = toSkiaVertices(shape);
    // Without a texture the vertices' own colours are all there is to show.
    const { Modulate, Dst } = this.kit.BlendMode;
    this.canvas.drawVertices(vertices, shape.textureCoordinates ? Modulate : Dst, paint);
    vertices.delete();
  }
}

/** CanvasKit only reads the arrays that it is given, though its types do not say so. */
export function numbers(values: readonly number[]): number[] {
  return values as number[];
}
