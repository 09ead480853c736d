/** Why a worker was lost. */
export type Loss = 'stuck' | 'out-of-memory' | 'crashed';

/** What to tell the user. A crash is a fault of ours, and no limit. */
export const LIMITS_BY_LOSS = {
  stuck: {
    code: 'time-limit',
    message: 'One call in this run went on for too long, so the run was ended. Look for a very large shape or image.',
  },
  'out-of-memory': {
    code: 'memory-limit',
    message: 'This run needed more than 1 GB of memory, so it was ended. Look for a collection that keeps growing.',
  },
} as const;
