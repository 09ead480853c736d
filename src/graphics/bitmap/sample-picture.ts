import { Canvas } from '../canvas/canvas';
import { parseColor } from '../color/color-int';
import { Path } from '../geometry/path';
import { Paint, PaintFlag } from '../paint/paint';
import { LinearGradient, RadialGradient, type Shader } from '../paint/shader';
import { layoutText } from '../text/text-layout';
import { Typeface } from '../text/typeface';
import { Bitmap } from './bitmap';

/** The scene is laid out on a square of this side. */
const SIDE = 100;
const HORIZON = 64;
const LABEL_SIZE = 9;

/** A lake at sunset, for a bitmap that the code does not give. Any flip or turn of it is plain to see. */
export function samplePicture(label: string, width = 400, height = 300): Bitmap {
  const bitmap = Bitmap.create(width, height);
  const canvas = Canvas.onBitmap(bitmap);
  canvas.save();
  canvas.scale(width / SIDE, height / SIDE);
  drawLandscape(canvas);
  canvas.restore();

  // What would look wrong stretched keeps its shape, in units of the shorter side.
  const unit = Math.min(width, height) / SIDE;
  const at = (x: number, y: number, draw: () => void): void => {
    canvas.save();
    canvas.translate((x * width) / SIDE, (y * height) / SIDE);
    canvas.scale(unit, unit);
    draw();
    canvas.restore();
  };
  at(78, 26, () => drawSun(canvas));
  at(68, 78, () => drawBoat(canvas));
  at(5, 94, () => drawLabel(canvas, label, (0.9 * width) / unit));
  return bitmap;
}

function drawLandscape(canvas: Canvas): void {
  canvas.drawRect(0, 0, SIDE, SIDE, fill(vertical(0, HORIZON, '#2B4C9B', '#8A6BBE', '#F59A7B', '#FFD9A0')));
  canvas.drawPath(polygon([30, HORIZON, 52, 42, 62, 52, 71, 47, 92, HORIZON]), fill('#8468A8'));
  canvas.drawPath(polygon([0, HORIZON, 0, 46, 24, 16, 38, 38, 44, 34, 64, HORIZON]), fill('#3E3A74'));
  canvas.drawPath(polygon([24, 16, 31.5, 27.8, 27, 26, 24, 31, 20.5, 26, 15, 27.2]), fill('#FFF4EC'));
  canvas.drawRect(0, HORIZON, SIDE, SIDE, fill(vertical(HORIZON, SIDE, '#4FA3B8', '#173A63')));
}

function drawSun(canvas: Canvas): void {
  const glow = ['#A0FFE9B0', '#00FFE9B0'].map(parseColor);
  canvas.drawCircle(0, 0, 22, fill(new RadialGradient(0, 0, 22, glow, [0.35, 1], 'CLAMP')));
  canvas.drawCircle(0, 0, 9, fill('#FFE27A'));
}

function drawBoat(canvas: Canvas): void {
  canvas.drawPath(polygon([0, -2, 0, -24, 13, -2]), fill('#FFFFFF'));
  canvas.drawPath(polygon([-1.5, -2, -1.5, -17, -8, -2]), fill('#FFD9A0'));
  canvas.drawPath(polygon([-10, 0, 14, 0, 10, 4, -7, 4]), fill('#E5484D'));
}

function drawLabel(canvas: Canvas, label: string, room: number): void {
  const paint = fill('#FFFFFF');
  paint.setFlag(PaintFlag.LINEAR_TEXT, true);
  paint.typeface = Typeface.DEFAULT_BOLD;
  paint.textSize = LABEL_SIZE;
  paint.textSize *= Math.min(1, room / layoutText(label, paint).width);
  canvas.drawText(label, 0, 0, paint);
}

function fill(ink: string | Shader): Paint {
  const paint = new Paint();
  if (typeof ink === 'string') paint.color = parseColor(ink);
  else paint.shader = ink;
  return paint;
}

function vertical(top: number, bottom: number, ...colors: string[]): Shader {
  return new LinearGradient(0, top, 0, bottom, colors.map(parseColor), null, 'CLAMP');
}

function polygon([x, y, ...rest]: readonly number[]): Path {
  const path = new Path();
  path.moveTo(x, y);
  for (let index = 0; index < rest.length; index += 2) path.lineTo(rest[index], rest[index + 1]);
  path.close();
  return path;
}
