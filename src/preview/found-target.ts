import type { ClassDeclaration, FunctionDeclaration } from '../syntax/tree';
import type { Target } from '../trace/trace';

export interface SnippetTarget extends Target {
  readonly kind: 'snippet';
  /** Whether the loose statements are those of a composable or of a DrawScope. */
  readonly usesCompose: boolean;
}

export interface FunctionTarget extends Target {
  readonly kind: 'function' | 'test';
  readonly declaration: FunctionDeclaration;
  /** The classes around it, outermost first. */
  readonly owners: readonly ClassDeclaration[];
}

export interface ClassTarget extends Target {
  readonly kind: 'view' | 'drawable';
  /** A function for a loose `onDraw`, whose View is made of the file's other loose declarations. */
  readonly declaration: ClassDeclaration | FunctionDeclaration;
  readonly owners: readonly ClassDeclaration[];
}

export interface ComposeTarget extends Target {
  readonly kind: 'compose';
  /** A composable, an extension of DrawScope or Modifier, or a Shape's `createOutline`. */
  readonly declaration: FunctionDeclaration;
  readonly owners: readonly ClassDeclaration[];
}

/** A target with the syntax that its runner needs. */
export type FoundTarget = SnippetTarget | FunctionTarget | ClassTarget | ComposeTarget;

/** The part that is plain data. */
export function plainTarget({ name, kind, location }: Target): Target {
  return { name, kind, location };
}

/** The targets that a name stands for: the one with that whole name, or else all that end with it. */
export function targetsNamed<T extends Target>(targets: readonly T[], name: string): T[] {
  const exact = targets.filter((target) => target.name === name);
  return exact.length > 0
    ? exact
    : targets.filter((target) => `.${target.name.replace(/#\d+$/, '')}`.endsWith(`.${name}`));
}
