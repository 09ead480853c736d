import type { JSX } from 'preact';

/** A diagnostic's text, with what it quotes in backticks set as code. */
export function Message({ text }: { readonly text: string }): JSX.Element {
  return <>{text.split(/`([^`]+)`/).map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part))}</>;
}
