import * as vscode from 'vscode';
import { readSavedState } from '../../panel/saved-state';
import { documentAt, isSource } from '../documents';
import type { PreviewSubject } from './live-preview';
import { PanelHost, type PanelServices } from './panel-host';
import { createWebviewPanel } from './webview';

/** A page that dies more often than this dies of what it is given, and would again. */
const MOST_REPLACEMENTS = 3;
const REPLACEMENT_WINDOW_MS = 300_000;

/** Opens the one preview panel, and brings it back after a reload or when its page has died. */
export class Panels implements vscode.WebviewPanelSerializer {
  host?: PanelHost;
  private replacedAt: number[] = [];

  constructor(private readonly services: PanelServices) {}

  open(subject: PreviewSubject | undefined): PanelHost {
    const { preview } = this.services;
    if (this.host && !this.host.panel.visible) this.host.panel.reveal(vscode.ViewColumn.Beside, true);
    const host = this.host ?? this.adopt(createWebviewPanel());
    if (subject) {
      if (subject.document !== preview.subject?.document) host.pin(false);
      preview.show(subject);
    }
    return host;
  }

  async deserializeWebviewPanel(panel: vscode.WebviewPanel, stored: unknown): Promise<void> {
    const { file, target, pinned, choices } = readSavedState(stored);
    const saved = file === undefined ? undefined : await documentAt(file).catch(() => undefined);
    if (this.host) return void panel.dispose();

    const { preview } = this.services;
    const host = this.adopt(panel);
    if (saved && isSource(saved)) {
      host.pin(pinned);
      preview.remember({ document: saved, target }, choices);
      preview.show({ document: saved, target });
    } else {
      const editor = vscode.window.visibleTextEditors.find(({ document }) => isSource(document));
      preview.show(editor && { document: editor.document });
    }
  }

  private adopt(panel: vscode.WebviewPanel): PanelHost {
    const host: PanelHost = (this.host = new PanelHost(panel, this.services, () => this.replace(host)));
    panel.onDidDispose(() => {
      if (this.host !== host) return;
      this.host = undefined;
      this.services.preview.show(undefined);
    });
    return host;
  }

  /** New HTML would not do: it is loaded by a frame that shares the page's process, and so its fate. */
  private replace(dead: PanelHost): void {
    this.services.log.error('The panel has stopped answering.');
    this.replacedAt = [...this.replacedAt.filter((time) => Date.now() - time < REPLACEMENT_WINDOW_MS), Date.now()];
    if (this.replacedAt.length > MOST_REPLACEMENTS) {
      void vscode.window.showErrorMessage('DrawLens: The preview keeps failing, so it was closed.');
    } else {
      this.adopt(createWebviewPanel(dead.panel.viewColumn)).succeed(dead);
    }
    dead.panel.dispose();
  }
}
