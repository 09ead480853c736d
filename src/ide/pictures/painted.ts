/** Pictures of what only Skia can show: a paint, a bitmap, a canvas's drawing. They throw NotLoaded without it. */
import { intersectBounds } from '../../graphics/geometry/bounds';
import { Paint } from '../../graphics/paint/paint';
import { deviceBounds } from '../../render/bounds';
import { isHeavy, VERY_HEAVY } from '../../render/command-weight';
import { renderPixels } from '../../render/pixels';
import { pathOf } from '../../render/path-commands';
import { encodePngWithSkia } from '../../render/rasterize';
import { Renderer, withRenderer } from '../../render/renderer';
import { element, svgColor, svgOpacity } from '../../render/svg/markup';
import { boundsOfCoordinates, IDENTITY, mapBounds, mapPoint } from '../../render/transform';
import type { CanvasState, DrawCommand, Drawing, ImageData, PaintData, ShaderData, Shape } from '../../trace/drawing';
import { type Bounds, Verb } from '../../trace/geometry';
import { arrow, caption, checkerboard, dataUrl, Frame, HEIGHT, INK, pictureOf, WIDTH } from './frame';

const LARGEST_SHARP_PNG = 24_000;
const AXIS_LENGTH = 24;
/** The next edit's run has to wait for a hover. */
const LONGEST_PAINTING_MS = 1000;

class TooMuchToPaint extends Error {}

export function colorPicture(argb: number): string {
  const box = { x: 0, y: 0, width: WIDTH, height: HEIGHT };
  return pictureOf(checkerboard() + element('rect', { ...box, fill: svgColor(argb), opacity: svgOpacity(argb) }));
}

/** A corner, a curve and two ends, which between them show the join, the cap and any effect. */
export function paintPicture(paint: PaintData): string {
  const [left, top, right, bottom] = sampleArea(paint);
  const scale = Math.max((right - left) / WIDTH, (bottom - top) / HEIGHT);
  const [originX, originY] = [(left + right - WIDTH * scale) / 2, (top + bottom - HEIGHT * scale) / 2];
  const at = (x: number, y: number): number[] => [originX + x * scale, originY + y * scale];
  const commands = [Verb.Move, ...at(20, 76), Verb.Line, ...at(44, 24), Verb.Line, ...at(66, 52)];
  commands.push(Verb.Cubic, ...at(90, 0), ...at(136, 14), ...at(128, 76));
  const matrix = [1 / scale, 0, -originX / scale, 0, 1 / scale, -originY / scale, 0, 0, 1];
  const sample = drawingOf({ kind: 'path', path: pathOf(commands) }, paint, WIDTH, HEIGHT, matrix);
  return pictureOf(checkerboard() + rendered(sample, IDENTITY));
}

export function bitmapPicture(image: ImageData): string {
  const bounds: Bounds = [0, 0, image.width, image.height];
  const shape: Shape = { kind: 'image', image, source: bounds, destination: bounds };
  const frame = new Frame(bounds);
  const drawing = drawingOf(shape, new Paint().data(), image.width, image.height, IDENTITY);
  return pictureOf(ground(frame, bounds) + rendered(drawing, frame.matrix) + frame.cornerLabels(bounds));
}

/** The drawing so far, if it is known, under the clip's bounds and the local axes. */
export function canvasPicture(state: CanvasState, drawing?: Drawing): string {
  const edges: Bounds = [0, 0, state.width, state.height];
  const frame = new Frame(busyArea(state, drawing) ?? edges);
  const clip = state.clip
    ? element('rect', { ...boxOf(frame, state.clipBounds), stroke: INK.other, fill: 'none' })
    : '';
  const picture = drawing && drawing.commands.length > 0 ? rendered(drawing, frame.matrix) : '';
  return pictureOf(ground(frame, edges) + picture + clip + localAxes(state, frame));
}

/** What has been drawn, the clip and the local origin, since a whole screen would leave them a few pixels wide. */
function busyArea({ matrix, clip, clipBounds }: CanvasState, drawing: Drawing | undefined): Bounds | undefined {
  const inked = (drawing?.commands ?? []).flatMap((command) => {
    const bounds = command.kind === 'draw' ? deviceBounds(command) : undefined;
    return (bounds && intersectBounds(bounds, command.state.clipBounds)) ?? [];
  });
  const area = boundsOfCoordinates([...inked, ...(clip ? clipBounds : []), ...mapPoint(matrix, 0, 0)]);
  return (inked.length > 0 || clip) && area.every(Number.isFinite) ? area : undefined;
}

function localAxes({ matrix }: CanvasState, frame: Frame): string {
  const origin = frame.place(...mapPoint(matrix, 0, 0));
  const axis = (name: string, x: number, y: number): string => {
    const [towardX, towardY] = frame.place(...mapPoint(matrix, x, y));
    const length = Math.hypot(towardX - origin[0], towardY - origin[1]);
    if (!(length > 0)) return '';
    const along = (distance: number): number[] =>
      [towardX, towardY].map((toward, index) => origin[index] + ((toward - origin[index]) * distance) / length);
    const [labelX, labelY] = along(AXIS_LENGTH + 5);
    return arrow(origin, along(AXIS_LENGTH), INK.main) + caption(name, labelX, labelY + 3, 'middle', INK.main);
  };
  return axis('x', 1, 0) + axis('y', 0, 1);
}

/** Where the paint's gradient lies, made large enough for its stroke. */
function sampleArea({ shader, style, strokeWidth }: PaintData): Bounds {
  const [left, top, right, bottom] = shaderArea(shader) ?? [0, 0, WIDTH, HEIGHT];
  const least = Math.max(style === 'FILL' || !Number.isFinite(strokeWidth) ? 0 : strokeWidth * 5, 1);
  const spare = Math.max(least - (bottom - top), 0) / 2;
  return [left, top - spare, right, bottom + spare];
}

function shaderArea(shader: ShaderData | undefined): Bounds | undefined {
  if (!shader) return undefined;
  const area = localShaderArea(shader);
  const mapped = area && mapBounds(shader.localMatrix ?? IDENTITY, area);
  return mapped?.every(Number.isFinite) ? mapped : undefined;
}

function localShaderArea(shader: ShaderData): Bounds | undefined {
  if (shader.kind === 'compose') return shaderArea(shader.destination);
  if (shader.kind === 'image') return [0, 0, shader.image.width, shader.image.height];
  const { geometry } = shader;
  if (geometry.kind === 'linear') return boundsOfCoordinates([geometry.x0, geometry.y0, geometry.x1, geometry.y1]);
  const reach = geometry.kind === 'radial' ? geometry.radius : HEIGHT / 2;
  return [geometry.x - reach, geometry.y - reach, geometry.x + reach, geometry.y + reach];
}

function drawingOf(shape: Shape, paint: PaintData, width: number, height: number, matrix: readonly number[]): Drawing {
  const state: CanvasState = {
    width,
    height,
    matrix,
    clipBounds: [0, 0, width, height],
    saveCount: 1,
    offscreen: true,
  };
  const command: DrawCommand = { kind: 'draw', shape, paint, state };
  return { width, height, commands: [command] };
}

function boxOf(frame: Frame, [left, top, right, bottom]: Bounds): Record<'x' | 'y' | 'width' | 'height', number> {
  const [x, y] = frame.place(left, top);
  return { x, y, width: (right - left) * frame.scale, height: (bottom - top) * frame.scale };
}

function ground(frame: Frame, bounds: Bounds): string {
  const box = boxOf(frame, bounds);
  return (
    checkerboard(box.x, box.y, box.width, box.height) + element('rect', { ...box, stroke: INK.quiet, fill: 'none' })
  );
}

function rendered(drawing: Drawing, matrix: readonly number[]): string {
  const deadline = performance.now() + LONGEST_PAINTING_MS;
  const watchful = new Renderer((command) => {
    if (isHeavy(command, VERY_HEAVY) || performance.now() > deadline) throw new TooMuchToPaint();
  });
  try {
    return withRenderer((renderer) => imageOf(drawing, matrix, renderer), watchful);
  } catch (error) {
    if (!(error instanceof TooMuchToPaint)) throw error;
    return caption('too much to paint here', WIDTH / 2, HEIGHT / 2, 'middle', INK.main);
  }
}

/** At twice the size for dense screens, unless that takes too much of the hover's limited text. */
function imageOf(drawing: Drawing, matrix: readonly number[], renderer: Renderer): string {
  const pngAt = (density: number): Uint8Array => {
    const pixels = renderPixels(WIDTH * density, HEIGHT * density, (canvas) => {
      canvas.scale(density, density);
      canvas.concat([...matrix]);
      renderer.replay(canvas, drawing);
    });
    return encodePngWithSkia(pixels);
  };
  const sharp = pngAt(2);
  const href = dataUrl('image/png', sharp.length <= LARGEST_SHARP_PNG ? sharp : pngAt(1));
  return element('image', { width: WIDTH, height: HEIGHT, href });
}
