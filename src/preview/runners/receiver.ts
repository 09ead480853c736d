import type { Value } from '../../interpreter/values';
import type { ClassDeclaration, Declared, SourceFile } from '../../syntax/tree';
import { constructWithInputs } from '../inputs/arguments';
import type { Stage } from '../target-runner';
import { concreteClassFor } from '../views/concrete-class';

/** The object to call a method on; undefined where it needs none. */
export function receiverFor(stage: Stage, member: Declared, owners: readonly ClassDeclaration[]): Value | undefined {
  const owner = owners.at(-1);
  if (!owner || owner.form === 'object' || member.modifiers.includes('static')) return undefined;
  const type = stage.interpreter.classFor(stage.source, owner);
  if (owner.form === 'enum') return stage.interpreter.constantsOf(type).at(0);
  const outer = isInner(owner, stage.source) ? receiverFor(stage, owner, owners.slice(0, -1)) : undefined;
  return constructWithInputs(stage, concreteClassFor(stage, type), undefined, outer);
}

function isInner({ form, modifiers }: ClassDeclaration, { language }: SourceFile): boolean {
  return language === 'java' ? form === 'class' && !modifiers.includes('static') : modifiers.includes('inner');
}
