import { DEFAULT_DEVICE, type Device } from '../../library/device';
import type { Inputs } from '../../library/inputs';
import type { Control } from '../../trace/input';
import { readBoolean, readNumber, readSize, type Size } from '../../trace/input-text';

export const DEVICE_INPUT_NAMES = ['size', 'density', 'night', 'api', 'time', 'layout'];

export interface DeviceChoices {
  readonly device: Device;
  readonly size: Size | undefined;
  readonly time: number | undefined;
}

const DENSITY: Control = { kind: 'slider', min: 0.75, max: 4, step: 0.125 };
const API_LEVEL: Control = { kind: 'slider', min: 21, max: DEFAULT_DEVICE.apiLevel, step: 1 };

/** Offers the inputs that every run has. A value that makes no sense is complained of, and its default stands. */
export function readDeviceInputs(inputs: Inputs, complain: (message: string) => void): DeviceChoices {
  function chosen<T>(name: string, expected: string, read: (text: string) => T | undefined): T | undefined {
    const text = inputs.chosenValue(name);
    const value = text === undefined ? undefined : read(text);
    if (text !== undefined && value === undefined) complain(badInputMessage(name, text, expected));
    return value;
  }
  const numberIn = (min: number, max: number) => (text: string) => {
    const value = readNumber(text.replace(/ms$/, ''), 1);
    return value !== undefined && min <= value && value <= max ? value : undefined;
  };

  offer(inputs, 'density', 'float', DENSITY, String(DEFAULT_DEVICE.density));
  offer(inputs, 'night', 'boolean', { kind: 'switch' }, String(DEFAULT_DEVICE.night));
  offer(inputs, 'api', 'int', API_LEVEL, String(DEFAULT_DEVICE.apiLevel));
  const density = Math.fround(
    chosen('density', 'a number from 0.1 to 20', numberIn(0.1, 20)) ?? DEFAULT_DEVICE.density,
  );
  const night = chosen('night', 'true or false', readBoolean) ?? DEFAULT_DEVICE.night;
  const apiLevel = Math.trunc(chosen('api', 'an API level', numberIn(1, 99)) ?? DEFAULT_DEVICE.apiLevel);
  const isSizeChosen = inputs.chosenValue('size') !== 'wrap' && !isNumber(inputs.chosenValue('size'));
  return {
    device: { ...DEFAULT_DEVICE, density, night, apiLevel },
    size: isSizeChosen
      ? chosen('size', 'a size such as 600x400 or 200x120dp', (text) => readSize(text, density))
      : undefined,
    time: chosen('time', 'a number of milliseconds', numberIn(0, Number.MAX_SAFE_INTEGER)),
  };
}

export function offerSize(inputs: Inputs, { width, height }: Size): void {
  // The size that the target would take by itself is not known once another was chosen.
  const defaultValue = inputs.chosenValue('size') === undefined ? `${width}x${height}` : 'wrap';
  offer(inputs, 'size', 'size', { kind: 'size' }, defaultValue);
}

export function offerTime(inputs: Inputs, duration: number, shownTime: number): void {
  offer(inputs, 'time', 'long', { kind: 'slider', min: 0, max: duration, step: 1, unit: 'ms' }, String(shownTime));
}

export function badInputMessage(name: string, text: string, expected: string): string {
  return `\`${name}\` cannot be \`${text}\`, so it keeps its default. It takes ${expected}.`;
}

function offer(inputs: Inputs, name: string, typeName: string, control: Control, defaultValue: string): void {
  inputs.ask({ name, origin: 'device', typeName, control, defaultValue });
}

/** A plain number for `size` is meant for a parameter of that name. */
function isNumber(text: string | undefined): boolean {
  return text !== undefined && readNumber(text, 1) !== undefined;
}
