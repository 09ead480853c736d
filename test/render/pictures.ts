import { Canvas } from '../../src/graphics/canvas/canvas';
import { Path } from '../../src/graphics/geometry/path';
import { Paint } from '../../src/graphics/paint/paint';
import { colorAt, type Pixels } from '../../src/render/pixels';
import type { Drawing } from '../../src/trace/drawing';

export const RED = 0xffff0000 | 0;
export const GREEN = 0xff00ff00 | 0;
export const BLUE = 0xff0000ff | 0;

/** Red, unless told otherwise. */
export function paint(settings: Partial<Paint> = {}): Paint {
  return Object.assign(new Paint(), { color: RED }, settings);
}

export function stroke(strokeWidth: number, settings: Partial<Paint> = {}): Paint {
  return paint({ style: 'STROKE', strokeWidth, ...settings });
}

export function polygon([x, y, ...rest]: number[], closed = true): Path {
  const path = new Path();
  path.moveTo(x, y);
  for (let index = 0; index < rest.length; index += 2) path.lineTo(rest[index], rest[index + 1]);
  if (closed) path.close();
  return path;
}

export function record(width: number, height: number, draw: (canvas: Canvas) => void): Drawing {
  const canvas = Canvas.recording(width, height);
  draw(canvas);
  return canvas.drawing();
}

const LETTERS = new Map([
  [0, '.'],
  [RED, 'R'],
  [GREEN, 'G'],
  [BLUE, 'B'],
]);

/** A letter for each pixel, with `?` for any other colour, and a space between rows. */
export function letters(pixels: Pixels): string {
  const row = (y: number) => Array.from({ length: pixels.width }, (_, x) => LETTERS.get(colorAt(pixels, x, y)) ?? '?');
  return Array.from({ length: pixels.height }, (_, y) => row(y).join('')).join(' ');
}

export function hexAt(pixels: Pixels, x: number, y: number): string {
  return (colorAt(pixels, x, y) >>> 0).toString(16).padStart(8, '0');
}

/** How many pixels differ by more than `tolerance` in some channel. */
export function differingPixels(first: Uint8Array, second: Uint8Array, tolerance: number): number {
  let count = 0;
  for (let offset = 0; offset < first.length; offset += 4) {
    if ([0, 1, 2, 3].some((channel) => Math.abs(first[offset + channel] - second[offset + channel]) > tolerance))
      count++;
  }
  return count;
}
