import { extname } from 'node:path';
import * as vscode from 'vscode';
import { openDocumentAt } from './documents';

const NO_PART_OF_THE_PROJECT = /(^|\/)(build|\.gradle|\.git|\.idea)\//;
/** VS Code does not watch what lies outside the workspace, nor what the user has excluded. */
const LONGEST_TRUST_MS = 60_000;

/** Tells of the files and folders that come, go or change other than by an edit. */
export class DiskWatcher implements vscode.Disposable {
  private readonly changing = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changing.event;

  private readonly watcher = vscode.workspace.createFileSystemWatcher('**/*');
  private changeCount = 0;

  constructor() {
    this.watcher.onDidCreate((uri) => this.changed(uri));
    this.watcher.onDidDelete((uri) => this.changed(uri));
    this.watcher.onDidChange((uri) => {
      // Some systems count a save as a change of the folder too.
      const isFile = extname(uri.path) !== '';
      // An open document reports its own changes, and saving it changes nothing.
      if (isFile && !openDocumentAt(uri.fsPath)) this.changed(uri);
    });
  }

  /** Stays the same only while the disk may be taken to. */
  get version(): number {
    return this.changeCount + Math.floor(performance.now() / LONGEST_TRUST_MS);
  }

  dispose(): void {
    this.watcher.dispose();
    this.changing.dispose();
  }

  private changed(uri: vscode.Uri): void {
    if (NO_PART_OF_THE_PROJECT.test(vscode.workspace.asRelativePath(uri, false))) return;
    this.changeCount++;
    this.changing.fire(uri);
  }
}
