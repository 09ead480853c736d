import type { NamedType, TypeNode, TypeParameter } from '../../syntax/tree';
import type { Machine } from '../machine';
import type { RuntimeClass } from '../runtime-class';
import type { Scope } from '../scope';
import {
  arrayOf,
  BOX_NAMES,
  classType,
  companionType,
  isPrimitiveName,
  OBJECT,
  primitive,
  PRIMITIVE_NAMES,
  type PrimitiveName,
  type PrimitiveType,
  type Type,
} from '../types';

const capitalized = (name: string): string => name[0].toUpperCase() + name.slice(1);

const KOTLIN_PRIMITIVES = new Map(PRIMITIVE_NAMES.map((name) => [capitalized(name), name]));
const JAVA_BOXES = new Map(PRIMITIVE_NAMES.map((name) => [BOX_NAMES[name], name]));
const KOTLIN_ARRAYS = new Map(PRIMITIVE_NAMES.map((name) => [`${capitalized(name)}Array`, name]));

/** The primitive that a type names, boxed or not. It looks nothing up, so it reads no other file. */
export function primitiveNamed(node: TypeNode | undefined, scope: Scope): PrimitiveType | undefined {
  if (node?.kind !== 'named') return undefined;
  if (!scope.isKotlin && isPrimitiveName(node.name)) return primitive(node.name);
  const bare = node.name.includes('.') ? node.name.replace(/^(kotlin|java\.lang)\./, '') : node.name;
  const name: PrimitiveName | undefined = (scope.isKotlin ? KOTLIN_PRIMITIVES : JAVA_BOXES).get(bare);
  return name && primitive(name, node.nullable || !scope.isKotlin);
}

export function isVoid(node: TypeNode): boolean {
  return node.kind === 'named' && !node.nullable && (node.name === 'void' || node.name === 'Unit');
}

/** The name that an array of this type keeps for its elements. */
export function elementName(node: TypeNode): string {
  if (node.kind === 'array') return `${elementName(node.element)}[]`;
  return node.kind === 'named' ? node.name.slice(node.name.lastIndexOf('.') + 1) : 'Function';
}

export function resolveType(node: TypeNode, scope: Scope): Type {
  if (node.kind === 'array') return arrayOf(resolveType(node.element, scope));
  if (node.kind === 'function') {
    const { receiver, parameters, nullable } = node;
    return {
      kind: 'function',
      hasReceiver: receiver !== undefined,
      arity: parameters.length,
      givesUnit: isVoid(node.result),
      nullable,
    };
  }
  const builtIn = primitiveNamed(node, scope) ?? (scope.isKotlin ? kotlinArray(node, scope) : undefined);
  if (builtIn) return builtIn;
  if (node.name === 'Any' && scope.isKotlin) return OBJECT;
  const type = findType(node.name, scope) ??
    libraryCompanion(node, scope) ?? { kind: 'missing', name: node.name, nullable: true };
  if (type.kind === 'any' || type.kind === 'missing') return type;
  const nullable = node.nullable || !scope.isKotlin;
  if (type.kind !== 'class') return { ...type, nullable: nullable || type.nullable };
  if (type.type.key === 'Object') return OBJECT;
  return new WrittenClassType(type.type, nullable, node, scope);
}

/** The class behind a type, where it has one. */
export function classBehind(machine: Machine, type: Type | undefined): RuntimeClass | undefined {
  if (type?.kind === 'primitive') return machine.library.classByKey(BOX_NAMES[type.name]);
  return type?.kind === 'class' ? type.type : undefined;
}

/** Finds a type by a name that may be dotted. */
export function findType(dottedName: string, scope: Scope): Type | undefined {
  if (!dottedName.includes('.')) return findSimpleType(dottedName, scope);
  const [first, ...rest] = dottedName.split('.');
  let type = findSimpleType(first, scope);
  if (!type) return scope.machine.packages.qualified(dottedName).type;
  for (const name of rest) {
    const nested: RuntimeClass | undefined = type.kind === 'class' ? type.type.nested(name) : undefined;
    if (!nested) return undefined;
    type = classType(nested);
  }
  return type;
}

function findSimpleType(name: string, from: Scope): Type | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { owner, typeParameters } = scope.traits;
    const parameter = typeParameters?.find((candidate) => candidate.name === name);
    if (parameter) return erasure(parameter, scope);
    const local = scope.classes?.findLast(({ simpleName }) => simpleName === name);
    const found = local ?? owner?.nested(name) ?? owner?.companion?.nested(name);
    if (found) return classType(found);
  }
  const { file, machine } = from;
  const inherited = file.receiver ? machine.classOf(file.receiver).nested(name) : undefined;
  return (
    file.own(name).type ??
    (inherited && classType(inherited)) ??
    file.imports.tiers(name).find(({ type }) => type)?.type ??
    file.imports.unimported(name).find(({ type }) => type)?.type
  );
}

/** A parameter is its bound only where that is one of the user's classes, which is where overloads can tell. */
function erasure({ name, bound, reified }: TypeParameter, scope: Scope): Type {
  const outer = scope.parent;
  const erased = bound?.kind === 'named' && outer && !reified ? findType(bound.name, outer) : undefined;
  return erased?.kind === 'class' && erased.type.origin ? erased : { kind: 'any', name, nullable: true };
}

function libraryCompanion(node: NamedType, scope: Scope): Type | undefined {
  const [, name, companion] = /^(.+)\.(Companion|Default)$/.exec(node.name) ?? [];
  const owner = name === undefined ? undefined : classBehind(scope.machine, resolveType({ ...node, name }, scope));
  if (!owner) return undefined;
  // `Modifier` and `Random` alone are objects of their own class.
  const isInstance = owner.ownProperties(companion).length > 0;
  return isInstance ? classType(owner) : companionType(owner);
}

function kotlinArray({ name, typeArguments, nullable }: NamedType, scope: Scope): Type | undefined {
  const primitiveElement = KOTLIN_ARRAYS.get(name);
  if (primitiveElement) return { kind: 'array', element: primitive(primitiveElement), nullable };
  if (name !== 'Array') return undefined;
  const element = typeArguments.length > 0 ? resolveType(typeArguments[0], scope) : OBJECT;
  return { kind: 'array', element: element.kind === 'primitive' ? primitive(element.name, true) : element, nullable };
}

/** Its type arguments are looked up only when asked for. */
class WrittenClassType {
  readonly kind = 'class';

  constructor(
    readonly type: RuntimeClass,
    readonly nullable: boolean,
    private readonly node: NamedType,
    private readonly scope: Scope,
  ) {}

  get typeArguments(): readonly Type[] {
    return this.node.typeArguments.map((argument) => resolveType(argument, this.scope));
  }
}
