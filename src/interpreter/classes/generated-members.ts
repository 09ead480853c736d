/** The methods that the compilers write for data classes, value classes and records. */
import type { ClassDeclaration } from '../../syntax/tree';
import { isArray, elementsOf } from '../arrays';
import type { Machine } from '../machine';
import { builtIn, overrides, parameter, type Routine } from '../members';
import { hashOf, areEqual, textOf } from '../object-protocol';
import { OBJECT, primitive } from '../types';
import { Instance, Unknown, type Value } from '../values';
import { keptFrame } from './enclosing';
import type { UserClass } from './user-class';
import { UserFunction } from './user-function';
import type { UserProperty } from './user-property';

export function generatesMethods({ form, modifiers }: ClassDeclaration): boolean {
  return form === 'record' || modifiers.some((word) => word === 'data' || word === 'value' || word === 'inline');
}

export function generatedMethods(owner: UserClass, name: string, written: readonly Routine[]): Routine[] {
  if (!generatesMethods(owner.declaration)) return [];
  const method = generate(owner, name, [...owner.members.parameterProperties.values()]);
  if (!method) return [];
  const inherited = owner.superclass?.methods(name) ?? [];
  const settled = inherited.filter((one) => one instanceof UserFunction && one.declaration.modifiers.includes('final'));
  return [...written, ...settled].some((other) => overrides(other, method)) ? [] : [method];
}

function generate(owner: UserClass, name: string, parts: readonly UserProperty[]): Routine | undefined {
  const isRecord = owner.declaration.form === 'record';
  const part = isRecord
    ? parts.find((one) => one.name === name)
    : parts[Number(/^component(\d+)$/.exec(name)?.[1]) - 1];
  if (part) return builtIn(name, [], (_machine, _site, self) => part.read(self), { owner, resultType: part.type });
  switch (name) {
    case 'toString':
      return builtIn(name, [], (machine, _site, self) => describe(machine, owner, parts, self), { owner });
    case 'hashCode': {
      const hash: Routine['invoke'] = (machine, _site, self) =>
        parts.reduce((sum, one) => (Math.imul(sum, 31) + hashOf(machine, one.read(self))) | 0, 0);
      return builtIn(name, [], hash, { owner, resultType: primitive('int') });
    }
    case 'equals': {
      const equals: Routine['invoke'] = (machine, _site, self, _extension, [other]) => {
        if (!(other instanceof Instance) || other.type !== owner) return other instanceof Unknown && other;
        return parts.every((one) => areEqual(machine, one.read(self), one.read(other)));
      };
      return builtIn(name, [parameter('other', OBJECT)], equals, { owner });
    }
    case 'copy':
      return isRecord ? undefined : copy(owner, parts);
    default:
      return undefined;
  }
}

function describe(machine: Machine, owner: UserClass, parts: readonly UserProperty[], self: Value | undefined): Value {
  if (owner.isSingleton) return owner.simpleName;
  const isRecord = owner.declaration.form === 'record';
  let unknown: Unknown | undefined;
  const show = (value: Value): string => {
    if (!isRecord && isArray(value)) return `[${Array.from(elementsOf(value), show).join(', ')}]`;
    const text = textOf(machine, value);
    if (typeof text === 'string') return text;
    unknown ??= text;
    return text.text;
  };
  const list = parts.map((one) => `${one.name}=${show(one.read(self))}`).join(', ');
  const text = isRecord ? `${owner.simpleName}[${list}]` : `${owner.simpleName}(${list})`;
  return unknown ? new Unknown(unknown.reason, unknown.site, text) : text;
}

function copy(owner: UserClass, parts: readonly UserProperty[]): Routine {
  const [primary] = owner.constructors();
  const parameters = primary.parameters.map(({ name, type }) => parameter(name, type, true));
  const invoke: Routine['invoke'] = (machine, site, self, _extension, args) => {
    const values = parts.map((one, index) => (args[index] === undefined ? one.read(self) : args[index]));
    return primary.invoke(machine, site, keptFrame(owner, self), undefined, values);
  };
  return builtIn('copy', parameters, invoke, { owner, resultType: primary.resultType });
}
