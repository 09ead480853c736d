/** A blur of everything that some code draws. The trace has no such filter, so the result is a bitmap. */
import { Bitmap } from '../../../graphics/bitmap/bitmap';
import { Canvas } from '../../../graphics/canvas/canvas';
import type { Run } from '../../../interpreter/run';
import { blurSigma } from '../../../render/bounds';
import type { Pixels } from '../../../render/pixels';
import { canvasOptions, reportApproximation } from '../../android/canvas/run-links';
import type { Size } from '../values/geometry';
import { saving } from './canvas';
import { newPaint } from './paint';

/** Three passes of a box are close to a Gaussian. */
const PASSES = 3;
const CHANNELS = 4;

/** How one axis is blurred: the content is drawn smaller, until a box of a few pixels has the width that is wanted. */
interface AxisPlan {
  /** How far the box reaches to each side. */
  readonly reach: number;
  readonly scale: number;
  readonly margin: number;
  readonly length: number;
}

export type Drawing = (canvas: Canvas) => unknown;

interface Blur {
  readonly radii: readonly [x: number, y: number];
  /** Whether it fades out past the edges. If not, it repeats their pixels and ends there. */
  readonly spreads: boolean;
}

export function drawBlurred({ radii, spreads }: Blur, canvas: Canvas, size: Size, content: Drawing, run: Run): void {
  const [x, y] = radii.map((radius, axis) => planFor(radius, size.parts[axis], spreads));
  if (x.reach + y.reach === 0 || !(size.minDimension > 0)) return void content(canvas);
  reportApproximation('A blur is worked out on a smaller bitmap, and the steps inside it draw on that.', run);
  const bitmap = Bitmap.create(x.length + 2 * x.margin, y.length + 2 * y.margin);
  const small = Canvas.onBitmap(bitmap, canvasOptions(run));
  saving(small, () => {
    small.translate(x.margin, y.margin);
    small.scale(x.scale, y.scale, 0, 0);
    content(small);
  });
  blurPixels({ width: bitmap.width, height: bitmap.height, data: bitmap.writablePixels() }, x.reach, y.reach);
  const [across, down] = [x.margin / x.scale, y.margin / y.scale];
  canvas.drawBitmapRect(bitmap, undefined, [-across, -down, size.width + across, size.height + down], newPaint());
}

/** With the scaling down and up, the boxes have a standard deviation of `reach` and a half. */
function planFor(radius: number, extent: number, spreads: boolean): AxisPlan {
  const sigma = radius > 0 ? blurSigma(radius) : 0;
  const reach = sigma < 1 ? 0 : sigma < 2.5 ? 1 : 2;
  const length = Math.max(1, Math.round(extent * (reach === 0 ? 1 : Math.min(1, (reach + 0.5) / sigma))));
  return { reach, length, scale: length / extent, margin: spreads ? PASSES * reach + 1 : 0 };
}

function blurPixels({ width, height, data }: Pixels, reachX: number, reachY: number): void {
  const row = CHANNELS * width;
  const line = new Float32Array(Math.max(width, height));
  const blurLine = (start: number, stride: number, count: number, reach: number): void => {
    for (let at = 0; at < count; at++) line[at] = data[start + at * stride];
    for (let pass = 0; pass < PASSES; pass++) averageNeighbours(line.subarray(0, count), reach);
    for (let at = 0; at < count; at++) data[start + at * stride] = line[at] + 0.5;
  };
  for (let channel = 0; channel < CHANNELS; channel++) {
    for (let y = 0; y < height; y++) blurLine(y * row + channel, CHANNELS, width, reachX);
    for (let x = 0; x < width; x++) blurLine(x * CHANNELS + channel, row, height, reachY);
  }
}

/** The ends repeat. */
function averageNeighbours(values: Float32Array, reach: number): void {
  const before = values.slice();
  const last = values.length - 1;
  let sum = 0;
  for (let at = -reach - 1; at < reach; at++) sum += before[Math.max(0, Math.min(at, last))];
  for (let at = 0; at <= last; at++) {
    sum += before[Math.min(at + reach, last)] - before[Math.max(at - reach - 1, 0)];
    values[at] = sum / (2 * reach + 1);
  }
}
