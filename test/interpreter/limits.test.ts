import { expect, test } from 'vitest';
import { preview } from '../../src/preview/previewer';
import { fileOf, outputOf, runJava } from '../support/run';

test('a limit can be neither caught nor followed by `finally`', async () => {
  const trace = await runJava(
    `System.out.println("before");
     try { while (true) {} } catch (Throwable t) { System.out.println("caught"); } finally { System.out.println("finally"); }`,
    { timeLimitMs: 200 },
  );
  expect(trace).toMatchObject({ status: 'stopped', output: ['before'], diagnostics: [{ code: 'time-limit' }] });
});

test.each([
  ['arrays', 'Object[][] a = new Object[4][5_000_000];'],
  ['bitmaps', 'for (int i = 0; i < 4; i++) Bitmap.createBitmap(3000, 3000, Bitmap.Config.ALPHA_8);'],
])('memory is read between a few large %s', async (_, code) => {
  let readings = 0;
  const memoryInUse = () => ++readings * 400_000_000;
  const { traces } = await preview(fileOf(code), { timeLimitMs: 30_000 }, { memoryInUse });
  expect(traces[0].diagnostics).toMatchObject([{ code: 'memory-limit' }]);
});

test('a long array of objects has its length, and nulls to its end', async () => {
  const code = 'Object[] a = new Object[2_000_003]; System.out.println(a.length + " " + a[a.length - 1]);';
  expect(await outputOf(code)).toEqual(['2000003 null']);
});

test('long chains of operators and branches cost no stack', async () => {
  const code = `int a = 1; ${'if (a == 0) a++; else '.repeat(5000)} System.out.println(${'a + '.repeat(20_000)}0);`;
  expect(await outputOf(code)).toEqual(['20000']);
});

test.each([
  [0, 'complete'],
  [1, 'stopped'],
])('with the alarm at %i, a short loop that is past the memory limit is %s', async (flag, status) => {
  const watcher = { alarm: Int32Array.of(flag), memoryInUse: () => 2_000_000_000 };
  const { traces } = await preview(fileOf('for (int i = 0; i < 3; i++) {}'), { timeLimitMs: 30_000 }, watcher);
  expect(traces[0].status).toBe(status);
});
