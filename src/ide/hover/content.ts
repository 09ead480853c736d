import type { Span } from '../../syntax/tree';

/** A hover as plain data. Every string in it is text, never markup, but for the pictures. */
export interface Hover {
  readonly span: Span;
  /** The expression, or the call with its real arguments and result. */
  readonly title: string;
  readonly sections: readonly Section[];
  /** Present when the code ran more than once. */
  readonly passes?: Passes;
}

/** One value, perhaps before and after a call. */
export interface Section {
  /** Which of a call's operands it is, where that is not plain. */
  readonly heading?: string;
  /** An SVG document. */
  readonly picture?: string;
  readonly grids?: readonly Grid[];
  /** Beside the picture. */
  readonly facts: readonly Fact[];
  /** Below it, at full width. */
  readonly notes?: readonly Fact[];
}

export type Fact = readonly [label: string, text: string];

export interface Grid {
  readonly caption?: string;
  readonly rows: readonly (readonly Cell[])[];
}

export interface Cell {
  readonly text: string;
  readonly isChanged: boolean;
}

export interface Passes {
  /** Counted from 1. */
  readonly shown: number;
  readonly count: number;
  /** The first few, the shown one and the last few, in order. */
  readonly samples: readonly { readonly pass: number; readonly text: string }[];
}
