/** Which geometry is on show at a step, under what name, in what colour and where. */
import type { MatrixValues } from '../../trace/geometry';
import { countUpTo, objectsAt, operandsOf, stateAfter, stateAt, stepsOfObject } from '../../trace/object-states';
import { snapshotText } from '../../trace/snapshot-text';
import type { Operand, Step, Trace } from '../../trace/trace';
import { remembered } from '../remembered';
import { IDENTITY } from '../transform';
import { canvasStateOf, placementAt } from './canvas-steps';
import { asGeometry, geometryBounds, type Geometry } from './geometry';
import { assignColors, NEUTRAL, objectKey } from './palette';
import { stepPoints, stepRectangle } from './step-points';

export interface Figure {
  readonly geometry: Geometry;
  readonly name: string;
  readonly color: string;
  /** Maps it to the canvas's pixels. */
  readonly placement: MatrixValues;
  /** `live` in the finished picture. At a step: what it `changed` or made, its other `operand`s, and the `rest`. */
  readonly role: 'live' | 'changed' | 'operand' | 'rest';
  /** Its index in `Trace.objects`. */
  readonly object?: number;
  /** What it was before the step, or before the mapping that put it here. */
  readonly before?: Geometry;
  readonly isMapped?: boolean;
}

/** Whether the object with this key is shown; undefined leaves it to the default. */
export type Visibility = (key: string) => boolean | undefined;

const MOST_FIGURES = 60;

/** A colour for each key that has geometry: named objects first, so that temporaries never displace them. */
export const objectColors = remembered((trace: Trace): ReadonlyMap<string, string> => {
  const [named, temporary] = [new Set<string>(), new Set<string>()];
  trace.objects.forEach(({ name }, object) => {
    if (asGeometry(stateAt(trace, object, trace.steps.length)))
      (name ? named : temporary).add(objectKey(trace, object));
  });
  return assignColors(new Set([...named, ...temporary]));
});

/** Without a step, those of the finished picture. When `quiet`, only the step's own and those switched on. */
export function figuresAt(trace: Trace, step: number | undefined, quiet: boolean, visibility: Visibility): Figure[] {
  const isOn = (figure: Figure, byDefault: boolean): boolean =>
    (figure.object === undefined ? undefined : visibility(objectKey(trace, figure.object))) ?? byDefault;
  const own = step !== undefined && trace.steps[step] ? stepFigures(trace, step) : [];
  const others = (step === undefined ? finishedObjects(trace) : namedObjectsAt(trace, step))
    .filter(({ object }) => visibility(objectKey(trace, object)) ?? !quiet)
    .filter(({ object }) => !own.some((figure) => figure.object === object))
    .slice(-MOST_FIGURES)
    .flatMap(({ object, at }) => liveFigure(trace, object, at, step === undefined ? 'live' : 'rest'));
  return [...others, ...own.filter((figure) => isOn(figure, true))];
}

interface ObjectAt {
  readonly object: number;
  readonly at: number;
}

function namedObjectsAt(trace: Trace, step: number): ObjectAt[] {
  const named = objectsAt(trace, step).filter(({ object, snapshot }) => object.name && asGeometry(snapshot));
  return named.map(({ index }) => ({ object: index, at: step }));
}

/** What is live at the end. If that would leave the picture blank, the last geometry that there was. */
const finishedObjects = remembered((trace: Trace): ObjectAt[] => {
  const last = trace.steps.length - 1;
  const live = namedObjectsAt(trace, last);
  if (live.length > 0 || trace.draws > 0) return live;
  const newest = new Map<string, ObjectAt>();
  trace.objects.forEach((_, object) => {
    if (asGeometry(stateAt(trace, object, last))) newest.set(objectKey(trace, object), { object, at: last });
  });
  return [...newest.values()];
});

function liveFigure(trace: Trace, object: number, step: number, role: Figure['role']): Figure[] {
  const geometry = asGeometry(stateAt(trace, object, step));
  if (!geometry) return [];
  const before = role === 'live' ? mappedFrom(trace, object, step) : undefined;
  return [{ ...identify(trace, object, step), geometry, role, before, isMapped: before !== undefined }];
}

function identify(trace: Trace, object: number, step: number): Pick<Figure, 'object' | 'name' | 'color' | 'placement'> {
  const name = objectKey(trace, object);
  return { object, name, color: objectColors(trace).get(name) ?? NEUTRAL, placement: placementAt(trace, object, step) };
}

/** Where an object came from, if the last thing that changed it was a mapping. */
function mappedFrom(trace: Trace, object: number, step: number): Geometry | undefined {
  const steps = stepsOfObject(trace, object);
  for (let position = countUpTo(steps, step) - 1; position >= 0; position--) {
    const each = trace.steps[steps[position]];
    const changed = operandsOf(each).find((operand) => operand.object === object && operand.after);
    if (changed) return mappingSource(each, changed);
  }
  return undefined;
}

function mappingSource(step: Step, changed: Operand): Geometry | undefined {
  if (!/^map(Points|Vectors|Rect)?$/.test(step.member) || changed === step.receiver) return undefined;
  const source = step.arguments.find((operand) => operand.name === 'src');
  return asGeometry((source ?? (changed === step.result ? step.arguments[0] : changed))?.before);
}

function stepFigures(trace: Trace, index: number): Figure[] {
  const step = trace.steps[index];
  const canvasMatrix = canvasStateOf(step, 'before')?.matrix;
  const figures: Figure[] = [];
  for (const operand of operandsOf(step)) {
    const geometry = asGeometry(stateAfter(operand));
    if (!geometry || (operand.object !== undefined && figures.some(({ object }) => object === operand.object)))
      continue;
    const isChanged = operand.after !== undefined || operand === step.result;
    const source = isChanged ? mappingSource(step, operand) : undefined;
    const anonymous = { name: operand.name, color: NEUTRAL, placement: canvasMatrix ?? IDENTITY };
    figures.push({
      ...(operand.object === undefined ? anonymous : identify(trace, operand.object, index)),
      geometry,
      role: isChanged ? 'changed' : 'operand',
      before: source ?? (operand.after && asGeometry(operand.before)),
      isMapped: source !== undefined,
    });
  }
  const receiver = step.receiver && asGeometry(step.receiver.before) ? figures[0] : undefined;
  // The operands of an op share one space, so they are shown wherever its receiver is drawn.
  const together = figures.map((figure) =>
    receiver && receiver.geometry.kind !== 'matrix' ? { ...figure, placement: receiver.placement } : figure,
  );
  const all = [...together, ...(receiver ? argumentFigures(step, receiver) : [])];
  return all.sort((a, b) => Number(b.role === 'changed') - Number(a.role === 'changed'));
}

/** The rectangle or point that a call takes as plain numbers: the other operand of an op, a probe, a pivot. */
function argumentFigures(step: Step, receiver: Figure): Figure[] {
  if (receiver.geometry.kind === 'path' || receiver.geometry.kind === 'points') return [];
  const shared = { color: NEUTRAL, placement: receiver.placement, role: 'operand' } as const;
  const bounds = stepRectangle(step);
  if (bounds) {
    const isTheResult = step.member === 'set' && geometryBounds(receiver.geometry);
    return isTheResult ? [] : [{ ...shared, name: 'argument', geometry: { kind: 'rect', bounds, integral: false } }];
  }
  return stepPoints(step).map(({ at, x }) => ({
    ...shared,
    name: x.name === 'px' ? 'pivot' : step.result ? `${step.member}: ${snapshotText(step.result.before)}` : step.member,
    geometry: { kind: 'points', coordinates: at, integral: false },
  }));
}
