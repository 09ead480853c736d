import type { ArrayLiteral, Index, NewArray, TypeNode } from '../../syntax/tree';
import { elementAt, isArray, newArray, setElement } from '../arrays';
import { CallSite } from '../calls/call-site';
import { MethodCall } from '../calls/method-call';
import { evaluateAll, type Code, type Frame } from '../frame';
import { castNumber } from '../numbers';
import { elementName } from '../resolve/resolve-type';
import type { Scope } from '../scope';
import { sketched } from '../sketch';
import { converterFor } from '../storing';
import { Char, ObjectArray, Unknown, type JvmArray, type Value } from '../values';
import { compileValue } from './expression';

export function compileNewArray(node: NewArray, scope: Scope): Code {
  if (node.initializer) return compileArrayLiteral(node.initializer, node.type, scope);
  const { machine } = scope;
  const site = scope.site(node);
  const lengths = node.lengths.map((length) => compileValue(length, scope));
  const create = (name: string, [length, ...inner]: readonly number[]): JvmArray => {
    const array = newArray(name, length);
    machine.tick(site);
    if (inner.length === 0 || !(array instanceof ObjectArray)) return array;
    for (let index = 0; index < length; index++) array.items[index] = create(name.slice(0, -2), inner);
    return array;
  };
  return (frame) => {
    const sizes = lengths.map((length) => castNumber(length(frame), 'int'));
    machine.site = site;
    return sizes.find((size) => size instanceof Unknown) ?? create(elementName(node.type.element), sizes as number[]);
  };
}

export function compileArrayLiteral(node: ArrayLiteral, type: TypeNode | undefined, scope: Scope): Code {
  const element = type?.kind === 'array' ? type.element : undefined;
  const name = element ? elementName(element) : 'Object';
  const convert = converterFor(element, scope);
  const elements = node.elements.map((item) => {
    return item.kind === 'arrayLiteral' ? compileArrayLiteral(item, element, scope) : compileValue(item, scope);
  });
  return (frame) => {
    const array = newArray(name, elements.length);
    elements.forEach((code, index) => setElement(array, index, convert.apply(code(frame))));
    return array;
  };
}

export function compileIndex(node: Index, scope: Scope): Code {
  const target = compileValue(node.target, scope);
  const indices = node.indices.map((index) => compileValue(index, scope));
  const indexer = new Indexer(node, scope);
  if (indices.length !== 1) return (frame) => indexer.get(frame, target(frame), evaluateAll(indices, frame));
  const [index] = indices;
  const code: Code = (frame) => indexer.get(frame, target(frame), [index(frame)]);
  return sketched(code, { kind: 'index', target, index, indexer });
}

/** `a[i]` at one place: an array's element, or else Kotlin's `get` and `set`. */
export class Indexer {
  private readonly site: CallSite;
  /** Present once something other than an array has been read. */
  getter?: MethodCall;
  private setter?: MethodCall;

  constructor(
    private readonly node: Index,
    scope: Scope,
  ) {
    this.site = new CallSite(scope, node);
  }

  get(frame: Frame, container: Value, indices: Value[]): Value {
    const index = this.indexInto(container, indices);
    if (typeof index === 'number') return elementAt(container as JvmArray, index);
    return index ?? (this.getter ??= this.operator('get')).call(frame, container, indices);
  }

  set(frame: Frame, container: Value, indices: Value[], value: Value): void {
    const index = this.indexInto(container, indices);
    if (typeof index === 'number') setElement(container as JvmArray, index, value);
    else if (index) this.site.scope.machine.test(index, this.site);
    else (this.setter ??= this.operator('set')).call(frame, container, [...indices, value]);
  }

  /** Undefined unless the container is an array. */
  private indexInto(container: Value, indices: readonly Value[]): number | Unknown | undefined {
    const index = indices[0];
    const { site } = this;
    const { machine, isKotlin } = site.scope;
    machine.site = site;
    if (isArray(container)) {
      if (indices.length > 1) return undefined;
      if (typeof index === 'number' || index instanceof Unknown) return index;
      return index instanceof Char ? index.code : undefined;
    }
    if (container !== null || isKotlin) return undefined;
    const { start, end } = this.node.target;
    return machine.nullPointer(site, `Cannot index the array because "${site.source.text.slice(start, end)}" is null`);
  }

  private operator(name: string): MethodCall {
    return new MethodCall({ site: this.site, name, nameSpan: this.site }, this.node.target);
  }
}
