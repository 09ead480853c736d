import type { JSX } from 'preact';
import type { Input } from '../../src/trace/input';
import type { Trace } from '../../src/trace/trace';
import { send } from '../host';
import { resetInputs } from '../state/choosing';
import type { PanelState } from '../state/store';
import { InputRows } from './InputRows';

const HEADINGS: readonly (readonly [Input['origin'], string])[] = [
  ['parameter', 'Parameters'],
  ['undeclared', 'Names that the code does not declare'],
  ['property', 'Properties'],
  ['state', 'State'],
  ['attribute', 'XML attributes'],
  ['device', 'Device'],
];

export function InputsTab({ state, trace }: { readonly state: PanelState; readonly trace: Trace }): JSX.Element {
  const { choices, shown } = state;
  const changed = trace.inputs.filter((input) => input.value !== input.defaultValue && input.control.kind !== 'fixed');
  const kept = changed.map(({ name, value }) => [name, value]);
  if (choices.allValuesOf !== undefined) kept.push([choices.allValuesOf, '*']);
  const writeComment = (): void => {
    const inputs = Object.fromEntries(kept);
    if (shown) send({ type: 'writePreviewComment', run: shown.run, inputs });
  };
  return (
    <div class="inputs scrolls">
      {HEADINGS.map(([origin, heading]) => {
        const inputs = trace.inputs.filter((input) => input.origin === origin && !isTime(input)).sort(sizeFirst);
        return (
          inputs.length > 0 && (
            <section key={origin} aria-label={heading}>
              <h2>{heading}</h2>
              <InputRows inputs={inputs} choices={choices} />
            </section>
          )
        );
      })}
      <div class="actions">
        <button
          type="button"
          class="button"
          disabled={kept.length === 0 || state.obstacle !== undefined}
          title="Keep the changed inputs with the code, as a comment above it"
          onClick={writeComment}
        >
          Save as @preview
        </button>
        <button
          type="button"
          class="text-button"
          disabled={Object.keys(choices.inputs).length === 0 && !choices.allValuesOf}
          onClick={resetInputs}
        >
          Reset all
        </button>
      </div>
    </div>
  );
}

function sizeFirst(a: Input, b: Input): number {
  return Number(b.control.kind === 'size') - Number(a.control.kind === 'size');
}

/** It has a slider of its own, under the picture. */
function isTime({ origin, name }: Input): boolean {
  return origin === 'device' && name === 'time';
}

/** The code's own inputs that can be changed, as against the device's. */
export function ownInputs(trace: Trace): Input[] {
  return trace.inputs.filter(({ origin, control }) => origin !== 'device' && control.kind !== 'fixed');
}
