import type { JSX } from 'preact';
import { resultText, stepText } from '../../src/trace/step-text';
import type { Step, Trace } from '../../src/trace/trace';

/** The call with its real arguments, and what came of it. */
export function StepText({ trace, step }: { readonly trace: Trace; readonly step: Step }): JSX.Element {
  const [call, result] = [stepText(trace, step), resultText(trace, step)];
  const isNaming = step.form === 'constructor';
  return (
    <code class="step-text clipped" title={wholeStepText(trace, step)}>
      {result !== undefined && isNaming && <span class="muted">{result} = </span>}
      {call}
      {result !== undefined && !isNaming && <span class="muted"> → {result}</span>}
    </code>
  );
}

export function wholeStepText(trace: Trace, step: Step): string {
  const [call, result] = [stepText(trace, step), resultText(trace, step)];
  if (result === undefined) return call;
  return step.form === 'constructor' ? `${result} = ${call}` : `${call} → ${result}`;
}
