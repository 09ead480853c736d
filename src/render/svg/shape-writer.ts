import type { ImageShape, PaintData, ShaderData, Shape, TextShape } from '../../trace/drawing';
import type { PathData } from '../../trace/geometry';
import { isStroked } from '../bounds';
import { resolvePathEffect } from '../effects/apply-effect';
import { pathOf } from '../path-commands';
import { paintForPath, shapePath } from '../shape-path';
import type { Definitions } from './definitions';
import { boxAttributes, filterUrl, tintPrimitive } from './filters';
import { gradientUrl } from './gradients';
import type { EmbeddedImages } from './images';
import { element, escapeXml, svgColor, svgNumber, svgOpacity, svgTransform, type Attributes } from './markup';
import { svgPathData } from './path-data';

export function pathAttributes(path: PathData, rule: 'fill-rule' | 'clip-rule'): Attributes {
  return { d: svgPathData(path), [rule]: path.fillType.endsWith('EVEN_ODD') ? 'evenodd' : undefined };
}

/** Writes a bounded shape in its local coordinates, with the paint's colour, shader, stroke and path effect. */
export class ShapeWriter {
  constructor(
    private readonly definitions: Definitions,
    private readonly images: EmbeddedImages,
  ) {}

  write(shape: Shape, paint: PaintData): string {
    if (shape.kind === 'image') return this.image(shape, paint);
    if (shape.kind === 'points') return this.points(shape.coordinates, paint);
    const basic = paint.pathEffect ? undefined : basicElement(shape);
    if (basic) return element(basic.name, { ...basic.attributes, ...this.style(shape, paint) });
    const outline = this.path(shapePath(shape) ?? pathOf([]), paintForPath(shape, paint));
    return shape.kind === 'text' ? outline + selectableText(shape, paint) : outline;
  }

  private path(source: PathData, sourcePaint: PaintData): string {
    const effect = sourcePaint.pathEffect;
    const dash =
      effect?.kind === 'dash' && sourcePaint.style === 'STROKE' && sourcePaint.strokeWidth > 0 ? effect : undefined;
    const { path, paint } = dash ? { path: source, paint: sourcePaint } : resolvePathEffect(source, sourcePaint);
    return element('path', {
      ...pathAttributes(path, 'fill-rule'),
      ...this.style({ kind: 'path', path }, paint),
      'stroke-dasharray': dash?.intervals.map(svgNumber).join(' '),
      'stroke-dashoffset': dash?.phase || undefined,
    });
  }

  /** A line of no length shows just its caps. Skia draws a point with butt caps as a square. */
  private points(coordinates: readonly number[], paint: PaintData): string {
    const d = coordinates.map((value, index) => (index % 2 === 0 ? `M${svgNumber(value)}` : `${svgNumber(value)}h0`));
    const strokeCap = paint.strokeCap === 'ROUND' ? 'ROUND' : 'SQUARE';
    const style = this.style({ kind: 'points', coordinates }, { ...paint, style: 'STROKE', strokeCap });
    return element('path', { d: d.join(' '), ...style });
  }

  private image({ image, source, destination, matrix }: ImageShape, paint: PaintData): string {
    const tint = image.format === 'alpha' ? tintPrimitive(paint.color) : '';
    const content = element('use', {
      href: this.images.reference(image),
      filter: filterUrl(tint, [0, 0, image.width, image.height], this.definitions),
      style: paint.filterBitmap ? undefined : 'image-rendering:pixelated',
    });
    const viewBox = Object.values(boxAttributes(source)).join(' ');
    const cropped = element('svg', { ...boxAttributes(destination), viewBox, preserveAspectRatio: 'none' }, content);
    return element('g', { transform: matrix && svgTransform(matrix), opacity: svgOpacity(paint.color) }, cropped);
  }

  private style(shape: Shape, paint: PaintData): Attributes {
    const ink = paint.shader ? this.shaderUrl(paint.shader) : svgColor(paint.color);
    const shared = {
      fill: paint.style === 'STROKE' ? 'none' : ink,
      opacity: svgOpacity(paint.color),
      'shape-rendering': paint.antiAlias ? undefined : 'crispEdges',
    };
    const isHairline = paint.strokeWidth === 0;
    if (!isStroked(shape, paint) || (isHairline && paint.style !== 'STROKE')) return shared;
    return {
      ...shared,
      stroke: ink,
      'stroke-width': isHairline ? undefined : paint.strokeWidth,
      'vector-effect': isHairline ? 'non-scaling-stroke' : undefined,
      'stroke-linecap': paint.strokeCap === 'BUTT' ? undefined : paint.strokeCap.toLowerCase(),
      'stroke-linejoin': paint.strokeJoin === 'MITER' ? undefined : paint.strokeJoin.toLowerCase(),
      'stroke-miterlimit': paint.strokeMiter === 4 ? undefined : Math.max(1, paint.strokeMiter),
    };
  }

  private shaderUrl(shader: ShaderData): string {
    if (shader.kind === 'gradient') return gradientUrl(shader, this.definitions);
    if (shader.kind === 'compose') throw new Error('A ComposeShader reached the SVG writer.');
    const { width, height } = shader.image;
    const patternTransform = shader.localMatrix && svgTransform(shader.localMatrix);
    const tile = element('use', { href: this.images.reference(shader.image) });
    return this.definitions.url('pattern', { width, height, patternUnits: 'userSpaceOnUse', patternTransform }, tile);
  }
}

/** Undefined for a shape with no area, which SVG would not stroke unless it is a path. */
function basicElement(shape: Shape): { name: string; attributes: Attributes } | undefined {
  if (shape.kind !== 'rect' && shape.kind !== 'roundRect' && shape.kind !== 'oval') return undefined;
  const [left, top, right, bottom] = shape.bounds;
  const [halfWidth, halfHeight] = [(right - left) / 2, (bottom - top) / 2];
  if (halfWidth === 0 || halfHeight === 0) return undefined;
  if (shape.kind === 'rect') return { name: 'rect', attributes: boxAttributes(shape.bounds) };
  if (shape.kind === 'oval') {
    return {
      name: 'ellipse',
      attributes: { cx: left + halfWidth, cy: top + halfHeight, rx: halfWidth, ry: halfHeight },
    };
  }
  // Skia shrinks radii that do not fit by one factor, where SVG would clamp each alone.
  const fit = Math.min(1, halfWidth / shape.rx, halfHeight / shape.ry);
  return { name: 'rect', attributes: { ...boxAttributes(shape.bounds), rx: shape.rx * fit, ry: shape.ry * fit } };
}

/** The outlines look right on a machine without Roboto. This, invisible, lets the words be found, copied and read out. */
function selectableText({ text, line, glyphs }: TextShape, { textSize }: PaintData): string {
  const attributes = {
    x: line?.left ?? glyphs[0]?.transform[2],
    y: line?.baseline ?? glyphs[0]?.transform[5],
    textLength: line && line.width > 0 ? line.width : undefined,
    'font-family': 'Roboto, sans-serif',
    'font-size': textSize,
    'fill-opacity': 0,
  };
  return element('text', attributes, escapeXml(text));
}
