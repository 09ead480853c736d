import type { Expression, Literal, Statement } from '../../syntax/tree';
import type { Action, Code, JumpTarget } from '../frame';
import { Namespace } from '../resolve/namespace';
import type { Scope } from '../scope';
import { InvalidCode } from '../signals';
import { Char, Double, Float, UNIT, type Value } from '../values';
import { compileArrayLiteral, compileIndex, compileNewArray } from './arrays';
import { compileAssignment, compileIncrement } from './assignment';
import { compileBranchValue } from './block';
import { compileConditional, compileIf, compileWhen } from './branches';
import { compileCall, compileNew, compileObject } from './call';
import { castTerm, compileTypeTest } from './casts';
import { compileAnonymousFunction, compileLambda } from './function';
import { compileJumpValue } from './jumps';
import { compileMember, nameTerm } from './names';
import { binaryTerm, compileTemplate, compileUnary } from './operators';
import { compileReference } from './reference';
import { compileSwitchValue } from './switch';
import { codeOf, Term } from './term';
import { compileThis } from './this';
import { compileThrow, compileTry } from './try';

/** `tail` is the target that the value goes to, if it goes straight to one. */
export function compileValue(node: Expression, scope: Scope, tail?: JumpTarget): Code {
  return inspected(compileNode(node, scope, tail), node, scope);
}

/** What stands in front of a dot, which may also be a class or a package. */
export function compileQualifier(node: Expression, scope: Scope): Term {
  if (node.kind !== 'name' && node.kind !== 'member') return compileTerm(node, scope);
  const term = node.kind === 'name' ? nameTerm(node, scope, true) : Term.ofCode(compileMember(node, scope, true));
  return scope.machine.inspector ? Term.ofCode(inspected(codeOf(term), node, scope)) : term;
}

/** An expression whose value nothing sees. */
export function compileForEffect(node: Expression, scope: Scope): Action {
  if (node.kind === 'assignment') return compileAssignment(node, scope, true) as Action;
  if (node.kind === 'increment') return compileIncrement(node, scope, true) as Action;
  const code =
    node.kind === 'call' ? inspected(compileCall(node, scope, 'statement'), node, scope) : compileValue(node, scope);
  return (frame) => void code(frame);
}

/** The same as `compileValue`, in a form that is faster to evaluate. An Inspector needs each value boxed, to see it. */
export function compileTerm(node: Expression, scope: Scope): Term {
  const term = scope.machine.inspector ? undefined : unboxedTerm(node, scope);
  return term ?? Term.ofCode(compileValue(node, scope));
}

function unboxedTerm(node: Expression, scope: Scope): Term | undefined {
  if (node.kind === 'binary') return binaryTerm(node, scope);
  if (node.kind === 'cast') return castTerm(node, scope);
  if (node.kind === 'literal') {
    return node.type === 'int' || node.type === 'float' || node.type === 'double'
      ? Term.ofConstant(node.type, node.value)
      : undefined;
  }
  return node.kind === 'name' ? nameTerm(node, scope) : undefined;
}

function compileNode(node: Expression, scope: Scope, tail: JumpTarget | undefined): Code {
  const branch = (body: Statement, within: Scope): Code => compileBranchValue(body, within, tail);
  switch (node.kind) {
    case 'literal':
      return compileLiteral(node, scope);
    case 'template':
      return compileTemplate(node, scope);
    case 'name':
      return codeOf(nameTerm(node, scope));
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
      return codeOf(binaryTerm(node, scope));
    case 'assignment':
      return compileAssignment(node, scope, false) as Code;
    case 'cast':
      return codeOf(castTerm(node, scope));
    case 'typeTest':
      return compileTypeTest(node, scope);
    case 'conditional':
      return compileConditional(node, scope);
    case 'if':
      return compileIf(node, scope, branch, UNIT);
    case 'when':
      return compileWhen(node, scope, branch, UNIT);
    case 'switch':
      return compileSwitchValue(node, scope);
    case 'try':
      return compileTry(node, scope, branch, (body, within) => compileBranchValue(body, within, undefined));
    case 'throw':
      return compileThrow(node, scope);
    case 'jump':
      return compileJumpValue(node, scope, tail);
    case 'block':
      return branch(node, scope);
    case 'lambda':
      return compileLambda(node, scope);
    case 'anonymousFunction':
      return compileAnonymousFunction(node, scope);
    case 'reference':
      return compileReference(node, scope);
    case 'super':
    case 'invalid':
      return () => {
        throw new InvalidCode(scope.site(node));
      };
  }
}

function compileLiteral(node: Literal, scope: Scope): Code {
  if (node.type === 'unsigned') {
    return () => {
      const { library, run } = scope.machine;
      scope.machine.site = scope.site(node);
      const isLong = node.value > 0xffffffffn || /l$/i.test(scope.file.source.text.slice(node.start, node.end));
      return run.construct(library.require(isLong ? 'ULong' : 'UInt'), [BigInt.asIntN(64, node.value)]);
    };
  }
  const value = literalValue(node);
  return () => value;
}

function literalValue({ type, value }: Literal): Value {
  if (type === 'float') return new Float(value);
  if (type === 'double') return new Double(value);
  return type === 'char' ? Char.of(value) : value;
}

function inspected(code: Code, node: Expression, scope: Scope): Code {
  const { inspector } = scope.machine;
  const site = inspector && scope.site(node);
  if (!site || !inspector.watches?.(site)) return code;
  return (frame) => {
    const value = code(frame);
    if (!(value instanceof Namespace)) inspector.saw?.(site, value);
    return value;
  };
}
