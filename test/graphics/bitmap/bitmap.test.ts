import { beforeAll, expect, test, vi } from 'vitest';
import { Bitmap } from '../../../src/graphics/bitmap/bitmap';
import { scaledBitmap } from '../../../src/graphics/bitmap/derive';
import { samplePicture } from '../../../src/graphics/bitmap/sample-picture';
import { Canvas } from '../../../src/graphics/canvas/canvas';
import { imagePixels } from '../../../src/render/rasterize';
import { skia } from '../../../src/render/skia';
import { BLUE, GREEN, hexAt, letters, paint, polygon, RED } from '../../render/pictures';
import { loadSkia } from '../../support/skia';

beforeAll(loadSkia);

test('a snapshot keeps the pixels as they stood', () => {
  const bitmap = Bitmap.create(3, 1);
  const changes = [
    () => bitmap.setPixel(0, 0, RED),
    () => bitmap.setPixel(1, 0, GREEN),
    () => Canvas.onBitmap(bitmap).drawRect(1, 0, 3, 1, paint({ color: BLUE })),
    () => bitmap.setPixel(2, 0, RED),
    () => bitmap.eraseColor(GREEN),
  ];
  const images = changes.map((change) => {
    change();
    return bitmap.image();
  });
  expect(images.map((image) => letters(imagePixels(image)))).toEqual(['R..', 'RG.', 'RBB', 'RBR', 'GGG']);
});

test('the snapshot of a canvas shows its bitmap as it stood', () => {
  const canvas = Canvas.onBitmap(Bitmap.create(1, 1));
  const snapshots = [RED, BLUE].map((color) => {
    canvas.drawColor(color);
    return canvas.snapshot();
  });
  expect(snapshots.map(({ image }) => letters(imagePixels(image)))).toEqual(['R', 'B']);
});

test('an unchanged bitmap gives the same snapshot', () => {
  const bitmap = Bitmap.create(1, 1);
  expect(bitmap.snapshot()).toBe(bitmap.snapshot());
});

test('drawing, clipping, scaling and writing pixels need no Skia until a drawn pixel is read', () => {
  const get = vi.spyOn(skia, 'get');
  const bitmap = Bitmap.create(9, 9);
  bitmap.setPixel(0, 0, RED);
  const canvas = Canvas.onBitmap(bitmap);
  canvas.clipPath(polygon([0, 0, 9, 0, 0, 9]));
  canvas.drawText('a', 0, 5, paint());
  const scaled = scaledBitmap(bitmap, 3, 3, true);
  const callsWhileRecording = get.mock.calls.length;
  scaled.getPixel(0, 0);
  expect([callsWhileRecording, get.mock.calls.length > 0]).toEqual([0, true]);
  get.mockRestore();
});

test('a bitmap can be drawn onto itself thousands of times', () => {
  const bitmap = Bitmap.create(2, 1);
  bitmap.setPixel(0, 0, RED);
  const canvas = Canvas.onBitmap(bitmap);
  for (let count = 0; count < 2000; count++) canvas.drawBitmap(bitmap, 1, 0, null);
  expect(letters(bitmap.pixels())).toBe('RR');
});

test('the sample picture is opaque, and has its sun in one corner only', () => {
  const pixels = samplePicture('Sample', 100, 100).pixels();
  const corners = [hexAt(pixels, 78, 26), hexAt(pixels, 21, 26), hexAt(pixels, 78, 73), hexAt(pixels, 21, 73)];
  expect(corners.map((color) => color === 'ffffe27a')).toEqual([true, false, false, false]);
  expect(pixels.data.every((byte, index) => index % 4 < 3 || byte === 255)).toBe(true);
});
