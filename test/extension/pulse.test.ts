import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pulse } from '../../src/extension/preview/pulse';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function watch(ping: (pulse: Pulse) => Promise<boolean>) {
  const fellSilent = vi.fn();
  const pulse: Pulse = new Pulse(() => ping(pulse), fellSilent);
  return { pulse, fellSilent };
}

const seconds = (count: number) => vi.advanceTimersByTimeAsync(1000 * count);

test('a page that stops answering is given up, once', async () => {
  const { pulse, fellSilent } = watch(async () => true);
  pulse.heard();
  await seconds(10);
  expect(fellSilent).not.toHaveBeenCalled();
  await seconds(3);
  expect(fellSilent).toHaveBeenCalledOnce();
  await seconds(100);
  expect(fellSilent).toHaveBeenCalledOnce();
});

test('a page has a minute to load', async () => {
  const { fellSilent } = watch(async () => true);
  await seconds(60);
  expect(fellSilent).not.toHaveBeenCalled();
  await seconds(3);
  expect(fellSilent).toHaveBeenCalledOnce();
});

test.each<[string, (pulse: Pulse) => Promise<boolean>]>([
  ['answers', async (pulse) => (pulse.heard(), true)],
  ['is hidden', async () => false],
  ['is in a window that cannot be reached', () => new Promise(() => {})],
])('a page that %s is left alone', async (_, ping) => {
  const { pulse, fellSilent } = watch(ping);
  pulse.heard();
  await seconds(600);
  expect(fellSilent).not.toHaveBeenCalled();
});
