import { snapshotText } from './snapshot-text';
import type { Operand, Step, Trace } from './trace';

/** A step as a call with its real arguments: `flip.setScale(1.0, -1.0)`, `new Rect(0, 0, 4, 4)`, `box.left = 5`. */
export function stepText(trace: Trace, step: Step): string {
  const argumentsText = step.arguments.map((operand) => operandText(trace, operand)).join(', ');
  if (step.form === 'constructor') return `new ${step.className}(${argumentsText})`;
  const owner = (step.receiver && objectName(trace, step.receiver)) ?? step.className;
  const member = owner === '' ? step.member : `${owner}.${step.member}`;
  return step.form === 'assignment' ? `${member} = ${argumentsText}` : `${member}(${argumentsText})`;
}

/** What the call returned; for a constructor, the variable that came to hold the object. */
export function resultText(trace: Trace, step: Step): string | undefined {
  if (!step.result) return undefined;
  return step.form === 'constructor' ? objectName(trace, step.result) : snapshotText(step.result.before);
}

/** Its variable's name where it has one, and otherwise its value before the step. */
function operandText(trace: Trace, operand: Operand): string {
  return objectName(trace, operand) ?? snapshotText(operand.before);
}

export function objectName(trace: Trace, operand: Operand): string | undefined {
  return operand.object === undefined ? undefined : trace.objects[operand.object].name;
}
