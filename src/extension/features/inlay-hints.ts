import * as vscode from 'vscode';
import { SOURCE_SELECTOR } from '../documents';
import { onDidChangeSettings, setting } from '../settings';
import type { RunQuestions } from './run-questions';

/** VS Code asks again after each edit by itself; `outdated` is for everything else that changes a line's result. */
export function registerInlayHints(questions: RunQuestions, outdated: vscode.EventEmitter<void>): vscode.Disposable {
  const provider: vscode.InlayHintsProvider = {
    onDidChangeInlayHints: outdated.event,
    async provideInlayHints(document, range, token) {
      if (!setting('inlayHints', document)) return [];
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
    onDidChangeSettings(() => outdated.fire()),
    vscode.languages.registerInlayHintsProvider(SOURCE_SELECTOR, provider),
  );
}
