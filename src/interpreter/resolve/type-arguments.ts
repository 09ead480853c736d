/** The argument of a reified type parameter: as written, or as Kotlin would infer it. */
import type { Call, Expression, FunctionDeclaration, Node, TypeNode } from '../../syntax/tree';
import { nodesAt } from '../../syntax/walk';
import { CallSite } from '../calls/call-site';
import { argumentTypeOf } from '../calls/fit';
import { compileValue } from '../compile/expression';
import { staticType } from '../compile/static-type';
import type { Frame } from '../frame';
import type { Routine } from '../members';
import { UNDECLARED, type Type } from '../types';
import type { Site, Value } from '../values';
import { levelsOf, offersAt } from './levels';
import { actualType } from './reified';
import { classBehind, resolveType } from './resolve-type';

/** `callee` is the frame of the call, with its arguments in place. */
export function typeArgument(declaration: FunctionDeclaration, index: number, site: Site, callee: Frame): Type {
  if (!(site instanceof CallSite)) return UNDECLARED;
  const caller = site.scope.machine.innermostFrame;
  const written = site.typeArguments.at(index);
  if (written) return actualType(written, site.scope, caller);
  const isIt = (node?: TypeNode): boolean =>
    node?.kind === 'named' && node.name === declaration.typeParameters[index].name;
  const position = declaration.parameters.findIndex(({ type, vararg }) => isIt(type) && !vararg);
  const given = isIt(declaration.receiver) ? callee.extension : position < 0 ? undefined : callee.slots[position];
  const context = new Context(site, caller?.layout === site.scope.layout ? caller : undefined);
  return context.typeOfValue(given) ?? (isIt(declaration.result) ? context.expectedType() : undefined) ?? UNDECLARED;
}

const RECEIVING_TYPES = new WeakMap<CallSite, Type | undefined>();

/** The declared type of the variable, parameter or function result that the call's own result goes straight into. */
export function receivingType(site: CallSite): Type | undefined {
  if (!RECEIVING_TYPES.has(site)) RECEIVING_TYPES.set(site, new Context(site, undefined).expectedType(1));
  return RECEIVING_TYPES.get(site);
}

/** The code around a call. */
class Context {
  constructor(
    private readonly site: CallSite,
    private readonly frame: Frame | undefined,
  ) {}

  typeOfValue(value: Value | undefined): Type | undefined {
    const type = value === undefined ? undefined : argumentTypeOf(this.site.scope.machine, value);
    return type?.kind === 'primitive' || type?.kind === 'class' || type?.kind === 'array' ? type : undefined;
  }

  /** The type that the call's result must have, going by so many of the nodes around it. */
  expectedType(reach = Infinity): Type | undefined {
    const { scope, source, node, start } = this.site;
    const path = nodesAt(source.body, start);
    const own = node ? path.indexOf(node) : -1;
    for (let at = own; at > Math.max(0, own - reach); at--) {
      const parent = path[at - 1];
      if (parent.kind === 'assignment') return this.typeOf(parent.target);
      if (parent.kind === 'call') return this.parameterType(parent, path[at]);
      if (parent.kind === 'lambda') return undefined;
      const declared = declaredTypeIn(parent, path[at]);
      if (declared) return resolveType(declared, scope);
    }
    return undefined;
  }

  /** A variable may be read again without harm, and its value tells more than its declaration. */
  private typeOf(node: Expression): Type | undefined {
    const { scope } = this.site;
    const isVariable = (part: Expression): boolean =>
      part.kind === 'member' ? isVariable(part.target) : part.kind === 'name';
    const value = this.frame && isVariable(node) ? compileValue(node, scope)(this.frame) : undefined;
    return this.typeOfValue(value) ?? staticType(node, scope);
  }

  private parameterType(call: Call, argument: Node): Type | undefined {
    const index = call.arguments.findIndex(({ value }) => value === argument);
    if (index < 0) return undefined;
    const { name } = call.arguments[index];
    const fitting = this.candidates(call).filter(({ parameters }) => {
      const required = parameters.filter(({ hasDefault }) => !hasDefault).length;
      return required <= call.arguments.length && call.arguments.length <= parameters.length;
    });
    const types = fitting.flatMap(
      ({ parameters }) => (name ? parameters.find((one) => one.name === name) : parameters[index])?.type ?? [],
    );
    return types.find(({ kind }) => kind === 'primitive') ?? types.at(0);
  }

  private candidates({ callee }: Call): readonly Routine[] {
    const { scope } = this.site;
    if (callee.kind === 'member')
      return classBehind(scope.machine, this.typeOf(callee.target))?.methods(callee.name) ?? [];
    if (callee.kind !== 'name') return [];
    const offers = levelsOf(scope).flatMap((level) => offersAt(level, callee.name, scope, callee.start, this.frame));
    return offers.flatMap(({ routines, type }) => [
      ...routines,
      ...(classBehind(scope.machine, type)?.constructors() ?? []),
    ]);
  }
}

function declaredTypeIn(parent: Node, child: Node): TypeNode | undefined {
  if (parent.kind === 'variable') return parent.type;
  const parameters =
    parent.kind === 'class' ? parent.primaryParameters : 'parameters' in parent ? parent.parameters : [];
  const parameter = parameters?.find(({ defaultValue }) => defaultValue === child);
  return parameter?.type ?? (parent.kind === 'function' ? parent.result : undefined);
}
