/** The state of a trace's objects at any step. The first question about a trace indexes it; later ones are quick. */
import { countLeading } from './rope';
import type { Snapshot } from './snapshot';
import type { Operand, Step, Trace, TrackedObject } from './trace';

export interface ObjectState {
  /** Its index in `Trace.objects`. */
  readonly index: number;
  readonly object: TrackedObject;
  readonly snapshot: Snapshot;
}

interface History {
  /** The steps that have the object as an operand, in order, and its state after each. */
  readonly steps: number[];
  readonly states: Snapshot[];
}

const histories = new WeakMap<Trace, readonly History[]>();

/** The receiver, the arguments and the result, in that order. */
export function operandsOf(step: Step): Operand[] {
  const operands = step.receiver ? [step.receiver, ...step.arguments] : [...step.arguments];
  if (step.result) operands.push(step.result);
  return operands;
}

export function stateAfter(operand: Operand): Snapshot {
  return operand.after ?? operand.before;
}

/** The objects that are live at a step, as they stand after it, oldest first. */
export function objectsAt(trace: Trace, step: number): ObjectState[] {
  const states: ObjectState[] = [];
  for (let index = 0; index < trace.objects.length; index++) {
    const object = trace.objects[index];
    if (step < object.firstStep || step > object.lastStep) continue;
    const snapshot = stateAt(trace, index, step);
    if (snapshot) states.push({ index, object, snapshot });
  }
  return states;
}

/** An object as it stands after a step, live or not; undefined before its first step. */
export function stateAt(trace: Trace, object: number, step: number): Snapshot | undefined {
  const { steps, states } = historiesOf(trace)[object];
  const count = countUpTo(steps, step);
  return count === 0 ? undefined : states[count - 1];
}

/** The steps that have the object as their receiver, an argument or their result, in order. */
export function stepsOfObject(trace: Trace, object: number): readonly number[] {
  return historiesOf(trace)[object].steps;
}

/** How many of the ascending `numbers` are at most `limit`. */
export function countUpTo(numbers: readonly number[], limit: number): number {
  return countLeading(numbers, (number) => number <= limit);
}

function historiesOf(trace: Trace): readonly History[] {
  let known = histories.get(trace);
  if (!known) histories.set(trace, (known = indexHistories(trace)));
  return known;
}

function indexHistories(trace: Trace): History[] {
  const all = trace.objects.map((): History => ({ steps: [], states: [] }));
  trace.steps.forEach((step, stepIndex) => {
    for (const operand of operandsOf(step)) {
      if (operand.object === undefined) continue;
      const { steps, states } = all[operand.object];
      if (steps.at(-1) !== stepIndex) steps.push(stepIndex);
      states[steps.length - 1] = stateAfter(operand);
    }
  });
  return all;
}
