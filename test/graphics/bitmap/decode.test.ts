import { beforeAll, expect, test } from 'vitest';
import { decodeBitmap } from '../../../src/graphics/bitmap/decode';
import { damageOf } from '../../../src/graphics/bitmap/image-damage';
import { readImageHeader } from '../../../src/graphics/bitmap/image-header';
import { hexAt } from '../../render/pictures';
import { loadSkia } from '../../support/skia';

beforeAll(loadSkia);

/** Each is five by three pixels of red. */
const FILES = [
  [
    'PNG',
    'image/png',
    'iVBORw0KGgoAAAANSUhEUgAAAAUAAAADAQMAAABh+Fe7AAAAA1BMVEX/AAAZ4gk3AAAAC0lEQVQI12NgAAEAAAYAAWb0yWwAAAAASUVORK5CYII=',
  ],
  ['GIF', 'image/gif', 'R0lGODlhBQADAPAAAP8AAAAAACH5BAAAAAAALAAAAAAFAAMAAAIDhI9ZADs='],
  [
    'progressive JPEG',
    'image/jpeg',
    '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAMCAgICAgMCAgIDAwMDBAYEBAQEBAgGBgUGCQgKCgkICQkKDA8MCgsOCwkJDRENDg8QEBEQCgwSExIQEw8QEBD/2wBDAQMDAwQDBAgEBAgQCwkLEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBAQEBD/wgARCAADAAUDAREAAhEBAxEB/8QAFAABAAAAAAAAAAAAAAAAAAAAB//EABUBAQEAAAAAAAAAAAAAAAAAAAYI/9oADAMBAAIQAxAAAAE5C1T/AP/EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAQUCf//EABQRAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQMBAT8Bf//EABQRAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQIBAT8Bf//EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEABj8Cf//EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAT8hf//aAAwDAQACAAMAAAAQ/wD/xAAUEQEAAAAAAAAAAAAAAAAAAAAA/9oACAEDAQE/EH//xAAUEQEAAAAAAAAAAAAAAAAAAAAA/9oACAECAQE/EH//xAAUEAEAAAAAAAAAAAAAAAAAAAAA/9oACAEBAAE/EH//2Q==',
  ],
  [
    'lossy WebP',
    'image/webp',
    'UklGRjwAAABXRUJQVlA4IDAAAADQAQCdASoFAAMAAgA0JaACdLoB+AADsAD+8MQL/yC5YXXI1/8gP+QH/ID/+PIAAAA=',
  ],
  ['lossless WebP', 'image/webp', 'UklGRhwAAABXRUJQVlA4TA8AAAAvBIAAAAcQ/Y/+ByKi/wEA'],
  [
    'extended WebP',
    'image/webp',
    'UklGRmAAAABXRUJQVlA4WAoAAAAQAAAABAAAAgAAQUxQSAoAAAABB1D+iAhERP8DVlA4IDAAAADQAQCdASoFAAMAAgA0JaACdLoB+AADsAD+8MQL/yC5YXXI1/8gP+QH/ID/+PIAAAA=',
  ],
].map(([name, mimeType, base64]) => ({ name, mimeType, bytes: Buffer.from(base64, 'base64') }));

test.each(FILES)('$name gives its size from the header, and its pixels when asked', ({ mimeType, bytes }) => {
  expect(readImageHeader(bytes)).toEqual({ width: 5, height: 3, mimeType });
  const bitmap = decodeBitmap(bytes, { width: 10, height: 6 })!;
  expect(bitmap.image().content).toEqual({ kind: 'encoded', bytes });
  expect(hexAt(bitmap.pixels(), 9, 5)).toMatch(/^f.f.0.0.$/);
});

test.each(FILES)('$name cut off anywhere is refused, or has its full size', ({ bytes }) => {
  const sizes = Array.from(bytes, (_, length) => decodeBitmap(bytes.subarray(0, length))?.pixels().data.length);
  expect(new Set(sizes)).toEqual(new Set([undefined, 5 * 3 * 4]));
});

test.each(FILES)('$name is known to be cut off', ({ bytes }) => {
  expect([damageOf(bytes), damageOf(bytes.subarray(0, -5))]).toEqual([undefined, 'cut off']);
});

test.each([
  ['PNG', -22],
  ['GIF', -5],
  ['lossless WebP', -10],
])('%s of full length with spoiled data is known to be corrupt', (name, at) => {
  const bytes = Uint8Array.from(FILES.find((file) => file.name === name)!.bytes);
  expect(damageOf(bytes.fill(0xff, at, at + 3))).toBe('corrupt');
});

test('other files are refused', () => expect(readImageHeader(Buffer.from('<vector/>'))).toBeUndefined());
