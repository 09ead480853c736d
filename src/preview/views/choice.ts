import { badInputMessage } from '../inputs/device-inputs';
import type { Stage } from '../target-runner';

/** Offers a drop-down whose default is its first option. With no options there is no input, and no value. */
export function askForChoice<T>(stage: Stage, name: string, choices: ReadonlyMap<string, T>): T | undefined {
  const options = [...choices.keys()];
  if (options.length === 0) return undefined;
  const control = { kind: 'choice', options } as const;
  const chosen = stage.inputs.ask({ name, origin: 'device', typeName: 'String', control, defaultValue: options[0] });
  if (choices.has(chosen)) return choices.get(chosen);
  stage.note('bad-input', 'error', stage.site, badInputMessage(name, chosen, `one of ${options.join(', ')}`));
  return choices.get(options[0]);
}
