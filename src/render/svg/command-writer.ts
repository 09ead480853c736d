import type { Clip, DrawCommand, Drawing, PaintData, Shape, ShapeCommand } from '../../trace/drawing';
import type { Bounds, MatrixValues, PathData } from '../../trace/geometry';
import { blurSigma, deviceBounds, isUnbounded } from '../bounds';
import { clipWithinEdges, deviceShapeOf } from '../device-clip';
import { grown } from '../overlay/boxes';
import { isInverse, pathOf, rectCommands } from '../path-commands';
import { renderPixels } from '../pixels';
import type { Renderer } from '../renderer';
import { shadowPaint } from '../shape-painter';
import { combinedPath } from '../shape-path';
import { IDENTITY, inverseOf, mapBounds, multiply, roundOut } from '../transform';
import type { Definitions } from './definitions';
import { canExpress } from './expressible';
import { blurPrimitive, boxAttributes, colorPrimitive, filterUrl } from './filters';
import { EmbeddedImages, imageAttributes } from './images';
import type { Source } from './layer-content';
import { element, svgNumber, svgTransform } from './markup';
import { pathAttributes, ShapeWriter } from './shape-writer';

const MAX_RASTER_PIXELS = 16_000_000;

/** Writes single draw commands in the canvas's pixels: under their matrix and clip, with their filters and shadow. */
export class CommandWriter {
  private readonly shapes: ShapeWriter;
  private readonly clipUrls = new Map<Clip, string>();

  /** `area` is all that the export shows. */
  constructor(
    private readonly drawing: Drawing,
    private readonly area: Bounds,
    private readonly definitions: Definitions,
    private readonly renderer: Renderer,
    private readonly writePicture: (drawing: Drawing, area: Bounds) => string,
  ) {
    this.shapes = new ShapeWriter(definitions, new EmbeddedImages(definitions, renderer));
  }

  /** `outerClip` is the part of the command's clip that its layer has applied already. */
  source(command: ShapeCommand, outerClip: Clip | undefined): Source {
    const { shape, paint, state } = command;
    const clip = isUnbounded(shape) && this.showsOutside() ? clipWithinEdges(state) : state.clip;
    const coverage = (): string => {
      const opaque = { ...paint, color: paint.color | 0xff000000, shader: undefined, colorFilter: undefined };
      if (shape.kind !== 'image') return this.write({ ...command, paint: opaque }, clip, outerClip);
      const frame: ShapeCommand = {
        kind: 'draw',
        shape: { kind: 'rect', bounds: shape.destination },
        paint: { ...opaque, style: 'FILL', pathEffect: undefined },
        state: { ...state, matrix: multiply(state.matrix, shape.matrix ?? IDENTITY) },
      };
      return this.write(frame, clip, outerClip);
    };
    return { markup: this.write(command, clip, outerClip), coverage };
  }

  clipped(markup: string, clip: Clip | undefined, outerClip: Clip | undefined): string {
    let wrapped = markup;
    for (let link = clip; link && link !== outerClip && wrapped !== ''; link = link.earlier) {
      wrapped = element('g', { 'clip-path': this.clipUrl(link) }, wrapped);
    }
    return wrapped;
  }

  /** The commands as an <image> of what they draw within `bounds`. */
  raster(commands: readonly DrawCommand[], bounds: Bounds): string {
    const [left, top] = [Math.max(bounds[0], this.area[0]), Math.max(bounds[1], this.area[1])];
    const box = roundOut([left, top, Math.min(bounds[2], this.area[2]), Math.min(bounds[3], this.area[3])]);
    const [width, height] = [box[2] - box[0], box[3] - box[1]];
    if (!(width > 0 && height > 0)) return '';
    const scale = Math.min(1, Math.sqrt(MAX_RASTER_PIXELS / (width * height)));
    const pixels = renderPixels(Math.ceil(width * scale), Math.ceil(height * scale), (canvas) => {
      canvas.scale(scale, scale);
      canvas.translate(-box[0], -box[1]);
      this.renderer.replay(canvas, { ...this.drawing, commands }, { unclipped: true });
    });
    return element('image', { ...imageAttributes(pixels), ...boxAttributes(box) });
  }

  private write(command: ShapeCommand, clip: Clip | undefined, outerClip: Clip | undefined): string {
    const { shape, paint, state } = command;
    const bounds = deviceBounds(command) ?? this.area;
    if (!bounds.every(Number.isFinite)) return '';
    if (!canExpress(command)) return this.raster([{ ...command, paint: { ...paint, blendMode: 'SRC_OVER' } }], bounds);
    const visible = this.localArea(state.matrix);
    if (!visible) return '';
    const local = this.shadow(command, visible) + this.filtered(shape, paint, command, visible);
    const transform = svgTransform(state.matrix);
    return this.clipped(transform ? element('g', { transform }, local) : local, clip, outerClip);
  }

  private shadow(command: ShapeCommand, visible: Bounds): string {
    const { shadow } = command.paint;
    if (!shadow) return '';
    const markup = this.filtered(command.shape, shadowPaint(command.paint, shadow), command, visible);
    return element('g', { transform: `translate(${svgNumber(shadow.dx)} ${svgNumber(shadow.dy)})` }, markup);
  }

  private filtered(shape: Shape, paint: PaintData, { state }: ShapeCommand, visible: Bounds): string {
    const markup = this.bounded(shape, paint, state.matrix, visible);
    const primitives = colorPrimitive(paint.colorFilter) + blurPrimitive(blurSigma(paint.blur?.radius ?? 0));
    if (primitives === '') return markup;
    const inked = deviceBounds({ kind: 'draw', shape, paint, state: { ...state, matrix: IDENTITY } });
    return element('g', { filter: filterUrl(primitives, grown(inked ?? visible, 1), this.definitions) }, markup);
  }

  /** A shape without bounds becomes the part of it that shows. */
  private bounded(shape: Shape, paint: PaintData, matrix: MatrixValues, visible: Bounds): string {
    if (shape.kind === 'everything') {
      return this.shapes.write({ kind: 'rect', bounds: visible }, { ...paint, style: 'FILL', pathEffect: undefined });
    }
    if (shape.kind === 'path' && isInverse(shape.path)) {
      return this.shapes.write({ kind: 'path', path: within(visible, shape.path, 'Intersect') }, paint);
    }
    if (shape.kind !== 'picture') return this.shapes.write(shape, paint);
    const area = this.localArea(multiply(matrix, shape.matrix));
    return area ? element('g', { transform: svgTransform(shape.matrix) }, this.writePicture(shape.drawing, area)) : '';
  }

  /** What the export shows, in local coordinates; undefined under a matrix that flattens everything. */
  private localArea(matrix: MatrixValues): Bounds | undefined {
    const inverse = inverseOf(matrix);
    return inverse && mapBounds(inverse, this.area);
  }

  private showsOutside(): boolean {
    const [left, top, right, bottom] = this.area;
    return left < 0 || top < 0 || right > this.drawing.width || bottom > this.drawing.height;
  }

  private clipUrl(clip: Clip): string {
    let url = this.clipUrls.get(clip);
    if (url === undefined) {
      url = this.definitions.url('clipPath', {}, this.clipShape(clip));
      this.clipUrls.set(clip, url);
    }
    return url;
  }

  private clipShape(clip: Clip): string {
    const shape = deviceShapeOf(clip);
    if (shape.kind === 'rect' && clip.op === 'INTERSECT') return element('rect', boxAttributes(shape.bounds));
    const path = shape.kind === 'rect' ? pathOf(rectCommands(shape.bounds)) : shape.path;
    const isPlain = clip.op === 'INTERSECT' && !isInverse(path);
    const kept = isPlain ? path : within(this.area, path, clip.op === 'INTERSECT' ? 'Intersect' : 'Difference');
    return element('path', pathAttributes(kept, 'clip-rule'));
  }
}

function within(area: Bounds, path: PathData, op: 'Intersect' | 'Difference'): PathData {
  return combinedPath(pathOf(rectCommands(area)), path, op);
}
