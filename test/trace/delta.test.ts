import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EDITED, viewSample } from '../../scripts/bench/samples';
import { encodeTrace } from '../../src/trace/codec';
import { deltaBetween, withDelta } from '../../src/trace/delta';
import { run } from '../support/run';

test('any bytes come back, whatever they share with the base', () => {
  const pieces = fc.array(fc.uint8Array({ maxLength: 80, size: 'max' }), { minLength: 1, maxLength: 6 });
  const order = fc.array(fc.nat(), { maxLength: 12 });
  fc.assert(
    fc.property(pieces, order, order, (all, ...orders) => {
      const [base, next] = orders.map((each) => Uint8Array.from(each.flatMap((at) => [...all[at % all.length]])));
      expect(withDelta(base, deltaBetween(base, next))).toEqual(next);
    }),
    { seed: 11, numRuns: 500 },
  );
});

test('one more digit in a View makes a delta of a small part of its trace', async () => {
  const { name: path, text } = viewSample('java');
  const base = encodeTrace(await run(text, { path }));
  const next = encodeTrace(await run(text.replace(EDITED, `${EDITED}1`), { path }));
  const delta = deltaBetween(base, next);
  expect(delta.length).toBeLessThan(next.length / 8);
  expect(withDelta(base, delta)).toEqual(next);
});
