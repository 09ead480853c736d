/** What can be told about a document without running it, and so without the worker. */
import type * as vscode from 'vscode';
import { mentionsGraphics } from '../ide/mentions-graphics';
import { findTargets } from '../preview/find-targets';
import { parse } from '../syntax/parse';
import type { SourceFile } from '../syntax/tree';
import type { Target } from '../trace/trace';
import { languageOfDocument, pathOf } from './documents';

export interface Outline {
  readonly source: SourceFile;
  readonly targets: readonly Target[];
}

const outlines = new WeakMap<vscode.TextDocument, { readonly version: number; readonly outline: Outline }>();

export function hasGraphics(document: vscode.TextDocument): boolean {
  return languageOfDocument(document) !== undefined && mentionsGraphics(document.getText());
}

/** A class may be a View through a base in another file, which only a run looks into. */
export function mayHaveTargets(document: vscode.TextDocument): boolean {
  if (hasGraphics(document)) return true;
  const { source, targets } = outlineOf(document);
  return targets.length > 0 || source.body.some((node) => node.kind === 'class' && node.supertypes.length > 0);
}

export function outlineOf(document: vscode.TextDocument): Outline {
  const path = pathOf(document);
  const known = outlines.get(document);
  if (known?.version === document.version && known.outline.source.path === path) return known.outline;
  const source = parse(path, document.getText(), languageOfDocument(document) ?? 'java');
  const outline = { source, targets: findTargets(source) };
  outlines.set(document, { version: document.version, outline });
  return outline;
}
