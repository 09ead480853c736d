import { beforeAll, expect, test } from 'vitest';
import { decodeBitmap } from '../../src/graphics/bitmap/decode';
import { encodePng } from '../../src/node/png';
import { rasterize } from '../../src/render/rasterize';
import { differingPixels, record } from '../render/pictures';
import { SCENES } from '../render/scenes';
import { loadSkia } from '../support/skia';

beforeAll(loadSkia);

test('Skia reads back what was encoded, translucent pixels too', () => {
  const pixels = rasterize(record(150, 140, SCENES.shadow));
  const decoded = decodeBitmap(encodePng(pixels))!.pixels();
  expect([decoded.width, decoded.height]).toEqual([150, 140]);
  expect(differingPixels(decoded.data, pixels.data, 0)).toBe(0);
});
