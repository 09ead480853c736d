import type { Argument, Call, Expression, SourceFile, Span, TypeNode } from '../../syntax/tree';
import type { Routine } from '../members';
import type { Scope } from '../scope';
import type { Site } from '../values';

/** A place where something is called or assigned, with what was written there. */
export class CallSite implements Site {
  readonly source: SourceFile;
  readonly start: number;
  readonly end: number;
  /** Whether the call stands as a statement. */
  resultIgnored = false;
  /** Whether its result is that of the function that it is in. */
  isTailCall = false;
  private last: { readonly routine: Routine; readonly expressions: readonly (Expression | undefined)[] } | undefined =
    undefined;

  constructor(
    readonly scope: Scope,
    span: Span,
    readonly args: readonly Argument[] = [],
    readonly node?: Call,
  ) {
    this.source = scope.file.source;
    this.start = span.start;
    this.end = span.end;
  }

  get typeArguments(): readonly TypeNode[] {
    return this.node?.typeArguments ?? [];
  }

  /** The same place, for a call whose arguments are not those written there. */
  withoutArguments(): CallSite {
    return new CallSite(this.scope, this);
  }

  /** The argument that was written for each of the routine's parameters. */
  expressionsFor(routine: Routine): readonly (Expression | undefined)[] {
    if (this.last?.routine === routine) return this.last.expressions;
    const expressions = routine.parameters.map(({ name }, index) => {
      const positional = this.args.at(index);
      const named = this.args.find((argument) => argument.name === name);
      return (named ?? (positional?.name === undefined ? positional : undefined))?.value;
    });
    this.last = { routine, expressions };
    return expressions;
  }
}
