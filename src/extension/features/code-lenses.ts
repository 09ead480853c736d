import * as vscode from 'vscode';
import { SOURCE_SELECTOR } from '../documents';
import { hasGraphics, outlineOf } from '../outlines';
import { onDidChangeSettings, setting } from '../settings';

export function registerCodeLenses(): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  return vscode.Disposable.from(
    changed,
    onDidChangeSettings(() => changed.fire()),
    vscode.languages.registerCodeLensProvider(SOURCE_SELECTOR, {
      onDidChangeCodeLenses: changed.event,
      provideCodeLenses,
    }),
  );
}

function provideCodeLenses(document: vscode.TextDocument): vscode.CodeLens[] {
  if (!setting('codeLens', document) || !hasGraphics(document)) return [];
  return outlineOf(document).targets.flatMap(({ name, location }) => {
    const { range } = document.lineAt(location.line - 1);
    const lens = (title: string, command: string): vscode.CodeLens =>
      new vscode.CodeLens(range, { title, command, tooltip: `${title} ${name}`, arguments: [document.uri, name] });
    return [lens('Preview', 'drawlens.openPreview'), lens('Debug', 'drawlens.debug')];
  });
}
