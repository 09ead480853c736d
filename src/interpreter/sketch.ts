/**
 * What a compiled closure does, as data. hot/ reads sketches to turn a busy loop or function into a flat program.
 * A closure without one is simply never made faster, so only those that arithmetic needs have one.
 */
import type { Unary } from '../syntax/tree';
import type { Choice } from './calls/overloads';
import type { Invocation } from './calls/resolution';
import type { UserProperty } from './classes/user-property';
import type { Indexer } from './compile/arrays';
import type { Operator } from './compile/operator';
import type { Reach } from './coverage';
import type { Frame, JumpTarget } from './frame';
import type { Property } from './members';
import type { Source } from './resolve/binding';
import type { MemberAccess } from './resolve/member-access';
import type { NameAccess } from './resolve/name-access';
import type { Converter } from './storing';
import type { PrimitiveName } from './types';
import type { Site, Value } from './values';

/** Any compiled closure: an expression, a statement, a condition, a call. */
export type Compiled = ((...args: never[]) => unknown) & { sketch?: Sketch };

export type Sketch =
  | { readonly kind: 'constant'; readonly value: Value }
  | { readonly kind: 'local'; readonly depth: number; readonly slot: number }
  | { readonly kind: 'self' | 'extension'; readonly depth: number }
  /** The first of the receivers that is there. */
  | { readonly kind: 'this'; readonly candidates: () => readonly Source[] }
  | { readonly kind: 'name'; readonly access: NameAccess }
  | { readonly kind: 'member'; readonly target: Compiled; readonly access: MemberAccess }
  | { readonly kind: 'backingField'; readonly property: UserProperty; readonly depth: number }
  | { readonly kind: 'index'; readonly target: Compiled; readonly index: Compiled; readonly indexer: Indexer }
  | { readonly kind: 'unary'; readonly operator: Unary['operator']; readonly operand: Compiled }
  | { readonly kind: 'binary'; readonly operator: Operator; readonly left: Compiled; readonly right: Compiled }
  | { readonly kind: 'and' | 'or'; readonly left: Compiled; readonly right: Compiled }
  | { readonly kind: 'cast'; readonly to: PrimitiveName; readonly operand: Compiled }
  | { readonly kind: 'declare'; readonly variable: Declared; readonly value: Compiled }
  | { readonly kind: 'jump'; readonly target: JumpTarget; readonly value: Compiled }
  | CallSketch
  | AssignmentSketch
  | ChoiceSketch
  | SwitchSketch
  | SequenceSketch
  | LoopSketch
  | ForEachSketch
  | ResolvedSketch;

export interface Declared {
  readonly slot: number;
  readonly convert: Converter;
}

/** A call site that remembers what it has called. */
export interface KnownCalls {
  /** What a call with values of these shapes has been resolved to, if one was made. */
  known(frame: Frame, receiver: Value | undefined, args: readonly Value[]): Invocation | undefined;
}

export interface CallSketch {
  readonly kind: 'call';
  readonly call: KnownCalls;
  readonly target: Compiled | undefined;
  readonly args: readonly Compiled[];
}

export type PlaceSketch =
  | { readonly kind: 'local'; readonly depth: number; readonly slot: number; readonly convert: Converter }
  | { readonly kind: 'name'; readonly read: Compiled; readonly writing: NameAccess }
  | {
      readonly kind: 'member';
      readonly target: Compiled;
      readonly reading: MemberAccess;
      readonly writing: MemberAccess;
    }
  | Extract<Sketch, { kind: 'backingField' | 'index' }>;

/** `=`, `+=` and `++`. */
export interface AssignmentSketch {
  readonly kind: 'assignment';
  readonly place: PlaceSketch;
  readonly operator: Operator | undefined;
  readonly value: Compiled;
  /** Whether the operator's result is cast back to the type of the old value. */
  readonly narrows: boolean;
  readonly gives: 'old' | 'new' | 'nothing';
}

export interface Arm {
  /** Absent for one that is always taken. */
  readonly holds: Compiled | undefined;
  readonly run: Compiled;
}

/** `if`, `when` and `?:`. */
export interface ChoiceSketch {
  readonly kind: 'choice';
  readonly arms: readonly Arm[];
  /** The type that Java brings the results to. */
  readonly promotion?: () => PrimitiveName | undefined;
}

export interface CaseSketch {
  readonly labels: readonly Compiled[];
  readonly matches: (frame: Frame, subject: Value) => boolean;
  readonly isDefault: boolean;
  readonly body: Compiled;
  readonly fallsThrough: boolean;
}

/** One without patterns. */
export interface SwitchSketch {
  readonly kind: 'switch';
  readonly subject: Compiled;
  readonly cases: readonly CaseSketch[];
  readonly end: JumpTarget;
  readonly promotion?: () => PrimitiveName | undefined;
}

/** Its value is that of its last part. */
export interface SequenceSketch {
  readonly kind: 'sequence';
  readonly parts: readonly Compiled[];
  readonly reach?: Reach;
}

export interface PassSketch {
  readonly site: Site;
  readonly body: Compiled;
  readonly end: JumpTarget;
  readonly next: JumpTarget;
}

export interface LoopSketch {
  readonly kind: 'loop';
  readonly start: Compiled | undefined;
  readonly holds: Compiled | undefined;
  readonly bodyFirst: boolean;
  readonly pass: PassSketch;
  readonly updates: readonly Compiled[];
}

/** A loop over an array or a range keeps what it walks in the slot `source`, and how far it is in `position`. */
export interface ForEachSketch {
  readonly kind: 'forEach';
  readonly iterable: Compiled;
  readonly source: number;
  readonly position: number;
  readonly variable: Declared;
  readonly pass: PassSketch;
}

/** What a name, a member or a call was resolved to, and how that gets its `self`. */
export type ResolvedSketch =
  | { readonly kind: 'receiver' | 'length' }
  /** The same value whatever the frame and the receiver. */
  | { readonly kind: 'fixed' }
  | { readonly kind: 'property'; readonly property: Property; readonly self: Source; readonly extension?: Source }
  | {
      readonly kind: 'invocation';
      readonly choice: Choice;
      readonly self: Source;
      readonly extension?: Source;
    };

export const FIXED: Sketch = { kind: 'fixed' };

export function sketched<T extends (...args: never[]) => unknown>(closure: T, sketch: Sketch | undefined): T {
  (closure as Compiled).sketch = sketch;
  return closure;
}

export function sketchOf(closure: Compiled): Sketch | undefined {
  return closure.sketch;
}

export function constant<T extends Value>(value: T): () => T {
  return sketched(() => value, { kind: 'constant', value });
}
