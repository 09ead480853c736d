import type { StateKey } from '../interpreter/run';
import type { Input, InputValues } from '../trace/input';

/** The inputs that a run has asked for so far, and the values that the user chose. */
export class Inputs {
  private readonly asked = new Map<string, Input>();

  constructor(private readonly chosen: InputValues = {}) {}

  /** Offers a control for the input, and gives its value. The first offer of a name stands. */
  ask(input: Omit<Input, 'value'>): string {
    const known = this.asked.get(input.name);
    if (known) return known.value;
    const value = this.chosenValue(input.name) ?? input.defaultValue;
    this.asked.set(input.name, { ...input, value });
    return value;
  }

  chosenValue(name: string): string | undefined {
    return Object.hasOwn(this.chosen, name) ? this.chosen[name] : undefined;
  }

  list(): Input[] {
    return [...this.asked.values()];
  }
}

export const INPUTS: StateKey<Inputs> = { create: () => new Inputs() };
