import type { Expression, If, Statement } from './tree';

/** One `if (condition) then` of an `else if` chain. The parsers gather these in a loop, so a chain costs no stack. */
export interface IfLink {
  readonly start: number;
  readonly condition: Expression;
  readonly then: Statement;
}

export function ifNode({ start, condition, then }: IfLink, otherwise: Statement | undefined, end: number): If {
  return { kind: 'if', condition, then, otherwise, start, end };
}
