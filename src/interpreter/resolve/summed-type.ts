/**
 * The type of a Kotlin sum, which an empty collection cannot tell by its values. This follows declared element types
 * through the usual collection functions, and holds every collection as an array type.
 */
import type { Call, Expression, Member, Name, Node, Parameter, Variable } from '../../syntax/tree';
import type { CallSite } from '../calls/call-site';
import { UserProperty } from '../classes/user-property';
import { conversionIn, staticType } from '../compile/static-type';
import type { Frame } from '../frame';
import type { Property } from '../members';
import { promote } from '../numbers';
import type { Scope } from '../scope';
import { arrayOf, primitive, type PrimitiveName, type Type } from '../types';
import { levelsOf, offersAt } from './levels';
import { findProperty } from './properties';
import { classBehind, resolveType } from './resolve-type';

const MAKES_HOLDER = /^(\w*([lL]ist|[sS]et|[aA]rray|[sS]equence|State)Of|empty\w+|\w*(List|Set|Deque|Flow))$/;
const KEEPS_ELEMENTS =
  /^(filter(Not|Indexed|NotNull)?|(take|drop)\w*|sorted\w*|(as)?[rR]eversed|distinct\w*|sub[Ll]ist|slice|orEmpty|(to|as)\w*(List|Set|Sequence|Iterable))$/;
const GIVES_RESULT = /^(remember\w*|run)$/;
const HOLDS_RESULT = /^(lazy|derivedStateOf|List|MutableList|Array)$/;
/** Also ends a search through variables that are defined by each other. */
const MOST_STEPS = 200;

/** Of the `sum()` or `sumOf { }` at this site; undefined where the source does not show it. */
export function summedType({ node, scope }: CallSite, frame: Frame | undefined): PrimitiveName | undefined {
  if (!node) return undefined;
  const inference = new Inference(scope, frame?.layout === scope.layout ? frame : undefined);
  const element = inference.elementBefore(node);
  const type = node.arguments.length > 0 ? inference.resultOfLambdaIn(node, element) : element;
  return type?.kind === 'primitive' ? type.name : undefined;
}

function elementOf(type: Type | undefined): Type | undefined {
  if (type?.kind === 'array') return type.element;
  return type?.kind === 'class' && type.typeArguments.length === 1 ? type.typeArguments[0] : undefined;
}

function holderOf(element: Type | undefined): Type | undefined {
  return element && arrayOf(element);
}

class Inference {
  constructor(
    private readonly scope: Scope,
    private readonly frame: Frame | undefined = undefined,
    /** The parameters of the lambdas that the search has entered. */
    private readonly bound: ReadonlyMap<string, Type | undefined> = new Map(),
    private readonly budget: { steps: number } = { steps: MOST_STEPS },
  ) {}

  elementBefore({ callee }: Call): Type | undefined {
    return callee.kind === 'member' ? elementOf(this.typeOf(callee.target)) : undefined;
  }

  resultOfLambdaIn(call: Call, argument?: Type): Type | undefined {
    const lambda = call.arguments.at(-1)?.value;
    if (lambda?.kind !== 'lambda') return undefined;
    const bound = new Map(this.bound);
    for (const { name, parts = [] } of lambda.parameters ?? []) {
      for (const each of [name, ...parts.map((part) => part.name)]) bound.set(each, undefined);
    }
    bound.set(lambda.parameters?.at(-1)?.name ?? 'it', argument);
    return new Inference(this.scope, this.frame, bound, this.budget).typeOf(lambda.body);
  }

  private typeOf(node: Node | undefined): Type | undefined {
    if (this.budget.steps-- <= 0) return undefined;
    switch (node?.kind) {
      case 'block':
        return node.statements.length === 1
          ? this.typeOf(node.statements[0])
          : this.convertedType(node.statements.at(-1));
      case 'if':
        return this.typeOf(node.then);
      case 'unary':
        return this.typeOf(node.operand);
      case 'binary':
        return node.operator === '?:' ? this.typeOf(node.left) : this.arithmeticType(node.left, node.right);
      case 'name':
        return this.nameType(node);
      case 'member':
        return this.memberType(node);
      case 'call':
        return this.convertedType(node) ?? this.callType(node);
      case 'literal':
      case 'cast':
        return staticType(node, this.scope);
      default:
        return undefined;
    }
  }

  private convertedType(node: Node | undefined): Type | undefined {
    const name = node?.kind === 'call' ? conversionIn(node) : undefined;
    return name && primitive(name);
  }

  private arithmeticType(left: Expression, right: Expression): Type | undefined {
    const [a, b] = [left, right].map((side) => this.typeOf(side));
    if (a?.kind === 'primitive' && b?.kind === 'primitive') return primitive(promote(a.name, b.name));
    return [a, b].find((type) => type?.kind === 'primitive' && type.name === 'double');
  }

  private nameType({ name, start }: Name): Type | undefined {
    if (this.bound.has(name)) return this.bound.get(name);
    for (const level of levelsOf(this.scope)) {
      const local = level.kind === 'block' ? level.scope.ownLocal(name, start) : undefined;
      if (local) return local.declaration && this.declaredType(local.declaration, local.scope);
      // The scope of a property's initializer has its class, but no receiver.
      const [property] =
        level.kind === 'statics'
          ? level.type.properties(name)
          : offersAt(level, name, this.scope, start, this.frame).flatMap(({ properties }) => properties);
      if (property) return this.propertyType(property);
    }
    return undefined;
  }

  private memberType({ target, name }: Member): Type | undefined {
    const type = this.typeOf(target);
    if (name === 'values' && type?.kind === 'class' && type.type.isA('Map')) return holderOf(type.typeArguments.at(1));
    if (name === 'size' && elementOf(type)) return primitive('int');
    const owner = classBehind(this.scope.machine, type);
    if (name === 'value' && !owner?.origin && elementOf(type)) return elementOf(type);
    const property = owner && findProperty(owner, { name, from: this.scope, write: false });
    return property && this.propertyType(property);
  }

  private callType(call: Call): Type | undefined {
    const { callee, typeArguments } = call;
    const name = callee.kind === 'name' || callee.kind === 'member' ? callee.name : '';
    if (callee.kind === 'member') {
      if (KEEPS_ELEMENTS.test(name)) return holderOf(this.elementBefore(call));
      if (/^map(Indexed)?(NotNull)?$/.test(name))
        return holderOf(this.resultOfLambdaIn(call, this.elementBefore(call)));
      const owner = classBehind(this.scope.machine, this.typeOf(callee.target));
      const methods = owner?.methods(name) ?? [];
      return methods.length === 1 ? methods[0].resultType : undefined;
    }
    if (GIVES_RESULT.test(name)) return this.resultOfLambdaIn(call);
    if (MAKES_HOLDER.test(name) && typeArguments.length === 1)
      return arrayOf(resolveType(typeArguments[0], this.scope));
    if (HOLDS_RESULT.test(name)) return holderOf(this.resultOfLambdaIn(call, primitive('int')));
    if (MAKES_HOLDER.test(name) && name.endsWith('Of')) return holderOf(this.typeOf(call.arguments.at(0)?.value));
    return staticType(call, this.scope);
  }

  private propertyType(property: Property): Type | undefined {
    return property instanceof UserProperty ? this.declaredType(property.declaration, property.scope) : property.type;
  }

  private declaredType(declaration: Variable | Parameter, scope: Scope): Type | undefined {
    if (declaration.type) {
      const type = resolveType(declaration.type, scope);
      return 'vararg' in declaration && declaration.vararg ? arrayOf(type) : type;
    }
    if (!('kind' in declaration)) return undefined;
    const there = new Inference(scope, undefined, undefined, this.budget);
    return declaration.delegate ? elementOf(there.typeOf(declaration.delegate)) : there.typeOf(declaration.initializer);
  }
}
