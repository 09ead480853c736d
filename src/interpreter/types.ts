import type { RuntimeClass } from './runtime-class';

export const PRIMITIVE_NAMES = ['int', 'long', 'float', 'double', 'char', 'boolean', 'byte', 'short'] as const;
export type PrimitiveName = (typeof PRIMITIVE_NAMES)[number];

/** A boxed type, such as Integer or `Int?`, is the nullable primitive. */
export interface PrimitiveType {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
  readonly nullable: boolean;
}

export type Type =
  | PrimitiveType
  | {
      readonly kind: 'class';
      readonly type: RuntimeClass;
      readonly nullable: boolean;
      readonly typeArguments: readonly Type[];
    }
  | { readonly kind: 'array'; readonly element: Type; readonly nullable: boolean }
  | {
      readonly kind: 'function';
      readonly hasReceiver: boolean;
      readonly arity?: number;
      readonly givesUnit?: boolean;
      readonly nullable: boolean;
    }
  | { readonly kind: 'union'; readonly options: readonly Type[]; readonly nullable: boolean }
  /** `Object`, or a type parameter under its own name. */
  | { readonly kind: 'any'; readonly name: string; readonly nullable: true }
  /** A class that cannot be found. */
  | { readonly kind: 'missing'; readonly name: string; readonly nullable: true };

export const OBJECT: Type = { kind: 'any', name: 'Object', nullable: true };
/** The type of what declares none. */
export const UNDECLARED: Type = { kind: 'any', name: '?', nullable: true };

/** The library's classes hold their companion's members themselves, so the type of such a companion is only a name. */
export function companionType({ qualifiedName }: { readonly qualifiedName: string }): Type {
  return { kind: 'missing', name: `${qualifiedName}.Companion`, nullable: true };
}

export const BOX_NAMES: Readonly<Record<PrimitiveName, string>> = {
  int: 'Integer',
  long: 'Long',
  float: 'Float',
  double: 'Double',
  char: 'Character',
  boolean: 'Boolean',
  byte: 'Byte',
  short: 'Short',
};

export function isPrimitiveName(name: string): name is PrimitiveName {
  return Object.hasOwn(BOX_NAMES, name);
}

const UNBOXED = new Map(PRIMITIVE_NAMES.map((name) => [name, { kind: 'primitive', name, nullable: false } as const]));

export function primitive(name: PrimitiveName, nullable = false): PrimitiveType {
  return (nullable ? undefined : UNBOXED.get(name)) ?? { kind: 'primitive', name, nullable };
}

export function classType(type: RuntimeClass, nullable = true, typeArguments: readonly Type[] = []): Type {
  return { kind: 'class', type, nullable, typeArguments };
}

export function arrayOf(element: Type): Type {
  return { kind: 'array', element, nullable: true };
}

export function isObject(type: Type): boolean {
  return type.kind === 'any' && type.name === 'Object';
}

/** As Java writes it, without a package. */
export function typeName(type: Type): string {
  switch (type.kind) {
    case 'primitive':
      return type.nullable ? BOX_NAMES[type.name] : type.name;
    case 'class':
      return type.type.simpleName;
    case 'array':
      return `${typeName(type.element)}[]`;
    case 'function':
      return 'Function';
    case 'union':
      return type.options.map(typeName).join('|');
    default:
      return type.name;
  }
}

/** Whether a parameter of type `own` can override one of type `inherited`. */
export function overridesParameter(own: Type, inherited: Type): boolean {
  if (inherited.kind === 'any') return own.kind === 'any' || !isObject(inherited);
  if (inherited.kind === 'union') return inherited.options.some((option) => overridesParameter(own, option));
  if (own.kind === 'missing' && inherited.kind === 'class') return own.name.endsWith(inherited.type.simpleName);
  if (own.kind === 'class' && inherited.kind === 'class') return own.type === inherited.type;
  if (own.kind === 'primitive' && inherited.kind === 'primitive') return own.name === inherited.name;
  if (own.kind === 'array' && inherited.kind === 'array') return overridesParameter(own.element, inherited.element);
  return own.kind === inherited.kind && typeName(own) === typeName(inherited);
}
