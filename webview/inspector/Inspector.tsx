import type { JSX } from 'preact';
import { canvasStateAt, commandsOfStep } from '../../src/render/overlay/canvas-steps';
import { asGeometry } from '../../src/render/overlay/geometry';
import { operandsOf, stateAfter } from '../../src/trace/object-states';
import type { Snapshot } from '../../src/trace/snapshot';
import { objectName } from '../../src/trace/step-text';
import type { Operand, Trace } from '../../src/trace/trace';
import { IconButton } from '../controls/Icon';
import { toggleDraw } from '../state/stepping';
import type { PanelState } from '../state/store';
import { Arguments } from './Arguments';
import { CopyButton } from './CopyButton';
import { FieldTable } from './FieldTable';
import { fieldsOf, paintFields } from './fields';
import { MatrixGrids } from './MatrixGrids';

interface InspectorProps {
  readonly state: PanelState;
  readonly trace: Trace;
  readonly index: number;
}

/** One step: its arguments, then each object that it touched, those that it changed first. */
export function Inspector({ state, trace, index }: InspectorProps): JSX.Element {
  const step = trace.steps[index];
  const objects = operandsOf(step).filter(
    ({ before }) => asGeometry(before) || before.kind === 'paint' || before.kind === 'canvas',
  );
  const order = ({ after, before }: Operand): number => (after ? 0 : before.kind === 'canvas' ? 2 : 1);
  const has = (kind: Snapshot['kind']): boolean => objects.some(({ before }) => before.kind === kind);
  const drawn = trace.drawing.commands[commandsOfStep(trace, index)[0]];
  const canvas = canvasStateAt(trace, index);
  const drawsText = /text/i.test(step.member);
  const isOff = state.switchedOff.has(index);
  return (
    <section class="inspector scrolls" aria-label="Inspector" tabIndex={0}>
      <header>
        <h2>
          {step.form === 'constructor'
            ? `new ${step.className}`
            : [step.className, step.member].filter(Boolean).join('.')}
        </h2>
        {drawn && (
          <IconButton
            icon={isOff ? 'eye-closed' : 'eye'}
            label="Switch this draw call off"
            pressed={isOff}
            onClick={() => toggleDraw(index)}
          />
        )}
      </header>
      <Arguments trace={trace} step={step} isEditable={!state.obstacle} />
      {drawn?.kind === 'draw' && !has('paint') && drawn.shape.kind !== 'image' && (
        <ObjectSection name="Paint" now={{ kind: 'paint', paint: drawn.paint }} drawsText={drawsText} />
      )}
      {objects
        .sort((a, b) => order(a) - order(b))
        .map((operand, at) => (
          <ObjectSection
            key={at}
            name={nameOf(trace, operand)}
            now={stateAfter(operand)}
            before={operand.after && operand.before}
            drawsText={drawsText}
          />
        ))}
      {canvas && !has('canvas') && (canvas.saved || canvas.clip) && (
        <ObjectSection name="Canvas" now={{ kind: 'canvas', state: canvas }} />
      )}
    </section>
  );
}

function nameOf(trace: Trace, operand: Operand): string {
  return (
    objectName(trace, operand) ??
    (operand.object === undefined ? operand.name : trace.objects[operand.object].className)
  );
}

interface ObjectSectionProps {
  readonly name: string;
  readonly now: Snapshot;
  readonly before?: Snapshot;
  readonly drawsText?: boolean;
}

function ObjectSection({ name, now, before, drawsText }: ObjectSectionProps): JSX.Element {
  const values = matrixValuesOf(now);
  return (
    <div role="group" aria-label={name}>
      <header>
        <h3>{name}</h3>
        <CopyButton name={name} snapshot={now} />
      </header>
      {values && <MatrixGrids values={values} before={before && matrixValuesOf(before)} />}
      <FieldTable
        fields={now.kind === 'paint' ? paintFields(now.paint, drawsText) : fieldsOf(now)}
        before={before && fieldsOf(before)}
      />
    </div>
  );
}

function matrixValuesOf(snapshot: Snapshot): readonly number[] | undefined {
  if (snapshot.kind === 'canvas') return snapshot.state.matrix;
  return snapshot.kind === 'matrix' || snapshot.kind === 'matrix4' ? snapshot.values : undefined;
}
