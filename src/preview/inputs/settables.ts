/** What an app can set on an object of the user's: its public variables, and its setters of one value. */
import type { ClassType } from '../../interpreter/class-type';
import type { Type } from '../../interpreter/types';
import type { Site, Value } from '../../interpreter/values';
import { capitalized } from '../../library/android/framework/member-tables';
import type { ClassMember, Declared, TypeNode } from '../../syntax/tree';
import { siteIn, textAt } from '../locations';
import type { Stage } from '../target-runner';
import { userClassesOf } from '../views/concrete-class';

export interface Settable {
  readonly name: string;
  readonly type: Type | undefined;
  readonly site: Site;
  readonly isDelegated: boolean;
}

export const NAMES_AN_ID = /(Res|Resource|Id)$/;

export function isPublic({ modifiers }: Declared): boolean {
  return !modifiers.some((word) => ['private', 'protected', 'static'].includes(word));
}

/** Those of the class and of its base classes, as far as they are the user's. */
export function settablesOf(stage: Stage, type: ClassType): Settable[] {
  return userClassesOf(type).flatMap((each) => ownSettablesOf(stage, each));
}

function ownSettablesOf(stage: Stage, { origin }: ClassType): Settable[] {
  if (!origin) return [];
  const { source, declaration } = origin;
  const settable = (name: string, node: TypeNode | undefined, declared: Declared): Settable => ({
    name,
    type: node && stage.interpreter.resolveType(node, source, declaration),
    site: siteIn(source, declared.nameSpan),
    isDelegated: 'delegate' in declared && declared.delegate !== undefined,
  });
  return declaration.members.flatMap((member: ClassMember) => {
    if (member.kind === 'variable') {
      const isExposed =
        source.language === 'kotlin' ? isPublic(member) : isPublic(member) && member.modifiers.includes('public');
      const hidesSetter = /\b(private|protected)\s+set\b/.test(textAt(siteIn(source, member)));
      return member.mutable && isExposed && !hidesSetter && !member.receiver
        ? [settable(member.name, member.type, member)]
        : [];
    }
    if (
      member.kind !== 'function' ||
      member.parameters.length !== 1 ||
      !isPublic(member) ||
      !/^set[A-Z]/.test(member.name)
    )
      return [];
    if (NAMES_AN_ID.test(member.name)) return [];
    return [settable(member.name.charAt(3).toLowerCase() + member.name.slice(4), member.parameters[0].type, member)];
  });
}

/** The value of the field that convention puts behind a property. Of several, one that is not null. */
export function fieldBehind(name: string, fields: ReadonlyMap<string, Value>): Value | undefined {
  const values = [name, `m${capitalized(name)}`, `_${name}`].flatMap((each) =>
    fields.has(each) ? [fields.get(each)] : [],
  );
  return values.find((value) => value !== null) ?? values.at(0);
}
