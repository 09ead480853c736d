/** Pictures of geometry: the value in blue, and what it was before a call in dashed grey. */
import { pathBounds } from '../../render/bounds';
import { appendMapped, isInverse, pathOf, rectCommands } from '../../render/path-commands';
import { element } from '../../render/svg/markup';
import { svgPathData } from '../../render/svg/path-data';
import { boundsOfCoordinates, IDENTITY, mapBounds, mapPoint } from '../../render/transform';
import { type Bounds, type MatrixValues, type PathData, Verb } from '../../trace/geometry';
import { arrow, caption, Frame, HEIGHT, INK, pictureOf, WIDTH } from './frame';

/** A hover's text is cut at 100,000 characters, pictures included. */
const MOST_PATH_NUMBERS = 2000;
const MOST_POINTS = 50;

/** In a unit square. No turn or mirror image of an F looks like another. */
const LETTER_F = [0, 0, 0.65, 0, 0.65, 0.2, 0.22, 0.2, 0.22, 0.4, 0.5, 0.4, 0.5, 0.6, 0.22, 0.6, 0.22, 1, 0, 1];

const BEFORE = { stroke: INK.quiet, 'stroke-dasharray': '3 2', fill: 'none' };
const AFTER = { stroke: INK.main, 'stroke-width': 1.3, fill: INK.main, 'fill-opacity': 0.25 };

export function rectsPath(rects: readonly number[]): PathData {
  const commands: number[] = [];
  for (let at = 0; at < rects.length; at += 4) {
    commands.push(...rectCommands([rects[at], rects[at + 1], rects[at + 2], rects[at + 3]]));
  }
  return pathOf(commands);
}

export function shapePicture(after: PathData, before?: PathData): string | undefined {
  const paths = [after, before ?? after].filter(({ length }) => length > 0);
  if (paths.some(({ length }) => length > MOST_PATH_NUMBERS)) return undefined;
  const extent = boundsOfCoordinates(paths.flatMap(pathBounds));
  if (paths.length === 0 || !extent.every(Number.isFinite)) return undefined;
  const frame = new Frame(extent);
  const fillRule = after.fillType.endsWith('EVEN_ODD') ? 'evenodd' : 'nonzero';
  const d = placed(after, frame);
  const shape = isInverse(after)
    ? outside(d, fillRule) + element('path', { d, ...AFTER, fill: 'none' })
    : element('path', { d, ...AFTER, 'fill-rule': fillRule });
  const earlier = before ? element('path', { d: placed(before, frame), ...BEFORE }) : '';
  return pictureOf(frame.axes() + earlier + shape + (after.length > 0 ? frame.cornerLabels(pathBounds(after)) : ''));
}

export function pointsPicture(after: readonly number[], before?: readonly number[]): string | undefined {
  const [now, earlier] = [after, before ?? []].map((coordinates) => coordinates.slice(0, 2 * MOST_POINTS));
  const extent = boundsOfCoordinates([0, 0, ...now, ...earlier]);
  if (now.length < 2 || !extent.every(Number.isFinite)) return undefined;
  const frame = new Frame(extent);
  let marks = '';
  for (let at = 0; at + 1 < now.length; at += 2) {
    const to = frame.place(now[at], now[at + 1]);
    const from = at + 1 < earlier.length ? frame.place(earlier[at], earlier[at + 1]) : to;
    if (Math.hypot(to[0] - from[0], to[1] - from[1]) > 4) {
      marks += element('circle', { cx: from[0], cy: from[1], r: 2.5, stroke: INK.quiet, fill: 'none' });
      marks += arrow(from, to, INK.quiet);
    }
    marks += element('circle', { cx: to[0], cy: to[1], r: 3, fill: INK.main });
  }
  return pictureOf(frame.axes() + marks);
}

/** Where the matrix takes a letter F that stands at the origin. */
export function matrixPicture(after: MatrixValues, before?: MatrixValues): string | undefined {
  const matrices = [IDENTITY, before ?? IDENTITY, after];
  const size = letterSize(matrices);
  const box: Bounds = [0, 0, size, size];
  if (matrices.some((matrix) => !mapBounds(matrix, box)?.every(Number.isFinite))) return undefined;
  const [plain, earlier, now] = matrices.map((matrix) => letterUnder(matrix, size));
  const frame = new Frame(boundsOfCoordinates([plain, earlier, now].flatMap(pathBounds)));
  return pictureOf(
    frame.axes() +
      element('path', { d: placed(plain, frame), fill: INK.quiet, 'fill-opacity': 0.35 }) +
      (before ? element('path', { d: placed(earlier, frame), ...BEFORE }) : '') +
      element('path', { d: placed(now, frame), ...AFTER, 'fill-opacity': 0.45 }) +
      caption(`F is ${size} px tall`, WIDTH - 1, HEIGHT - 2, 'end'),
  );
}

/** Large enough to be seen beside the translation, and under perspective small enough to stay in front of the eye. */
function letterSize(matrices: readonly MatrixValues[]): number {
  const reach = Math.max(...matrices.map((matrix) => Math.hypot(matrix[2], matrix[5])));
  const steepest = Math.max(...matrices.map((matrix) => -(matrix[6] + matrix[7]) / matrix[8]), 0);
  const size = Math.min(reach === 0 ? 100 : Math.max(reach, 1), steepest > 0 ? 0.4 / steepest : Infinity);
  return Number(size.toPrecision(1));
}

function letterUnder(matrix: MatrixValues, size: number): PathData {
  const commands: number[] = [];
  for (let at = 0; at < LETTER_F.length; at += 2) {
    commands.push(at === 0 ? Verb.Move : Verb.Line, ...mapPoint(matrix, LETTER_F[at] * size, LETTER_F[at + 1] * size));
  }
  return pathOf([...commands, Verb.Close]);
}

function placed(path: PathData, frame: Frame): string {
  const commands: number[] = [];
  appendMapped(commands, path, frame.matrix);
  return svgPathData(pathOf(commands)).replace(/(\.\d)\d+/g, '$1');
}

function outside(d: string, fillRule: string): string {
  const whole = { width: WIDTH, height: HEIGHT };
  const hole = element('rect', { ...whole, fill: 'white' }) + element('path', { d, 'fill-rule': fillRule });
  const wash = element('rect', { ...whole, fill: INK.main, 'fill-opacity': 0.25, mask: 'url(#outside)' });
  return element('mask', { id: 'outside' }, hole) + wash;
}
