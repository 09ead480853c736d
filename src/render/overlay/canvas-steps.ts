/** How steps relate to the target's own canvas: its state, where objects were drawn, and which step drew what. */
import type { CanvasState } from '../../trace/drawing';
import type { MatrixValues } from '../../trace/geometry';
import { countUpTo, stateAfter, stateAt, stepsOfObject } from '../../trace/object-states';
import type { Step, Trace } from '../../trace/trace';
import { remembered } from '../remembered';
import { IDENTITY } from '../transform';

/** The state that a call on the target's own canvas found, or left. */
export function canvasStateOf({ receiver }: Step, moment: 'before' | 'after'): CanvasState | undefined {
  const snapshot = receiver && (moment === 'before' ? receiver.before : stateAfter(receiver));
  return snapshot?.kind === 'canvas' && !snapshot.state.offscreen ? snapshot.state : undefined;
}

const canvasSteps = remembered((trace: Trace): number[] =>
  trace.steps.flatMap((step, index) => (canvasStateOf(step, 'before') ? [index] : [])),
);

export function canvasStateAt(trace: Trace, step: number): CanvasState | undefined {
  const steps = canvasSteps(trace);
  const count = countUpTo(steps, step);
  return count === 0 ? undefined : canvasStateOf(trace.steps[steps[count - 1]], 'after');
}

const canvasUses = remembered((_trace: Trace) => new Map<number, readonly number[]>());

/**
 * The canvas matrix under which an object is shown at a step: that of its last use on the canvas, or of the next if
 * it has been changed for it. So a path that is being built appears where it is about to be drawn.
 */
export function placementAt(trace: Trace, object: number, step: number): MatrixValues {
  let uses = canvasUses(trace).get(object);
  if (!uses) {
    uses = stepsOfObject(trace, object).filter((index) => matrixOfUse(trace, index));
    canvasUses(trace).set(object, uses);
  }
  const count = countUpTo(uses, step);
  const isAsLastUsed = count > 0 && stateAt(trace, object, uses[count - 1]) === stateAt(trace, object, step);
  const use = isAsLastUsed ? uses[count - 1] : (uses[count] ?? uses[count - 1]);
  return (use === undefined ? undefined : matrixOfUse(trace, use)) ?? IDENTITY;
}

/** A Region is drawn only through its rectangles or its boundary, so asking for those counts as its use. */
function matrixOfUse(trace: Trace, index: number): MatrixValues | undefined {
  const step = trace.steps[index];
  const takesRegionApart =
    step.className === 'RegionIterator' || /^((get)?boundaryPath|forEach|iterator)$/i.test(step.member);
  return (takesRegionApart ? canvasStateAt(trace, index) : canvasStateOf(step, 'before'))?.matrix;
}

/** How many commands make up the picture at a step; without a step, the finished picture. */
export function commandCountAt(trace: Trace, step: number | undefined): number {
  return step === undefined ? trace.drawing.commands.length : (trace.steps[step]?.commandCount ?? 0);
}

/** The indexes of the commands that a step drew. */
export function commandsOfStep(trace: Trace, index: number): number[] {
  const { isDraw, className, commandCount } = trace.steps[index];
  if (!isDraw) return [];
  // Between two steps the framework may have drawn too, such as a background. A Canvas call's own command is the last.
  const earlier = commandCountAt(trace, index - 1);
  const first = className === 'Canvas' ? Math.max(earlier, commandCount - 1) : earlier;
  const all = Array.from({ length: commandCount - first }, (_, offset) => first + offset);
  return all.filter((command) => trace.drawing.commands[command]?.kind === 'draw');
}

const commandCounts = remembered((trace: Trace): number[] => trace.steps.map((step) => step.commandCount));

/** Undefined for a command that the user's code did not draw. */
export function stepOfCommand(trace: Trace, command: number): number | undefined {
  const step = countUpTo(commandCounts(trace), command);
  return step < trace.steps.length && commandsOfStep(trace, step).includes(command) ? step : undefined;
}

export function commandsOfSteps(trace: Trace, steps: Iterable<number>): Set<number> {
  return new Set([...steps].flatMap((step) => (step < trace.steps.length ? commandsOfStep(trace, step) : [])));
}
