import type { Instance, Value } from '../../interpreter/values';
import type { ClassDeclaration, Declared, SourceFile } from '../../syntax/tree';
import { argumentsFor, constructWithInputs } from '../inputs/arguments';
import type { Stage } from '../target-runner';
import { methodsOf } from '../targets/class-roles';
import { concreteClassFor, userClassesOf } from '../views/concrete-class';
import { surviving } from '../views/surviving';

/** The object to call a method on; undefined where it needs none. */
export function receiverFor(stage: Stage, member: Declared, owners: readonly ClassDeclaration[]): Value | undefined {
  const owner = owners.at(-1);
  if (!owner || owner.form === 'object' || member.modifiers.includes('static')) return undefined;
  const type = stage.interpreter.classFor(stage.source, owner);
  if (owner.form === 'enum') return stage.interpreter.constantsOf(type).at(0);
  const outer = isInner(owner, stage.source) ? receiverFor(stage, owner, owners.slice(0, -1)) : undefined;
  return constructWithInputs(stage, concreteClassFor(stage, type), undefined, outer);
}

/** A part of a View, such as a gauge's needle, takes its size from that View, and draws nothing until it is given one. */
export function supplyViews(stage: Stage, receiver: Instance): void {
  const { interpreter } = stage;
  const fields = interpreter.fieldsOf(receiver);
  if (fields.every(([, value]) => value !== null)) return;
  for (const owner of userClassesOf(receiver.type)) {
    if (!owner.origin) continue;
    const { source, declaration: within } = owner.origin;
    for (const method of methodsOf(within)) {
      const node =
        /^(set|attach)/.test(method.name) && method.parameters.length === 1 ? method.parameters[0].type : undefined;
      const type = node && interpreter.resolveType(node, source, within);
      if (type?.kind !== 'class' || !type.type.origin || !type.type.isA('View')) continue;
      const args = argumentsFor(stage, method.parameters, { source, within });
      return surviving(stage, () => interpreter.callFunction(source, method, { owner, receiver, arguments: args }));
    }
  }
}

function isInner({ form, modifiers }: ClassDeclaration, { language }: SourceFile): boolean {
  return language === 'java' ? form === 'class' && !modifiers.includes('static') : modifiers.includes('inner');
}
