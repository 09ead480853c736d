import * as vscode from 'vscode';
import { pathOf, rangeOf } from '../documents';
import type { LivePreview } from '../preview/live-preview';
import type { Lull } from '../preview/lull';
import { setting } from '../settings';

/** Dims the statements that the previewed run passed over. */
export function registerLinesNotRun(preview: LivePreview, lull: Lull): vscode.Disposable {
  const dimmed = vscode.window.createTextEditorDecorationType({
    opacity: '0.55',
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  const marked = new WeakSet<vscode.TextEditor>();

  const update = (): void => {
    if (preview.state.kind === 'ran' && preview.state.isTrial) return;
    for (const editor of vscode.window.visibleTextEditors) {
      const file = pathOf(editor.document);
      const inFile = preview.current?.notRun.filter((location) => location.file === file) ?? [];
      const notRun = inFile.length > 0 && setting('markLinesNotRun', editor.document) ? inFile : [];
      if (notRun.length > 0) marked.add(editor);
      else if (!marked.delete(editor)) continue;
      const hoverMessage = 'DrawLens: this did not run with the present inputs.';
      editor.setDecorations(
        dimmed,
        notRun.map((location) => ({ range: rangeOf(location), hoverMessage })),
      );
    }
  };
  return vscode.Disposable.from(dimmed, lull.onDidBegin(update), vscode.window.onDidChangeVisibleTextEditors(update));
}
