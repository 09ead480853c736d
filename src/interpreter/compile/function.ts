/** Functions, lambdas and their parameters. */
import type { AnonymousFunction, Block, Expression, FunctionDeclaration, Lambda } from '../../syntax/tree';
import { Closure, type CompiledLambda } from '../classes/closure';
import type { UserFunction } from '../classes/user-function';
import type { UserProperty } from '../classes/user-property';
import { JumpTarget, Layout, type Code } from '../frame';
import { HotSpot } from '../hot/hot-spot';
import { reifiedName } from '../resolve/reified';
import { isVoid } from '../resolve/resolve-type';
import type { Scope } from '../scope';
import { constant } from '../sketch';
import { Converter, converterFor } from '../storing';
import { UNIT } from '../values';
import { compileBranchValue, compileSequence, followedBy } from './block';
import { catchingJumps } from './jumps';
import { Parameters } from './parameters';

export interface CompiledFunction {
  readonly layout: Layout;
  /** `code` binds them itself. */
  readonly parameters: Parameters;
  readonly code: Code;
  /** The parts of `code`, for a hot caller to take in. */
  readonly body: Code;
  readonly target: JumpTarget;
  readonly result: Converter;
  /** Where each reified type parameter's argument goes. */
  readonly reified: readonly { readonly index: number; readonly slot: number }[];
}

export function compileFunction(routine: UserFunction, layout: Layout): CompiledFunction {
  return compileDeclaration(routine.declaration, routine.scope, layout, routine.property);
}

export function compileAnonymousFunction({ declaration }: AnonymousFunction, scope: Scope): Code {
  const layout = new Layout('lambda', scope.site(declaration), scope.layout);
  const { code } = compileDeclaration(declaration, scope, layout);
  const takesReceiver = declaration.receiver !== undefined;
  const lambda = { machine: scope.machine, layout, code, parameterCount: declaration.parameters.length, takesReceiver };
  return (frame) => new Closure(lambda, frame);
}

/** `calledBy` names the function that the lambda is passed to, which Kotlin makes its label. */
export function compileLambda(node: Lambda, outer: Scope, calledBy?: string): Code {
  const { isKotlin, machine } = outer;
  const label = node.label ?? calledBy ?? '';
  const layout = new Layout('lambda', outer.site(node), outer.layout, undefined, calledBy);
  const target = new JumpTarget('return', layout, label, !isKotlin);
  const scope = outer.child({ receiverLabel: isKotlin ? label : undefined, targets: [target] }, layout);
  if (!node.parameters) scope.declare('it', undefined, node.start);
  const parameters = new Parameters(node.parameters ?? [], scope);
  const body = isKotlin ? compileBranchValue(node.body, scope, target) : compileBody(node.body, scope, target, false);
  const code = entered(parameters, body, target, Converter.NONE, scope);
  const takesReceiver = isKotlin ? undefined : false;
  const lambda: CompiledLambda = { machine, layout, code, parameterCount: node.parameters?.length, takesReceiver };
  return (frame) => new Closure(lambda, frame);
}

/** A constructor's body, in the scope of its parameters. */
export function compileStatementsAsBody(block: Block, outer: Scope): Code {
  const target = new JumpTarget('return', outer.layout, undefined, true);
  const scope = outer.child({ targets: [target] });
  return catchingJumps(compileBody(block, scope, target, true), target, scope);
}

function compileDeclaration(
  declaration: FunctionDeclaration,
  outer: Scope,
  layout: Layout,
  backingField?: UserProperty,
): CompiledFunction {
  const { name, typeParameters, receiver, result, body } = declaration;
  const target = new JumpTarget('return', layout, name, true);
  const receiverLabel = receiver ? name : undefined;
  const scope = outer.child({ receiverLabel, typeParameters, targets: [target], backingField }, layout);
  const parameters = new Parameters(declaration.parameters, scope);
  const reified = typeParameters.flatMap((parameter, index) => {
    return parameter.reified ? [{ index, slot: scope.declare(reifiedName(parameter.name), undefined, 0).slot }] : [];
  });
  const isProcedure = result ? isVoid(result) : backingField?.declaration.getter?.body !== body;
  const run = body ? compileBody(body, scope, target, isProcedure) : constant(UNIT);
  const convert = converterFor(isProcedure ? undefined : result, scope);
  const code = entered(parameters, run, target, convert, scope);
  return { layout, parameters, reified, code, body: run, target, result: convert };
}

/** All that a call does in its new frame. */
function entered(parameters: Parameters, body: Code, target: JumpTarget, result: Converter, scope: Scope): Code {
  const run = catchingJumps(body, target, scope);
  const spot = new HotSpot({ kind: 'body', body, target }, scope);
  return (frame) => {
    parameters.bind(frame);
    const value = spot.finish(frame);
    return result.apply(value === undefined ? run(frame) : value);
  };
}

/** A block gives its value only through `return`. */
function compileBody(body: Expression, outer: Scope, target: JumpTarget, isProcedure: boolean): Code {
  if (body.kind !== 'block') return compileBranchValue(body, outer, target);
  const last = body.statements.at(-1);
  if (!isProcedure && last?.kind === 'jump') return compileBranchValue(body, outer, target);
  const run = compileSequence(body.statements, outer.child(), [target], { tolerant: isProcedure });
  return followedBy(run, constant(UNIT), outer);
}
