/** From a place in the source to the steps that happened there. */
import { countUpTo } from './object-states';
import type { Trace } from './trace';

type StepsByLine = ReadonlyMap<number, readonly number[]>;

const indexes = new WeakMap<Trace, ReadonlyMap<string, StepsByLine>>();

/** For each line of a file on which steps start, their indices in order. */
export function stepsByLine(trace: Trace, file: string): StepsByLine {
  let index = indexes.get(trace);
  if (!index) indexes.set(trace, (index = indexSteps(trace)));
  return index.get(file) ?? new Map();
}

/**
 * The step to select when the cursor moves to a line: the last one of the line's visit that is nearest to `current`,
 * so that the timeline stays in its pass of a loop.
 */
export function stepForLine(trace: Trace, file: string, line: number, current: number): number | undefined {
  const steps = stepsByLine(trace, file).get(line);
  if (!steps) return undefined;
  const later = Math.min(countUpTo(steps, current), steps.length - 1);
  const earlier = Math.max(later - 1, 0);
  const inCurrentGroup = (position: number): boolean =>
    trace.steps[steps[position]].group === trace.steps[current]?.group;
  const isEarlierNearer = Math.abs(current - steps[earlier]) <= Math.abs(steps[later] - current);
  const takeEarlier = inCurrentGroup(earlier) === inCurrentGroup(later) ? isEarlierNearer : inCurrentGroup(earlier);
  let position = takeEarlier ? earlier : later;
  while (steps[position + 1] === steps[position] + 1 && continuesVisit(trace, steps[position])) position++;
  return steps[position];
}

function continuesVisit(trace: Trace, step: number): boolean {
  const [first, second] = [trace.steps[step], trace.steps[step + 1]];
  return first.group === second.group && first.location !== second.location;
}

function indexSteps(trace: Trace): Map<string, StepsByLine> {
  const files = new Map<string, Map<number, number[]>>();
  trace.steps.forEach(({ location }, index) => {
    let lines = files.get(location.file);
    if (!lines) files.set(location.file, (lines = new Map()));
    const steps = lines.get(location.line);
    if (steps) steps.push(index);
    else lines.set(location.line, [index]);
  });
  return files;
}
