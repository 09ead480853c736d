import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadingOnDemand } from '../../src/render/on-demand';
import { exportPixels, exportSvg } from '../../src/render/overlay/export';
import { run } from '../support/run';
import { awkwardProgram, CALLS } from './awkward-calls';
import { fuzzSettings } from './fuzzing';

test('NaN, infinite and huge numbers in any graphics call run and draw', async () => {
  expect(CALLS.length).toBeGreaterThan(200);
  const property = fc.asyncProperty(awkwardProgram, async (text) => {
    const trace = await run(text, { inputs: { size: '40x40' } });
    expect(trace.status).toMatch(/complete|partial|threw|stopped/);
    expect(trace.diagnostics.map(({ code }) => code)).not.toContain('time-limit');
    expect(await loadingOnDemand(() => exportSvg([trace]))).not.toMatch(/="[^"]*(NaN|Infinity|undefined)(?![\w+/])/);
    expect(
      (await loadingOnDemand(() => exportPixels([trace], { display: { geometry: false } }))).width,
    ).toBeGreaterThan(0);
  });
  await fc.assert(property, fuzzSettings(100));
});
