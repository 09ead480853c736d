import * as vscode from 'vscode';
import type { RunOptions } from '../ide/runs';

interface Settings {
  readonly timeLimit: number;
  readonly codeLens: boolean;
  readonly inlayHints: boolean;
  readonly markLinesNotRun: boolean;
  readonly silencedCodes: readonly string[];
}

const changed = new vscode.EventEmitter<void>();
export const onDidChangeSettings = changed.event;

/** Asking VS Code takes about a millisecond, which every keystroke would wait for. */
let known = new WeakMap<vscode.TextDocument, Map<string, unknown>>();

export function watchSettings(): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((change) => {
    if (!change.affectsConfiguration('drawlens')) return;
    known = new WeakMap();
    changed.fire();
  });
}

export function setting<Name extends keyof Settings>(name: Name, scope: vscode.TextDocument): Settings[Name] {
  const values = known.get(scope) ?? new Map<string, unknown>();
  known.set(scope, values);
  const key = `${scope.languageId} ${name}`;
  if (!values.has(key)) values.set(key, readSetting(name, scope));
  return values.get(key) as Settings[Name];
}

/** A value of the wrong type, which VS Code underlines in settings.json but still hands over, counts as the default. */
function readSetting(name: keyof Settings, scope: vscode.TextDocument): unknown {
  const configuration = vscode.workspace.getConfiguration('drawlens', scope);
  const standard = configuration.inspect(name)?.defaultValue;
  const chosen = configuration.get(name);
  const isSameType = typeof chosen === typeof standard && Array.isArray(chosen) === Array.isArray(standard);
  return isSameType ? chosen : standard;
}

export function runOptions(document: vscode.TextDocument): RunOptions {
  return { timeLimitMs: setting('timeLimit', document), silenced: setting('silencedCodes', document) };
}
