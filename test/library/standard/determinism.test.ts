import { afterEach, expect, test, vi } from 'vitest';
import { outputOf } from '../../support/run';

async function printed(expression: string) {
  return (await outputOf(`fun main() = println(${expression})`, { path: 'main.kt' })).join('\n');
}

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['System.currentTimeMillis()', '1718446170000'],
  ['java.util.Date()', 'Sat Jun 15 10:09:30 UTC 2024'],
  ['java.util.Calendar.getInstance().get(java.util.Calendar.HOUR_OF_DAY)', '10'],
  ['java.time.LocalDateTime.now()', '2024-06-15T10:09:30'],
  ['kotlin.system.measureTimeMillis { Thread.sleep(60_000) }', '60000'],
])('%s reads the virtual clock, whatever the zone of the machine', async (expression, text) => {
  vi.stubEnv('TZ', 'Asia/Kolkata');
  expect(await printed(expression)).toBe(text);
});

test.each([
  'Math.random()',
  'java.util.Random().nextLong()',
  'kotlin.random.Random.nextLong()',
  '(1..20).shuffled()',
  'java.util.UUID.randomUUID()',
])('%s varies within a run, and is the same in every run', async (expression) => {
  const twice = `"" + ${expression} + "|" + ${expression}`;
  const first = await printed(twice);
  expect(new Set(first.split('|')).size).toBe(2);
  expect(await printed(twice)).toBe(first);
});
