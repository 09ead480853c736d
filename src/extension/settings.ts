import * as vscode from 'vscode';
import type { RunOptions } from '../ide/runs';

interface Settings {
  readonly timeLimit: number;
  readonly codeLens: boolean;
  readonly inlayHints: boolean;
  readonly markLinesNotRun: boolean;
  readonly silencedCodes: readonly string[];
}

/** A value of the wrong type, which VS Code underlines in settings.json but still hands over, counts as the default. */
export function setting<Name extends keyof Settings>(name: Name, scope?: vscode.TextDocument): Settings[Name] {
  const configuration = vscode.workspace.getConfiguration('drawlens', scope);
  const standard = configuration.inspect(name)?.defaultValue;
  const chosen = configuration.get(name);
  const isSameType = typeof chosen === typeof standard && Array.isArray(chosen) === Array.isArray(standard);
  return (isSameType ? chosen : standard) as Settings[Name];
}

export function runOptions(document: vscode.TextDocument): RunOptions {
  return { timeLimitMs: setting('timeLimit', document), silenced: setting('silencedCodes', document) };
}

export function onDidChangeSettings(listener: () => void): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((change) => {
    if (change.affectsConfiguration('drawlens')) listener();
  });
}
