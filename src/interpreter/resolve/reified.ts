import type { TypeNode } from '../../syntax/tree';
import type { Frame } from '../frame';
import type { Scope } from '../scope';
import type { Type } from '../types';
import { resolveType } from './resolve-type';

/** The name of the hidden local that holds a reified type parameter's argument. */
export function reifiedName(name: string): string {
  return `<${name}>`;
}

/** The type that `node` stands for in this frame, which for a reified parameter is its argument. */
export function actualType(node: TypeNode, scope: Scope, from: Frame | undefined): Type {
  const local = node.kind === 'named' ? scope.local(reifiedName(node.name), node.start) : undefined;
  for (let frame = local && from; local && frame; frame = frame.parent) {
    if (frame.layout === local.scope.layout) return frame.slots[local.slot] as Type;
  }
  return resolveType(node, scope);
}

/** Reads a type at run time, looking it up only once unless it is reified. */
export function typeReader(node: TypeNode, scope: Scope): (frame: Frame) => Type {
  if (node.kind === 'named' && scope.local(reifiedName(node.name), node.start)) {
    return (frame) => actualType(node, scope, frame);
  }
  let type: Type | undefined;
  return () => (type ??= resolveType(node, scope));
}
