import type { SourceFinder } from '../../interpreter/environment';
import type { ClassDeclaration, Declared, FunctionDeclaration, Node, Statement } from '../../syntax/tree';
import type { FoundTarget, SnippetTarget } from '../found-target';
import { locationIn } from '../locations';
import { ancestryOf, type Ancestry } from './ancestry';
import { drawnKindOf, isJunit3Case, isViewCallback } from './class-roles';
import { drawsWithCompose, statementsUseCompose } from './compose-roles';
import { isMain, servesDrawingMethod, worksWithGraphics } from './function-roles';
import { hasAnnotation, type Outline, type Placed } from './outline';

export type DeclaredTarget = Exclude<FoundTarget, SnippetTarget>;

/** Something that can be run by name. Only some candidates are worth offering. */
export interface Candidate {
  readonly target: DeclaredTarget;
  /** `always`: whatever else the file holds. `alone`: unless another target runs it. `never`: only when asked for. */
  readonly offered: 'always' | 'alone' | 'never';
}

export function candidatesIn(outline: Outline, finder?: SourceFinder): Candidate[] {
  const ancestries = new Map<ClassDeclaration, Ancestry>(
    outline.classes.map(({ declaration }) => [declaration, ancestryOf(outline.source, declaration, finder)]),
  );
  const classes = outline.classes.flatMap((placed) => classCandidate(placed, ancestries, outline) ?? []);
  const drawnClasses = new Set<Node>(classes.map(({ target }) => target.declaration));
  const looseCallbacks = outline.functions.filter(
    (each) => each.owners.length === 0 && isViewCallback(each.declaration),
  );

  const functions = outline.functions.map((placed): Candidate => {
    const { declaration, owners } = placed;
    const common = { ...placed, ...nameAndLocation(placed, outline) };
    if (placed === looseCallbacks.at(0)) return { target: { kind: 'view', ...common }, offered: 'always' };
    const ancestry = owners.length > 0 ? ancestries.get(owners[owners.length - 1]) : undefined;
    if (isTest(declaration, ancestry)) {
      const isIgnored = [declaration, ...owners].some((each) => hasAnnotation(each, 'Ignore'));
      return { target: { kind: 'test', ...common }, offered: isIgnored ? 'never' : 'always' };
    }
    if (isMain(placed)) return { target: { kind: 'function', ...common }, offered: 'alone' };

    const isPartOfView =
      owners.length === 0 ? looseCallbacks.length > 0 : owners.some((each) => drawnClasses.has(each));
    const isCompose = drawsWithCompose(declaration, outline);
    const isOffered =
      !isPartOfView &&
      canStandAlone(placed) &&
      !servesDrawingMethod(placed) &&
      (isCompose || worksWithGraphics(declaration, outline));
    const offered = isOffered ? 'alone' : 'never';
    if (isCompose || hasAnnotation(declaration, 'Composable'))
      return { target: { kind: 'compose', ...common }, offered };
    return { target: { kind: 'function', ...common }, offered };
  });
  return [...classes, ...functions].sort((a, b) => a.target.location.start - b.target.location.start);
}

/** The top-level variables and statements, which run from top to bottom. */
export function looseStatementsIn({ source }: Outline): Statement[] {
  return source.body.filter(({ kind }) => kind !== 'function' && kind !== 'class' && kind !== 'typeAlias');
}

export function snippetOf(statements: readonly Statement[], outline: Outline): SnippetTarget {
  const span = { start: statements[0].start, end: statements[statements.length - 1].end };
  const usesCompose = statementsUseCompose(statements, outline);
  return { kind: 'snippet', name: 'snippet', location: locationIn(outline.source, span), usesCompose };
}

function classCandidate(
  placed: Placed<ClassDeclaration>,
  ancestries: ReadonlyMap<ClassDeclaration, Ancestry>,
  outline: Outline,
): Candidate | undefined {
  const { declaration } = placed;
  const ancestry = ancestries.get(declaration);
  const kind = ancestry && drawnKindOf(ancestry);
  if (!kind) return undefined;
  const hasSubclassHere = [...ancestries.values()].some((other) => other.declarations.indexOf(declaration) > 0);
  const offered = declaration.modifiers.includes('abstract') && hasSubclassHere ? 'never' : 'always';
  return { target: { kind, ...placed, ...nameAndLocation(placed, outline) }, offered };
}

function isTest(method: FunctionDeclaration, ancestry: Ancestry | undefined): boolean {
  if (hasAnnotation(method, 'Test')) return true;
  const isNamedAsTest = method.name.startsWith('test') && method.parameters.length === 0;
  return isNamedAsTest && !method.modifiers.includes('private') && ancestry !== undefined && isJunit3Case(ancestry);
}

/** An interface has no object to call a method on, and the rest of a test class only serves its tests. */
function canStandAlone({ declaration, owners }: Placed<FunctionDeclaration>): boolean {
  if (owners.at(-1)?.form === 'interface' && !declaration.modifiers.includes('static')) return false;
  const isTestMethod = (member: Node): boolean =>
    member.kind === 'function' && (hasAnnotation(member, 'Test') || /^(test[A-Z_]|setUp$)/.test(member.name));
  const isTestClass = (owner: ClassDeclaration): boolean => /Test/.test(owner.name) && owner.members.some(isTestMethod);
  const isFixture = ['Before', 'After', 'BeforeClass', 'AfterClass'].some((name) => hasAnnotation(declaration, name));
  return !isFixture && !owners.some(isTestClass);
}

function nameAndLocation(placed: Placed<Declared>, { source }: Outline): Pick<FoundTarget, 'name' | 'location'> {
  const named = [...placed.owners.filter(({ modifiers }) => !modifiers.includes('companion')), placed.declaration];
  return { name: named.map(({ name }) => name).join('.'), location: locationIn(source, placed.declaration) };
}
