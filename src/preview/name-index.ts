import { perFile } from '../syntax/per-file';
import type { FunctionDeclaration, Name, Node, Parameter, SourceFile, Variable } from '../syntax/tree';
import { walk } from '../syntax/walk';

/** Where each name of a file is declared and used. It goes by spelling alone, and knows nothing of scopes. */
export class NameIndex {
  readonly declarations = new Map<string, Variable | Parameter>();
  readonly functions = new Map<string, FunctionDeclaration>();
  private readonly uses = new Map<string, Name[]>();
  private readonly parents = new Map<Node, Node | undefined>();

  constructor(readonly source: SourceFile) {
    walk(source.body, (node, parent) => {
      this.parents.set(node, parent);
      if (node.kind === 'name') this.addUse(node);
      if (node.kind === 'function') this.functions.set(node.name, node);
      for (const declared of variablesDeclaredBy(node)) {
        if (!this.declarations.has(declared.name)) this.declarations.set(declared.name, declared);
      }
    });
  }

  usesOf(name: string): readonly Name[] {
    return this.uses.get(name) ?? [];
  }

  parentOf(node: Node): Node | undefined {
    return this.parents.get(node);
  }

  private addUse(node: Name): void {
    const uses = this.uses.get(node.name);
    if (uses) uses.push(node);
    else this.uses.set(node.name, [node]);
  }
}

function variablesDeclaredBy(node: Node): readonly (Variable | Parameter)[] {
  switch (node.kind) {
    case 'variable':
      return [node];
    case 'function':
    case 'constructor':
    case 'lambda':
      return node.parameters ?? [];
    case 'class':
      return node.primaryParameters ?? [];
    case 'forEach':
      return [node.variable];
    default:
      return [];
  }
}

export const namesOf = perFile((source: SourceFile) => new NameIndex(source));
