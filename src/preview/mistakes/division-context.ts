/** What the code around an integer division says about its purpose. */
import type { Site } from '../../interpreter/values';
import type { Binary, Node, SourceFile, Span, TypeNode } from '../../syntax/tree';
import { nodesAt, walk } from '../../syntax/walk';
import { wordsOf } from '../inputs/suggestions';
import { siteIn, textAt } from '../locations';
import { namesOf } from '../name-index';
import { simpleNameOf } from '../targets/outline';

/** `a / b`, or `a /= b`. */
export type Division = Span & Pick<Binary, 'left' | 'right'>;

export interface DivisionContext {
  readonly division: Division;
  /** The calculation that it is a part of multiplies its result. */
  readonly isScaledUp: boolean;
  /** Its result goes straight into a float or a double. */
  readonly becomesFloat: boolean;
  /** The calculation's result must be an int, so a float would not compile there. */
  readonly mustStayInt: boolean;
  /** A row, a page, a whole number of minutes: dropping the remainder is the point. */
  readonly isWholeOnPurpose: boolean;
  /** The function that it is in, or the file, takes sines or cosines. */
  readonly isNearTrigonometry: boolean;
}

const WHOLE_THINGS =
  /\b(rows?|cols?|columns?|index|idx|line|page|count|cell|bucket|group|hours?|minutes?|mins?|seconds?|secs?|days?|weeks?|tens|digit|mid|middle)$/;
const TO_FLOAT = /^to(Float|Double)$/;

export function contextOf(site: Site): DivisionContext | undefined {
  const path = nodesAt(site.source.body, site.start);
  const index = path.findLastIndex((node) => 'operator' in node && node.operator === '/' && node.end >= site.end);
  const found = path[index];
  if (found?.kind !== 'binary' && found?.kind !== 'assignment') return undefined;
  const division = found.kind === 'binary' ? found : { ...found, left: found.target, right: found.value };
  const text = (node: Span): string => textAt(siteIn(site.source, node)).replace(/\s+/g, '');

  const outer = path.slice(0, index).reverse();
  const calculation = outer.slice(0, firstIndexOutside(outer));
  const holder = outer.at(calculation.length);
  const scope = outer.find(({ kind }) => kind === 'function');
  const holderType = simpleNameOf(typeGivenBy(holder, scope, site.source)).toLowerCase();
  const isRoundingDown = calculation.some(
    (node) =>
      node.kind === 'binary' &&
      node.operator === '*' &&
      [node.left, node.right].some((side) => text(side) === text(division.right)),
  );
  return {
    division,
    isScaledUp: calculation.some((node) => node.kind === 'binary' && node.operator === '*'),
    becomesFloat: ['float', 'double'].includes(holderType) || calculation.some(isFloatConversion),
    mustStayInt: found.kind === 'assignment' || ['int', 'long'].includes(holderType),
    isWholeOnPurpose:
      isRoundingDown ||
      holder?.kind === 'index' ||
      (calculation.length === 0 && WHOLE_THINGS.test(wordsOf(nameGivenBy(holder)))) ||
      isUsedAsCount(division, scope ? [scope] : site.source.body, text),
    isNearTrigonometry: /\b(sin|cos)\(/.test(scope ? text(scope) : site.source.text),
  };
}

function firstIndexOutside(outer: readonly Node[]): number {
  const index = outer.findIndex((node) => !continuesCalculation(node));
  return index < 0 ? outer.length : index;
}

function continuesCalculation(node: Node): boolean {
  if (node.kind === 'binary') return /^[-+*/]$/.test(node.operator);
  return (
    node.kind === 'unary' ||
    node.kind === 'cast' ||
    isFloatConversion(node) ||
    (node.kind === 'member' && TO_FLOAT.test(node.name))
  );
}

function isFloatConversion(node: Node): boolean {
  if (node.kind === 'cast') return ['float', 'double'].includes(simpleNameOf(node.type));
  return node.kind === 'call' && node.callee.kind === 'member' && TO_FLOAT.test(node.callee.name);
}

/** The declared type of the variable that takes the result, or of the function that returns it. */
function typeGivenBy(holder: Node | undefined, scope: Node | undefined, source: SourceFile): TypeNode | undefined {
  if (holder?.kind === 'variable') return holder.type;
  if (holder?.kind === 'assignment') return namesOf(source).declarations.get(nameGivenBy(holder))?.type;
  return (holder?.kind === 'jump' || holder === scope) && scope?.kind === 'function' ? scope.result : undefined;
}

function nameGivenBy(holder: Node | undefined): string {
  if (holder?.kind === 'variable' || holder?.kind === 'function') return holder.name;
  return holder?.kind === 'assignment' && 'name' in holder.target ? holder.target.name : '';
}

/** `i / 3` beside `i % 3` splits a number in two, and `n / 4` beside `i < n / 4` is a number of passes. */
function isUsedAsCount(division: Division, scope: readonly Node[], text: (node: Span) => string): boolean {
  let found = false;
  walk(scope, (node) => {
    if (node.kind !== 'binary') return !found;
    const sides = [node.left, node.right];
    if (node.operator === '%')
      found ||= text(node.left) === text(division.left) && text(node.right) === text(division.right);
    if (/^[<>]=?$/.test(node.operator))
      found ||= sides.some((side) => side.kind === 'binary' && text(side) === text(division));
    return !found;
  });
  return found;
}
