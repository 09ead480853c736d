/** A snapshot taken apart into named values, so that the inspector can mark the ones that a step changed. */
import { floatText } from '../../src/jvm/number-text';
import { pathBounds } from '../../src/render/bounds';
import { pairsOf } from '../../src/render/overlay/boxes';
import { rectanglesOf } from '../../src/render/overlay/region-marks';
import { boundsOfCoordinates } from '../../src/render/transform';
import { edgesOf } from '../../src/trace/bands';
import type { CanvasState, PaintData, ShaderData } from '../../src/trace/drawing';
import type { Bounds, MatrixValues, PathData } from '../../src/trace/geometry';
import { meaningOf, planeMatrixOf } from '../../src/trace/matrix-words';
import type { Snapshot } from '../../src/trace/snapshot';
import { colorText, roundedText, snapshotText } from '../../src/trace/snapshot-text';
import { counted, countText } from '../../src/trace/number-words';

export interface Field {
  readonly name: string;
  readonly text: string;
  readonly color?: number;
  /** Left out unless the step changed it. */
  readonly isMinor?: boolean;
}

const MOST_LISTED = 12;

/** A matrix's own values are not among them: they show as a grid. */
export function fieldsOf(snapshot: Snapshot): Field[] {
  switch (snapshot.kind) {
    case 'rect':
      return ['left', 'top', 'right', 'bottom'].map((name, at) => ({
        name,
        text: numberText(snapshot.bounds[at], snapshot.integral),
      }));
    case 'region':
      return regionFields(edgesOf(snapshot.bands));
    case 'path':
      return pathFields(snapshot.path);
    case 'points':
      return listed(snapshot.coordinates, 2, 'point', (some) =>
        pairsOf(some).map((point) => point.map((value) => numberText(value, snapshot.integral)).join(', ')),
      );
    case 'paint':
      return paintFields(snapshot.paint);
    case 'canvas':
      return canvasFields(snapshot.state);
    case 'matrix':
      return [meaningField(snapshot.values)];
    case 'matrix4':
      return [meaningField(planeMatrixOf(snapshot.values))];
    default:
      return [{ name: 'value', text: snapshotText(snapshot) }];
  }
}

function numberText(value: number, integral: boolean): string {
  return integral ? String(value) : floatText(value);
}

function meaningField(values: MatrixValues): Field {
  return { name: 'amounts to', text: meaningOf(values).join(', then ') || 'identity' };
}

function edgesText(bounds: Bounds): string {
  return bounds.map((edge) => roundedText(edge)).join(', ');
}

function listed(numbers: readonly number[], size: number, noun: string, texts: (some: number[]) => string[]): Field[] {
  const fields = texts(numbers.slice(0, size * MOST_LISTED)).map((text, at) => ({ name: `${noun} ${at}`, text }));
  const rest = Math.floor(numbers.length / size) - MOST_LISTED;
  return rest > 0 ? [...fields, { name: 'and', text: `${countText(rest)} more` }] : fields;
}

function regionFields(rects: readonly number[]): Field[] {
  const bands = new Set(rects.filter((_, at) => at % 4 === 1)).size;
  return [
    {
      name: 'made of',
      text: rects.length === 0 ? 'nothing' : `${counted(rects.length / 4, 'rect')} in ${counted(bands, 'band')}`,
    },
    { name: 'bounds', text: edgesText(boundsOfCoordinates(rects)) },
    ...listed(rects, 4, 'rect', (some) => rectanglesOf(some).map(edgesText)),
  ];
}

function pathFields(path: PathData): Field[] {
  return [
    { name: 'made of', text: snapshotText({ kind: 'path', path }).replace(/^Path\(|\)$/g, '') },
    { name: 'bounds', text: edgesText(pathBounds(path)) },
    { name: 'fill type', text: path.fillType },
  ];
}

export function paintFields(paint: PaintData, drawsText = false): Field[] {
  const isFill = paint.style === 'FILL';
  const effect = (name: string, text: string | undefined): Field => ({
    name,
    text: text ?? 'none',
    isMinor: text === undefined,
  });
  const { colorFilter, blur, shadow } = paint;
  return [
    { name: 'color', text: colorText(paint.color), color: paint.color },
    { name: 'style', text: paint.style },
    { name: 'strokeWidth', text: floatText(paint.strokeWidth), isMinor: isFill && paint.strokeWidth === 0 },
    { name: 'strokeCap', text: paint.strokeCap, isMinor: paint.strokeCap === 'BUTT' },
    { name: 'strokeJoin', text: paint.strokeJoin, isMinor: paint.strokeJoin === 'MITER' },
    { name: 'strokeMiter', text: floatText(paint.strokeMiter), isMinor: true },
    { name: 'antiAlias', text: String(paint.antiAlias) },
    { name: 'dither', text: String(paint.dither), isMinor: true },
    { name: 'filterBitmap', text: String(paint.filterBitmap), isMinor: true },
    { name: 'blendMode', text: paint.blendMode, isMinor: paint.blendMode === 'SRC_OVER' },
    effect('shader', paint.shader && shaderText(paint.shader)),
    effect(
      'colorFilter',
      colorFilter &&
        (colorFilter.kind === 'blend' ? `${colorText(colorFilter.color)} ${colorFilter.mode}` : 'color matrix'),
    ),
    effect('pathEffect', paint.pathEffect?.kind),
    effect('maskFilter', blur && `blur ${roundedText(blur.radius)} ${blur.style}`),
    effect(
      'shadow',
      shadow &&
        `${colorText(shadow.color)}, radius ${roundedText(shadow.radius)}, at ${roundedText(shadow.dx)}, ${roundedText(shadow.dy)}`,
    ),
    { name: 'textSize', text: floatText(paint.textSize), isMinor: !drawsText },
    { name: 'textAlign', text: paint.textAlign, isMinor: !drawsText },
    { name: 'typeface', text: paint.typeface, isMinor: !drawsText },
  ];
}

function shaderText(shader: ShaderData): string {
  if (shader.kind === 'gradient')
    return `${shader.geometry.kind} gradient of ${shader.colors.map(colorText).join(', ')}`;
  return shader.kind === 'image'
    ? `bitmap ${shader.image.width} × ${shader.image.height}`
    : `two shaders, ${shader.mode}`;
}

function canvasFields(state: CanvasState): Field[] {
  const saves: Field[] = [];
  for (let saved = state.saved; saved && saves.length < MOST_LISTED; saved = saved.state.saved) {
    const [, , x, , , y] = saved.state.matrix;
    const text = `${saved.isLayer ? 'layer, ' : ''}origin at ${roundedText(x)}, ${roundedText(y)}${saved.state.clip ? ', clipped' : ''}`;
    saves.push({ name: `save ${saved.state.saveCount}`, text });
  }
  const clip = state.clipBounds.every((edge) => edge === 0) ? 'nothing is left' : edgesText(state.clipBounds);
  return [
    meaningField(state.matrix),
    { name: 'clip', text: state.clip ? clip : 'none' },
    { name: 'saveCount', text: String(state.saveCount) },
    ...saves,
  ];
}
