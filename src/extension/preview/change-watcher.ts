import * as vscode from 'vscode';
import { spanAfterEdits } from '../../ide/span-tracking';
import { isRunInput, openDocumentAt, pathOf } from '../documents';
import { onDidChangeSettings } from '../settings';
import type { LivePreview } from './live-preview';

const RUN_INPUTS = '**/*.{java,kt,kts,xml,png,jpg,jpeg,webp}';
const BUILD_OUTPUT = /(^|\/)(build|\.gradle)\//;

/** Runs the preview again whenever something changes that its result may depend on. */
export function watchChanges(preview: LivePreview): vscode.Disposable {
  const dependsOn = (path: string): boolean => {
    const { subject, state } = preview;
    if (!subject) return false;
    // A run that met something missing may find it in any file, and one under way has not yet said what it reads.
    const mayReadAny = preview.runningFile !== undefined || (state.kind === 'ran' && !state.isComplete);
    return mayReadAny || path === pathOf(subject.document) || state.files.includes(path);
  };

  const edited = ({ document, contentChanges }: vscode.TextDocumentChangeEvent): void => {
    if (contentChanges.length === 0 || !isRunInput(document) || !dependsOn(pathOf(document))) return;
    const { subject } = preview;
    if (subject?.selection && subject.document === document) {
      preview.subject = { ...subject, selection: spanAfterEdits(subject.selection, contentChanges) };
    }
    preview.textChanged();
  };

  const changedOnDisk = (uri: vscode.Uri): void => {
    if (BUILD_OUTPUT.test(vscode.workspace.asRelativePath(uri, false)) || !dependsOn(uri.fsPath)) return;
    // An open document reports its own changes, and saving it changes nothing.
    if (!openDocumentAt(uri.fsPath)) preview.textChanged();
  };

  const closed = (document: vscode.TextDocument): void => {
    const wasUsed = document !== preview.subject?.document && preview.state.files.includes(pathOf(document));
    if (wasUsed && document.isDirty) preview.textChanged();
  };

  const files = vscode.workspace.createFileSystemWatcher(RUN_INPUTS);
  return vscode.Disposable.from(
    files,
    files.onDidChange(changedOnDisk),
    files.onDidCreate(changedOnDisk),
    files.onDidDelete(changedOnDisk),
    vscode.workspace.onDidChangeTextDocument(edited),
    vscode.workspace.onDidCloseTextDocument(closed),
    onDidChangeSettings(() => preview.textChanged()),
  );
}
