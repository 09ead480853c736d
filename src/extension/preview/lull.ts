import * as vscode from 'vscode';
import type { LivePreview } from './live-preview';

/** Long enough for a finished run to reach the panel and be painted. */
const PICTURE_ON_ITS_WAY_MS = 100;

/**
 * The time in which no picture is being made. Hints, problems and decorations wait for it: they would reach the window
 * over the same connection as the picture, and be drawn ahead of it.
 */
export class Lull implements vscode.Disposable {
  private readonly beginning = new vscode.EventEmitter<void>();
  /** Once after a run, or after the last of several in quick succession. */
  readonly onDidBegin = this.beginning.event;
  isOn = true;

  private readonly listeners: vscode.Disposable;
  private timer?: NodeJS.Timeout;

  constructor(preview: LivePreview) {
    this.listeners = vscode.Disposable.from(
      preview.onDidStart(() => this.end()),
      preview.onDidFinish(() => {
        this.end();
        this.timer = setTimeout(() => this.begin(), PICTURE_ON_ITS_WAY_MS);
      }),
    );
  }

  dispose(): void {
    this.end();
    this.listeners.dispose();
    this.beginning.dispose();
  }

  private begin(): void {
    this.isOn = true;
    this.beginning.fire();
  }

  private end(): void {
    this.isOn = false;
    clearTimeout(this.timer);
  }
}
