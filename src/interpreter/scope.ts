import type { Parameter, Span, TypeParameter, Variable } from '../syntax/tree';
import type { UserClass } from './classes/user-class';
import type { UserFunction } from './classes/user-function';
import type { UserProperty } from './classes/user-property';
import type { JumpTarget, Layout } from './frame';
import type { Machine } from './machine';
import type { FileScope } from './resolve/file-scope';
import type { Level, Reader, ReceiverLevel } from './resolve/levels';
import type { Site } from './values';

export interface Local {
  readonly name: string;
  readonly slot: number;
  readonly scope: Scope;
  /** The offset from which its name means it. */
  readonly visibleFrom: number;
  /** Absent for `it`, whose slot stays empty when the lambda gets no argument. */
  readonly declaration: Variable | Parameter | undefined;
  /** An earlier local of the same name in the same scope. */
  readonly shadowed: Local | undefined;
  /** The offset at which Kotlin first tests its type, after which it may count as a narrower one. */
  smartCastFrom: number;
}

export interface ScopeTraits {
  /** Set on the scope of a class's members. */
  readonly owner?: UserClass;
  /** Set where the frame's `extension` may be an implicit receiver, with the label that `this@` gives it. */
  readonly receiverLabel?: string;
  readonly typeParameters?: readonly TypeParameter[];
  readonly targets?: readonly JumpTarget[];
  /** The property whose `field` an accessor sees. */
  readonly backingField?: UserProperty;
}

const NO_TRAITS: ScopeTraits = {};

/**
 * The names that one block, function or class declares. A local knows from where it is visible, so a name can be
 * looked up at any time, not only while its block is being compiled.
 */
export class Scope {
  readonly machine: Machine;
  readonly isKotlin: boolean;
  private locals: Map<string, Local> | undefined = undefined;
  /** What resolve/levels.ts has worked out for it. */
  levels: readonly Level[] | undefined = undefined;
  receivers: readonly ReceiverLevel[] | undefined = undefined;
  lentReceivers: readonly Reader[] | undefined = undefined;
  functions: UserFunction[] | undefined = undefined;
  classes: UserClass[] | undefined = undefined;

  constructor(
    readonly file: FileScope,
    readonly parent: Scope | undefined,
    readonly layout: Layout,
    readonly traits: ScopeTraits = NO_TRAITS,
  ) {
    this.machine = file.machine;
    this.isKotlin = file.source.language === 'kotlin';
  }

  /** The innermost class around this scope. */
  get owner(): UserClass | undefined {
    return this.traits.owner ?? this.parent?.owner;
  }

  child(traits?: ScopeTraits, layout = this.layout): Scope {
    return new Scope(this.file, this, layout, traits);
  }

  /** This scope and those around it, innermost first. */
  chain(): Scope[] {
    const scopes: Scope[] = [this];
    for (let scope = this.parent; scope; scope = scope.parent) scopes.push(scope);
    return scopes;
  }

  site({ start, end }: Span): Site {
    return { source: this.file.source, start, end };
  }

  /** A slot that no name refers to. */
  reserve(): number {
    return this.layout.size++;
  }

  declare(name: string, declaration: Local['declaration'], visibleFrom: number, slot = this.reserve()): Local {
    this.locals ??= new Map();
    const shadowed = this.locals.get(name);
    const local = { name, slot, scope: this, visibleFrom, declaration, shadowed, smartCastFrom: Infinity };
    this.locals.set(name, local);
    return local;
  }

  /** Makes a local of another scope visible here at every offset. */
  adopt(local: Local): void {
    (this.locals ??= new Map()).set(local.name, { ...local, visibleFrom: 0, shadowed: undefined });
  }

  ownLocal(name: string, offset: number): Local | undefined {
    let local = this.locals?.get(name);
    while (local && local.visibleFrom > offset) local = local.shadowed;
    return local;
  }

  /** The nearest local of that name, in this scope or one around it. */
  local(name: string, offset: number): Local | undefined {
    return this.ownLocal(name, offset) ?? this.parent?.local(name, offset);
  }

  ownLocalsAt(offset: number): Local[] {
    return [...(this.locals?.keys() ?? [])].flatMap((name) => this.ownLocal(name, offset) ?? []);
  }
}
