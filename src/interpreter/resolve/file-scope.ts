import type { SourceFile, Statement, TypeAlias } from '../../syntax/tree';
import { UserClass } from '../classes/user-class';
import { UserFunction } from '../classes/user-function';
import { UserProperty } from '../classes/user-property';
import { compileInitializers } from '../compile/initializers';
import { Frame, Layout } from '../frame';
import type { Machine } from '../machine';
import { Scope } from '../scope';
import { classType, type Type } from '../types';
import type { Value } from '../values';
import { Imports } from './imports';
import { resolveType } from './resolve-type';
import { NO_SYMBOLS, type Symbols } from './symbols';

const DECLARATIONS: ReadonlySet<Statement['kind']> = new Set(['class', 'function', 'variable', 'typeAlias', 'invalid']);

interface Declared {
  type?: UserClass;
  alias?: TypeAlias;
  readonly routines: UserFunction[];
  readonly properties: UserProperty[];
}

/** One source file in a run. A snippet is a file whose initializer also has loose statements. */
export class FileScope {
  readonly scope: Scope;
  readonly imports: Imports;
  /** An implicit `this` for a snippet's code. */
  receiver: Value | undefined = undefined;
  /** The variables that stand in for names declared nowhere. */
  readonly undeclared = new Map<string, { value: Value }>();
  private readonly declared = new Map<string, Declared>();
  private readonly resolvingAliases = new Set<TypeAlias>();
  private readonly isSnippet: boolean;
  private isInitialized = false;

  constructor(
    readonly machine: Machine,
    readonly source: SourceFile,
  ) {
    this.scope = new Scope(this, undefined, new Layout('', { source, start: 0, end: source.text.length }, undefined));
    this.imports = new Imports(machine, source);
    this.isSnippet = source.language === 'java' || source.body.some(({ kind }) => !DECLARATIONS.has(kind));
    for (const node of source.body) {
      if (node.kind === 'class') this.entry(node.name).type ??= new UserClass(node, this.scope, 'member');
      else if (node.kind === 'typeAlias') this.entry(node.name).alias = node;
      else if (node.kind === 'function') this.entry(node.name).routines.push(new UserFunction(node, this.scope));
      else if (node.kind === 'variable') this.entry(node.name).properties.push(new UserProperty(node, this.scope));
    }
  }

  classNamed(name: string): UserClass | undefined {
    return this.declared.get(name)?.type;
  }

  variableNames(): string[] {
    return [...this.declared].flatMap(([name, { properties }]) => (properties.length > 0 ? name : []));
  }

  /** The variables that have been given a value so far. */
  assignedVariables(): UserProperty[] {
    return [...this.declared.values()].flatMap(({ properties }) => properties.filter(({ isAssigned }) => isAssigned));
  }

  functionNames(): string[] {
    return [...this.declared].flatMap(([name, { routines }]) => (routines.length > 0 ? name : []));
  }

  /** A snippet may declare a variable twice; the last one before `offset` comes first. */
  own(name: string, offset = Infinity): Symbols {
    const declared = this.declared.get(name);
    if (!declared) return NO_SYMBOLS;
    const earlier = declared.properties.filter(({ declaration }) => declaration.end <= offset).reverse();
    const properties = [...new Set([...earlier, ...declared.properties])].filter(isDefined);
    const ownClass = declared.type && isDefined(declared.type) ? classType(declared.type) : undefined;
    const type = ownClass ?? (declared.alias && this.aliased(declared.alias));
    return { type, routines: declared.routines.filter(isDefined), properties };
  }

  expectedFunctions(name: string): UserFunction[] {
    return this.declared.get(name)?.routines.filter((routine) => !isDefined(routine)) ?? [];
  }

  /** What other files see. The variables of a snippet are its own. */
  exported(name: string): Symbols {
    if (!this.declared.has(name)) return NO_SYMBOLS;
    const { type, routines, properties } = this.own(name);
    if (this.isSnippet) return { ...NO_SYMBOLS, type };
    const isPublic = (member: { isPrivate: boolean }): boolean => !member.isPrivate;
    return { type, routines: routines.filter(isPublic), properties: properties.filter(isPublic) };
  }

  /** Runs the variables' initializers and the loose statements, once. */
  initialize(): void {
    if (this.isInitialized) return;
    this.isInitialized = true;
    const properties = [...this.declared.values()].flatMap((declared) => declared.properties);
    const statements = this.source.body.filter(({ kind }) => !['class', 'function', 'typeAlias'].includes(kind));
    // A broken declaration costs only the code that needs it.
    const runnable = this.isSnippet ? statements : statements.filter(({ kind }) => kind !== 'invalid');
    const name = this.source.path.replace(/^.*[\\/]/, '');
    const layout = new Layout(name, this.scope.layout.site, undefined);
    const code = compileInitializers(runnable, properties, this.scope.child({}, layout));
    this.machine.enter(new Frame(layout, [], undefined, undefined, undefined), layout.site, code);
  }

  private entry(name: string): Declared {
    let declared = this.declared.get(name);
    if (!declared) this.declared.set(name, (declared = { routines: [], properties: [] }));
    return declared;
  }

  private aliased(alias: TypeAlias): Type | undefined {
    if (this.resolvingAliases.has(alias)) return undefined;
    this.resolvingAliases.add(alias);
    const type = resolveType(alias.type, this.scope);
    this.resolvingAliases.delete(alias);
    return type;
  }
}

/** In Kotlin Multiplatform, an `expect` declaration only stands for the `actual` one of another file. */
function isDefined({ declaration }: UserClass | UserFunction | UserProperty): boolean {
  return !declaration.modifiers.includes('expect');
}
