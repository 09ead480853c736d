/**
 * The type that the source gives an expression, where that is plain to see. Values decide nearly everything at run
 * time; this is for the few rules that go by declarations: overloads, hidden fields and Java's `?:`.
 */
import type { Binary, Call, Conditional, Expression, Literal, Member, Name, Switch } from '../../syntax/tree';
import { choose } from '../calls/overloads';
import { isPlain, type Routine } from '../members';
import { promote } from '../numbers';
import { levelsOf, offersAt } from '../resolve/levels';
import { findProperty } from '../resolve/properties';
import { classBehind, findType, resolveType } from '../resolve/resolve-type';
import type { RuntimeClass } from '../runtime-class';
import type { Local, Scope } from '../scope';
import {
  arrayOf,
  BOX_NAMES,
  classType,
  isPrimitiveName,
  OBJECT,
  primitive,
  PRIMITIVE_NAMES,
  typeName,
  type PrimitiveName,
  type Type,
} from '../types';

const BOOLEAN = primitive('boolean');
const ARITHMETIC = new Set(['+', '-', '*', '/', '%', '&', '|', '^']);
const SHIFTS = new Set(['<<', '>>', '>>>']);
/** An expression nested deeper than this is left to its value. */
const DEEPEST = 40;

export function staticType(node: Expression, scope: Scope, depth = 0): Type | undefined {
  if (depth > DEEPEST) return undefined;
  const of = (inner: Expression): Type | undefined => staticType(inner, scope, depth + 1);
  switch (node.kind) {
    case 'literal':
      return literalType(node, scope);
    case 'name':
      return nameType(node, scope, depth);
    case 'this':
      return scope.isKotlin || node.label || !scope.owner ? undefined : classType(scope.owner);
    case 'member':
      return memberType(node, scope, of);
    case 'call':
      return callType(node, scope, of);
    case 'new':
    case 'newArray':
    case 'cast':
      return resolveType(node.type, scope);
    case 'index': {
      const container = of(node.target);
      return container?.kind === 'array' ? container.element : undefined;
    }
    case 'unary': {
      const operand = of(node.operand);
      if (node.operator === '!!' || operand?.kind !== 'primitive') return node.operator === '!!' ? operand : undefined;
      return operand.name === 'boolean' ? BOOLEAN : primitive(promote(operand.name, 'int'));
    }
    case 'increment':
    case 'assignment':
      return of(node.target);
    case 'binary':
      return binaryType(node, scope, of);
    case 'conditional':
      return conditionalType(node, scope, depth);
    default:
      return undefined;
  }
}

export function conditionalType(node: Conditional, scope: Scope, depth = 0): Type | undefined {
  const [a, b] = [node.then, node.otherwise].map((branch) => unboxedType(staticType(branch, scope, depth + 1)));
  if (a?.kind !== 'primitive' || b?.kind !== 'primitive') return a && b && typeName(a) === typeName(b) ? a : undefined;
  if (a.name === b.name) return primitive(a.name);
  if (a.name === 'boolean' || b.name === 'boolean') return undefined;
  // An int constant takes on the other side's narrower type: `flag ? 'a' : 98` is a char.
  const isIntConstant = (branch: Expression): boolean => branch.kind === 'literal' && branch.type === 'int';
  const other = isIntConstant(node.then) ? b : isIntConstant(node.otherwise) ? a : undefined;
  return primitive(other && promote(other.name, 'int') === 'int' ? other.name : promote(a.name, b.name));
}

/** The one numeric type that a switch expression's results are brought to. */
export function switchType({ cases }: Switch, scope: Scope): PrimitiveName | undefined {
  const results = cases.flatMap(({ body }) => body.flatMap((node) => (node.kind === 'jump' && node.value) || []));
  const names = results
    .map((result) => staticType(result, scope))
    .map((type) => type?.kind === 'primitive' && type.name);
  const numeric = names.filter((name): name is PrimitiveName => name !== false && name !== 'boolean');
  return numeric.length === names.length && new Set(numeric).size > 1 ? numeric.reduce(promote) : undefined;
}

/** The `float` of Kotlin's `x.toFloat()`. */
export function conversionIn({ callee }: Call): PrimitiveName | undefined {
  const name =
    callee.kind === 'member' && !callee.safe ? /^to([A-Z][a-z]+)$/.exec(callee.name)?.[1].toLowerCase() : undefined;
  return name !== undefined && isPrimitiveName(name) ? name : undefined;
}

/** The library gives `Integer` as a class, where the user's code has it as a nullable primitive. */
function unboxedType(type: Type | undefined): Type | undefined {
  const name = type?.kind === 'class' ? PRIMITIVE_NAMES.find((one) => BOX_NAMES[one] === type.type.key) : undefined;
  return name ? primitive(name, true) : type;
}

type TypeOf = (node: Expression) => Type | undefined;

function literalType({ type }: Literal, { machine }: Scope): Type | undefined {
  if (type === 'null' || type === 'unsigned') return undefined;
  return type === 'string' ? machine.library.type('String') : primitive(type);
}

function localType({ declaration, scope }: Local, depth: number): Type | undefined {
  if (!declaration) return undefined;
  if (!declaration.type) {
    const initializer = 'kind' in declaration ? declaration.initializer : undefined;
    return initializer && staticType(initializer, scope, depth + 1);
  }
  const type = resolveType(declaration.type, scope);
  if ('vararg' in declaration && declaration.vararg) return arrayOf(type);
  return type.kind === 'any' ? OBJECT : type;
}

function nameType({ name, start }: Name, scope: Scope, depth: number): Type | undefined {
  for (const level of levelsOf(scope)) {
    const local = level.kind === 'block' ? level.scope.ownLocal(name, start) : undefined;
    if (local) return start < local.smartCastFrom ? localType(local, depth) : undefined;
    if (level.kind === 'unimported') break;
    const properties = offersAt(level, name, scope, start).flatMap((offer) => offer.properties);
    const property = properties.find(isPlain);
    // A Kotlin property may have been smart cast, but one of a snippet is as good as a local.
    if (property) return scope.isKotlin && property.owner ? undefined : property.type;
  }
  return undefined;
}

/** The class whose members follow the dot, whether the qualifier is a value or names the class. */
function qualifierClass(node: Expression, scope: Scope, of: TypeOf): RuntimeClass | undefined {
  const dotted = (part: Expression): string | undefined => {
    const prefix = part.kind === 'member' ? dotted(part.target) : undefined;
    return part.kind === 'name' ? part.name : prefix && `${prefix}.${(part as Member).name}`;
  };
  const path = dotted(node);
  return classBehind(
    scope.machine,
    of(node) ?? (path && /(^|\.)[A-Z]\w*$/.test(path) ? findType(path, scope) : undefined),
  );
}

function memberType({ target, name }: Member, scope: Scope, of: TypeOf): Type | undefined {
  if (scope.isKotlin) return undefined;
  const owner = qualifierClass(target, scope, of);
  if (!owner) return name === 'length' ? primitive('int') : undefined;
  return findProperty(owner, { name, from: scope, write: false })?.type;
}

function callType(node: Call, scope: Scope, of: TypeOf): Type | undefined {
  const conversion = scope.isKotlin ? conversionIn(node) : undefined;
  if (conversion) return primitive(conversion);
  const candidates = candidatesOf(node, scope, of).filter(isPlain);
  const results = new Set(candidates.map(({ resultType }) => resultType && typeName(resultType)));
  if (results.size <= 1) return candidates.at(0)?.resultType;
  const types = node.arguments.map(({ value }) => of(value));
  const given = types.flatMap((type, index) => (type ? { ...node.arguments[index], type } : []));
  return given.length === types.length ? choose(scope.machine, candidates, given)?.routine.resultType : undefined;
}

function candidatesOf({ callee }: Call, scope: Scope, of: TypeOf): readonly Routine[] {
  if (callee.kind === 'member') return qualifierClass(callee.target, scope, of)?.methods(callee.name) ?? [];
  if (callee.kind !== 'name') return [];
  for (const level of levelsOf(scope)) {
    for (const { routines, type } of offersAt(level, callee.name, scope, callee.start)) {
      const found = [...routines, ...((scope.isKotlin && classBehind(scope.machine, type)?.constructors()) || [])];
      if (found.length > 0) return found;
    }
  }
  return [];
}

function binaryType({ operator, left, right }: Binary, scope: Scope, of: TypeOf): Type | undefined {
  if (operator === '?:' || operator === '..' || operator === '..<') return undefined;
  if (!ARITHMETIC.has(operator) && !SHIFTS.has(operator)) return BOOLEAN;
  const a = of(left);
  const b = SHIFTS.has(operator) ? primitive('int') : of(right);
  if (a?.kind !== 'primitive' || b?.kind !== 'primitive' || (scope.isKotlin && a.name === 'char')) return undefined;
  return a.name === 'boolean' ? BOOLEAN : primitive(promote(a.name, b.name));
}
