import type { JSX } from 'preact';

interface SliderProps {
  readonly label: string;
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly value: number;
  readonly valueText?: string;
  readonly disabled?: boolean;
  readonly onChange: (value: number) => void;
}

export function Slider({ label, min, max, step = 1, value, valueText, disabled, onChange }: SliderProps): JSX.Element {
  const share = max > min ? (value - min) / (max - min) : 1;
  return (
    <input
      type="range"
      class="slider"
      aria-label={label}
      aria-valuetext={valueText}
      min={min}
      max={max}
      step={step}
      value={value}
      disabled={disabled}
      style={{ '--share': `${100 * share}%` }}
      onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
    />
  );
}
