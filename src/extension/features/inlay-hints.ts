import * as vscode from 'vscode';
import { isSource, SOURCE_SELECTOR } from '../documents';
import type { Lull } from '../preview/lull';
import { onDidChangeSettings, setting } from '../settings';
import type { RunQuestions } from './run-questions';

/** VS Code asks again after each edit by itself. It has to be told of everything else that changes a line's result. */
export function registerInlayHints(
  questions: RunQuestions,
  lull: Lull,
  onDidMoveTimeline: vscode.Event<void>,
): vscode.Disposable {
  const outdated = new vscode.EventEmitter<void>();
  const waiting = new Set<{ readonly document: vscode.TextDocument; readonly resume: () => void }>();

  const nextLull = (document: vscode.TextDocument, token: vscode.CancellationToken): Promise<void> =>
    new Promise((resolve) => {
      const resume = (): void => {
        waiting.delete(request);
        listener.dispose();
        resolve();
      };
      const request = { document, resume };
      const listener = token.onCancellationRequested(resume);
      waiting.add(request);
    });

  const catchUp = (): void => {
    const asked = [...waiting].map(({ document }) => document);
    for (const { resume } of waiting) resume();
    if (vscode.window.visibleTextEditors.some(({ document }) => isSource(document) && !asked.includes(document))) {
      outdated.fire();
    }
  };

  const provider: vscode.InlayHintsProvider = {
    onDidChangeInlayHints: outdated.event,
    async provideInlayHints(document, range, token) {
      if (!setting('inlayHints', document)) return [];
      if (!lull.isOn) await nextLull(document, token);
      if (token.isCancellationRequested) return undefined;
      const span = { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
      const hints = await questions.ask('hints', document, (question) => ({ ...question, span }), token);
      return hints?.map(({ offset, label }) => {
        const hint = new vscode.InlayHint(document.positionAt(offset), label);
        hint.paddingLeft = true;
        return hint;
      });
    },
  };
  return vscode.Disposable.from(
    outdated,
    lull.onDidBegin(catchUp),
    onDidMoveTimeline(() => lull.isOn && outdated.fire()),
    onDidChangeSettings(() => outdated.fire()),
    vscode.languages.registerInlayHintsProvider(SOURCE_SELECTOR, provider),
  );
}
