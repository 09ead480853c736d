import type { ResourceLimits } from 'node:worker_threads';
import { LIMITS } from '../jvm/limits';

/** For every worker that runs user code. One call of the user's, deep in an expression, takes many of JavaScript's. */
export const WORKER_LIMITS: ResourceLimits = {
  stackSizeMb: 200,
  maxOldGenerationSizeMb: LIMITS.memoryBytes / 2 ** 20,
  maxYoungGenerationSizeMb: 64,
};
