import type { Choices } from '../../src/panel/protocol';
import type { InputValues } from '../../src/trace/input';
import { sendPaced } from '../host';
import { current, update } from './store';

const INPUTS_THAT_RESIZE = ['size', 'density', 'layout'];

export function choose(changes: Partial<Choices>): void {
  const choices = { ...current().choices, ...changes };
  update({ choices });
  sendPaced({ type: 'choose', choices });
}

/** Without a value, the input goes back to what the code or its default gives. */
export function setInput(name: string, value: string | undefined, refits = INPUTS_THAT_RESIZE.includes(name)): void {
  if (refits) update({ refitsAtNextRun: true });
  choose({ inputs: value === undefined ? inputsWithout(name) : { ...current().choices.inputs, [name]: value } });
}

export function inputsWithout(name: string): InputValues {
  return Object.fromEntries(Object.entries(current().choices.inputs).filter(([other]) => other !== name));
}

export function resetInputs(): void {
  update({ refitsAtNextRun: INPUTS_THAT_RESIZE.some((name) => chosenValue(current().choices, name) !== undefined) });
  choose({ inputs: {}, allValuesOf: undefined });
}

export function chosenValue({ inputs }: Choices, name: string): string | undefined {
  return Object.hasOwn(inputs, name) ? inputs[name] : undefined;
}
