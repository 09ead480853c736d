import { expect, test } from 'vitest';
import { LIMITS } from '../../src/jvm/limits';
import { memoryInUse } from '../../src/node/memory';

/** Their pages are never touched, so they cost the machine next to nothing. */
const arraysPastTheLimit = () => Array.from({ length: 12 }, () => new Uint8Array(LIMITS.memoryBytes / 10));

test('typed arrays count while they are held, and never once they are dropped', () => {
  for (let round = 0; round < 10; round++) {
    const held = arraysPastTheLimit();
    expect(memoryInUse()).toBeGreaterThan(LIMITS.memoryBytes);
    held.length = 0;
    expect(memoryInUse()).toBeLessThan(LIMITS.memoryBytes);
  }
});
