/** What the interpreter needs from whoever runs it, and what it tells them. */
import type { Call, ClassDeclaration, Expression, SourceFile } from '../syntax/tree';
import type { ClassType } from './class-type';
import type { Library } from './library';
import type { Run, Sink } from './run';
import type { Signature } from './signature';
import type { Site, Unknown, Value } from './values';

export interface Environment {
  readonly library: Library;
  readonly sources: SourceFinder;
  readonly observer: Observer;
  readonly timeLimitMs: number;
  readonly inspector?: Inspector;
  /** How often a loop or a function runs before it counts as hot. Tests set it, to hold the two ways against each other. */
  readonly runsUntilHot?: number;
  /** Shared memory. Another thread sets its one element to have the limits checked at the next tick. */
  readonly alarm?: Int32Array;
  /** The bytes that the run holds. It is asked now and then, and the run stops past the limit. */
  memoryInUse?(): number;
  /** Called whenever the clock is read for the time limit. It may throw to end the run. */
  checkpoint?(): void;
  /** A first value for a name that is declared nowhere. It then acts as a variable of the file. */
  undeclared?(name: string, site: Site): Value | undefined;
  /** What a build would have generated under this name, such as `com.example.R`. */
  generated?(qualifiedName: string): Value | undefined;
  /** The key of a library class to extend in place of a base class that cannot be found. */
  standInBase?(name: string, heir: ClassDeclaration): string | undefined;
  /** What stands for the result of a call that cannot be resolved, in place of an Unknown. */
  substitute?(call: SkippedCall, run: Run): Substitute | undefined;
}

export interface Substitute {
  readonly value: Value;
  /** Whether the user's drawing is the same without the call. */
  readonly harmless: boolean;
}

export interface SourceFinder {
  /** The files of a package that may declare this top-level class, function, property or type alias. */
  filesDeclaring(packageName: string, name: string): readonly SourceFile[];
}

/** A call of a traced library member, or an assignment to a traced property. Objects are given as their hosts. */
export interface TracedCall {
  readonly site: Site;
  readonly signature: Signature;
  /** The class that declares the member; absent for top-level functions and extensions. */
  readonly owner?: ClassType;
  readonly receiver?: Value;
  /** One for each parameter, converted to its type; undefined where it was left out. An assignment has its value. */
  readonly arguments: readonly (Value | undefined)[];
  /** The source of each of `arguments`, where there is one. */
  readonly expressions: readonly (Expression | undefined)[];
  /** Whether the call stands as a statement, so that nothing sees its result. */
  readonly resultIgnored: boolean;
}

export interface SkippedCall {
  readonly unknown: Unknown;
  /**
   * `missing`: a name or class that is nowhere to be found. `unsupported`: a member that a library class lacks.
   * `misspelled`: a near miss of a known name. `follows`: a call on a value that was unknown already.
   */
  readonly cause: 'missing' | 'unsupported' | 'misspelled' | 'follows';
  readonly site: Site;
  readonly name: string;
  readonly receiver?: Value;
  readonly arguments: readonly Value[];
  readonly node?: Call;
  /** Present where the Environment gave something in the call's place. */
  readonly substitute?: Substitute;
  /** For `misspelled`: the right name, and the text that it should replace. */
  readonly correction?: { readonly name: string; readonly site: Site };
}

export interface Observer {
  print(text: string, site: Site): void;
  /** Must call `proceed` once and return its result. */
  traced(call: TracedCall, proceed: () => Value): Value;
  /** An object other than a number was stored in a variable. `holder` is the object whose field that is. */
  stored(name: string, value: object, site: Site, isLocal: boolean, holder?: object): void;
  skipped(call: SkippedCall): void;
  reached(unknown: Unknown, sink: Sink, site: Site): void;
  note(code: string, message: string, severity: 'error' | 'warning' | 'info', site: Site): void;
  /** An int or long division left a remainder. A number that it returns replaces the quotient. */
  lostRemainder?(site: Site, dividend: number, divisor: number): number | undefined;
}

/** A call, loop or bare block that is under way. A loop keeps its Activation, and counts its passes from 1. */
export interface Activation {
  readonly kind: 'call' | 'loop' | 'block';
  /** The function's name; `lambda` for a lambda. */
  readonly name: string;
  /** The function that a lambda is passed to, such as `forEach`. */
  readonly taker?: string;
  /** The function's declaration, or the loop or block. */
  readonly site: Site;
  readonly pass: number;
  readonly caller: Activation | undefined;
}

/** Looks inside a run, for hovers and the debugger. Code is compiled with these hooks only when one is given. */
export interface Inspector {
  /** Whether to report each value of this expression, or each value stored in the variable named at this site. */
  watches?(site: Site): boolean;
  saw?(site: Site, value: Value): void;
  /** Called before each statement. `stack` is valid until it returns, and has the innermost call first. */
  beforeStatement?(site: Site, depth: number, stack: () => readonly StackFrame[]): void;
}

export interface StackFrame {
  readonly name: string;
  readonly site: Site;
  /** `this` first, where there is one, then the variables in scope. */
  variables(): readonly (readonly [name: string, value: Value])[];
  evaluate(expression: Expression, source: SourceFile): Value;
}
