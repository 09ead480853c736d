import type { JSX } from 'preact';
import type { Choices } from '../../src/panel/protocol';
import type { Input } from '../../src/trace/input';
import { IconButton } from '../controls/Icon';
import { chosenValue, setInput } from '../state/choosing';
import { InputControl } from './InputControl';

export function InputRows({
  inputs,
  choices,
}: {
  readonly inputs: readonly Input[];
  readonly choices: Choices;
}): JSX.Element {
  return (
    <div class="input-rows">
      {inputs.map((input) => (
        <div class="input-row" key={input.name}>
          <code class="clipped" title={`${input.typeName} ${input.name}`}>
            {input.name}
          </code>
          <div class="input-control">
            <InputControl input={input} choices={choices} />
          </div>
          <span class="input-reset">
            {chosenValue(choices, input.name) !== undefined && (
              <IconButton
                icon="discard"
                label={`Reset ${input.name}`}
                onClick={() => setInput(input.name, undefined)}
              />
            )}
          </span>
        </div>
      ))}
    </div>
  );
}
