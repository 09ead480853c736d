import type { SourceFinder } from '../../interpreter/environment';
import type { ClassDeclaration, SourceFile } from '../../syntax/tree';
import { lastPart, outlineOf } from './outline';

/** A class and what it inherits from, as far as source text tells. */
export interface Ancestry {
  /** The class itself, then the supertypes whose source was found. */
  readonly declarations: readonly ClassDeclaration[];
  /** The simple names of the supertypes whose source was not found: the platform's and the libraries'. */
  readonly outsideNames: readonly string[];
}

interface FoundClass {
  readonly source: SourceFile;
  readonly declaration: ClassDeclaration;
}

export function ancestryOf(source: SourceFile, declaration: ClassDeclaration, finder?: SourceFinder): Ancestry {
  const found: FoundClass[] = [{ source, declaration }];
  const outsideNames: string[] = [];
  for (const child of found) {
    for (const { type } of child.declaration.supertypes) {
      if (type.kind !== 'named') continue;
      const parent = findSupertype(type.name, child, finder);
      if (!parent) outsideNames.push(lastPart(type.name));
      else if (!found.some((known) => known.declaration === parent.declaration)) found.push(parent);
    }
  }
  return { declarations: found.map((each) => each.declaration), outsideNames };
}

function findSupertype(name: string, child: FoundClass, finder?: SourceFinder): FoundClass | undefined {
  const isQualified = /^[a-z].*\./.test(name);
  const nearby = isQualified ? undefined : classIn(child.source, lastPart(name), child.declaration);
  if (nearby || !finder) return nearby;
  for (const qualifiedName of isQualified ? [name] : qualifiedNamesFor(name, child.source)) {
    if (/^(android|androidx|java|kotlin)\.(?!.*\.(cts|samples?)\.)/.test(qualifiedName)) continue;
    const parts = qualifiedName.split('.');
    const outermost = parts.findIndex((part) => /^[A-Z]/.test(part));
    for (const source of finder.filesDeclaring(parts.slice(0, outermost).join('.'), parts.at(outermost) ?? name)) {
      const parent = classIn(source, lastPart(qualifiedName), child.declaration);
      if (parent) return parent;
    }
  }
  return undefined;
}

function classIn(source: SourceFile, name: string, except: ClassDeclaration): FoundClass | undefined {
  const placed = outlineOf(source).classes.find(
    ({ declaration }) => declaration.name === name && declaration !== except,
  );
  return placed && { source, declaration: placed.declaration };
}

function qualifiedNamesFor(name: string, { imports, packageName }: SourceFile): string[] {
  const [first, ...nested] = name.split('.');
  const named = imports.find((each) => !each.wildcard && (each.alias ?? lastPart(each.path)) === first);
  if (named) return [[named.path, ...nested].join('.')];
  const packages = [packageName, ...imports.filter((each) => each.wildcard).map((each) => each.path)];
  return packages.map((each) => (each ? `${each}.${name}` : name));
}
