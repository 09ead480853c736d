import { beforeAll, expect, test } from 'vitest';
import { Bitmap } from '../../src/graphics/bitmap/bitmap';
import { commandsAt } from '../../src/render/hit-test';
import { loadSkia } from '../support/skia';
import { paint, record, RED, stroke } from './pictures';

beforeAll(loadSkia);

const drawing = record(100, 100, (canvas) => {
  canvas.drawColor(RED);
  canvas.drawCircle(50, 50, 40, paint());
  canvas.drawCircle(50, 50, 30, stroke(2));
  canvas.translate(90, 0);
  canvas.drawRect(0, 0, 50, 10, paint({ blendMode: 'CLEAR' }));
  canvas.clipRect(0, 90, 5, 100);
  canvas.drawRect(0, 80, 10, 100, paint({ alpha: 0 }));
});

test('the topmost comes first', () => expect(commandsAt(drawing, 80, 50)).toEqual([2, 1, 0]));
test('the inside of a stroke is not hit', () => expect(commandsAt(drawing, 50, 50)).toEqual([1, 0]));
test('nor is the corner of a circle’s bounds', () => expect(commandsAt(drawing, 12, 12)).toEqual([0]));
test('a near miss counts within the tolerance', () =>
  expect(commandsAt(drawing, 76, 50, { tolerance: 3 })).toEqual([2, 1, 0]));
test('an eraser answers for its pixels', () => expect(commandsAt(drawing, 95, 5)).toEqual([3, 0]));
test('so does a clear colour', () => expect(commandsAt(drawing, 92, 95)).toEqual([4, 0]));
test('what is clipped away is not hit', () => expect(commandsAt(drawing, 97, 95)).toEqual([0]));
test('outside the canvas nothing is', () => expect(commandsAt(drawing, 120, 5)).toEqual([]));
test('unless that shows', () => expect(commandsAt(drawing, 120, 5, { unclipped: true })).toEqual([3]));
test('later commands are left out', () => expect(commandsAt(drawing, 80, 50, { count: 2 })).toEqual([1, 0]));
test('and those switched off', () => expect(commandsAt(drawing, 80, 50, { hidden: new Set([1]) })).toEqual([2, 0]));
test('the search can stop early', () => expect(commandsAt(drawing, 80, 50, { limit: 1 })).toEqual([2]));

test('the holes of an image are not hit', () => {
  const bitmap = Bitmap.create(2, 1);
  bitmap.setPixel(1, 0, RED);
  const image = record(2, 1, (canvas) => canvas.drawBitmap(bitmap, 0, 0, null));
  expect([commandsAt(image, 0, 0), commandsAt(image, 1, 0)]).toEqual([[], [0]]);
});
