// Stands in for the real worker. Each job's input says how to behave; the answer is how many jobs it has been given.
import process from 'node:process';
import { parentPort, workerData } from 'node:worker_threads';

const [CANCEL, HEARTBEAT, OWN_LIMIT, ALARM] = [0, 1, 2, 3];
const { signals } = workerData;
let count = 0;

function answer(input) {
  count++;
  if (input === 'exit') process.exit(3);
  if (input === 'throw') throw new Error('thrown');
  if (input === 'fail') return { type: 'failed', details: 'the stack' };
  if (input === 'hang') for (;;);
  if (input === 'be silent within a limit') {
    Atomics.store(signals, OWN_LIMIT, 600_000);
    Atomics.wait(signals, CANCEL, 0, 600);
  }
  if (input === 'await the alarm') {
    Atomics.store(signals, ALARM, 0);
    while (Atomics.load(signals, ALARM) === 0);
  }
  if (input === 'spin' || (input === 'spin if first' && count === 1)) {
    while (Atomics.load(signals, CANCEL) === 0) Atomics.add(signals, HEARTBEAT, 1);
    return { type: 'cancelled' };
  }
  return { type: 'done', output: count, isSpent: input === 'spend' };
}

parentPort.on('message', ({ input }) => parentPort.postMessage(answer(input)));
parentPort.postMessage({ type: 'started' });
