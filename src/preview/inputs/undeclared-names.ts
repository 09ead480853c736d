import { zeroOf } from '../../interpreter/numbers';
import { Unknown, type Site, type Value } from '../../interpreter/values';
import type { Name, SourceFile } from '../../syntax/tree';
import type { Stage } from '../target-runner';
import { inputTypeName } from './ask';
import { defaultTextOf, valueFor } from './arguments';
import { namesOf, type NameIndex } from '../name-index';
import { TypeGuesser, type Guess } from './type-guesser';

const BUILT_BY_CALLS = ['Path', 'Region', 'Matrix'];
const SET_AT_ONCE = ['Rect', 'RectF', 'Point', 'PointF'];
const FILLS_ITS_ARGUMENT = /^(get\w*Bounds|get\w+Rect|computeBounds|next|round|roundOut)$/;
const BUILDING_CALL = /^(set[A-Z]?\w*|reset|rewind|op|union|(pre|post|add)[A-Z]\w*|\w+To)$/;

/** Makes inputs of the names that a fragment uses and does not declare. */
export class UndeclaredNames {
  private guesser?: TypeGuesser;

  /** `wholeFile` is the stage's own source, unless that is a selection from it. */
  constructor(
    private readonly stage: Stage,
    private readonly wholeFile: SourceFile,
  ) {}

  valueFor(name: string, site: Site): Value | undefined {
    const { stage, wholeFile } = this;
    // A file in a package compiles, so what it does not declare comes from a class or a library that is missing.
    const isFragment = wholeFile.packageName === '' || stage.source !== wholeFile;
    if (site.source !== stage.source || !isFragment) return undefined;
    if (name === 'canvas') return stage.canvas();
    if (/^[A-Z](?![A-Z\d_]+$)/.test(name)) return undefined;

    const names = namesOf(wholeFile);
    if (isMisspelling(name, names)) return undefined;
    this.guesser ??= new TypeGuesser(names, (node) => stage.interpreter.resolveType(node, stage.source));
    const guess = this.guesser.guess(name);
    if (isAssignedAt(name, site, names)) return guess?.type.kind === 'primitive' ? zeroOf(guess.type.name) : null;
    return guess && this.makeInput(name, site, guess, names);
  }

  private makeInput(name: string, site: Site, { type, hint }: Guess, names: NameIndex): Value | undefined {
    const { stage } = this;
    const declared = names.declarations.get(name);
    const initializer = declared && 'initializer' in declared ? declared.initializer : undefined;
    const defaultText = initializer && defaultTextOf(initializer, this.wholeFile);
    const startsEmpty = type.kind === 'class' && isFilledByCode(name, type.type.key ?? '', names);
    const value = startsEmpty
      ? stage.unobserved(() => stage.interpreter.construct(type.type, []))
      : valueFor(stage, { name, origin: 'undeclared', type, site, hint, defaultText });
    if (value instanceof Unknown) return undefined;
    stage.show(name, value);

    const input = stage.inputs.list().find((each) => each.name === name && each.control.kind !== 'fixed');
    const taken = input
      ? `an input of type ${inputTypeName(type)}, now ${input.value}`
      : `${startsEmpty ? 'a new' : 'a stand-in'} ${inputTypeName(type)}`;
    stage.note('undeclared-name', 'info', site, `\`${name}\` is not declared here, so it is taken to be ${taken}.`);
    return value;
  }
}

function isMisspelling(name: string, { declarations }: NameIndex): boolean {
  return !declarations.has(name) && [...declarations.keys()].some((each) => each.toLowerCase() === name.toLowerCase());
}

function isAssignedAt(name: string, site: Site, names: NameIndex): boolean {
  const use = names.usesOf(name).find(({ start }) => start === site.start);
  const parent = use && names.parentOf(use);
  return parent?.kind === 'assignment' && parent.target === use && !parent.operator;
}

/** Whether the code fills the object itself, so that a sample shape in it would be in the way. */
function isFilledByCode(name: string, key: string, names: NameIndex): boolean {
  const uses = names.usesOf(name);
  if (SET_AT_ONCE.includes(key)) return uses.length > 0 && isOverwrittenAt(uses[0], names);
  return (
    BUILT_BY_CALLS.includes(key) &&
    uses.some((use) => {
      const parent = names.parentOf(use);
      return parent?.kind === 'member' && BUILDING_CALL.test(parent.name) && parent.name !== 'setFillType';
    })
  );
}

function isOverwrittenAt(use: Name, names: NameIndex): boolean {
  const parent = names.parentOf(use);
  if (parent?.kind === 'member') return parent.name === 'set' || parent.name === 'setEmpty';
  return parent?.kind === 'call' && parent.callee.kind === 'member' && FILLS_ITS_ARGUMENT.test(parent.callee.name);
}
