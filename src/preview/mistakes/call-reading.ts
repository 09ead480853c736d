/** Reads the parts of a call that the checks talk about and mend. */
import type { TracedCall } from '../../interpreter/environment';
import { numberOf, type Site } from '../../interpreter/values';
import type { Expression, Node, Span } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { roundedText, snapshotText } from '../../trace/snapshot-text';
import type { Step, StepGroup } from '../../trace/trace';
import type { Edit } from '../edits';
import { locationOf, siteIn, textAt } from '../locations';

export interface NumberArgument {
  readonly value: number;
  readonly expression: Expression | undefined;
}

export function numberArgument(call: TracedCall, name: RegExp): NumberArgument | undefined {
  const index = call.signature.parameters.findIndex((parameter) => name.test(parameter.name));
  const value = index < 0 ? undefined : numberOf(call.arguments[index] ?? null);
  return value === undefined ? undefined : { value, expression: call.expressions[index] };
}

/** `postTranslate(50, 50)`, with the values of the run. */
export function callText({ member, arguments: operands }: Step): string {
  const texts = operands.map(({ before }) =>
    before.kind === 'number' ? roundedText(before.value) : snapshotText(before),
  );
  return `${member}(${texts.join(', ')})`;
}

/** The call, constructor or assignment that a site stands for. */
export function nodeOf({ source, start, end }: Site): Node | undefined {
  const around = nodesAt(source.body, start).filter((node) => node.end >= end);
  return around.findLast(({ kind }) => kind === 'call' || kind === 'new' || kind === 'assignment' || kind === 'binary');
}

export function calleeNameOf(site: Site): Site | undefined {
  const node = nodeOf(site);
  if (node?.kind !== 'call') return undefined;
  return siteIn(site.source, node.callee.kind === 'member' ? node.callee.nameSpan : node.callee);
}

export function replacing(near: Site, span: Span, text: string): Edit {
  return { location: locationOf(siteIn(near.source, span)), text };
}

/** An expression's text, in parentheses unless it binds tighter than any operator. */
export function operandSource(near: Site, expression: Expression): string {
  const text = textAt(siteIn(near.source, expression));
  const isInfixCall = expression.kind === 'call' && !/[)}]$/.test(text);
  return ['literal', 'name', 'member', 'call', 'index'].includes(expression.kind) && !isInfixCall ? text : `(${text})`;
}

/** The call of a named function that a step happened in. */
export function enclosingCall({ group }: Step): StepGroup | undefined {
  let call = group;
  while (call && call.kind !== 'call') call = call.parent;
  return call;
}
