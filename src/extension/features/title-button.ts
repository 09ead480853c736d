import * as vscode from 'vscode';
import { isSource } from '../documents';
import { hasGraphics } from '../outlines';

/** Keeps the context key that shows the preview button only while a file with graphics code is in view. */
export function registerTitleButton(): vscode.Disposable {
  let shown: boolean | undefined;
  const update = (): void => {
    const wanted = vscode.window.visibleTextEditors.some(({ document }) => hasGraphics(document));
    if (wanted !== shown) void vscode.commands.executeCommand('setContext', 'drawlens.hasGraphics', wanted);
    shown = wanted;
  };
  update();
  return vscode.Disposable.from(
    vscode.window.onDidChangeVisibleTextEditors(update),
    vscode.workspace.onDidOpenTextDocument(update),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (isSource(document)) update();
    }),
  );
}
