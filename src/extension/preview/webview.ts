import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import { panelPage } from '../../panel/page';
import type { FromPanel, ToPanel } from '../../panel/protocol';

export const VIEW_TYPE = 'drawlens.preview';

/** More fatal faults than this without a pause would be a page that fails as it loads. */
const MOST_RELOADS = 3;
const RELOAD_WINDOW_MS = 30_000;

export function createWebviewPanel(): vscode.WebviewPanel {
  const placement = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
  return vscode.window.createWebviewPanel(VIEW_TYPE, 'DrawLens', placement, { retainContextWhenHidden: true });
}

/** The page inside the panel: loads it, and carries messages once it is ready for them. */
export class PanelPage {
  private readonly dist: vscode.Uri;
  private isReady = false;
  private reloads: number[] = [];

  constructor(
    private readonly panel: vscode.WebviewPanel,
    extensionUri: vscode.Uri,
    receive: (message: FromPanel) => void,
  ) {
    this.dist = vscode.Uri.joinPath(extensionUri, 'dist');
    panel.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    panel.webview.options = { enableScripts: true, localResourceRoots: [this.dist] };
    panel.webview.onDidReceiveMessage((message: FromPanel) => {
      if (message.type === 'ready') this.isReady = true;
      receive(message);
    });
    panel.onDidDispose(() => (this.isReady = false));
    this.load();
  }

  send(message: ToPanel): void {
    if (this.isReady) void this.panel.webview.postMessage(message);
  }

  /** Loads the page again after a fatal fault. False if that has not been helping. */
  recover(): boolean {
    this.reloads = [...this.reloads.filter((time) => Date.now() - time < RELOAD_WINDOW_MS), Date.now()];
    if (this.reloads.length > MOST_RELOADS) return false;
    this.load();
    return true;
  }

  private load(): void {
    const { webview } = this.panel;
    this.isReady = false;
    webview.html = panelPage({
      distUrl: webview.asWebviewUri(this.dist).toString(),
      source: webview.cspSource,
      nonce: randomBytes(16).toString('hex'),
    });
  }
}
