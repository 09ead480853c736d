/** Finds targets from syntax alone. It loads no library, so the editor can ask on every keystroke. */
import type { SourceFinder } from '../interpreter/environment';
import type { Node, SourceFile } from '../syntax/tree';
import { targetsNamed, type FoundTarget } from './found-target';
import { previewCommentsAbove } from './inputs/preview-comments';
import { candidatesIn, looseStatementsIn, snippetOf, type Candidate, type DeclaredTarget } from './targets/candidates';
import { outlineOf, type Outline } from './targets/outline';

/** What a file offers for preview, in source order. `finder` tells Views and Drawables whose base is in another file. */
export function findTargets(source: SourceFile, finder?: SourceFinder): FoundTarget[] {
  const outline = outlineOf(source);
  const loose = looseStatementsIn(outline);
  const declared = worthOffering(uniquelyNamed(candidatesIn(outline, finder)), loose, outline);
  const hasStatement = loose.some(({ kind }) => kind !== 'variable' && kind !== 'invalid');
  const isOnlyVariables = declared.length === 0 && !source.packageName && loose.some(({ kind }) => kind === 'variable');
  if (!hasStatement && !isOnlyVariables) return declared;
  return [snippetOf(loose, outline), ...declared].sort((a, b) => a.location.start - b.location.start);
}

/** The targets that a name stands for. A function that is not offered, such as a private helper, can still be named. */
export function findTargetsNamed(source: SourceFile, name: string, finder?: SourceFinder): FoundTarget[] {
  const offered = targetsNamed(findTargets(source, finder), name);
  const all = uniquelyNamed(candidatesIn(outlineOf(source), finder)).map(({ target }) => target);
  const exact = [...offered, ...all].find((target) => target.name === name);
  if (exact) return [exact];
  return offered.length > 0 ? offered : targetsNamed(all, name);
}

function worthOffering(candidates: readonly Candidate[], loose: readonly Node[], outline: Outline): DeclaredTarget[] {
  const hasPreviewComment = ({ declaration }: DeclaredTarget): boolean =>
    previewCommentsAbove(outline.source, declaration).length > 0;
  const certain = candidates.filter(({ offered, target }) => offered === 'always' || hasPreviewComment(target));
  if (candidates.every(({ offered }) => offered !== 'alone')) return certain.map(({ target }) => target);
  const alreadyRun = outline.reachedFrom([...loose, ...certain.map(({ target }) => target.declaration)]) as Set<Node>;

  // A later candidate that runs earlier ones takes their place.
  const chosen = new Set<Candidate>();
  for (const candidate of candidates) {
    const { declaration } = candidate.target;
    if (candidate.offered !== 'alone' || alreadyRun.has(declaration)) continue;
    const reached = outline.reachedFrom([declaration]) as Set<Node>;
    for (const earlier of chosen) if (reached.has(earlier.target.declaration)) chosen.delete(earlier);
    for (const callee of reached) alreadyRun.add(callee);
    chosen.add(candidate);
  }
  for (const candidate of certain) chosen.add(candidate);
  return candidates.filter((candidate) => chosen.has(candidate)).map(({ target }) => target);
}

/** Overloads are numbered from the second on: `draw`, `draw#2`. */
function uniquelyNamed(candidates: readonly Candidate[]): Candidate[] {
  const counts = new Map([['snippet', 1]]);
  return candidates.map(({ target, offered }) => {
    const count = (counts.get(target.name) ?? 0) + 1;
    counts.set(target.name, count);
    return { offered, target: count === 1 ? target : { ...target, name: `${target.name}#${count}` } };
  });
}
