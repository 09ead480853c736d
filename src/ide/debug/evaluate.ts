import type { StackFrame } from '../../interpreter/environment';
import { Unknown, type Value } from '../../interpreter/values';
import { JvmException } from '../../jvm/exception';
import { LimitExceeded } from '../../jvm/limits';
import type { InspectedRun } from '../../preview/inspection';
import { parseExpression } from '../../syntax/parse';

export type Evaluation = { readonly value: Value } | { readonly problem: string };

/** Reads an expression once, in the language of the frame that it is first evaluated in. */
export function evaluatorOf(text: string): (run: InspectedRun, frame: StackFrame) => Evaluation {
  let parsed: ReturnType<typeof parseExpression> | undefined;
  return (run, frame) => {
    const { source } = frame.site;
    const { expression, problems } = (parsed ??= parseExpression(text, source.language));
    const error = problems.find(({ code }) => code !== 'mended');
    if (error) return { problem: error.message };
    try {
      const value = run.unobserved(() => frame.evaluate(expression, { ...source, text }));
      return value instanceof Unknown ? { problem: `${value.reason}.` } : { value };
    } catch (thrown) {
      if (thrown instanceof JvmException) return { problem: run.interpreter.text(thrown) };
      if (thrown instanceof LimitExceeded) return { problem: thrown.message };
      throw thrown;
    }
  };
}
