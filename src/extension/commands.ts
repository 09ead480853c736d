import * as vscode from 'vscode';
import { targetsTouching } from '../ide/targets-at';
import { isSource, pathOf } from './documents';
import type { Gallery } from './gallery';
import { outlineOf } from './outlines';
import type { Panels } from './preview/panels';

export function registerCommands(panels: Panels, gallery: Gallery, log: vscode.LogOutputChannel): vscode.Disposable {
  const { registerCommand } = vscode.commands;
  return vscode.Disposable.from(
    registerCommand('drawlens.openPreview', (uri, target) => openPreview(panels, uri, target)),
    registerCommand('drawlens.previewSelection', () => previewSelection(panels)),
    registerCommand('drawlens.debug', debug),
    registerCommand('drawlens.openExample', (id) => openExample(panels, gallery, id)),
    registerCommand('drawlens.showLog', () => log.show(true)),
  );
}

/** The innermost target around the cursor of the document's editor. */
export function targetAtCursor(document: vscode.TextDocument): string | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const editor = editors.find((each) => each?.document === document);
  if (!editor) return undefined;
  const offset = document.offsetAt(editor.selection.active);
  return targetsTouching(outlineOf(document).targets, { start: offset, end: offset }).at(0)?.name;
}

/** A menu passes the file and then something of its own; a code lens passes the file and a target's name. */
async function documentAndTarget(
  uri: unknown,
  target: unknown,
): Promise<{ document: vscode.TextDocument; target?: string } | undefined> {
  const document =
    uri instanceof vscode.Uri ? await vscode.workspace.openTextDocument(uri) : vscode.window.activeTextEditor?.document;
  if (!document || !isSource(document)) return undefined;
  return { document, target: typeof target === 'string' ? target : targetAtCursor(document) };
}

async function openPreview(panels: Panels, uri: unknown, target: unknown): Promise<void> {
  panels.open(await documentAndTarget(uri, target));
}

function previewSelection(panels: Panels): void {
  const editor = vscode.window.activeTextEditor;
  if (!editor || !isSource(editor.document)) {
    void vscode.window.showInformationMessage('Select some Java or Kotlin statements to preview them.');
    return;
  }
  const { document, selection } = editor;
  const lastLine = selection.end.line - (selection.end.character === 0 && !selection.isSingleLine ? 1 : 0);
  const start = document.offsetAt(document.lineAt(selection.start).range.start);
  const end = document.offsetAt(document.lineAt(lastLine).range.end);
  panels.open({ document, selection: { start, end } });
}

async function debug(uri: unknown, name: unknown): Promise<void> {
  const subject = await documentAndTarget(uri, name);
  const file = subject && pathOf(subject.document);
  const configuration = { type: 'drawlens', request: 'launch', name: 'DrawLens', file, target: subject?.target };
  await vscode.debug.startDebugging(undefined, configuration, { suppressSaveBeforeStart: true });
}

async function openExample(panels: Panels, gallery: Gallery, id: unknown): Promise<void> {
  const items = gallery.examples.map((example) => ({ label: example.title, detail: example.description, example }));
  const chosen =
    items.find(({ example }) => example.id === id) ??
    (await vscode.window.showQuickPick(items, { placeHolder: 'Choose an example to open beside its preview' }));
  if (!chosen) return;
  const document = await vscode.workspace.openTextDocument(gallery.editableCopyOf(chosen.example));
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
  panels.open({ document });
}
