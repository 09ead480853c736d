/** Times one step back and forward in the panel, through the browser tests' own host. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { ROOT } from '../bundles';

/** Milliseconds from each key to the painted picture. */
export interface SteppingTimes {
  readonly forward: number[];
  readonly back: number[];
}

/** Those of the slowest of three runs of 100,000 steps: draw calls, one growing path, and many objects. */
export async function measureStepping(): Promise<SteppingTimes> {
  const command = ['--import', 'tsx', 'test/browser/step-benchmark.ts'];
  const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: ROOT });
  const runs = Object.values(JSON.parse(stdout) as Record<string, SteppingTimes>);
  const total = ({ forward, back }: SteppingTimes): number => [...forward, ...back].reduce((sum, time) => sum + time);
  return runs.sort((a, b) => total(b) - total(a))[0];
}
