import { fileURLToPath } from 'node:url';
import { afterEach, expect, test } from 'vitest';
import { JobCancelled, WorkerClient } from '../../src/extension/worker/client';

const SCRIPT = fileURLToPath(new URL('scripted-worker.mjs', import.meta.url));
const FOREVER = 600_000;

let client: WorkerClient;
let log: string[];

function start(patience = {}) {
  log = [];
  const write = (text: string) => log.push(text);
  const all = { starting: FOREVER, working: FOREVER, cancelled: FOREVER, ...patience };
  client = new WorkerClient(SCRIPT, { info: write, error: write }, { version: 0 }, all);
}

const run = (input: string, options = {}) => client.run({ name: 'preview', input, texts: new Map() } as never, options);

afterEach(() => client.dispose());

test('no worker starts before the first job, and one serves them all', async () => {
  start();
  expect(log).toEqual([]);
  expect(await Promise.all([run('count'), run('count')])).toEqual([1, 2]);
  expect(log).toEqual(['Starting the worker.']);
});

test('a cancelled job leaves the worker warm', async () => {
  start();
  const controller = new AbortController();
  const endless = run('spin', { signal: controller.signal });
  controller.abort();
  await expect(endless).rejects.toBeInstanceOf(JobCancelled);
  expect(await run('count')).toBe(2);
});

test('a job that is cancelled while it waits never runs', async () => {
  start();
  const controller = new AbortController();
  const jobs = [run('count'), run('count', { signal: controller.signal }).catch(() => 'cancelled'), run('count')];
  controller.abort();
  expect(await Promise.all(jobs)).toEqual([1, 'cancelled', 2]);
});

test('a lesser job steps aside for an urgent one, and is done afterwards', async () => {
  start();
  expect(await Promise.all([run('spin if first'), run('count', { urgent: true })])).toEqual([3, 2]);
});

test.each([
  ['hang', 'stuck'],
  ['exit', 'crashed'],
  ['throw', 'crashed'],
])('a worker that is made to %s is replaced', async (input, loss) => {
  start(input === 'hang' ? { working: 1500 } : {});
  await expect(run(input)).rejects.toMatchObject({ loss });
  expect(await run('count')).toBe(1);
  expect(log).toContain('Replacing the worker.');
});

test('a worker is left to keep a long time limit itself, since only it can keep the trace', async () => {
  start({ working: 300 });
  expect(await run('be silent within a limit')).toBe(1);
});

test('a busy worker is told to check its limits', async () => {
  start();
  expect(await run('await the alarm')).toBe(1);
});

test('a worker that had to break a run off still answers, and is then replaced', async () => {
  start();
  expect([await run('count'), await run('spend'), await run('count')]).toEqual([1, 2, 1]);
});

test('a cancelled job that does not give up costs its worker, not the next job', async () => {
  start({ cancelled: 200 });
  const controller = new AbortController();
  const stuck = run('hang', { signal: controller.signal }).catch(() => 'cancelled');
  controller.abort();
  expect(await Promise.all([stuck, run('count')])).toEqual(['cancelled', 1]);
});

test('a fault of ours goes to the log, and keeps the worker', async () => {
  start();
  await expect(run('fail')).rejects.toThrow('Show Log');
  expect(log.at(-1)).toContain('the stack');
  expect(await run('count')).toBe(2);
});
