import { extname, sep } from 'node:path';
import * as vscode from 'vscode';
import { spanAfterEdits } from '../../ide/span-tracking';
import type { DiskWatcher } from '../disk-watcher';
import { isRunInput, openDocumentAt, pathOf } from '../documents';
import { onDidChangeSettings } from '../settings';
import type { LivePreview } from './live-preview';

const RUN_INPUT = /\.(java|kts?|xml|png|jpe?g|webp|gif|[ot]tf|ttc)$/i;

/** Runs the preview again whenever something changes that its result may depend on. */
export function watchChanges(preview: LivePreview, disk: DiskWatcher): vscode.Disposable {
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

  const changedOnDisk = ({ fsPath }: vscode.Uri): void => {
    // A folder that comes or goes may be announced without its files.
    const mayBeRead = RUN_INPUT.test(fsPath) || extname(fsPath) === '';
    const wasUsed = preview.state.files.some((file) => file === fsPath || file.startsWith(fsPath + sep));
    if ((wasUsed || (mayBeRead && dependsOn(fsPath))) && !openDocumentAt(fsPath)) preview.textChanged();
  };

  const closed = (document: vscode.TextDocument): void => {
    const wasUsed = document !== preview.subject?.document && preview.state.files.includes(pathOf(document));
    if (wasUsed && document.isDirty) preview.textChanged();
  };

  return vscode.Disposable.from(
    disk.onDidChange(changedOnDisk),
    vscode.workspace.onDidChangeTextDocument(edited),
    vscode.workspace.onDidCloseTextDocument(closed),
    onDidChangeSettings(() => preview.textChanged()),
  );
}
