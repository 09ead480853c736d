import { classType, primitive, typeName, type Type } from '../../interpreter/types';
import type { TypeNode } from '../../syntax/tree';
import { Demands } from './demands';
import type { NameIndex } from '../name-index';
import { LIKELY_CLASSES, StaticTypes } from './static-types';
import { suggestsColor, suggestsNumber, wordsOf } from './suggestions';

export interface Guess {
  readonly type: Type;
  readonly hint?: string;
}

const MOST_USES_WEIGHED = 24;
const COUNTING_WORDS = /\b(count|n|num|index|i|sides|steps|rows|columns|cols|depth|level)\b/;
const OTHER_WORDS_FOR_CLASSES = new Map([
  ['bounds', 'RectF'],
  ['oval', 'RectF'],
  ['bmp', 'Bitmap'],
  ['photo', 'Bitmap'],
  ['image', 'Bitmap'],
  ['ctx', 'Context'],
  ['event', 'MotionEvent'],
  ['text', 'String'],
  ['label', 'String'],
  ['title', 'String'],
]);

/** Gives an undeclared name the type that all its uses agree on. Its spelling decides between those that would do. */
export class TypeGuesser {
  private readonly guesses = new Map<string, Guess | undefined>();
  private readonly types: StaticTypes;
  private readonly demands: Demands;

  constructor(
    private readonly names: NameIndex,
    resolve: (node: TypeNode) => Type,
  ) {
    this.types = new StaticTypes(names, resolve, (name) => this.guess(name)?.type);
    this.demands = new Demands(names, this.types);
  }

  guess(name: string): Guess | undefined {
    if (this.guesses.has(name)) return this.guesses.get(name);
    // While one name is weighed, those beside it must not lean on it, unless its spelling says all.
    const spelled = typeBySpelling(name);
    this.guesses.set(name, spelled?.kind === 'class' && spelled.type.key === 'Canvas' ? { type: spelled } : undefined);
    const guess = this.weigh(name, spelled);
    this.guesses.set(name, guess);
    return guess;
  }

  private weigh(name: string, spelled: Type | undefined): Guess | undefined {
    const declaration = this.names.declarations.get(name);
    const declared = declaration && this.types.ofDeclared(declaration);
    if (declared) return { type: declared };

    const demands = this.names
      .usesOf(name)
      .slice(0, MOST_USES_WEIGHED)
      .flatMap((use) => this.demands.on(use) ?? []);
    if (demands.length === 0) return spelled && { type: spelled };
    const satisfiable = demands.filter(({ types }) => types.length > 0);
    if (satisfiable.length === 0)
      return spelled?.kind === 'class' && spelled.type.key !== 'String' ? { type: spelled } : undefined;

    let possible = satisfiable[0].types;
    for (const { types } of satisfiable) {
      const agreed = possible.filter((type) => types.some((other) => isSame(type, other)));
      if (agreed.length > 0) possible = agreed;
    }
    const isNamedForIt = (type: Type): boolean => spelled !== undefined && isSame(type, spelled);
    const type = possible.find(isNamedForIt) ?? possible.toSorted((a, b) => rankOf(a) - rankOf(b))[0];
    return type.kind === 'missing' ? undefined : { type, hint: satisfiable.find(({ hint }) => hint)?.hint };
  }
}

function typeBySpelling(name: string): Type | undefined {
  const words = wordsOf(name).replace(/ \d+$/, '');
  const lastWord = words.slice(words.lastIndexOf(' ') + 1);
  const className = OTHER_WORDS_FOR_CLASSES.get(lastWord);
  const named = LIKELY_CLASSES.filter(({ key }) => key === className || ` ${words}`.endsWith(` ${wordsOf(key)}`));
  if (named.length > 0) return classType(named[0]);
  if (suggestsColor(name) || COUNTING_WORDS.test(words)) return primitive('int');
  return suggestsNumber(name) ? primitive('float') : undefined;
}

/** Numbers keep the order that their uses gave them. */
function rankOf(type: Type): number {
  if (type.kind !== 'class') return type.kind === 'primitive' ? -1 : LIKELY_CLASSES.length + 1;
  const rank = LIKELY_CLASSES.findIndex(({ key }) => key === type.type.key);
  return rank < 0 ? LIKELY_CLASSES.length : rank;
}

function isSame(a: Type, b: Type): boolean {
  if (a.kind === 'primitive' && b.kind === 'primitive') return a.name === b.name;
  if (a.kind === 'class' && b.kind === 'class') return a.type === b.type || (isText(a) && isText(b));
  return a.kind === b.kind && typeName(a) === typeName(b);
}

function isText(type: Type): boolean {
  return type.kind === 'class' && type.type.isA('CharSequence');
}
