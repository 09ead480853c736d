import { anonymousClass, NONE } from '../nodes';
import type { Expression, Lambda, ObjectExpression, Super, Template } from '../tree';
import { reference } from './calls';
import { classBody, supertypes } from './classes';
import { ifExpression, jump, throwExpression, tryExpression, whenExpression } from './control-flow';
import type { KotlinCursor } from './cursor';
import { anonymousFunction, binding } from './declarations';
import { expression, parenthesized } from './expressions';
import { lambdaParametersEnd } from './lookahead';
import { statementsUntilBrace } from './statements';
import { type } from './types';

export function primary(cursor: KotlinCursor): Expression {
  const { kind, text, start, end } = cursor.token;
  if (kind === 'literal') return cursor.literal();
  if (kind === 'name') return { kind: 'name', name: cursor.name(), start, end };
  switch (text) {
    case '(':
      return parenthesized(cursor);
    case '{':
      return lambda(cursor, undefined);
    case '[':
      return { kind: 'arrayLiteral', elements: cursor.bracketed('[', ']', expression), start, end: cursor.end };
    case '$"':
      return template(cursor);
    case '::':
      return reference(cursor, start, undefined);
    case 'this':
      cursor.advance();
      return { kind: 'this', label: cursor.labelReference(), start, end: cursor.end };
    case 'super':
      return superExpression(cursor);
    case 'object':
      return objectExpression(cursor);
    case 'fun':
      return { kind: 'anonymousFunction', declaration: anonymousFunction(cursor), start, end: cursor.end };
    case 'if':
      return ifExpression(cursor);
    case 'when':
      return whenExpression(cursor);
    case 'try':
      return tryExpression(cursor);
    case 'throw':
      return throwExpression(cursor);
    case 'return':
    case 'break':
    case 'continue':
      return jump(cursor, text);
  }
  return cursor.expected('an expression');
}

export function lambda(cursor: KotlinCursor, label: string | undefined): Lambda {
  const { start } = cursor.expect('{');
  const hasArrow = lambdaParametersEnd(cursor, cursor.index) >= 0;
  const parameters = hasArrow ? cursor.listUntil('->', binding, true) : undefined;
  const statements = statementsUntilBrace(cursor);
  const { end } = cursor;
  return { kind: 'lambda', parameters, body: { kind: 'block', statements, start, end }, label, start, end };
}

function template(cursor: KotlinCursor): Template {
  const { start } = cursor.advance();
  const parts: Template['parts'][number][] = [];
  while (!cursor.accept('"$')) parts.push(templatePart(cursor));
  return { kind: 'template', parts, start, end: cursor.end };
}

function templatePart(cursor: KotlinCursor): string | Expression {
  const { kind, start, end, constant } = cursor.token;
  if (kind === 'text') {
    cursor.advance();
    return String(constant?.value);
  }
  if (cursor.accept('this')) return { kind: 'this', start, end };
  if (!cursor.accept('${')) return { kind: 'name', name: cursor.name('the rest of the string'), start, end };
  const entry = cursor.within('brackets', expression);
  return cursor.accept('}$') ? entry : cursor.expected('`}`');
}

function superExpression(cursor: KotlinCursor): Super {
  const { start } = cursor.advance();
  let qualifier: string | undefined;
  if (cursor.accept('<')) {
    const written = type(cursor);
    qualifier = written.kind === 'named' ? written.name : undefined;
    cursor.expect('>');
  }
  return { kind: 'super', qualifier, label: cursor.labelReference(), start, end: cursor.end };
}

function objectExpression(cursor: KotlinCursor): ObjectExpression {
  const { start } = cursor.advance();
  const parts = { supertypes: cursor.accept(':') ? supertypes(cursor) : NONE, members: classBody(cursor) };
  return { kind: 'object', declaration: anonymousClass(cursor, start, parts), start, end: cursor.end };
}
