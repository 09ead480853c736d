import { JvmException } from '../../jvm/exception';
import type { Cast, Expression, TypeNode, TypeTest } from '../../syntax/tree';
import { isInstance } from '../conformance';
import type { Code, Frame } from '../frame';
import type { LibraryClass } from '../library-class';
import { castNumber } from '../numbers';
import { typeReader } from '../resolve/reified';
import { classBehind, primitiveNamed } from '../resolve/resolve-type';
import type { RuntimeClass } from '../runtime-class';
import type { Scope } from '../scope';
import { sketched } from '../sketch';
import { convert } from '../storing';
import { typeName, type Type } from '../types';
import { Callable, numberOf, Unknown, type Site, type Value } from '../values';
import { compileValue } from './expression';
import { compileBinder } from './locals';

export function compileCast(node: Cast, scope: Scope): Code {
  const { machine } = scope;
  const site = scope.site(node);
  const operand = compileValue(node.value, scope);
  const readType = typeReader(node.type, scope);
  markSmartCast(node.value, scope);
  const checked = (frame: Frame, value: Value): Value => {
    const type = readType(frame);
    if (value instanceof Unknown) return value;
    if (value === null) {
      const message = `null cannot be cast to non-null type ${typeName(type)}`;
      return type.nullable || node.safe ? null : machine.nullPointer(site, message);
    }
    if (value instanceof Callable && !value.implemented && !node.safe) return convert(value, type);
    if (isInstance(machine, value, type) || (type.kind === 'missing' && !node.safe)) return value;
    return node.safe ? null : failedCast(value, type, site, scope);
  };
  const primitive = scope.isKotlin ? undefined : primitiveNamed(node.type, scope);
  const name = primitive?.nullable ? undefined : primitive?.name;
  if (!name) return (frame) => checked(frame, operand(frame));
  const cast: Code = (frame) => {
    const value = operand(frame);
    return numberOf(value) === undefined ? checked(frame, value) : castNumber(value, name);
  };
  return sketched(cast, { kind: 'cast', to: name, operand });
}

export function compileTypeTest(node: TypeTest, scope: Scope): Code {
  const code = compileValue(node.value, scope);
  const test = typeTester(node.type, node.negated, scope);
  markSmartCast(node.value, scope);
  // A pattern's variable stays in the enclosing scope, since `if (!(x instanceof T t)) return;` makes it visible there.
  const bind = node.binding && compileBinder(node.binding, scope).store;
  return (frame) => {
    const value = code(frame);
    bind?.(frame, value);
    return test(frame, value);
  };
}

/** Gives a boolean, or the value if that is unknown. */
export function typeTester(node: TypeNode, negated: boolean, scope: Scope): (frame: Frame, value: Value) => Value {
  const readType = typeReader(node, scope);
  const isWrittenNullable = node.kind !== 'array' && node.nullable;
  // A type alias or a reified parameter may bring its own `?`.
  const admitsNull = ({ kind, nullable }: Type): boolean =>
    scope.isKotlin && (isWrittenNullable || (nullable && kind !== 'any' && kind !== 'missing'));
  return (frame, value) => {
    if (value instanceof Unknown) return value;
    const type = readType(frame);
    return (value === null ? admitsNull(type) : isInstance(scope.machine, value, type)) !== negated;
  };
}

export function markSmartCast(node: Expression, scope: Scope): void {
  const local = scope.isKotlin && node.kind === 'name' ? scope.local(node.name, node.start) : undefined;
  if (local) local.smartCastFrom = Math.min(local.smartCastFrom, node.end);
}

function failedCast(value: NonNullable<Value>, type: Type, site: Site, { machine }: Scope): Value {
  const actual = machine.classOf(value);
  if (actual.isIncomplete && (type.kind !== 'class' || type.type.isInterface || type.type.origin)) return value;
  machine.site = site;
  if (isStandIn(actual))
    return machine.run.unknown(`The preview's \`${actual.simpleName}\` is no \`${typeName(type)}\``);
  const wanted = classBehind(machine, type)?.binaryName ?? typeName(type);
  throw new JvmException('ClassCastException', `${actual.binaryName} cannot be cast to ${wanted}`);
}

/** The Context or the parent View that a preview lends is not the one that the app would have. */
function isStandIn(type: RuntimeClass): boolean {
  if (type.isIncomplete) return true;
  return !type.origin && type.qualifiedName.startsWith('android') && (type as LibraryClass).options.traced !== true;
}
