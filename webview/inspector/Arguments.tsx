import type { JSX } from 'preact';
import { snapshotText } from '../../src/trace/snapshot-text';
import { objectName } from '../../src/trace/step-text';
import type { Operand, Step, Trace } from '../../src/trace/trace';
import { Swatch } from '../controls/Swatch';
import { Scrubber } from './Scrubber';

interface ArgumentsProps {
  readonly trace: Trace;
  readonly step: Step;
  readonly isEditable: boolean;
}

/** Each argument under its parameter's name, and then the result. */
export function Arguments({ trace, step, isEditable }: ArgumentsProps): JSX.Element {
  const operands = step.result && step.form !== 'constructor' ? [...step.arguments, step.result] : step.arguments;
  return (
    <dl class="fields arguments">
      {operands.map((operand, at) => (
        <div key={at}>
          <dt>{operand.name}</dt>
          <dd>
            <Value trace={trace} operand={operand} isEditable={isEditable} />
          </dd>
        </div>
      ))}
    </dl>
  );
}

function Value({
  trace,
  operand,
  isEditable,
}: Omit<ArgumentsProps, 'step'> & { readonly operand: Operand }): JSX.Element {
  const { name, before: value, literal } = operand;
  const text = snapshotText(value);
  if (value.kind === 'number' && literal && isEditable) {
    return <Scrubber name={name} value={value.value} text={text} isWhole={value.type === 'int'} literal={literal} />;
  }
  if (value.kind === 'unknown') return <span class="muted">unknown: {value.reason}</span>;
  const variable = objectName(trace, operand);
  if (variable) return <>{variable}</>;
  return (
    <>
      {value.kind === 'color' && <Swatch argb={value.argb} />}
      {text}
    </>
  );
}
