import { expect, test } from 'vitest';
import { countText } from '../../src/trace/number-words';

test.each([0, 999, 1000, 12_345, 500_000, 50_000_000])('%d is grouped as in the United States', (count) => {
  expect(countText(count)).toBe(count.toLocaleString('en-US'));
});
