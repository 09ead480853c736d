/** The static members that every enum has, the user's or the library's. */
import { JvmException } from '../../jvm/exception';
import { builtIn, builtInProperty, parameter, type Property, type Routine } from '../members';
import type { RuntimeClass } from '../runtime-class';
import { arrayOf, classType, OBJECT } from '../types';
import { ObjectArray, Unknown } from '../values';

export function enumMethods(owner: RuntimeClass, name: string): Routine[] {
  if (name === 'values') {
    const values: Routine['invoke'] = (machine) => new ObjectArray([...owner.constants(machine)], owner.simpleName);
    return [builtIn(name, [], values, { owner, isStatic: true, resultType: arrayOf(classType(owner)) })];
  }
  if (name !== 'valueOf') return [];
  const valueOf: Routine['invoke'] = (machine, site, _self, _extension, [wanted]) => {
    if (wanted instanceof Unknown) return wanted;
    const index = owner.constantNames?.indexOf(wanted as string) ?? -1;
    if (index >= 0) return owner.constants(machine)[index];
    machine.site = site;
    throw new JvmException('IllegalArgumentException', `No enum constant ${owner.qualifiedName}.${String(wanted)}`);
  };
  return [builtIn(name, [parameter('name', OBJECT)], valueOf, { owner, isStatic: true, resultType: classType(owner) })];
}

export function enumProperty(owner: RuntimeClass, name: string): Property | undefined {
  const index = owner.constantNames?.indexOf(name) ?? -1;
  if (index >= 0) {
    const traits = { owner, isStatic: true, type: classType(owner) };
    return builtInProperty(name, (machine) => owner.constants(machine)[index] ?? null, traits);
  }
  if (name !== 'entries') return undefined;
  return builtInProperty(name, (machine) => machine.listOf(owner.constants(machine)), { owner, isStatic: true });
}
