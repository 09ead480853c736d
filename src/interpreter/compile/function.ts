/** Functions, lambdas and their parameters. */
import type { AnonymousFunction, Block, Expression, FunctionDeclaration, Lambda, Parameter } from '../../syntax/tree';
import { Closure, type CompiledLambda } from '../classes/closure';
import type { UserFunction } from '../classes/user-function';
import type { UserProperty } from '../classes/user-property';
import { JumpTarget, Layout, type Code, type Frame } from '../frame';
import { reifiedName } from '../resolve/reified';
import { isVoid } from '../resolve/resolve-type';
import type { Scope } from '../scope';
import { converterFor } from '../storing';
import { UNIT, Unknown, type Value } from '../values';
import { compileBranchValue, compileSequence } from './block';
import { compileValue } from './expression';
import { catchingJumps } from './jumps';
import { compileParts, watched } from './locals';

export interface CompiledFunction {
  readonly layout: Layout;
  /** Gives the parameters their defaults and declared types. `code` does so itself. */
  readonly bind: (frame: Frame) => void;
  readonly code: Code;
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
export function compileLambda(node: Lambda, outer: Scope, calledBy = ''): Code {
  const { isKotlin, machine } = outer;
  const label = node.label ?? calledBy;
  const layout = new Layout('lambda', outer.site(node), outer.layout);
  const target = new JumpTarget('return', layout, label, !isKotlin);
  const scope = outer.child({ receiverLabel: isKotlin ? label : undefined, targets: [target] }, layout);
  if (!node.parameters) scope.declare('it', undefined, node.start);
  const bind = node.parameters?.length ? compileParameters(node.parameters, scope) : undefined;
  const body = isKotlin ? compileBranchValue(node.body, scope, target) : compileBody(node.body, scope, target, false);
  const run = catchingJumps(body, target, scope);
  const code: Code = bind ? (frame) => (bind(frame), run(frame)) : run;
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

/** Declares the parameters in the first slots. */
export function compileParameters(parameters: readonly Parameter[], scope: Scope): (frame: Frame) => void {
  for (const parameter of parameters) scope.declare(parameter.name, parameter, parameter.end);
  const binders = parameters.map((parameter, slot) => parameterBinder(parameter, slot, scope));
  return (frame) => {
    for (let index = 0; index < binders.length; index++) binders[index](frame);
  };
}

function parameterBinder(parameter: Parameter, slot: number, scope: Scope): (frame: Frame) => void {
  const { defaultValue, type, vararg, parts, name } = parameter;
  const absent = (): Value => new Unknown(`\`${name}\` was given no value`, scope.site(parameter));
  const fallback: Code = defaultValue ? compileValue(defaultValue, scope) : absent;
  const convert = watched(vararg ? undefined : converterFor(type, scope), parameter.nameSpan, scope);
  const destructure = parts && compileParts(parts, scope, parameter.end);
  return (frame) => {
    const given = frame.slots[slot] as Value | undefined;
    const value = given === undefined ? fallback(frame) : given;
    frame.slots[slot] = convert ? convert(value) : value;
    destructure?.(frame, value);
  };
}

function compileDeclaration(
  declaration: FunctionDeclaration,
  outer: Scope,
  layout: Layout,
  backingField?: UserProperty,
): CompiledFunction {
  const { name, typeParameters, receiver, parameters, result, body } = declaration;
  const target = new JumpTarget('return', layout, name, true);
  const receiverLabel = receiver ? name : undefined;
  const scope = outer.child({ receiverLabel, typeParameters, targets: [target], backingField }, layout);
  const bind = compileParameters(parameters, scope);
  const reified = typeParameters.flatMap((parameter, index) => {
    return parameter.reified ? [{ index, slot: scope.declare(reifiedName(parameter.name), undefined, 0).slot }] : [];
  });
  if (!body) return { layout, bind, reified, code: () => UNIT };
  const isProcedure = result ? isVoid(result) : backingField?.declaration.getter?.body !== body;
  const run = catchingJumps(compileBody(body, scope, target, isProcedure), target, scope);
  const convert = result && !isProcedure ? converterFor(result, scope) : undefined;
  const code: Code = (frame) => {
    bind(frame);
    return convert ? convert(run(frame)) : run(frame);
  };
  return { layout, bind, reified, code };
}

/** A block gives its value only through `return`. */
function compileBody(body: Expression, outer: Scope, target: JumpTarget, isProcedure: boolean): Code {
  if (body.kind !== 'block') return compileBranchValue(body, outer, target);
  const last = body.statements.at(-1);
  if (!isProcedure && last?.kind === 'jump') return compileBranchValue(body, outer, target);
  const { machine } = outer;
  const run = compileSequence(body.statements, outer.child(), [target], { tolerant: isProcedure });
  return (frame) => (run(frame) ? machine.carried : UNIT);
}
