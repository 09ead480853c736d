import type { Literal } from './tree';

type TypeAndValue<Each> = Each extends Literal ? Pick<Each, 'type' | 'value'> : never;
export type Constant = TypeAndValue<Literal>;

/** `text` is a stretch of a Kotlin template. An `error` token has been reported already. */
export type TokenKind = 'name' | 'keyword' | 'symbol' | 'literal' | 'text' | 'error' | 'end';

export interface Token {
  readonly kind: TokenKind;
  /** What the parsers compare. It keeps a name's backticks, and is empty for `text`, `error` and `end`. */
  readonly text: string;
  start: number;
  end: number;
  readonly startsLine: boolean;
  /** Nothing stands between this token and the one before it. */
  readonly touches: boolean;
  /** The indentation of the token's line. */
  readonly indent: number;
  /** For an opening bracket, the index of the token that closes it; otherwise -1. */
  partner: number;
  readonly constant: Constant | undefined;
}
