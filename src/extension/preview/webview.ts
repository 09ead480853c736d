import { randomBytes } from 'node:crypto';
import * as vscode from 'vscode';
import { panelPage } from '../../panel/page';
import type { FromPanel, Show, ToPanel } from '../../panel/protocol';
import { packed } from '../../panel/trace-deltas';
import { Pulse } from './pulse';

export const VIEW_TYPE = 'drawlens.preview';

const PING: ToPanel = { type: 'ping' };

export function createWebviewPanel(viewColumn = vscode.ViewColumn.Beside): vscode.WebviewPanel {
  const placement = { viewColumn, preserveFocus: true };
  return vscode.window.createWebviewPanel(VIEW_TYPE, 'DrawLens', placement, { retainContextWhenHidden: true });
}

export interface PageListener {
  receive(message: FromPanel): void;
  /** The page has crashed or hangs. VS Code tells of neither. */
  fellSilent(): void;
}

/** The page inside the panel: loads it, carries messages once it is ready for them, and notices when it is dead. */
export class PanelPage {
  private isReady = false;
  private lastShow?: Show;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    extensionUri: vscode.Uri,
    listener: PageListener,
  ) {
    const { webview } = panel;
    const dist = vscode.Uri.joinPath(extensionUri, 'dist');
    const pulse = new Pulse(async () => panel.visible && webview.postMessage(PING), listener.fellSilent);
    panel.iconPath = vscode.Uri.joinPath(extensionUri, 'media', 'icon.png');
    webview.options = { enableScripts: true, localResourceRoots: [dist] };
    webview.onDidReceiveMessage((message: FromPanel) => {
      pulse.heard();
      if (message.type === 'ready') {
        this.isReady = true;
        this.lastShow = undefined;
      }
      listener.receive(message);
    });
    panel.onDidDispose(() => {
      this.isReady = false;
      pulse.dispose();
    });
    webview.html = panelPage({
      distUrl: webview.asWebviewUri(dist).toString(),
      source: webview.cspSource,
      nonce: randomBytes(16).toString('hex'),
    });
  }

  send(message: ToPanel): void {
    if (!this.isReady) return;
    void this.panel.webview.postMessage(message.type === 'show' ? packed(message, this.lastShow) : message);
    if (message.type === 'show') this.lastShow = message;
  }
}
