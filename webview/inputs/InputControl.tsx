import type { JSX } from 'preact';
import { svgColor } from '../../src/render/svg/markup';
import type { Control, Input } from '../../src/trace/input';
import { readBoolean, readColor } from '../../src/trace/input-text';
import { colorText } from '../../src/trace/snapshot-text';
import { Slider } from '../controls/Slider';
import { TextField } from '../controls/TextField';
import type { Choices } from '../../src/panel/protocol';
import { choose, chosenValue, setInput } from '../state/choosing';

const SIZES = [
  ['wrap', 'Wrap content'],
  ['48x48dp', 'Icon'],
  ['200x200dp', 'Square'],
  ['360x80dp', 'Bar'],
  ['360x240dp', 'Card'],
  ['360x640dp', 'Phone'],
  ['640x360dp', 'Phone, landscape'],
  ['800x1280dp', 'Tablet'],
];

interface ControlProps {
  readonly name: string;
  readonly value: string;
  readonly set: (value: string) => void;
}

/** The fitting control for one input. */
export function InputControl({ input, choices }: { readonly input: Input; readonly choices: Choices }): JSX.Element {
  const { name, control } = input;
  const value = chosenValue(choices, name) ?? input.value;
  const props: ControlProps = { name, value, set: (next) => setInput(name, next) };
  switch (control.kind) {
    case 'slider':
      return <NumberControl {...props} range={control} />;
    case 'color':
      return <ColorControl {...props} />;
    case 'switch':
      return (
        <input
          type="checkbox"
          role="switch"
          class="switch"
          aria-label={name}
          checked={readBoolean(value)}
          onChange={(event) => props.set(String(event.currentTarget.checked))}
        />
      );
    case 'choice':
      return <ChoiceControl {...props} options={control.options} showsAll={choices.allValuesOf === name} />;
    case 'text':
      return <TextField label={name} value={value} onCommit={props.set} />;
    case 'size':
      return <SizeControl {...props} />;
    case 'fixed':
      return (
        <span class="muted clipped" title={value}>
          {value}
        </span>
      );
  }
}

function NumberControl({
  name,
  value,
  set,
  range,
}: ControlProps & { readonly range: Extract<Control, { kind: 'slider' }> }): JSX.Element {
  const number = parseFloat(value) || 0;
  const unit = /(dp|sp|px)$/.exec(value)?.[0] ?? range.unit ?? '';
  return (
    <>
      <Slider
        label={name}
        min={Math.min(range.min, number)}
        max={Math.max(range.max, number)}
        step={range.step}
        value={number}
        valueText={value}
        onChange={(next) => set(`${next}${unit}`)}
      />
      <TextField label={`${name}, exact value`} value={value} isShort onCommit={set} />
    </>
  );
}

/** The picker knows no alpha, so it keeps the one that is there; the text beside it takes all eight digits. */
function ColorControl({ name, value, set }: ControlProps): JSX.Element {
  const argb = readColor(value) ?? 0;
  const alpha = argb & 0xff000000 || 0xff000000;
  const pick = (picked: string): void => set(colorText(alpha | parseInt(picked.slice(1), 16)));
  return (
    <>
      <input
        type="color"
        class={value === '' ? 'unset' : undefined}
        aria-label={name}
        value={svgColor(argb)}
        onInput={(event) => pick(event.currentTarget.value)}
      />
      <TextField label={`${name}, as #AARRGGBB`} value={value} onCommit={set} />
    </>
  );
}

function ChoiceControl({
  name,
  value,
  set,
  options,
  showsAll,
}: ControlProps & { readonly options: readonly string[]; readonly showsAll: boolean }): JSX.Element {
  return (
    <>
      <select aria-label={name} value={value} disabled={showsAll} onChange={(event) => set(event.currentTarget.value)}>
        {[...new Set([...options, value])].map((option) => (
          <option key={option} value={option}>
            {option}
          </option>
        ))}
      </select>
      <button
        type="button"
        class="text-button"
        aria-pressed={showsAll}
        title={`Show every value of ${name} side by side`}
        onClick={() => choose({ allValuesOf: showsAll ? undefined : name })}
      >
        Show all
      </button>
    </>
  );
}

function SizeControl({ name, value, set }: ControlProps): JSX.Element {
  const isPreset = SIZES.some(([size]) => size === value);
  return (
    <>
      <select
        aria-label={`${name} preset`}
        value={isPreset ? value : ''}
        onChange={(event) => set(event.currentTarget.value)}
      >
        {!isPreset && <option value="">Custom</option>}
        {SIZES.map(([size, title]) => (
          <option key={size} value={size}>
            {title}
          </option>
        ))}
      </select>
      <TextField label={name} value={value} onCommit={set} />
    </>
  );
}
