import type { ResourceLimits } from 'node:worker_threads';
import { LIMITS } from '../jvm/limits';

/**
 * For every worker that runs user code. One call of the user's, deep in an expression, takes many of JavaScript's.
 * The heap has room past the memory limit, so that the run is stopped, with its trace, before the worker is.
 */
export const WORKER_LIMITS: ResourceLimits = {
  stackSizeMb: 48,
  maxOldGenerationSizeMb: (1.5 * LIMITS.memoryBytes) / 2 ** 20,
  maxYoungGenerationSizeMb: 64,
};
