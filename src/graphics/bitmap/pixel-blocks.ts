/** Rectangles of pixels, to and from arrays of ARGB ints. */
import { reduceToFormat } from '../../render/pixel-format';
import { colorAt, storeColor } from '../../render/pixels';
import { arrayIndexOutOfBounds, illegalArgument } from '../exceptions';
import { Bitmap, checkOrigin, type BitmapConfig } from './bitmap';

/** Row `n` starts at `offset + n * stride`. */
export interface ColorRows {
  readonly colors: Int32Array;
  readonly offset: number;
  readonly stride: number;
}

export interface Block {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export function getPixels(bitmap: Bitmap, rows: ColorRows, block: Block): void {
  bitmap.checkReadable('getPixels');
  if (block.width === 0 || block.height === 0) return;
  checkBlock(bitmap, rows, block);
  const pixels = bitmap.pixels();
  for (let row = 0; row < block.height; row++) {
    for (let column = 0; column < block.width; column++) {
      rows.colors[rows.offset + row * rows.stride + column] = colorAt(pixels, block.x + column, block.y + row);
    }
  }
}

export function setPixels(bitmap: Bitmap, rows: ColorRows, block: Block): void {
  bitmap.checkWritable('setPixels');
  if (block.width === 0 || block.height === 0) return;
  checkBlock(bitmap, rows, block);
  const data = bitmap.writablePixels();
  for (let row = 0; row < block.height; row++) {
    const first = (block.y + row) * bitmap.width + block.x;
    for (let column = 0; column < block.width; column++) {
      storeColor(data, first + column, rows.colors[rows.offset + row * rows.stride + column]);
    }
    reduceToFormat(data.subarray(first * 4, (first + block.width) * 4), bitmap.format);
  }
}

/** The result is immutable. */
export function bitmapOfColors(rows: ColorRows, width: number, height: number, config: BitmapConfig): Bitmap {
  checkSize(width, height);
  const bitmap = Bitmap.create(width, height, config);
  setPixels(bitmap, rows, { x: 0, y: 0, width, height });
  bitmap.isMutable = false;
  return bitmap;
}

export function haveSamePixels(first: Bitmap, second: Bitmap): boolean {
  if (first.width !== second.width || first.height !== second.height || first.config !== second.config) return false;
  const theirs = second.pixels().data;
  return first.pixels().data.every((byte, index) => byte === theirs[index]);
}

export function checkSize(width: number, height: number): void {
  if (width <= 0) throw illegalArgument('width must be > 0');
  if (height <= 0) throw illegalArgument('height must be > 0');
}

export function checkWithin(bitmap: Bitmap, { x, y, width, height }: Block): void {
  if (x + width > bitmap.width) throw illegalArgument('x + width must be <= bitmap.width()');
  if (y + height > bitmap.height) throw illegalArgument('y + height must be <= bitmap.height()');
}

function checkBlock(bitmap: Bitmap, { colors, offset, stride }: ColorRows, block: Block): void {
  checkOrigin(block.x, block.y);
  if (block.width < 0) throw illegalArgument('width must be >= 0');
  if (block.height < 0) throw illegalArgument('height must be >= 0');
  checkWithin(bitmap, block);
  if (Math.abs(stride) < block.width) throw illegalArgument('abs(stride) must be >= width');
  const lastRow = offset + (block.height - 1) * stride;
  if ([offset, lastRow].some((start) => start < 0 || start + block.width > colors.length))
    throw arrayIndexOutOfBounds();
}
