import type { Binary, Expression, Template, Unary } from '../../syntax/tree';
import { calculate, negate } from '../arithmetic';
import { CallSite } from '../calls/call-site';
import type { MethodCall } from '../calls/method-call';
import type { Code } from '../frame';
import { castNumber } from '../numbers';
import type { Scope } from '../scope';
import { sketched } from '../sketch';
import { Unknown, type Value } from '../values';
import { concatenate } from './arithmetic';
import { markSmartCast } from './casts';
import { containment, operatorCall, unboxed, unknownAmong } from './comparison';
import { compileValue } from './expression';
import { readSlot } from './locals';
import { Operator } from './operator';
import { staticType } from './static-type';

const UNARY_NAMES = { '-': 'unaryMinus', '+': 'unaryPlus', '!': 'not', '~': 'inv' } as const;

/** Past this many operators in a row, they are run in a loop and not by nested calls. */
const LONGEST_NESTED_CHAIN = 50;

export function compileBinary(node: Binary, scope: Scope): Code {
  if (node.left.kind !== 'binary') return combine(node, compileValue(node.left, scope), scope);
  const chain: Binary[] = [];
  let first: Expression = node;
  for (; first.kind === 'binary'; first = first.left) chain.push(first);
  const start = compileValue(first, scope);
  if (chain.length <= LONGEST_NESTED_CHAIN) return chain.reduceRight((left, link) => combine(link, left, scope), start);
  const slot = scope.reserve();
  const links = chain.reverse().map((link) => combine(link, readSlot(0, slot), scope));
  return (frame) => {
    frame.slots[slot] = start(frame);
    for (const link of links) frame.slots[slot] = link(frame);
    return frame.slots[slot];
  };
}

export function compileUnary(node: Unary, scope: Scope): Code {
  const { operator } = node;
  const operand = compileValue(node.operand, scope);
  const site = new CallSite(scope, node);
  let method: MethodCall | undefined;
  const code: Code = (frame) => {
    const value = operand(frame);
    if (operator === '!!') return value ?? scope.machine.nullPointer(site, null);
    if (typeof value === 'boolean') return !value;
    if (value instanceof Unknown) return value;
    const number = unboxed(value, site);
    const result =
      operator === '-' ? negate(number) : operator === '~' ? calculate('^', number, -1) : calculate('*', number, 1);
    return result ?? (method ??= operatorCall(UNARY_NAMES[operator], site)).call(frame, value, []);
  };
  return sketched(code, { kind: 'unary', operator, operand });
}

export function compileTemplate(node: Template, scope: Scope): Code {
  const site = new CallSite(scope, node);
  const parts = node.parts.map((part): Code => (typeof part === 'string' ? () => part : compileValue(part, scope)));
  return (frame) => parts.reduce<Value>((text, part) => concatenate(text, part(frame), site), '');
}

function combine(node: Binary, left: Code, scope: Scope): Code {
  const { operator } = node;
  const right = compileValue(node.right, scope);
  const testsNull = operator === '?:' || (node.right.kind === 'literal' && node.right.type === 'null');
  if (testsNull) markSmartCast(node.left, scope);
  switch (operator) {
    case '?:':
      return elvis(node, left, right, scope);
    case '&&':
    case '||':
      return logical(operator === '||', left, right, new CallSite(scope, node));
    case 'in':
    case '!in':
      return containment(left, right, operator === '!in', new CallSite(scope, node));
    case '..':
    case '..<':
      return range(node, left, right, scope);
    default:
      return new Operator(operator, scope, node, node.left, node.right).between(left, right);
  }
}

/** An integer literal takes on the type of the left side, so `duration ?: 0` may be a long. */
function elvis(node: Binary, left: Code, right: Code, scope: Scope): Code {
  const type = node.right.kind === 'literal' && node.right.type === 'int' ? staticType(node.left, scope) : undefined;
  const isLong = type?.kind === 'primitive' && type.name === 'long';
  return (frame) => left(frame) ?? (isLong ? castNumber(right(frame), 'long') : right(frame));
}

/** An unknown left side may guard the right one, so that is then not run. */
function logical(decisive: boolean, left: Code, right: Code, site: CallSite): Code {
  const code: Code = (frame) => {
    const value = left(frame);
    if (value === decisive || value instanceof Unknown) return value;
    return value === null && !site.scope.isKotlin ? unboxed(value, site) : right(frame);
  };
  return sketched(code, { kind: decisive ? 'or' : 'and', left, right });
}

function range(node: Binary, left: Code, right: Code, scope: Scope): Code {
  const site = new CallSite(scope, node, [{ value: node.right }]);
  const call = operatorCall(node.operator === '..' ? 'rangeTo' : 'rangeUntil', site);
  const code: Code = (frame) => {
    const from = left(frame);
    const to = right(frame);
    return unknownAmong(from, to) ?? call.call(frame, from, [to]);
  };
  return sketched(code, { kind: 'call', call, target: left, args: [right] });
}
