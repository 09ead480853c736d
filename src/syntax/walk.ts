import type { Argument, ClassDeclaration, Node, Parameter, WhenBranch } from './tree';

type Part = Node | undefined;

/** The nodes directly inside `node`, in source order. Types and annotations are not nodes. */
export function children(node: Node): Node[] {
  return partsOf(node).filter((part) => part !== undefined);
}

/**
 * Visits every node under `roots`, parents first and in source order. Returning `false` skips a node's children.
 * It keeps its own stack, since a chain such as `a + b + …` is as deep as it is long.
 */
export function walk(roots: Node | readonly Node[], visit: (node: Node, parent: Node | undefined) => unknown): void {
  const pending = 'kind' in roots ? [roots] : roots.toReversed();
  const parents: Part[] = pending.map(() => undefined);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node, parents.pop()) === false) continue;
    const parts = partsOf(node);
    for (let index = parts.length - 1; index >= 0; index--) {
      const part = parts[index];
      if (!part) continue;
      pending.push(part);
      parents.push(node);
    }
  }
}

/** The nodes that hold `offset`, outermost first. */
export function nodesAt(roots: readonly Node[], offset: number): Node[] {
  const holds = (node: Node): boolean => node.start <= offset && offset < node.end;
  const path: Node[] = [];
  for (let node = roots.findLast(holds); node; node = children(node).findLast(holds)) path.push(node);
  return path;
}

const NO_PARTS: readonly Part[] = [];

function partsOf(node: Node): readonly Part[] {
  switch (node.kind) {
    case 'literal':
    case 'name':
    case 'this':
    case 'super':
    case 'typeAlias':
    case 'invalid':
      return NO_PARTS;
    case 'variable':
      return [node.initializer, node.delegate, node.getter, node.setter];
    case 'destructuring':
      return [node.initializer];
    case 'function':
      return [...defaultsOf(node.parameters), node.body];
    case 'constructor':
      return [...defaultsOf(node.parameters), ...valuesOf(node.delegation?.arguments), node.body];
    case 'class':
      return partsOfClass(node);
    case 'initializer':
    case 'labeled':
    case 'lambda':
      return [node.body];
    case 'while':
      return node.bodyFirst ? [node.body, node.condition] : [node.condition, node.body];
    case 'for':
      return [...node.initializers, node.condition, ...node.updates, node.body];
    case 'forEach':
      return [node.iterable, node.body];
    case 'template':
      return node.parts.filter((part) => typeof part !== 'string');
    case 'member':
    case 'increment':
      return [node.target];
    case 'call':
      return [node.callee, ...valuesOf(node.arguments)];
    case 'new':
      return [node.outer, ...valuesOf(node.arguments)];
    case 'object':
    case 'anonymousFunction':
      return [node.declaration];
    case 'newArray':
      return [...node.lengths, node.initializer];
    case 'arrayLiteral':
      return node.elements;
    case 'index':
      return [node.target, ...node.indices];
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'assignment':
      return [node.target, node.value];
    case 'cast':
    case 'typeTest':
    case 'throw':
    case 'jump':
      return [node.value];
    case 'conditional':
    case 'if':
      return [node.condition, node.then, node.otherwise];
    case 'when':
      return [node.subject, ...node.branches.flatMap(partsOfBranch)];
    case 'switch':
      return [node.subject, ...node.cases.flatMap((each) => [...each.labels, each.guard, ...each.body])];
    case 'try':
      return [...node.resources, node.body, ...node.catches.map((clause) => clause.body), node.finalizer];
    case 'block':
      return node.statements;
    case 'reference':
      return node.target?.kind === 'array' ? NO_PARTS : [node.target];
  }
}

function partsOfClass(declaration: ClassDeclaration): Part[] {
  return [
    ...defaultsOf(declaration.primaryParameters),
    ...declaration.supertypes.flatMap((supertype) => [...valuesOf(supertype.arguments), supertype.delegate]),
    ...declaration.entries.flatMap((entry) => [...valuesOf(entry.arguments), ...(entry.members ?? [])]),
    ...declaration.members,
  ];
}

function partsOfBranch(branch: WhenBranch): Part[] {
  const values = branch.conditions.map((condition) => (condition.test === 'is' ? undefined : condition.value));
  return [...values, branch.guard, branch.body];
}

function defaultsOf(parameters: readonly Parameter[] = []): Part[] {
  return parameters.map((parameter) => parameter.defaultValue);
}

function valuesOf(argumentList: readonly Argument[] = []): Part[] {
  return argumentList.map((argument) => argument.value);
}
