import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeTrace, encodeTrace } from '../../src/trace/codec';
import type { Trace } from '../../src/trace/trace';
import { run } from '../support/run';

const roundTrip = <T>(data: T) => decodeTrace(encodeTrace(data as Trace)) as T;

test('any plain data comes back equal', () => {
  const values = [
    fc.double(),
    fc.integer(),
    fc.nat(2 ** 33),
    fc.string({ unit: 'binary' }),
    fc.boolean(),
    fc.constantFrom(null, undefined, -0, '\ud800'),
  ];
  const data = fc.anything({ values, key: fc.constantFrom('a', 'b', 'kind', '') });
  fc.assert(
    fc.property(data, (value) => void expect(roundTrip({ value })).toEqual({ value })),
    { seed: 7, numRuns: 300 },
  );
});

test('typed arrays keep their kind, and only their own part of a buffer', () => {
  const data = [Uint8Array.of(1, 2, 3).subarray(1), Float32Array.of(-0, NaN), Int32Array.of(-1)];
  expect(roundTrip(data)).toStrictEqual(data);
});

test('a chain of any depth does not overflow the stack', () => {
  let chain: { earlier?: object } = {};
  for (let link = 0; link < 200_000; link++) chain = { earlier: chain };
  let length = 0;
  for (let link = roundTrip(chain); link.earlier; link = link.earlier) length++;
  expect(length).toBe(200_000);
});

test('a real trace comes back equal', async () => {
  const trace = await run(
    'Region r = new Region(0, 0, 5, 5); Matrix m = new Matrix(); m.setRotate(180); canvas.drawPath(r.getBoundaryPath(), new Paint());',
  );
  expect(roundTrip(trace)).toEqual(trace);
});

test('the snapshots of a growing path stay shared', async () => {
  const sizeOf = async (points: number) =>
    encodeTrace(await run(`Path p = new Path(); for (int i = 0; i < ${points}; i++) p.lineTo(i, i);`)).length;
  expect(await sizeOf(2000)).toBeLessThan(12 * (await sizeOf(200)));
});
