import { expect, test, vi } from 'vitest';
import { LimitExceeded } from '../../src/jvm/limits';
import * as memory from '../../src/node/memory';
import { ThreadWatcher } from '../../src/node/worker/watcher';

function isSpentAfter(action: () => void, bytes = 0) {
  const spy = vi.spyOn(memory, 'memoryWithGarbage').mockReturnValue(bytes);
  const watcher = new ThreadWatcher();
  expect(() => watcher.guard(action, 1000)).toThrow();
  watcher.guard(() => undefined, 60_000);
  const { isSpent } = watcher;
  spy.mockRestore();
  return isSpent;
}

const throwing = (error: Error) => () => {
  throw error;
};
const atLimit = throwing(new LimitExceeded('step-limit', ''));

test('a limit that the run keeps itself leaves the thread fit', () => expect(isSpentAfter(atLimit)).toBe(false));

test('a thread is spent once a call is broken off, Skia traps, or much memory stays', () => {
  const stuck = () => {
    for (;;);
  };
  expect(isSpentAfter(stuck)).toBe(true);
  expect(isSpentAfter(throwing(new WebAssembly.RuntimeError('unreachable')))).toBe(true);
  expect(isSpentAfter(atLimit, 900_000_000)).toBe(true);
});
