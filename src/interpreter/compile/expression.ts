import type { Expression, Literal } from '../../syntax/tree';
import type { Inspector } from '../environment';
import type { Action, Code, JumpTarget } from '../frame';
import { Namespace } from '../resolve/namespace';
import type { Scope } from '../scope';
import { InvalidCode } from '../signals';
import { constant, sketched, sketchOf } from '../sketch';
import { Char, Double, Float, UNIT, type Site, type Value } from '../values';
import { compileArrayLiteral, compileIndex, compileNewArray } from './arrays';
import { compileAssignment, compileIncrement } from './assignment';
import { compileBranchValue } from './block';
import { compileConditional, compileIf, compileWhen, type BranchCompiler } from './branches';
import { compileCall, compileNew, compileObject } from './call';
import { compileCast, compileTypeTest } from './casts';
import { compileAnonymousFunction, compileLambda } from './function';
import { compileJumpValue } from './jumps';
import { compileMember, compileName } from './names';
import { compileBinary, compileTemplate, compileUnary } from './operators';
import { compileReference } from './reference';
import { compileSwitchValue } from './switch';
import { compileThis } from './this';
import { compileThrow, compileTry } from './try';

/** `tail` is the target that the value goes to, if it goes straight to one. */
export function compileValue(node: Expression, scope: Scope, tail?: JumpTarget): Code {
  return inspected(compileNode(node, scope, tail), node, scope);
}

/** What stands in front of a dot, which may also be a class or a package. */
export function compileQualifier(node: Expression, scope: Scope): Code {
  if (node.kind !== 'name' && node.kind !== 'member') return compileValue(node, scope);
  const code = node.kind === 'name' ? compileName(node, scope, true) : compileMember(node, scope, true);
  return inspected(code, node, scope);
}

/** An expression whose value nothing sees. */
export function compileForEffect(node: Expression, scope: Scope): Action {
  if (node.kind === 'assignment') return compileAssignment(node, scope, true) as Action;
  if (node.kind === 'increment') return compileIncrement(node, scope, true) as Action;
  const code =
    node.kind === 'call' ? inspected(compileCall(node, scope, 'statement'), node, scope) : compileValue(node, scope);
  return sketched((frame) => void code(frame), sketchOf(code));
}

function compileNode(node: Expression, scope: Scope, tail: JumpTarget | undefined): Code {
  switch (node.kind) {
    case 'literal':
      return node.type === 'unsigned' ? compileUnsigned(node, scope) : constant(literalValue(node));
    case 'template':
      return compileTemplate(node, scope);
    case 'name':
      return compileName(node, scope);
    case 'this':
      return compileThis(node, scope);
    case 'member':
      return compileMember(node, scope);
    case 'call':
      return compileCall(node, scope, tail && 'tail');
    case 'new':
      return compileNew(node, scope);
    case 'object':
      return compileObject(node, scope);
    case 'newArray':
      return compileNewArray(node, scope);
    case 'arrayLiteral':
      return compileArrayLiteral(node, undefined, scope);
    case 'index':
      return compileIndex(node, scope);
    case 'unary':
      return compileUnary(node, scope);
    case 'increment':
      return compileIncrement(node, scope, false) as Code;
    case 'binary':
      return compileBinary(node, scope);
    case 'assignment':
      return compileAssignment(node, scope, false) as Code;
    case 'cast':
      return compileCast(node, scope);
    case 'typeTest':
      return compileTypeTest(node, scope);
    case 'conditional':
      return compileConditional(node, scope);
    case 'if':
      return compileIf(node, scope, branchesTo(tail), UNIT);
    case 'when':
      return compileWhen(node, scope, branchesTo(tail), UNIT);
    case 'switch':
      return compileSwitchValue(node, scope);
    case 'try':
      return compileTry(node, scope, branchesTo(tail), branchesTo(undefined));
    case 'throw':
      return compileThrow(node, scope);
    case 'jump':
      return compileJumpValue(node, scope, tail);
    case 'block':
      return compileBranchValue(node, scope, tail);
    case 'lambda':
      return compileLambda(node, scope);
    case 'anonymousFunction':
      return compileAnonymousFunction(node, scope);
    case 'reference':
      return compileReference(node, scope);
    case 'super':
    case 'invalid':
      return compileInvalid(node, scope);
  }
}

function branchesTo(tail: JumpTarget | undefined): BranchCompiler<Value> {
  return (body, within) => compileBranchValue(body, within, tail);
}

function compileInvalid(node: Expression, scope: Scope): Code {
  return () => {
    throw new InvalidCode(scope.site(node));
  };
}

function compileUnsigned(node: Literal & { value: bigint }, scope: Scope): Code {
  return () => {
    const { library, run } = scope.machine;
    scope.machine.site = scope.site(node);
    const isLong = node.value > 0xffffffffn || /l$/i.test(scope.file.source.text.slice(node.start, node.end));
    return run.construct(library.require(isLong ? 'ULong' : 'UInt'), [BigInt.asIntN(64, node.value)]);
  };
}

function literalValue({ type, value }: Literal): Value {
  if (type === 'float') return new Float(value);
  if (type === 'double') return new Double(value);
  return type === 'char' ? Char.of(value) : value;
}

function inspected(code: Code, node: Expression, scope: Scope): Code {
  const { inspector } = scope.machine;
  return inspector?.watches?.(scope.site(node)) ? shownTo(inspector, code, scope.site(node)) : code;
}

function shownTo(inspector: Inspector, code: Code, site: Site): Code {
  return (frame) => {
    const value = code(frame);
    if (!(value instanceof Namespace)) inspector.saw?.(site, value);
    return value;
  };
}
