import { createContext, Script, type Context } from 'node:vm';
import { LimitExceeded } from '../jvm/limits';

/** The interpreter watches the clock itself, and gets this long to notice first. */
const GRACE_MS = 500;
const LONGEST_TIMEOUT_MS = 2 ** 31 - 1;

const callAction = new Script('action()');
let context: Context | undefined;

/**
 * Ends an action that is stuck where no limit is checked, as inside Skia. V8 can break off a script that has a
 * timeout and leave its thread alive, so the trace so far is kept. Skia's heap may be left half changed, though:
 * replace the worker before the next run.
 */
export function guard(action: () => void, timeLimitMs: number): void {
  context ??= createContext();
  context.action = action;
  try {
    const timeout = Math.min(Math.ceil(timeLimitMs) + GRACE_MS, LONGEST_TIMEOUT_MS);
    callAction.runInContext(context, { timeout, displayErrors: false });
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new LimitExceeded('time-limit', `This call was still busy at the time limit of ${timeLimitMs / 1000} s.`);
  } finally {
    context.action = undefined;
  }
}
