/** Between VS Code's documents and the paths, texts and locations that runs speak in. */
import * as vscode from 'vscode';
import type { Language, Span } from '../syntax/tree';
import type { Location } from '../trace/trace';

export const SOURCE_SELECTOR: vscode.DocumentSelector = [{ language: 'java' }, { language: 'kotlin' }];

const EXTENSIONS: Record<Language, RegExp> = { java: /\.java$/, kotlin: /\.kts?$/ };

export function languageOfDocument({ languageId }: vscode.TextDocument): Language | undefined {
  return languageId === 'java' || languageId === 'kotlin' ? languageId : undefined;
}

export function isSource(document: vscode.TextDocument): boolean {
  return languageOfDocument(document) !== undefined;
}

/** A run tells the language by a path's ending, so a document that lacks one, such as an untitled one, is given it. */
export function pathOf(document: vscode.TextDocument): string {
  const { uri } = document;
  const path = uri.scheme === 'file' ? uri.fsPath : `${uri.scheme}:${uri.path}`;
  const language = languageOfDocument(document);
  if (!language || EXTENSIONS[language].test(path)) return path;
  return `${path}.${language === 'java' ? 'java' : 'kt'}`;
}

export function openDocumentAt(path: string): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => pathOf(document) === path);
}

export function uriOf(path: string): vscode.Uri {
  return openDocumentAt(path)?.uri ?? vscode.Uri.file(path);
}

export async function documentAt(path: string): Promise<vscode.TextDocument> {
  return openDocumentAt(path) ?? vscode.workspace.openTextDocument(vscode.Uri.file(path));
}

export function editorsOf(path: string): vscode.TextEditor[] {
  return vscode.window.visibleTextEditors.filter(({ document }) => pathOf(document) === path);
}

/** Whether a run could read it: source or a resource. */
export function isRunInput(document: vscode.TextDocument): boolean {
  return isSource(document) || document.fileName.endsWith('.xml');
}

/** The text of these documents and of every edited one, by path. A run reads the rest from disk. */
export function editorTexts(...documents: readonly vscode.TextDocument[]): Map<string, string> {
  // A document's first change can be announced before it counts as dirty.
  const edited = vscode.workspace.textDocuments.filter(
    (each) => (each.isDirty || each.version > 1) && isRunInput(each),
  );
  return new Map([...edited, ...documents].map((document) => [pathOf(document), document.getText()]));
}

export function rangeOfSpan(document: vscode.TextDocument, { start, end }: Span): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

/** Goes by line and column, since an editor evens out the line endings that offsets into a saved file count. */
export function rangeOf(location: Location): vscode.Range {
  const start = new vscode.Position(location.line - 1, location.column - 1);
  const length = location.end - location.start;
  const document = openDocumentAt(location.file);
  const end = document ? document.positionAt(document.offsetAt(start) + length) : start.translate(0, length);
  return new vscode.Range(start, end);
}
