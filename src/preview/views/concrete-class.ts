import type { ClassType } from '../../interpreter/class-type';
import type { SourceFile } from '../../syntax/tree';
import { askForChoice } from './choice';
import { siteIn, textAt } from '../locations';
import type { Stage } from '../target-runner';
import { outlineOf, simpleNameOf } from '../targets/outline';

const MOST_SUBCLASSES = 60;

/** The class to construct for a target: itself, or if it is abstract, one of the project's subclasses of it. */
export function concreteClassFor(stage: Stage, type: ClassType, inputName = 'subclass'): ClassType {
  if (!type.isAbstract && !type.isInterface) return type;
  // Code that casts an argument names the subclass that it expects.
  const named = new Set(inputName === 'subclass' ? [] : stage.source.text.match(/\w+/g));
  const rank = ({ simpleName }: ClassType): number => (named.has(simpleName) ? 0 : 1);
  const subclasses = concreteSubclassesOf(stage, type).sort((a, b) => rank(a) - rank(b));
  return askForChoice(stage, inputName, new Map(subclasses.map((each) => [each.simpleName, each]))) ?? type;
}

/** A class and those of its base classes that are the user's. */
export function userClassesOf(type: ClassType | undefined): ClassType[] {
  return type?.origin ? [type, ...userClassesOf(type.superclass)] : [];
}

/** Whether the text of the class, or of a base class of the user's, matches. */
export function mentions(type: ClassType, pattern: RegExp): boolean {
  return userClassesOf(type).some(
    ({ origin }) => origin && pattern.test(textAt(siteIn(origin.source, origin.declaration))),
  );
}

function concreteSubclassesOf(stage: Stage, base: ClassType): ClassType[] {
  const family = [base];
  for (const parent of family) {
    if ((!parent.isAbstract && !parent.isInterface) || family.length > MOST_SUBCLASSES) continue;
    for (const source of [stage.source, ...stage.project.sources.extending(parent.simpleName)]) {
      family.push(...directSubclassesIn(stage, source, parent).filter((each) => !family.includes(each)));
    }
  }
  return family.filter((each) => !each.isAbstract && !each.isInterface);
}

function directSubclassesIn(stage: Stage, source: SourceFile, parent: ClassType): ClassType[] {
  return outlineOf(source)
    .classes.filter(({ declaration }) =>
      declaration.supertypes.some(({ type }) => simpleNameOf(type) === parent.simpleName),
    )
    .map(({ declaration }) => stage.interpreter.classFor(source, declaration))
    .filter((type) => type.isSubtypeOf(parent));
}
