import * as vscode from 'vscode';
import { readSavedState } from '../../panel/saved-state';
import { documentAt, isSource } from '../documents';
import type { PreviewSubject } from './live-preview';
import { PanelHost, type PanelServices } from './panel-host';
import { createWebviewPanel } from './webview';

/** Opens the one preview panel, and brings it back after a reload. */
export class Panels implements vscode.WebviewPanelSerializer {
  host?: PanelHost;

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
    const host = (this.host = new PanelHost(panel, this.services));
    panel.onDidDispose(() => {
      this.host = undefined;
      this.services.preview.show(undefined);
    });
    return host;
  }
}
