import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Path } from '../../../src/graphics/geometry/path';
import { Region } from '../../../src/graphics/geometry/region';
import { REGION_OPS, type RegionOp } from '../../../src/graphics/geometry/region-ops';
import { edgesOf } from '../../../src/trace/bands';
import { encodeTrace } from '../../../src/trace/codec';
import type { Bounds } from '../../../src/trace/geometry';
import type { Snapshot } from '../../../src/trace/snapshot';
import { holds } from './arbitraries';
import { run } from '../../support/run';

const [LOW, HIGH] = [-4, 12];
const GRID = Array.from({ length: (HIGH - LOW) ** 2 }, (_, index) => [
  LOW + (index % (HIGH - LOW)),
  LOW + Math.floor(index / (HIGH - LOW)),
]);

/** Indexed by whether a pixel is in the first operand (2) and in the second (1). */
const TRUTH_TABLES: Record<RegionOp, string> = {
  DIFFERENCE: '0010',
  INTERSECT: '0001',
  UNION: '0111',
  XOR: '0110',
  REVERSE_DIFFERENCE: '0100',
  REPLACE: '0101',
};

const edge = fc.noBias(fc.integer({ min: LOW, max: HIGH }));
const rectLists = fc.array(fc.tuple(edge, edge, edge, edge), { minLength: 3, maxLength: 14 });
const regions = rectLists.map((rects) => Region.unionOf(rects));

function pixelsOfRects(rects: readonly Bounds[]) {
  return GRID.map(([x, y]) => rects.some(([l, t, r, b]) => x >= l && x < r && y >= t && y < b));
}

function boundsOfPixels(pixels: number[][]) {
  if (pixels.length === 0) return [0, 0, 0, 0];
  const [xs, ys] = [pixels.map(([x]) => x), pixels.map(([, y]) => y)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
}

const edgesShown = (snapshot: Snapshot) => snapshot.kind === 'region' && edgesOf(snapshot.bands);

function combined(first: Region, second: Region, op: RegionOp) {
  const result = new Region();
  result.op(first, second, op);
  return result;
}

function filled(path: Path, clip: Bounds, tick = () => {}) {
  const region = new Region();
  region.setPath(path.data, new Region(clip), tick);
  return region;
}

describe('against a set of pixels', () => {
  test.each(REGION_OPS)('%s', (op) =>
    holds(fc.tuple(rectLists, rectLists), ([first, second]) => {
      const [a, b] = [pixelsOfRects(first), pixelsOfRects(second)];
      const expected = a.map((inFirst, at) => TRUTH_TABLES[op][2 * Number(inFirst) + Number(b[at])] === '1');
      const result = new Region();
      expect(result.op(Region.unionOf(first), Region.unionOf(second), op)).toBe(expected.includes(true));
      expect(GRID.map(([x, y]) => result.contains(x, y))).toEqual(expected);
      expect(pixelsOfRects([...result.iterate()])).toEqual(expected);
      expect(result.bounds).toEqual(boundsOfPixels(GRID.filter((_, at) => expected[at])));
    }),
  );

  test('equal sets have equal rects, however they were made', () =>
    holds(fc.tuple(regions, regions, fc.constantFrom(...REGION_OPS)), ([first, second, op]) => {
      const result = combined(first, second, op);
      const pixels = GRID.filter(([x, y]) => result.contains(x, y)).map(([x, y]): Bounds => [x, y, x + 1, y + 1]);
      expect(Region.unionOf(pixels.reverse()).rects).toEqual(result.rects);
    }));

  test('filling the boundary gives the region back', () =>
    holds(fc.tuple(regions, regions), ([first, second]) => {
      const region = combined(first, second, 'XOR');
      expect(filled(new Path(region.boundaryPath()), [LOW, LOW, HIGH, HIGH]).rects).toEqual(region.rects);
    }));
});

describe('cost follows edges, not area', () => {
  const HUGE: Bounds = [-1e9, -1e9, 1e9, 1e9];

  function rowsWorked(path: Path) {
    let rows = 0;
    return [filled(path, HUGE, () => rows++).toString(), rows] as const;
  }

  test('ops on huge rects', () => {
    expect(combined(new Region(HUGE), new Region([0, 0, 1e9, 1e9]), 'XOR').rects).toEqual([
      -1e9, -1e9, 1e9, 0, -1e9, 0, 0, 1e9,
    ]);
  });

  test('a huge rect in a huge clip', () => {
    const path = new Path();
    path.addRect([-5e8, -5e8, 5e8, 5e8], 'CW');
    expect(rowsWorked(path)).toEqual(['SkRegion((-500000000,-500000000,500000000,500000000))', 2]);
  });

  test('a small circle in a huge clip', () => {
    const path = new Path();
    path.addCircle(50, 50, 20, 'CW');
    expect(filled(path, HUGE).bounds).toEqual([30, 30, 70, 70]);
    expect(rowsWorked(path)[1]).toBeLessThan(50);
  });

  test('a shape across the seams of tiles stays whole', () => {
    const path = new Path();
    path.addRect([100, 100, 40000, 20000], 'CW');
    expect(filled(path, [0, 0, 100000, 100000]).rects).toEqual([100, 100, 40000, 20000]);
  });
});

test('a snapshot stays as it was, and is reused while nothing changes', () => {
  const region = new Region([0, 0, 10, 10]);
  const before = region.snapshot();
  region.op(region, new Region([2, 2, 4, 4]), 'UNION');
  expect(region.snapshot()).toBe(before);
  region.translate(5, 5);
  expect(edgesShown(before)).toEqual([0, 0, 10, 10]);
});

test('each snapshot of a large region that keeps changing has the rects and bounds of its pixels', () => {
  const SIDE = 48;
  const near = fc.noBias(fc.nat(SIDE - 8));
  const extent = fc.noBias(fc.integer({ min: 1, max: 8 }));
  const ops = fc.constantFrom<RegionOp>('UNION', 'XOR', 'DIFFERENCE');
  const changes = fc.array(fc.tuple(near, near, extent, extent, ops), { minLength: 6, maxLength: 6 });
  const all = Array.from({ length: SIDE ** 2 }, (_, at) => [at % SIDE, Math.floor(at / SIDE)]);
  const regionOf = (pixels: number[][]) => Region.unionOf(pixels.map(([x, y]) => [x, y, x + 1, y + 1]));
  const dots = ([x, y]: number[]) => [x, y].every((each) => each % 3 === 0 && each > 2 && each < SIDE - 5);
  holds(changes, (list) => {
    let isIn = all.map(dots);
    const region = regionOf(all.filter(dots));
    const states = list.map(([left, top, width, height, op]) => {
      region.op(region, new Region([left, top, left + width, top + height]), op);
      const inRect = ([x, y]: number[]) => Number(x >= left && x < left + width && y >= top && y < top + height);
      isIn = all.map((pixel, at) => TRUTH_TABLES[op][2 * Number(isIn[at]) + inRect(pixel)] === '1');
      return { snapshot: region.snapshot(), pixels: all.filter((_, at) => isIn[at]) };
    });
    for (const { snapshot, pixels } of states) {
      expect(String(edgesShown(snapshot))).toBe(String(regionOf(pixels).rects));
      expect(snapshot).toHaveProperty('bounds', boundsOfPixels(pixels));
    }
  });
});

test.each([
  ['a column', 'new Rect(0, 2 * i, 5, 2 * i + 1)'],
  ['a row', 'new Rect(2 * i, 0, 2 * i + 1, 5)'],
  ['a column, upwards', 'new Rect(0, -2 * i, 5, -2 * i + 1)'],
])('the trace of a region that grows as %s grows in step with it', async (_, rect) => {
  const bytesFor = async (count: number) =>
    encodeTrace(await run(`Region r = new Region(); for (int i = 0; i < ${count}; i++) r.union(${rect});`)).length;
  expect((await bytesFor(1000)) / (await bytesFor(100))).toBeLessThan(12);
});
