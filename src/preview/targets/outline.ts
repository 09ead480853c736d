import { perFile } from '../../syntax/per-file';
import type { ClassDeclaration, Declared, FunctionDeclaration, Node, SourceFile, TypeNode } from '../../syntax/tree';
import { walk } from '../../syntax/walk';

/** A top-level or member declaration, and the classes around it, outermost first. */
export interface Placed<T> {
  readonly declaration: T;
  readonly owners: readonly ClassDeclaration[];
}

/** One use of a name as a function or constructor. A reference such as `::draw` has no argument count. */
export interface CallSite {
  readonly name: string;
  readonly argumentCount?: number;
  /** The `canvas` of `canvas.drawRect(…)`; empty where the receiver is more than a name. */
  readonly receiverName?: string;
}

/** What a file declares outside of function bodies. */
export class Outline {
  readonly classes: Placed<ClassDeclaration>[] = [];
  readonly functions: Placed<FunctionDeclaration>[] = [];
  private readonly functionsByName = new Map<string, FunctionDeclaration[]>();
  private readonly callSites = new Map<Node, CallSite[]>();

  constructor(readonly source: SourceFile) {
    this.collect(source.body, []);
  }

  callsIn(root: Node): readonly CallSite[] {
    let sites = this.callSites.get(root);
    if (!sites) this.callSites.set(root, (sites = findCallSites(root)));
    return sites;
  }

  /** The functions of this file that running `roots` may call, directly or not, going by names and argument counts. */
  reachedFrom(roots: readonly Node[]): Set<FunctionDeclaration> {
    const reached = new Set<FunctionDeclaration>();
    const pending = [...roots];
    for (let node = pending.pop(); node; node = pending.pop()) {
      for (const site of this.callsIn(node)) {
        for (const candidate of this.functionsByName.get(site.name) ?? []) {
          if (reached.has(candidate) || !mayCall(site, candidate)) continue;
          reached.add(candidate);
          pending.push(candidate);
        }
      }
    }
    return reached;
  }

  private collect(nodes: readonly Node[], owners: readonly ClassDeclaration[]): void {
    for (const declaration of nodes) {
      if (declaration.kind === 'class') {
        this.classes.push({ declaration, owners });
        this.collect(declaration.members, [...owners, declaration]);
      } else if (declaration.kind === 'function' && declaration.body) {
        this.functions.push({ declaration, owners });
        const overloads = this.functionsByName.get(declaration.name);
        if (overloads) overloads.push(declaration);
        else this.functionsByName.set(declaration.name, [declaration]);
      }
    }
  }
}

export const outlineOf = perFile((source: SourceFile) => new Outline(source));

/** The last part of a named type: `Canvas` for `android.graphics.Canvas?`. Empty for any other type. */
export function simpleNameOf(type: TypeNode | undefined): string {
  return type?.kind === 'named' ? lastPart(type.name) : '';
}

export function hasAnnotation(declaration: Declared, name: string): boolean {
  return declaration.annotations.some((annotation) => lastPart(annotation.name) === name);
}

export function takesCanvas({ parameters, receiver }: FunctionDeclaration): boolean {
  return simpleNameOf(receiver) === 'Canvas' || parameters.some(({ type }) => simpleNameOf(type) === 'Canvas');
}

export function lastPart(dottedName: string): string {
  return dottedName.slice(dottedName.lastIndexOf('.') + 1);
}

function findCallSites(root: Node): CallSite[] {
  const sites: CallSite[] = [];
  walk(root, (node) => {
    if (node.kind === 'reference') sites.push({ name: node.name });
    if (node.kind === 'new') sites.push({ name: simpleNameOf(node.type), argumentCount: node.arguments.length });
    if (node.kind !== 'call') return;
    const { callee } = node;
    if (callee.kind !== 'name' && callee.kind !== 'member') return;
    const receiverName =
      callee.kind === 'member' ? (callee.target.kind === 'name' ? callee.target.name : '') : undefined;
    sites.push({ name: callee.name, argumentCount: node.arguments.length, receiverName });
  });
  return sites;
}

function mayCall({ argumentCount, receiverName }: CallSite, { parameters, receiver }: FunctionDeclaration): boolean {
  if (receiverName === 'canvas' && !receiver) return false;
  if (argumentCount === undefined || parameters.some((parameter) => parameter.vararg)) return true;
  const required = parameters.filter((parameter) => !parameter.defaultValue).length;
  return required <= argumentCount && argumentCount <= parameters.length;
}
