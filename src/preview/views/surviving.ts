import { JvmException } from '../../jvm/exception';
import { LimitExceeded } from '../../jvm/limits';
import type { Stage } from '../target-runner';

/** Runs one phase of a life cycle. An exception marks its line, and costs no more than the rest of that phase. */
export function surviving(stage: Stage, phase: () => unknown): void {
  try {
    stage.interpreter.tolerating((exception) => stage.tolerate(exception), phase);
  } catch (error) {
    if (!(error instanceof JvmException)) throw error;
    stage.tolerate(error);
  }
}

/** Runs code that the preview is only trying out, so that nothing of it is reported. Undefined if it threw or recursed without end. */
export function tentatively<T>(stage: Stage, action: () => T): T | undefined {
  try {
    return stage.unobserved(action);
  } catch (error) {
    const isEndless = error instanceof LimitExceeded && error.code === 'call-depth-limit';
    if (error instanceof JvmException || isEndless) return undefined;
    throw error;
  }
}
