import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { decodeSource } from '../../src/syntax/decode';
import { compareOutput } from '../support/expectations';
import { diagnosticsOf, outputOf, run } from '../support/run';

function sourcesIn(folder: URL) {
  const names = readdirSync(folder).filter((name) => /\.(java|kt)$/.test(name));
  return new Map(names.map((name) => [name, decodeSource(readFileSync(new URL(name, folder))).text]));
}

const examples = sourcesIn(new URL('../../examples/', import.meta.url));
const pasted = sourcesIn(new URL('./pasted/', import.meta.url));

describe.each([
  ['examples', examples],
  ['pasted', pasted],
])('%s', (_, sources) => {
  test.each([...sources].filter(([, text]) => text.includes('// expect')))(
    '%s prints what it expects',
    async (path, text) => {
      expect(compareOutput(text, await outputOf(text, { path }))).toEqual([]);
    },
  );
});

test('the region fragment takes its op as an input', async () => {
  expect(await outputOf(examples.get('fragment-region.java')!, { inputs: { mode: 'XOR' } })).toEqual([
    'SkRegion((10,10,100,50)(10,50,50,80)(100,50,130,80)(50,80,130,110))',
  ]);
});

test('the reflection fragment draws a sample picture, and says where it went', async () => {
  const trace = await run(examples.get('fragment-reflection.java')!);
  expect([trace.status, trace.draws]).toEqual(['complete', 1]);
  expect(diagnosticsOf(trace).join('\n')).toContain('outside the canvas');
});

test('wrong case gets the right spellings', async () => {
  expect(diagnosticsOf(await run(pasted.get('wrong-case.java')!))).toEqual([
    expect.stringMatching(/^3: .*`box`/),
    expect.stringMatching(/^4: .*`offset`/),
  ]);
});
