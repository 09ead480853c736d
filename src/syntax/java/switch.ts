import type { Cursor } from '../cursor';
import { NONE } from '../nodes';
import { atClosingBrace, itself, sequence } from '../recovery';
import type { Expression, Invalid, Parameter, Statement, Switch, SwitchCase } from '../tree';
import { parameter } from './declarations';
import { conditional, expression, parenthesized } from './expressions';
import { typedNameEnd } from './lookahead';
import { blockStatement, statement } from './statements';

export function switchConstruct(cursor: Cursor, isExpression: boolean): Switch {
  const { start } = cursor.advance();
  const subject = parenthesized(cursor);
  cursor.expect('{');
  const read = (_: Cursor, into: SwitchCase[]): unknown => into.push(switchCase(cursor, isExpression));
  const cases = sequence(cursor, atClosingBrace, read, invalidCase);
  return { kind: 'switch', subject, cases, isExpression, start, end: cursor.expect('}').end };
}

/** Its label is Invalid too, so that a run cannot pass it by. */
function invalidCase(invalid: Invalid): SwitchCase {
  const { start, end } = invalid;
  return { labels: [invalid], isDefault: false, body: [invalid], fallsThrough: false, start, end };
}

function switchCase(cursor: Cursor, isExpression: boolean): SwitchCase {
  const { start } = cursor.token;
  const labels: Expression[] = [];
  let pattern: Parameter | undefined;
  let isDefault = cursor.accept('default');
  if (!isDefault) {
    if (!cursor.accept('case')) cursor.expected('`case` or `default`');
    do {
      if (cursor.accept('default')) isDefault = true;
      else if (cursor.at('final') || typedNameEnd(cursor, cursor.index) >= 0) pattern = parameter(cursor);
      else labels.push(caseLabel(cursor));
    } while (cursor.accept(','));
  }
  const guard = cursor.accept('when') ? conditional(cursor) : undefined;
  const fallsThrough = cursor.accept(':');
  if (!fallsThrough && !cursor.accept('->')) cursor.expected('`:` or `->`');
  const body = fallsThrough ? caseStatements(cursor) : [ruleBody(cursor, isExpression)];
  return { labels, pattern, guard, isDefault, body, fallsThrough, start, end: cursor.end };
}

function caseLabel(cursor: Cursor): Expression {
  if (cursor.atName() && cursor.peek().text === '(') {
    cursor.fail('Record patterns are not supported. Bind the record to a name instead.');
  }
  return conditional(cursor);
}

function caseStatements(cursor: Cursor): readonly Statement[] {
  return atCaseEnd(cursor) ? NONE : sequence<Statement, Cursor>(cursor, atCaseEnd, blockStatement, itself);
}

function atCaseEnd(cursor: Cursor): boolean {
  return cursor.at('case') || cursor.at('default') || cursor.at('}');
}

function ruleBody(cursor: Cursor, isExpression: boolean): Statement {
  if (!isExpression || cursor.at('{') || cursor.at('throw')) return statement(cursor);
  const { start } = cursor.token;
  const result: Statement = { kind: 'jump', keyword: 'yield', value: expression(cursor), start, end: cursor.end };
  cursor.expect(';');
  return result;
}
