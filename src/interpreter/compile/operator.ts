import type { ArithmeticOperator, ComparisonOperator, EqualityOperator, Expression, Span } from '../../syntax/tree';
import { calculatePlainly } from '../arithmetic';
import { CallSite } from '../calls/call-site';
import type { Code, Frame } from '../frame';
import type { Scope } from '../scope';
import { sketched } from '../sketch';
import type { Value } from '../values';
import { arithmetic } from './arithmetic';
import { equality, ordering, type Operation } from './comparison';

export type OperatorSymbol = ArithmeticOperator | ComparisonOperator | EqualityOperator;

/** An arithmetic or comparing operator at one place. Most only ever meet plain numbers, and need no more rules. */
export class Operator {
  private general: Operation | undefined = undefined;
  private callSite: CallSite | undefined = undefined;

  constructor(
    readonly symbol: OperatorSymbol,
    readonly scope: Scope,
    private readonly span: Span,
    readonly left: Expression | undefined,
    private readonly right: Expression | undefined,
  ) {}

  get site(): CallSite {
    return (this.callSite ??= new CallSite(this.scope, this.span, this.right && [{ value: this.right }]));
  }

  apply(frame: Frame, a: Value, b: Value): Value {
    return calculatePlainly(this.symbol, a, b) ?? (this.general ??= this.generalRules())(frame, a, b);
  }

  between(left: Code, right: Code): Code {
    const code: Code = (frame) => this.apply(frame, left(frame), right(frame));
    return sketched(code, { kind: 'binary', operator: this, left, right });
  }

  private generalRules(): Operation {
    const { symbol, site } = this;
    switch (symbol) {
      case '<':
      case '>':
      case '<=':
      case '>=':
        return ordering(symbol, site);
      case '==':
      case '!=':
      case '===':
      case '!==':
        return equality(symbol, site, this.left);
      default:
        return arithmetic(symbol, site, [this.left, this.right]);
    }
  }
}
