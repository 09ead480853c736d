import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly isShort?: boolean;
  readonly onCommit: (value: string) => void;
}

/** Keeps what is being typed to itself until Enter, or until the focus leaves. */
export function TextField({ label, value, isShort, onCommit }: TextFieldProps): JSX.Element {
  const [draft, setDraft] = useState<string>();
  return (
    <input
      type="text"
      class={isShort ? 'field short' : 'field'}
      aria-label={label}
      placeholder="not set"
      spellcheck={false}
      value={draft ?? value}
      onInput={(event) => setDraft(event.currentTarget.value)}
      onChange={(event) => {
        setDraft(undefined);
        onCommit(event.currentTarget.value);
      }}
    />
  );
}
